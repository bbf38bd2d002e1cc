package org.eaqlrc.search.internal.methods;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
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
 * The connected-cluster method, for sparse checks over any field. It grows a support from its first
 * position, always into an open check, and solves for the entries only when none is open. A
 * position that one branch has tried is barred from the later ones, so no support is met twice.
 */
final class Clusters implements Job {
  static final String NAME = "clusters";

  private final Systematic code;
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final Split split;

  private Clusters(Request request, double units) {
    code = request.code();
    checks = request.checks();
    symmetry = request.symmetry();
    limit = request.limit();
    int children = checks.isEmpty() ? code.n : checks.rows[checks.rows.length / 2].length - 1;
    int roots = checks.lettersOf(symmetry.leaders()).length;
    split = new Split(units, roots, Math.max(2, children), limit - 1);
  }

  static @Nullable Sweep plan(Request request) {
    SparseChecks checks = request.checks();
    Sweep rival = request.rival();
    if (rival == null
        || rival.method().equals(LightestClusters.NAME)
        || (checks.isEmpty() && request.tuning().methods().size() > 1)) {
      return null;
    }
    Systematic code = request.code();
    Symmetry symmetry = request.symmetry();
    int limit = request.limit();
    double walk = new TreeSampler(code, checks, symmetry, limit, request.meter()).clusters();
    double cost = Nanos.CLUSTERS + Nanos.CLUSTER_POSITION * code.n + walk;
    return request.sweep(NAME, cost, symmetry, Clusters::new);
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
      for (int k = Split.first(digits, 0); k < cluster.roots.length; k += split.stride(0)) {
        if (cluster.canClose(cluster.roots[k])) {
          grow(cluster.roots[k]);
        }
      }
    }

    private void grow(int added) {
      cluster.add(added);
      if (!(cluster.isClosed() && offer()) && cluster.size < limit) {
        int[] frontier = cluster.frontier();
        meter.spend(cluster.visitCost());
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
      }
      cluster.remove();
    }

    private boolean offer() {
      meter.spend((long) cluster.solvingCost(code));
      return cluster.solve(code, sink);
    }
  }
}
