package org.eaqlrc.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.Tuning.Method;

/**
 * Picks, by estimated cost, the sweeps of one code. A sweep depends on the code and its weight
 * alone, never on a clock or on earlier sweeps, so all threads and shares agree on its units.
 */
final class Planner {
  /** Each sweep may cost this many times the last, so that together they add little to the last. */
  private static final double GROWTH = 4;

  /** A sweep that finishes the search may cost this many times more again. */
  private static final double FINISH = 8;

  private final Systematic code;
  private final Tuning tuning;
  private final Meter meter;
  private final Lazy<SparseChecks> checks;
  private final Lazy<Symmetry> symmetry;
  private final Lazy<Integer> divisor;
  private final Lazy<BrouwerZimmermann> enumeration;
  private Lazy<Optional<ShortestCycles>> cycles = new Lazy<>(Optional::empty);
  private final SparseChecks noChecks;
  private final Symmetry noSymmetry;
  private final Map<Integer, Sweep> sweeps = new HashMap<>();

  /** The checks and the symmetry are asked for only once a sweep is dear enough to repay them. */
  Planner(
      Systematic code,
      Supplier<SparseChecks> checks,
      Supplier<Symmetry> symmetry,
      Tuning tuning,
      Meter meter) {
    this.code = code;
    this.tuning = tuning;
    this.meter = meter;
    this.checks = new Lazy<>(checks);
    this.symmetry = new Lazy<>(symmetry);
    divisor = new Lazy<>(() -> Divisibility.of(code, meter));
    enumeration = new Lazy<>(() -> new BrouwerZimmermann(code, tuning, meter));
    noChecks = SparseChecks.none(code.n);
    noSymmetry = Symmetry.none(code.n);
  }

  /** Also considers the cycles of this graph, if there is one. They serve distances alone. */
  Planner withCycles(Supplier<Optional<ShortestCycles>> graph) {
    cycles = new Lazy<>(graph);
    return this;
  }

  /** The sweep to run when circuits up to one weight are known, and wanted up to the target. */
  Sweep next(int seen, int target) {
    if (plain(target).cost() <= tuning.grain()) {
      return at(target);
    }
    double allowance = Math.max(tuning.grain(), at(seen + 1).cost());
    allowance = Math.max(allowance, seen == 0 ? 0 : GROWTH * at(seen).cost());
    int furthest = reach(seen + 1, target, FINISH * allowance);
    return at(furthest == target ? target : reach(seen + 1, furthest, allowance));
  }

  /** The greatest weight, from one to another, whose sweep is within the allowance. */
  private int reach(int from, int to, double allowance) {
    int weight = from;
    int step = 1;
    boolean widening = true;
    while (step > 0) {
      boolean fits = weight + step <= to && at(weight + step).cost() <= allowance;
      weight += fits ? step : 0;
      widening &= fits;
      step = widening ? 2 * step : step / 2;
    }
    return weight;
  }

  /** The cheapest sweep that reaches this weight, from 1 to n. */
  Sweep at(int weight) {
    Sweep sweep = sweeps.get(weight);
    if (sweep == null) {
      sweep = plain(weight);
      if (sweep.cost() > tuning.grain()) {
        int step = divisor.get();
        int limit = weight - weight % step;
        sweep =
            limit == 0
                ? new Sweep("divisibility", 0, 0, noSymmetry, List::of)
                : limit < weight ? at(limit) : prepared(plain(limit));
        sweep =
            new Sweep(
                sweep.method(), limit + step - 1, sweep.cost(), sweep.symmetry(), sweep.jobs());
      }
      sweeps.put(weight, sweep);
    }
    return sweep;
  }

  /** The better of the methods that need no preparation. */
  private Sweep plain(int limit) {
    Sweep best = new Sweep("none", limit, Double.POSITIVE_INFINITY, noSymmetry, List::of);
    if (allows(Method.COLUMN_SUBSETS)) {
      best = ColumnSubsets.plan(code, noChecks, noSymmetry, limit, tuning, meter);
    }
    return allows(Method.ZERO_SETS) ? cheaper(best, ZeroSets.plan(code, limit, tuning)) : best;
  }

  private Sweep prepared(Sweep plain) {
    int limit = plain.weight();
    Sweep best = plain;
    Symmetry group =
        tuning.isWorth(4 * Symmetry.cost(code), best.cost()) ? symmetry.get() : noSymmetry;
    double sampling = 2.0 * code.n * code.rest.length + 4000.0 * limit;
    SparseChecks sparse = tuning.isWorth(sampling, best.cost()) ? checks.get() : noChecks;
    if (allows(Method.SHORTEST_CYCLES)
        && tuning.isWorth(sampling, best.cost())
        && cycles.get().isPresent()) {
      best = cheaper(best, cycles.get().orElseThrow().plan(limit));
    }
    boolean alone = tuning.methods().size() == 1;
    if (allows(Method.CLUSTERS) && (alone || !sparse.isEmpty())) {
      best = cheaper(best, Clusters.plan(code, sparse, group, limit, tuning, meter));
    }
    if (allows(Method.COLUMN_SUBSETS)
        && tuning.isWorth(4.0 * code.n * code.rest.length, best.cost())) {
      Sweep pruned = ColumnSubsets.plan(code, sparse, group, limit, tuning, meter);
      best = alone ? pruned : cheaper(best, pruned);
    }
    if (allows(Method.BROUWER_ZIMMERMANN)
        && tuning.isWorth(BrouwerZimmermann.preparationCost(code), best.cost())) {
      // It also wins a tie at "never", since it alone can always run within its memory.
      best = cheaper(enumeration.get().plan(limit, group), best);
    }
    return best;
  }

  private boolean allows(Method method) {
    return tuning.methods().contains(method);
  }

  private static Sweep cheaper(Sweep first, Sweep second) {
    return second.cost() < first.cost() ? second : first;
  }
}
