package org.eaqlrc.search;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The connected-cluster method, for sparse checks over any field. It grows a support from its first
 * position, always into an open check, and solves for the entries only when none is open. A
 * position that one branch has tried is barred from the later ones, so no support is met twice.
 */
final class Clusters implements Job {
  private final Systematic code;
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final Split split;

  private Clusters(
      Systematic code, SparseChecks checks, Symmetry symmetry, int limit, double units) {
    this.code = code;
    this.checks = checks;
    this.symmetry = symmetry;
    this.limit = limit;
    int children = checks.isEmpty() ? code.n : checks.rows[checks.rows.length / 2].length - 1;
    split = new Split(units, symmetry.orbits(), Math.max(2, children), limit - 1);
  }

  static Sweep plan(
      Systematic code,
      SparseChecks checks,
      Symmetry symmetry,
      int limit,
      Tuning tuning,
      Meter meter) {
    double cost =
        500 + 5.0 * code.n + new TreeSampler(code, checks, symmetry, limit, meter).clusters();
    return new Sweep(
        "clusters",
        limit,
        cost,
        symmetry,
        () -> List.of(new Clusters(code, checks, symmetry, limit, cost / tuning.unitCost())));
  }

  /** The estimated time of {@link Systematic#wordOn}. */
  static double solvingCost(Systematic code, int size) {
    return 200 + size * code.redundancy.rowCost();
  }

  @Override
  public long units() {
    return split.units();
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    return new Walk(meter, sink);
  }

  private final class Walk implements LongConsumer {
    private final Meter meter;
    private final Consumer<SparseWord> sink;
    private final Cluster cluster = new Cluster(checks, symmetry, limit);
    private int[] digits = {};

    Walk(Meter meter, Consumer<SparseWord> sink) {
      this.meter = meter;
      this.sink = sink;
    }

    @Override
    public void accept(long unit) {
      digits = split.digits(unit);
      for (int orbit = Split.first(digits, 0);
          orbit < symmetry.orbits();
          orbit += split.stride(0)) {
        int root = symmetry.leader(orbit);
        if (cluster.canClose(root)) {
          grow(root);
        }
      }
    }

    private void grow(int added) {
      cluster.add(added);
      if (!(cluster.isClosed() && offer()) && cluster.size < limit) {
        int[] frontier = cluster.frontier();
        meter.spend(cluster.visitCost());
        int bars = cluster.bars();
        int skipped = Split.first(digits, cluster.size);
        for (int position : frontier) {
          if (cluster.isFree(position)) {
            cluster.bar(position);
            if (cluster.canClose(position) && skipped-- == 0) {
              skipped = split.stride(cluster.size) - 1;
              grow(position);
            }
          }
        }
        cluster.lift(bars);
      }
      cluster.remove();
    }

    /** Whether there is a word on the cluster. No larger circuit can then hold the cluster. */
    private boolean offer() {
      meter.spend((long) solvingCost(code, cluster.size));
      SparseWord word = code.wordOn(cluster.members, cluster.size);
      if (word != null) {
        sink.accept(word);
      }
      return word != null;
    }
  }
}
