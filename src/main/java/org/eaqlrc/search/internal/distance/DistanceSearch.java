package org.eaqlrc.search.internal.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.levels.InformationSets;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Sweep;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Forecast;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.structure.Scaling;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Knowledge;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * Closes the least weights of one space or two, such as dX and dZ, and delta, that of their logical
 * words. One sweep of a side serves both its own distance and delta, and the side whose next sweep
 * is cheaper goes first. The first word that improves an upper bound ends a sweep, since a cheaper
 * one may then do.
 */
public final class DistanceSearch {
  private final Budget budget;
  private final Tuning tuning;
  private final Meter meter;
  final List<DistanceSide> sides = new ArrayList<>();
  private final @Nullable DistanceSide sideX;
  private final @Nullable DistanceSide sideZ;
  private final String deltaName;
  private final Forecast forecast = new Forecast();

  /** Takes CX onto CZ, where they are two codes with the same supports. */
  private @Nullable Scaling scaling;

  /** Takes CX and its stabilizers onto CZ and its own, once such a permutation has been found. */
  private int @Nullable [] exchange;

  private boolean exchangeSought;

  /** Whether all sweeps so far have been cheap; see {@link DistanceSide#firstCut}. */
  private boolean firstCut = true;

  /** The words that steer the search. All shares of a search know the same ones. */
  private final LightestWords common = new LightestWords();

  /** Those words, and any that this share alone has found. */
  private final LightestWords found = new LightestWords();

  /** The sweeps that have run to their end, each as "side weight plan". */
  private final List<String> finished = new ArrayList<>();

  /** The first space stands for CX and the last for CZ. */
  DistanceSearch(List<Space> spaces, String deltaName, Budget budget, Tuning tuning) {
    this.deltaName = deltaName;
    this.budget = budget;
    this.tuning = tuning;
    meter = new Meter(budget::isExhausted);
    sideX = spaces.isEmpty() ? null : side(spaces.get(0));
    sideZ = spaces.size() < 2 ? sideX : side(spaces.get(1));
    if (sides.size() == 2 && !spaces.get(0).logicalOnly()) {
      scaling = Scaling.between(sides.get(0).code, sides.get(1).code);
      sides.forEach(side -> offer(side, common.of(side)));
    }
  }

  public static DistanceSearch of(EaCssCode code, Knowledge known, Budget budget, Tuning tuning) {
    LinearCode x = code.codeX();
    LinearCode z = code.codeZ();
    boolean quantum = code.kappa() > 0;
    boolean same = Scaling.isSame(x, z);
    int lowerX = Math.max(known.lowerX(), same ? known.lowerZ() : 1);
    Space ofX = new Space("dX", x, 1, quantum ? z : null, lowerX, false);
    Space ofZ = new Space("dZ", z, 1, quantum ? x : null, known.lowerZ(), false);
    DistanceSearch search =
        new DistanceSearch(same ? List.of(ofX) : List.of(ofX, ofZ), "delta", budget, tuning);
    search.seed(true, known.wordsX(), "a hinted word is not in CX");
    search.seed(false, known.wordsZ(), "a hinted word is not in CZ");
    return search;
  }

  public static DistanceSearch of(LinearCode code, Budget budget, Tuning tuning) {
    return new DistanceSearch(
        List.of(new Space("dX", code, 1, null, 1, false)), "delta", budget, tuning);
  }

  /** A search of the labels that commute with every generator, which stand for CX and CZ alike. */
  public static DistanceSearch of(StabilizerCode code, Budget budget, Tuning tuning) {
    LinearCode normalizer = LinearCode.ofParityCheck(Labels.checks(code.generators()));
    LinearCode partners = code.kappa() == 0 ? null : LinearCode.ofParityCheck(code.generators());
    return new DistanceSearch(
        List.of(new Space("labels", normalizer, 2, partners, 1, false)), "delta", budget, tuning);
  }

  private @Nullable DistanceSide side(Space space) {
    if (space.code().dimension() == 0) {
      return null;
    }
    DistanceSide side = new DistanceSide(space, sides.size(), tuning, meter);
    sides.add(side);
    for (SparseWord word : side.firstWords()) {
      offer(side, word);
    }
    return side;
  }

  /** Takes in words of CX, or else of CZ, from outside. */
  public void seed(boolean inX, List<int[]> words, String complaint) {
    DistanceSide side = inX ? sideX : sideZ;
    Require.that(side != null || words.isEmpty(), complaint);
    for (int k = 0; side != null && k < words.size(); k++) {
      offer(side, side.code.require(words.get(k), complaint));
    }
  }

  void offer(DistanceSide side, SparseWord word) {
    common.offer(side, word);
    found.offer(side, word);
    if (scaling != null) {
      SparseWord image = scaling.apply(word, side.index == 0);
      common.offer(sides.get(1 - side.index), image);
      found.offer(sides.get(1 - side.index), image);
    }
  }

  /** Where two codes have the same supports, a weight that one lacks the other lacks too. */
  private void shareLowerBounds() {
    for (int k = 0; k < 2 && scaling != null; k++) {
      DistanceSide side = sides.get(k);
      DistanceSide twin = sides.get(1 - k);
      twin.seen = Math.max(twin.seen, Math.min(side.seen, common.of(side).weight() - 1));
    }
  }

  /** Searches until every range is closed or the budget runs out. */
  public DistanceSearch run() {
    return run(0, 1);
  }

  /** The same, but of each large sweep it runs only the units of this share, counted from 0. */
  public DistanceSearch run(int share, int shares) {

    try {
      while (!isClosed()) {
        meter.poll();
        step(share, shares);
        mirror();
        // A share cannot tell that a weight is lacking, since another may have found a word of it.
        if (shares == 1) {
          shareLowerBounds();
        }
      }
    } catch (Meter.Stop stop) {
      // The budget ran out, and what has been recorded holds.
    }
    return this;
  }

  public boolean isClosed() {
    boolean closed = true;
    for (DistanceSide side : sides) {
      closed &= side.seen >= found.target(side);
    }
    return closed;
  }

  private void step(int share, int shares) {
    DistanceSide side = sides.get(0);
    Sweep sweep = null;
    for (DistanceSide candidate : sides) {
      if (candidate.seen < common.target(candidate)) {
        Planner planner = firstCut ? candidate.firstCut : candidate.planner;
        Sweep next = planner.next(candidate.seen, common.target(candidate));
        if (sweep == null || next.cost() < sweep.cost()) {
          side = candidate;
          sweep = next;
        }
      }
    }
    if (sweep == null) {
      return;
    }
    double cheap =
        shares > 1 && width() == 1 ? shares * tuning.firstCutCost() : tuning.parallelCost();
    if (firstCut && sweep.cost() > cheap) {
      firstCut = false;
    } else if (!firstCut
        && !exchangeSought
        && sides.size() == 2
        && side.planner.repaysGraph(sweep.cost())) {
      exchangeSought = true;
      DistanceSide x = sides.get(0);
      exchange =
          x.graph
              .get()
              .exchange(image -> Symmetry.maps(image, x.spaces(), sides.get(1).spaces(), meter));
    } else {
      forecast.expect(sweep.cost() / shares, () -> costToClose(shares));
      if (!guess(side, (side.swept + sweep.cost()) / shares)) {
        sweep(side, sweep, share, shares);
      }
    }
  }

  /** The estimated time of one share's work, if no lighter word is found. */
  double costToClose(int shares) {
    double sum = 0;
    double most = 0;
    for (DistanceSide side : sides) {
      double cost = side.planner.costFrom(side.seen, common.target(side));
      sum += cost;
      most = Math.max(most, cost);
    }
    boolean oneServesBoth = exchange != null || (scaling != null && shares == 1);
    return (1 + tuning.guessing()) * (oneServesBoth ? most : sum) / shares;
  }

  /** Under an exchange, all that is known of one side is known of the other. */
  private void mirror() {
    int[] forward = exchange;
    for (int k = 0; k < 2 && forward != null; k++) {
      DistanceSide side = sides.get(k);
      DistanceSide twin = sides.get(1 - k);
      int[] image = k == 0 ? forward : Counting.inverse(forward);
      common.offer(twin, common.of(side).permuted(image));
      found.offer(twin, found.of(side).permuted(image));
      if (twin.seen < side.seen) {
        twin.seen = side.seen;
        finished.add(
            twin.name + " " + twin.seen + " exchange/" + Integer.toHexString(finished.hashCode()));
      }
    }
  }

  /** Tries random information sets in proportion to this work, and says whether one helped. */
  private boolean guess(DistanceSide side, double work) {
    InformationSets trials =
        InformationSets.costing(
            side.code, common.target(side), side.trial, tuning.guessing() * work - side.guessed);
    if (trials.units() == 0) {
      return false;
    }
    Runner.Hit hit = first(side, List.of(trials), trials.units() * trials.trialCost());
    long used = hit == null ? trials.units() : hit.unit() + 1;
    side.trial += used;
    side.guessed += used * trials.trialCost();
    return hit != null;
  }

  private void sweep(DistanceSide side, Sweep sweep, int share, int shares) {
    List<Job> jobs = sweep.jobs().get();
    boolean divided = shares > 1 && sweep.cost() > tuning.parallelCost();
    if (divided) {
      // Other shares cannot hear of a word found here, so all must keep to the plan.
      LightestWords before = found.copy();
      runner(side)
          .all(
              jobs,
              sweep.cost() / shares,
              Runner.unitsOf(share, shares),
              word -> {
                if (before.isImprovedBy(side, word)) {
                  found.offer(side, word);
                }
              });
    } else if (first(side, jobs, sweep.cost()) != null) {
      return;
    }
    side.seen = sweep.weight();
    side.swept += sweep.cost();
    long plan = Double.doubleToLongBits(sweep.cost());
    for (Job job : jobs) {
      plan = 31 * plan + job.units();
    }
    finished.add(side.name + " " + side.seen + " " + sweep.method() + "/" + Long.toHexString(plan));
  }

  private Runner.@Nullable Hit first(DistanceSide side, List<Job> jobs, double cost) {
    Runner.Hit hit = runner(side).first(jobs, cost, word -> common.isImprovedBy(side, word));
    if (hit != null) {
      offer(side, hit.word());
    }
    return hit;
  }

  private Runner runner(DistanceSide side) {
    int upper = found.of(side).weight();
    boolean own = side.code.width == 1 && !side.logicalOnly && side.seen + 1 < upper;
    int lower = own ? side.seen + 1 : deltaLower();
    int highest = own ? upper : found.logical().weight();
    return forecast.runner(
        budget, tuning.parallelCost(), own ? side.name : deltaName, lower, highest);
  }

  public List<String> finished() {
    return finished;
  }

  /** Takes in a sweep, as {@link #finished} names it, that every share has run to its end. */
  public void accept(String sweep) {
    String[] parts = sweep.split(" ", -1);
    Require.that(parts.length == 3 && parts[1].matches("[0-9]{1,9}"), "a share is damaged");
    for (DistanceSide side : sides) {
      if (side.name.equals(parts[0])) {
        side.seen = Math.max(side.seen, Integer.parseInt(parts[1]));
      }
    }
    shareLowerBounds();
  }

  /** The distance of CX, or else of CZ. */
  public Optional<LeastWeight> distance(boolean ofX) {
    return Optional.ofNullable(ofX ? sideX : sideZ)
        .map(
            side ->
                new LeastWeight(Math.min(side.seen + 1, found.of(side).weight()), found.of(side)));
  }

  public Optional<LeastWeight> delta() {
    return sides.isEmpty()
        ? Optional.empty()
        : Optional.of(new LeastWeight(deltaLower(), found.logical()));
  }

  private int deltaLower() {
    int lower = found.logical().weight();
    for (DistanceSide side : sides) {
      lower = Math.min(lower, side.seen + 1);
    }
    return lower;
  }

  public int width() {
    return sides.isEmpty() ? 1 : sides.get(0).code.width;
  }

  public boolean deltaIsInCodeX() {
    return sideX != null && found.logicalSide() == sideX.index;
  }
}
