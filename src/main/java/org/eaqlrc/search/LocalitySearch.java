package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.jspecify.annotations.Nullable;

/**
 * Closes the range of each qudit's least recovery set. It counts unions of supports, which hold the
 * qudit and so are one larger. Sweeps list the light circuits of each dual code once for all
 * qudits. A union is no smaller than either word, and once both lists reach a weight, pairing them
 * finds every union up to it.
 */
final class LocalitySearch {
  private final EaCssCode code;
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

  LocalitySearch(EaCssCode code, int[] qudits, Hints hints, Budget budget, Tuning tuning) {
    this.code = code;
    this.budget = budget;
    this.tuning = tuning;
    for (int qudit : qudits) {
      Require.index(qudit, code.n(), "qudit");
    }
    meter = new Meter(budget::isExhausted);
    claimed = hints.lowerRecovery;
    lower = new int[code.n()];
    Arrays.fill(lower, Math.min(claimed, code.n()) + 1);
    x = new DualSide(code.codeX(), code.hz(), tuning, meter);
    boolean equal = DistanceSearch.isSame(code.codeX(), code.codeZ());
    DualSide other = equal ? x : new DualSide(code.codeZ(), code.hx(), tuning, meter);
    scaling = equal || code.kX() != code.kZ() ? null : Scaling.between(x.code(), other.code());
    boolean same = equal || scaling != null;
    z = same ? x : other;
    best = same ? x.lightest : new BestPairs(code.n());
    pairing = same ? null : new Pairing(x, z, best, tuning, meter);
    seed(hints, other);
    open = qudits;
  }

  /** Gives a pair to every qudit that has one, whatever the budget. */
  private void seed(Hints hints, DualSide other) {
    for (Hints.Pair pair : hints.pairs) {
      DistanceSide.requireWordOf(x.code(), pair.x(), "a hinted word is not in the row space of HX");
      DistanceSide.requireWordOf(
          other.code(), pair.z(), "a hinted word is not in the row space of HZ");
      best.offer(pair.x(), pairing == null ? pair.x() : pair.z());
    }
    best.nextRound();
    LightRows rowsX = LightRows.of(code.hx());
    rowsX.offerAlone(x.lightest);
    if (pairing != null) {
      LightRows rowsZ = LightRows.of(code.hz());
      rowsZ.offerAlone(z.lightest);
      rowsX.offerWith(rowsZ, best, new Meter(() -> false));
    }
  }

  /** Searches until every wanted range is closed or the budget runs out. */
  List<Optional<RecoverySet>> run() {
    try {
      while (narrow()) {
        meter.poll();
        nextRound();
        step();
      }
    } catch (Meter.Stop stop) {
      // The budget ran out, and what has been recorded holds.
    }
    FieldTables tables = FieldTables.of(code.field());
    List<Optional<RecoverySet>> sets = new ArrayList<>();
    for (int qudit = 0; qudit < code.n(); qudit++) {
      sets.add(setOf(qudit, tables));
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
    int[] bounds = new int[code.n()];
    int target = 0;
    int reached = 0;
    for (int qudit : open) {
      bounds[qudit] = best.union(qudit);
      target = Math.max(target, bounds[qudit] - 1);
      reached = Math.max(reached, lower[qudit] - 1);
    }
    Runner runner = runner(reached, target);
    int common = pairing == null ? 0 : pairing.reach(target, bounds);
    if (trial == 0) {
      guess(1, 0, target, runner);
    } else if (pairing != null && paired < common) {
      pairing.exhaust(common, bounds, runner);
      paired = common;
    } else {
      DualSide side = nextSide(target);
      Sweep sweep = side.nextSweep(target);
      // Guesses come in doubling batches, since any of them may close the ranges.
      double work =
          Math.min(
              tuning.guessing() * (swept + sweep.cost()) - guessed,
              Math.max(guessed, 8 * trialCost()));
      if (work < trialCost()
          || !guess((long) Math.min(1e15, work / trialCost()), work, target, runner)) {
        side.sweep(sweep, bounds, pairing != null, runner);
        swept += sweep.cost();
        if (pairing != null) {
          pairing.completeLightest(open, sweep.cost());
        }
      }
    }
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
    runner.all(List.of(trials), work, unit -> true, word -> best.offer(word, word));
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

  private Runner runner(int lowest, int highest) {
    return new Runner(
        budget,
        tuning,
        fraction -> budget.report(new Progress("locality", lowest, highest, fraction)));
  }

  private Optional<RecoverySet> setOf(int qudit, FieldTables tables) {
    int union = best.union(qudit);
    if (union == BestPairs.NONE) {
      return frozen(qudit, tables);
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
    return Optional.of(new RecoverySet(tables, qudit, lower[qudit] - 1, wordX, wordZ));
  }

  /** One matrix is zero at this qudit. It is frozen if the other's row space has its unit word. */
  private Optional<RecoverySet> frozen(int qudit, FieldTables tables) {
    boolean inX = x.lightest.union(qudit) != BestPairs.NONE;
    if (!(inX ? x : z).hasUnitWord(qudit)) {
      return Optional.empty();
    }
    SparseWord unit = new SparseWord(code.n(), new int[] {qudit}, new int[] {1});
    SparseWord zero = new SparseWord(code.n(), new int[0], new int[0]);
    return Optional.of(new RecoverySet(tables, qudit, 0, inX ? unit : zero, inX ? zero : unit));
  }
}
