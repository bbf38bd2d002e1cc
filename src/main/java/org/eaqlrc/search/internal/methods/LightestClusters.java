package org.eaqlrc.search.internal.methods;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Split;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * Connected clusters over GF(2) for distances alone: a {@link Descent} meets a lightest word and a
 * lightest logical word, and few others. The sparse checks must define the code.
 */
final class LightestClusters implements Job {
  static final String NAME = "lightest-clusters";

  private static final int MOST_MOVERS = 12;
  private static final int MOST_GROUP_ENTRIES = 1 << 21;
  private static final int USUAL_CHILDREN = 3;

  /** The tree is sampled on so many paths at least and at most, for this share of its estimate. */
  private static final int FEWEST_PATHS = 32;

  private static final int MOST_PATHS = 4096;
  private static final double SAMPLING = 1 / 64.0;

  /** It is tried once the best other sweep costs this many times the sampling of that. */
  private static final double MARGIN = 16;

  private final Ground ground;
  private final int limit;
  private final Split split;

  /** What the walks share for all weights under one symmetry. */
  private static final class Ground {
    final Systematic code;
    final SparseChecks checks;
    final List<SparseWord> stabilizers;
    final Overlaps overlaps;
    final int[][] orbits;
    final int[][][] movers;

    Ground(Request request, List<SparseWord> stabilizers) {
      this.stabilizers = stabilizers;
      code = request.code();
      checks = request.checks();
      overlaps = new Overlaps(checks, stabilizers);
      Symmetry symmetry = request.symmetry();
      int n = checks.columns.length;
      int letters = n / code.n;
      orbits = new int[letters * symmetry.orbits()][];
      Arrays.setAll(
          orbits,
          k ->
              Arrays.stream(symmetry.orbit(k / letters))
                  .map(block -> letters * block + k % letters)
                  .toArray());
      movers = new int[n][0][];
      List<int[]> group =
          symmetry.elements(
              Math.min(MOST_MOVERS * code.n, MOST_GROUP_ENTRIES / n), request.meter());
      for (int[] element : group.subList(1, group.size())) {
        int[] image = new int[n];
        Arrays.setAll(image, letter -> letters * element[letter / letters] + letter % letters);
        for (int[] orbit : orbits) {
          int[][] known = movers[image[orbit[0]]];
          if (known.length < MOST_MOVERS) {
            movers[image[orbit[0]]] = Arrays.copyOf(known, known.length + 1);
            movers[image[orbit[0]]][known.length] = image;
          }
        }
      }
    }

    Descent descent(int limit, Meter meter, Descent.Branches branches) {
      return new Descent(checks, overlaps, movers, limit, meter, branches);
    }
  }

  private LightestClusters(Ground ground, int limit, double units) {
    this.ground = ground;
    this.limit = limit;
    split = new Split(units, ground.orbits.length, USUAL_CHILDREN, limit - 1);
  }

  static @Nullable Sweep plan(Request request) {
    Planner planner = request.planner();
    SparseChecks checks = request.checks();
    int limit = request.limit();
    Sweep rival = request.rival();
    Supplier<List<SparseWord>> stabilizers = planner.stabilizers;
    // On a graph, few sampled paths go deep, so the estimate would beat a polynomial time unduly.
    if (stabilizers == null
        || !checks.binary
        || !checks.complete
        || checks.isEmpty()
        || !request.repays(MARGIN * planner.samplingCost(limit))
        || ShortestCycles.in(planner).isPresent()) {
      return null;
    }
    Ground ground =
        planner.prepared(
            Ground.class, request.symmetry(), () -> new Ground(request, stabilizers.get()));
    Sampler sampler = new Sampler();
    Descent descent = ground.descent(limit, request.meter(), sampler);
    int paths = 0;
    for (;
        paths < FEWEST_PATHS
            || (paths < MOST_PATHS && sampler.spent < SAMPLING * sampler.sum / paths);
        paths++) {
      descent.run(ground.orbits);
    }
    double cost =
        Math.min(
            Nanos.NEVER,
            Nanos.CLUSTERS + Nanos.CLUSTER_POSITION * planner.code.n + sampler.sum / paths);
    // It never does more than plain clusters, so a lower estimate for those is chance.
    if (rival != null && rival.method().equals(Clusters.NAME)) {
      cost = Math.min(cost, Math.nextDown(rival.cost()));
    }
    return request.sweep(
        NAME,
        cost,
        request.symmetry(),
        (asked, units) -> new LightestClusters(ground, limit, units));
  }

  /** Knuth's estimate, as in {@link TreeSampler}. */
  private static final class Sampler implements Descent.Branches {
    private final SplittableRandom random = new SplittableRandom(1);
    private double nodes;
    double spent;
    double sum;

    @Override
    public int first(int size, int count, int work) {
      spent += work;
      sum += nodes * work;
      nodes = size == 0 ? count : Math.min(Nanos.NEVER, nodes * count);
      return random.nextInt(Math.max(1, count));
    }

    @Override
    public int stride(int size) {
      return Integer.MAX_VALUE / 2;
    }

    @Override
    public void close(int[] members, int size) {}
  }

  @Override
  public long units() {
    return split.units();
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    return new Walk(meter, sink);
  }

  private final class Walk implements LongConsumer, Descent.Branches {
    private final Consumer<SparseWord> sink;
    private final Descent descent;
    private int[] digits = {};

    Walk(Meter meter, Consumer<SparseWord> sink) {
      this.sink = sink;
      descent = ground.descent(limit, meter, this);
    }

    @Override
    public void accept(long unit) {
      // The first cut would miss a lightest word that is itself one of the stabilizers.
      if (unit == 0) {
        ground.stabilizers.stream().min(SparseWord.ORDER).ifPresent(sink);
      }
      digits = split.digits(unit);
      descent.run(ground.orbits);
    }

    @Override
    public int first(int size, int count, int work) {
      return Split.first(digits, size);
    }

    @Override
    public int stride(int size) {
      return split.stride(size);
    }

    @Override
    public void close(int[] members, int size) {
      sink.accept(ground.checks.wordOf(members, size));
    }
  }
}
