package org.eaqlrc.search.internal.methods;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Forecast;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.Divisibility;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.structure.TannerGraph;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * Picks, by estimated cost, the sweeps of one code. A sweep depends on the code and its weight
 * alone, never on a clock or on earlier sweeps, so all threads and shares agree on its units.
 */
public final class Planner {
  /** Each sweep may cost this many times the last, so that together they add little to the last. */
  private static final double GROWTH = 4;

  /** A sweep that finishes the search may cost this many times more again. */
  private static final double FINISH = 8;

  /** Symmetries are looked for once a sweep costs this many times as much as the looking. */
  private static final double SYMMETRY_MARGIN = 4;

  /**
   * Sampling can miss the depths of a tree, so past this weight such sweeps grow by short steps.
   */
  private static final int SAMPLED_DEPTH = 18;

  private static final int SAMPLED_STEP = 4;

  final Systematic code;
  final Tuning tuning;
  final Meter meter;

  /** The matrix whose kernel is the code, where only lightest words are wanted of it. */
  @Nullable Matrix defining;

  /** There too, light words whose addition changes no word's standing. */
  @Nullable Supplier<List<SparseWord>> stabilizers;

  private @Nullable Lazy<Symmetry> widerSymmetry;

  private final Lazy<SparseChecks> checks;
  private final Lazy<Symmetry> symmetry;
  private final Lazy<Integer> divisor;
  private final Map<Class<?>, IdentityHashMap<Object, Object>> preparations;
  private final SparseChecks noChecks;
  private final Symmetry noSymmetry;
  private final Map<Integer, Sweep> sweeps = new HashMap<>();

  /** The checks and the symmetry are asked for only once a sweep is dear enough to repay them. */
  public Planner(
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

    noChecks = SparseChecks.none(code.n);
    noSymmetry = Symmetry.none(code.n);
    preparations = new HashMap<>();
  }

  private Planner(Planner whole) {
    code = whole.code;
    tuning = whole.tuning.firstCut();
    meter = whole.meter;
    checks = whole.checks;
    symmetry = whole.symmetry;
    divisor = whole.divisor;
    noChecks = whole.noChecks;
    noSymmetry = whole.noSymmetry;
    preparations = whole.preparations;
    defining = whole.defining;
  }

  /** The plans of version 0.1.0, which prepare less. What either has prepared serves both. */
  public Planner firstCut() {
    return new Planner(this);
  }

  /** Lets sweeps miss all but a lightest word outside each subcode, as distances allow. */
  public Planner forDistances(Matrix checksOfCode, Supplier<List<SparseWord>> lightStabilizers) {
    stabilizers = new Lazy<>(lightStabilizers);
    defining = checksOfCode;
    return this;
  }

  /** Lets dear sweeps of a sparse code ask for more symmetries than those that they were given. */
  public Planner widening(UnaryOperator<Symmetry> wider) {
    widerSymmetry = new Lazy<>(() -> wider.apply(symmetry.get()));
    return this;
  }

  /** Whether a sweep of this cost may repay a search of the code's Tanner graph. */
  public boolean repaysGraph(double cost) {
    return tuning.isWorth(SYMMETRY_MARGIN * TannerGraph.cost(code.n), cost)
        && !checks.get().isEmpty()
        && tuning.isWorth(SYMMETRY_MARGIN * TannerGraph.cost(2.0 * checks.get().edges), cost);
  }

  /** What a method prepares, from this, once for all weights. */
  <T> T prepared(Class<T> type, Object from, Supplier<T> preparation) {
    IdentityHashMap<Object, Object> known = preparations.get(type);
    if (known == null) {
      known = new IdentityHashMap<>(1);
      preparations.put(type, known);
    }
    if (!known.containsKey(from)) {
      known.put(from, preparation.get());
    }
    return type.cast(known.get(from));
  }

  /** The estimated time to find the sparse checks and to sample a tree that they prune. */
  double samplingCost(int limit) {
    return Nanos.SAMPLE_ENTRY * code.n * code.rest.length + Nanos.SAMPLE_DEPTH * limit;
  }

  /** The sweep to run when circuits up to one weight are known, and wanted up to the target. */
  public Sweep next(int seen, int target) {
    if (plain(target).cost() <= tuning.grain()) {
      return at(target);
    }
    double allowance = Math.max(tuning.grain(), at(seen + 1).cost());
    allowance = Math.max(allowance, seen == 0 ? 0 : GROWTH * at(seen).cost());
    int furthest = reach(seen + 1, target, FINISH * allowance);
    Sweep sweep = at(furthest == target ? target : reach(seen + 1, furthest, allowance));
    int trusted = Math.max(SAMPLED_DEPTH, seen + SAMPLED_STEP);
    return sweep.weight() > trusted && sweep.method().equals(LightestClusters.NAME)
        ? at(Math.min(trusted, target))
        : sweep;
  }

  /** The estimated time of all the sweeps that {@link #next} would give, up to the target. */
  public double costFrom(int seen, int target) {
    double cost = 0;
    for (int weight = seen; weight < target && cost < Forecast.HORIZON; ) {
      Sweep sweep = next(weight, target);
      cost += sweep.cost();
      weight = sweep.weight();
    }
    return cost;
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
  public Sweep at(int weight) {
    Sweep sweep = sweeps.get(weight);
    if (sweep == null) {
      sweep = plain(weight);
      if (sweep.cost() > tuning.grain()) {
        int step = divisor.get();
        int limit = weight - weight % step;
        sweep =
            limit == 0
                ? new Sweep("divisibility", 0, 0, noSymmetry, List::of)
                : limit < weight ? at(limit) : improved(plain(limit));
        sweep =
            new Sweep(
                sweep.method(), limit + step - 1, sweep.cost(), sweep.symmetry(), sweep.jobs());
      }
      sweeps.put(weight, sweep);
    }
    return sweep;
  }

  /** The best of the methods that need no preparation. */
  private Sweep plain(int limit) {
    return ask(
        new Sweep("none", limit, Double.POSITIVE_INFINITY, noSymmetry, Planner::refuse),
        noChecks,
        noSymmetry,
        true);
  }

  private static List<Job> refuse() {
    throw new IllegalStateException("no method that is allowed can search this code");
  }

  private Sweep improved(Sweep plain) {
    Symmetry group =
        tuning.isWorth(SYMMETRY_MARGIN * Symmetry.cost(code), plain.cost())
            ? symmetry.get()
            : noSymmetry;
    SparseChecks sparse =
        tuning.isWorth(samplingCost(plain.weight()), plain.cost()) ? checks.get() : noChecks;
    Sweep sweep = ask(plain, sparse, group, false);
    return widerSymmetry != null && mayGain(sweep, group) && repaysGraph(sweep.cost())
        ? ask(sweep, sparse, widerSymmetry.get(), false)
        : sweep;
  }

  /** Only lightest clusters use more of a group than its orbits, and cycles use none of it. */
  private boolean mayGain(Sweep sweep, Symmetry group) {
    return sweep.method().equals(LightestClusters.NAME)
        || (group.orbits() > 1 && ShortestCycles.in(this).isEmpty());
  }

  /** A method that is alone keeps its last answer. The last method wins a tie at "never". */
  private Sweep ask(Sweep known, SparseChecks sparse, Symmetry group, boolean first) {
    Sweep best = known;
    for (Method method : Method.values()) {
      Request request = new Request(this, known.weight(), sparse, group, first ? null : best);
      Sweep sweep = tuning.methods().contains(method) ? method.planning.plan(request) : null;
      if (sweep != null
          && (sweep.cost() < best.cost()
              || tuning.methods().size() == 1
              || (sweep.cost() == best.cost() && sweep.cost() >= Nanos.NEVER))) {
        best = sweep;
      }
    }
    return best;
  }
}
