package org.eaqlrc.search.internal.locality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.levels.InformationSets;
import org.eaqlrc.search.internal.methods.Sweep;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Forecast;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.structure.Scaling;
import org.eaqlrc.search.internal.words.Knowledge;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * Closes the range of each qudit's least recovery set. It counts unions of supports, which hold the
 * qudit and so are one larger. Sweeps list the light circuits of each dual code once for all
 * qudits. A union is no smaller than either word, and once both lists reach a weight, pairing them
 * finds every union up to it.
 *
 * <p>A general code has one dual code, of labels, and its pairs must be independent on the qudit.
 */
public final class LocalitySearch {
  /** The information sets in the first batch of guesses. */
  private static final int FIRST_BATCH = 8;

  private final int n;
  private final Budget budget;
  private final Tuning tuning;
  private final Meter meter;
  private final int claimed;
  final DualSide x;
  final DualSide z;
  private final BestPairs best;

  /** Takes the row space of HX onto that of HZ, where they are two with the same supports. */
  private final @Nullable Scaling scaling;

  private final Map<SparseWord, SparseWord> images = new HashMap<>();

  /** Null where the two codes have the same supports, so that a word is its own best partner. */
  private final @Nullable Pairing pairing;

  /** Null too where the codes are not binary, or have blocks of two. */
  private final @Nullable Bridge bridge;

  private final Forecast forecast = new Forecast();

  /** The qudits whose ranges are wanted and not yet closed. */
  private int[] open;

  /** No union through the position is smaller. */
  private final int[] lower;

  private int paired;

  /** The number of the next information set. */
  long trial;

  /** Estimated work on sweeps, and on information sets. */
  double swept;

  double guessed;

  /** For blocks of two, the dual of the first code is searched, and the second may check it. */
  private LocalitySearch(
      LinearCode codeX,
      LinearCode codeZ,
      int width,
      int[] qudits,
      Knowledge known,
      Budget budget,
      Tuning tuning) {
    n = codeX.length() / width;
    this.budget = budget;
    this.tuning = tuning;
    for (int qudit : qudits) {
      Require.index(qudit, n, "qudit");
    }
    meter = new Meter(budget::isExhausted);
    claimed = known.lowerRecovery();
    lower = new int[n];
    Arrays.fill(lower, Math.min(claimed, n) + 1);
    x = new DualSide(codeX, codeZ.parityCheck(), width, tuning, meter);
    boolean equal = width == 2 || Scaling.isSame(codeX, codeZ);
    DualSide other = equal ? x : new DualSide(codeZ, codeX.parityCheck(), 1, tuning, meter);
    scaling =
        equal || codeX.dimension() != codeZ.dimension()
            ? null
            : Scaling.between(x.code(), other.code());
    z = scaling != null ? x : other;
    boolean same = width == 1 && (equal || scaling != null);
    best = same ? x.lightest : new BestPairs(n, x.pairsOver);
    pairing = same ? null : new Pairing(x, z, best, tuning, meter);
    bridge =
        pairing != null && Bridge.fits(codeX, width)
            ? new Bridge(
                x,
                z,
                pairing,
                new Lazy<>(() -> new NearPairs(codeX.parityCheck(), codeZ.parityCheck(), meter)),
                best,
                tuning,
                meter)
            : null;
    for (int[][] pair : known.pairs()) {
      SparseWord wordX = x.code().require(pair[0], "a hinted word is not in the row space of HX");
      SparseWord wordZ =
          other.code().require(pair[1], "a hinted word is not in the row space of HZ");
      best.offer(wordX, same ? wordX : wordZ);
    }
    seed(codeX.parityCheck(), codeZ.parityCheck(), width);
    open = qudits;
  }

  public static LocalitySearch of(
      EaCssCode code, int[] qudits, Knowledge known, Budget budget, Tuning tuning) {
    return new LocalitySearch(code.codeX(), code.codeZ(), 1, qudits, known, budget, tuning);
  }

  /** It finds no set for a frozen qudit. */
  public static LocalitySearch of(StabilizerCode code, int[] qudits, Budget budget, Tuning tuning) {
    LinearCode orthogonal = LinearCode.ofParityCheck(code.generators());
    LinearCode normalizer = LinearCode.ofParityCheck(Labels.checks(code.generators()));
    return new LocalitySearch(orthogonal, normalizer, 2, qudits, Knowledge.none(), budget, tuning);
  }

  /** Gives a pair to every qudit that has one, whatever the budget. */
  private void seed(Matrix hx, Matrix hz, int width) {
    best.nextRound();
    LightRows rowsX = LightRows.of(hx, width);
    rowsX.offerAlone(x.lightest);
    if (pairing != null) {
      LightRows rowsZ = width == 2 ? rowsX : LightRows.of(hz, 1);
      rowsZ.offerAlone(z.lightest);
      rowsX.offerWith(rowsZ, best, new Meter(() -> false));
    }
    // The few lightest rows through a block of two may all be parallel there.
    for (int i = 0; width == 2 && i < hx.rows(); i++) {
      SparseWord row = SparseWord.ofRow(hx, i, width);
      for (int qudit : row.support) {
        if (best.union(qudit) == BestPairs.NONE) {
          best.offer(x.lightest.wordX(qudit), row);
        }
      }
    }
  }

  /** Searches until every wanted range is closed or the budget runs out. */
  public List<Optional<Recovery>> run() {
    try {
      while (narrow()) {
        meter.poll();
        nextRound();
        step();
      }
    } catch (Meter.Stop stop) {
      // The budget ran out, and what has been recorded holds.
    }

    List<Optional<Recovery>> sets = new ArrayList<>();
    for (int qudit = 0; qudit < n; qudit++) {
      sets.add(setOf(qudit));
    }
    return sets;
  }

  private void nextRound() {
    best.nextRound();
    x.lightest.nextRound();
    z.lightest.nextRound();
  }

  /** Raises the lower bounds to what the sweeps have shown, and says whether any qudit is open. */
  private boolean narrow() {
    int[] left = new int[open.length];
    int count = 0;
    for (int qudit : open) {
      int fromX = Math.min(x.seen + 1, x.lightest.union(qudit));
      int fromZ = Math.min(z.seen + 1, z.lightest.union(qudit));
      // Words too heavy to improve on the best pair were not kept, so nothing is shown past it.
      int shown = Math.min(best.union(qudit), Math.max(paired + 1, Math.max(fromX, fromZ)));
      lower[qudit] = Math.max(lower[qudit], shown);
      if (best.union(qudit) != BestPairs.NONE && lower[qudit] < best.union(qudit)) {
        left[count++] = qudit;
      }
    }
    open = Arrays.copyOf(left, count);
    return count > 0;
  }

  private void step() {
    int[] bounds = new int[n];
    int target = 0;
    int reached = 0;
    for (int qudit : open) {
      bounds[qudit] = best.union(qudit);
      target = Math.max(target, bounds[qudit] - 1);
      reached = Math.max(reached, lower[qudit] - 1);
    }
    Runner runner = forecast.runner(budget, tuning.parallelCost(), "locality", reached, target);
    if (trial == 0) {
      guess(1, 0, target, runner);
      return;
    }
    int bridged = bridge == null ? 0 : bridge.reach(paired, target);
    int common = pairing == null ? 0 : pairing.reach(target, bounds);
    if (bridge != null && paired < bridged) {
      expect(0, target);
      bridge.exhaust(bridged, bounds, runner);
      paired = bridged;
    } else if (pairing != null && paired < common) {
      expect(0, target);
      pairing.exhaust(common, bounds, runner);
      paired = common;
    } else {
      DualSide side = nextSide(target);
      Sweep sweep = side.nextSweep(target);
      expect(sweep.cost(), target);
      // Guesses come in doubling batches, since any of them may close the ranges.
      double work =
          Math.min(
              tuning.guessing() * (swept + sweep.cost()) - guessed,
              Math.max(guessed, FIRST_BATCH * trialCost()));
      if (work < trialCost()
          || !guess((long) Math.min(1e15, work / trialCost()), work, target, runner)) {
        side.sweep(sweep, bounds, pairing != null, runner);
        swept += sweep.cost();
        if (pairing != null) {
          pairing.completeLightest(open, sweep.cost());
          pairing.guessFromLists(target, bounds, sweep.cost() / 2, runner);
        }
      }
    }
  }

  private void expect(double step, int target) {
    forecast.expect(step, () -> costToClose(target));
  }

  /** The estimated time to show that the best unions, up to this size, are the least. */
  double costToClose(int target) {
    double cost = x.costTo(target, pairing != null);
    if (pairing != null) {
      cost += (x.equals(z) ? 0 : z.costTo(target, true)) + pairing.lookupCost(target, target);
    }
    cost = bridge == null ? cost : Math.min(cost, bridge.costTo(target));
    return (1 + tuning.guessing()) * cost;
  }

  private double trialCost() {
    return pairing == null ? x.code().eliminationCost() : pairing.sharedSetCost();
  }

  /** Tries more information sets, and says whether the work paid for any. */
  private boolean guess(long count, double work, int target, Runner runner) {
    Job trials;
    if (pairing != null) {
      trials = pairing.sharedSets(trial, count);
    } else if (trial == 0) {
      LightRows.of(x.code(), meter).offerAlone(best);
      trial++;
      return true;
    } else {
      trials = InformationSets.costing(x.code(), target, trial, work);
    }
    runner.all(List.of(trials), work, Runner.EVERY_UNIT, word -> best.offer(word, word));
    trial += trials.units();
    guessed += work;
    return trials.units() > 0;
  }

  /**
   * A side whose lightest word through an open qudit is as large as the best union may close that
   * qudit alone, while the other side may have a glut of lighter words. Else the cheaper side.
   */
  DualSide nextSide(int target) {
    for (DualSide side : List.of(x, z)) {
      for (int qudit : open) {
        if (side.seen < target && side.lightest.union(qudit) >= best.union(qudit)) {
          return side;
        }
      }
    }
    if (x.seen >= target || z.seen >= target) {
      return x.seen < target ? x : z;
    }
    return x.listingCost(x.seen + 1) <= z.listingCost(z.seen + 1) ? x : z;
  }

  private Optional<Recovery> setOf(int qudit) {
    int union = best.union(qudit);
    if (union == BestPairs.NONE) {
      return x.pairsOver == null ? frozen(qudit) : Optional.empty();
    }
    if (union <= claimed) {
      throw new IllegalArgumentException(
          "a hint says that every recovery set has at least %d helpers, but one has %d"
              .formatted(claimed, union - 1));
    }
    Scaling map = scaling;
    SparseWord wordX = best.wordX(qudit);
    SparseWord wordZ =
        map == null
            ? best.wordZ(qudit)
            : images.computeIfAbsent(wordX, word -> map.apply(word, true));
    return Optional.of(new Recovery(lower[qudit] - 1, wordX, wordZ));
  }

  /** One matrix is zero at this qudit. It is frozen if the other's row space has its unit word. */
  private Optional<Recovery> frozen(int qudit) {
    boolean inX = x.lightest.union(qudit) != BestPairs.NONE;
    if (!(inX ? x : z).hasUnitWord(qudit)) {
      return Optional.empty();
    }
    SparseWord unit = new SparseWord(n, new int[] {qudit}, new int[] {1});
    SparseWord zero = new SparseWord(n, new int[0], new int[0]);
    return Optional.of(new Recovery(0, inX ? unit : zero, inX ? zero : unit));
  }
}
