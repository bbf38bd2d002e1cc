package org.eaqlrc.search.internal.methods;

import java.util.SplittableRandom;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Knuth's estimate of the work in a tree that sparse checks prune: follow random paths, and weigh
 * each node by the product of the choices above it. The seed is fixed, so plans repeat.
 */
final class TreeSampler {
  private static final int PATHS = 48;

  private final Systematic code;
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final Meter meter;
  private final Cluster cluster;
  private final int[] viable;
  private final SplittableRandom random = new SplittableRandom(1);

  TreeSampler(Systematic code, SparseChecks checks, Symmetry symmetry, int limit, Meter meter) {
    this.code = code;
    this.checks = checks;
    this.symmetry = symmetry;
    this.limit = limit;
    this.meter = meter;
    cluster = new Cluster(checks, symmetry, limit);
    viable = new int[cluster.order.length];
  }

  /** The estimated time of {@link Clusters}. */
  double clusters() {
    return average(false, limit);
  }

  /** The estimated time of {@link ColumnSubsets}, which chooses so many columns. */
  double subsets(int depths) {
    return average(true, depths);
  }

  private double average(boolean eliminating, int depths) {
    double sum = 0;
    for (int path = 0; path < PATHS && depths > 0; path++) {
      int root = cluster.roots[(int) ((long) path * cluster.roots.length / PATHS)];
      sum += cluster.canClose(root) ? follow(root, eliminating, depths) : 0;
      while (cluster.size > 0) {
        cluster.remove();
      }
    }
    return Math.min(Nanos.NEVER, sum / PATHS);
  }

  private double follow(int root, boolean eliminating, int depths) {
    double nodes = cluster.roots.length;
    double cost = 0;
    cluster.add(root);
    while (nodes < Nanos.NEVER) {
      boolean last = cluster.size == depths;
      if (eliminating) {
        int columns = code.n - symmetry.rank[root] - 1 - cluster.bars();
        cost +=
            nodes
                * (Nanos.CHECKED_NODE
                    + columns * ColumnSubsets.columnCost(code.rest.length - cluster.size, last));
      } else if (cluster.isClosed()) {
        cost += nodes * cluster.solvingCost(code);
        meter.spend((long) cluster.solvingCost(code));
        last |= cluster.solve(code, word -> {});
      }
      if (last) {
        return cost;
      }
      int[] frontier =
          !eliminating
              ? cluster.frontier()
              : cluster.isClosed() ? symmetry.order : checks.rows[cluster.openCheck()];
      meter.spend(cluster.visitCost());
      cost += nodes * cluster.visitCost();
      int choices = descend(frontier);
      if (choices == 0) {
        return cost;
      }
      nodes *= choices;
    }
    return Nanos.NEVER;
  }

  /** Moves to a random child, barring those before it, and returns how many there were. */
  private int descend(int[] frontier) {
    int bars = cluster.bars();
    int choices = 0;
    for (int position : frontier) {
      if (cluster.isFree(position)) {
        cluster.bar(position);
        if (cluster.canClose(position)) {
          viable[choices++] = position;
        }
      }
    }
    cluster.lift(bars);
    if (choices > 0) {
      int child = viable[random.nextInt(choices)];
      for (int k = 0; cluster.isFree(child); k++) {
        if (cluster.isFree(frontier[k])) {
          cluster.bar(frontier[k]);
        }
      }
      cluster.add(child);
    }
    return choices;
  }
}
