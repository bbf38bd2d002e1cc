package org.eaqlrc.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Finds circuits as dependent columns of a check matrix. It chooses all but the last two columns of
 * a support, and finds those two by hashing, as columns that have become parallel. Its time does
 * not grow with the field, so it suits large fields and high rates. Where a sparse check is open,
 * the next column is taken from that check.
 */
final class ColumnSubsets implements Job {
  private final Systematic code;
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final int depths;
  private final Split split;

  private ColumnSubsets(
      Systematic code, SparseChecks checks, Symmetry symmetry, int limit, double units) {
    this.code = code;
    this.checks = checks;
    this.symmetry = symmetry;
    this.limit = limit;
    depths = depths(code, limit);
    split = new Split(units, symmetry.orbits(), code.n, depths - 1);
  }

  private static int depths(Systematic code, int limit) {
    return Math.max(0, Math.min(limit - 2, code.rest.length));
  }

  static Sweep plan(
      Systematic code,
      SparseChecks checks,
      Symmetry symmetry,
      int limit,
      Tuning tuning,
      Meter meter) {
    int depths = depths(code, limit);
    int m = code.rest.length;
    double cost = 200 + 4.0 * code.n * (m + 2);
    if ((depths + 1.0) * m * code.n > Quotients.CAPACITY) {
      cost = Sweep.NEVER;
    } else if (!checks.isEmpty()) {
      cost += new TreeSampler(code, checks, symmetry, limit, meter).subsets(depths);
    } else {
      for (int depth = 1; depth <= depths && cost < Sweep.NEVER; depth++) {
        cost += 25 * symmetry.subsets(depth);
        cost += symmetry.subsets(depth + 1) * columnCost(m - depth, depth == depths);
      }
    }
    double units = cost / tuning.unitCost();
    return new Sweep(
        checks.isEmpty() ? "column-subsets" : "checked-subsets",
        limit,
        cost,
        symmetry,
        () -> List.of(new ColumnSubsets(code, checks, symmetry, limit, units)));
  }

  /** The time to reduce one column of this dimension, and at the last depth to hash it. */
  static double columnCost(int dimension, boolean last) {
    return (5 + 1.5 * dimension) * (last ? 2 : 1);
  }

  @Override
  public long units() {
    return split.units();
  }

  @Override
  public long bytes() {
    return 4L * (depths + 1) * code.rest.length * code.n;
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    return new Walk(meter, sink);
  }

  private final class Walk implements LongConsumer {
    private final Meter meter;
    private final Consumer<SparseWord> sink;
    private final Quotients columns = new Quotients(code, false, symmetry.order, depths);
    private final Cluster cluster = new Cluster(checks, symmetry, limit);
    private final int[] chosen = new int[limit + 1];
    private final int[] hashes = new int[code.n];
    private final int[] earlier = new int[code.n];
    private final int[] latest = new int[4 * Integer.highestOneBit(code.n)];
    private int[] digits = {};

    Walk(Meter meter, Consumer<SparseWord> sink) {
      this.meter = meter;
      this.sink = sink;
    }

    @Override
    public void accept(long unit) {
      digits = split.digits(unit);
      visit(0);
    }

    private void visit(int depth) {
      int size = columns.size[depth];
      meter.spend(30 + 3L * size * columns.dimension(depth));
      for (int k = 0; k < columns.vanished[depth]; k++) {
        chosen[depth] = columns.vanished(depth, k);
        offer(depth + 1);
      }
      if (depth == depths) {
        if (limit >= 2 && size >= 2) {
          offerParallel(depth, size);
        }
        return;
      }
      int children = Math.min(size - 1, depth == 0 ? size : bringForward(depth));
      int next = Split.first(digits, depth);
      for (int slot = 0, child = 0; slot < children; slot++) {
        int position = columns.positions[depth][slot];
        if ((depth > 0 || symmetry.leads(position)) && child++ == next) {
          next += split.stride(depth);
          if (cluster.canClose(position)) {
            chosen[depth] = position;
            cluster.add(position);
            columns.choose(depth, slot);
            visit(depth + 1);
            cluster.remove();
          }
        }
      }
    }

    /** Moves the columns of an open check to the front, and counts those that may come next. */
    private int bringForward(int depth) {
      int check = cluster.openCheck();
      if (check < 0) {
        return columns.size[depth];
      }
      int count = 0;
      for (int slot = 0; slot < columns.size[depth]; slot++) {
        if (Arrays.binarySearch(checks.rows[check], columns.positions[depth][slot]) >= 0) {
          columns.swap(depth, slot, count++);
        }
      }
      return count;
    }

    private void offerParallel(int depth, int size) {
      int shift = Integer.numberOfLeadingZeros(size) - 1;
      Arrays.fill(latest, 0, 1 << -shift, -1);
      for (int slot = 0; slot < size; slot++) {
        int hash = columns.direction(depth, slot);
        hashes[slot] = hash;
        earlier[slot] = latest[hash >>> shift];
        latest[hash >>> shift] = slot;
        for (int other = earlier[slot]; other >= 0; other = earlier[other]) {
          if (hashes[other] == hash) {
            chosen[depth] = columns.positions[depth][other];
            chosen[depth + 1] = columns.positions[depth][slot];
            offer(depth + 2);
          }
        }
      }
    }

    private void offer(int size) {
      SparseWord word = code.wordWithin(chosen, size);
      meter.spend((long) size * size * code.rest.length);
      if (word != null) {
        sink.accept(word);
      }
    }
  }
}
