package org.eaqlrc.search.internal.methods;

import java.util.Arrays;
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
 * Finds circuits as dependent columns of a check matrix. It chooses all but the last two columns of
 * a support, and finds those two by hashing, as columns that have become parallel. Its time does
 * not grow with the field, so it suits large fields and high rates. Where a sparse check is open,
 * the next column is taken from that check.
 *
 * <p>Of blocks of two it chooses all but the last, each with both of its columns.
 */
public final class ColumnSubsets implements Job {
  private final Systematic code;
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final int depths;
  private final Split split;

  private ColumnSubsets(Request request, double units) {
    code = request.code();
    checks = checks(request);
    symmetry = request.symmetry();
    limit = request.limit();
    depths = depths(code, limit);
    split = new Split(units, symmetry.orbits(), code.n, depths - 1);
  }

  private static SparseChecks checks(Request request) {
    return request.code().width == 1 ? request.checks() : SparseChecks.none(request.code().n);
  }

  private static int depths(Systematic code, int limit) {
    return Math.max(0, Math.min(limit - 2 / code.width, code.rest.length));
  }

  static @Nullable Sweep plan(Request request) {
    Systematic code = request.code();
    int width = code.width;
    double copying = Nanos.COPY_ENTRY * code.place.length;
    if (!request.isFirst() && !request.repays(copying * code.rest.length)) {
      return null;
    }
    SparseChecks checks = checks(request);
    Symmetry symmetry = request.symmetry();
    int limit = request.limit();
    int depths = depths(code, limit);
    int m = code.rest.length;
    double cost = Nanos.COLUMNS + copying * (m + 2);
    if ((width * depths + 1.0) * m * code.place.length > Quotients.CAPACITY) {
      cost = Nanos.NEVER;
    } else if (!checks.isEmpty()) {
      cost += new TreeSampler(code, checks, symmetry, limit, request.meter()).subsets(depths);
    } else {
      for (int depth = 1; depth <= depths && cost < Nanos.NEVER; depth++) {
        cost += Nanos.NODE * symmetry.subsets(depth);
        double block = width * width * columnCost(Math.max(0, m - width * depth), depth == depths);
        cost += symmetry.subsets(depth + 1) * block;
      }
    }
    return request.sweep(
        checks.isEmpty() ? "column-subsets" : "checked-subsets",
        cost,
        symmetry,
        ColumnSubsets::new);
  }

  /** The time to reduce one column of this dimension, and at the last depth to hash it. */
  public static double columnCost(int dimension, boolean last) {
    return (Nanos.COLUMN + Nanos.COLUMN_ENTRY * dimension) * (last ? 2 : 1);
  }

  @Override
  public long units() {
    return split.units();
  }

  @Override
  public long bytes() {
    return 4L * (code.width * depths + 1) * code.rest.length * code.place.length;
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    return new Walk(meter, sink);
  }

  private final class Walk implements LongConsumer {
    private final Meter meter;
    private final Consumer<SparseWord> sink;
    private final Quotients columns =
        new Quotients(code, false, code.positionsOf(symmetry.order), code.width * depths);
    private final Cluster cluster = new Cluster(checks, symmetry, limit);
    private final int[] chosen = new int[code.width * limit + 1];
    private final int[] hashes = new int[code.place.length];
    private final int[] earlier = new int[code.place.length];
    private final int[] latest = new int[4 * Integer.highestOneBit(code.place.length)];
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
      int[] positions = columns.positions[depth];
      if (depth > 0 && size > 0 && inOneBlock(chosen[depth - 1], positions[0])) {
        choose(depth, 0);
        return;
      }
      int blocks = cluster.size;
      if (blocks == depths) {
        if (code.width * limit >= 2 && size >= 2) {
          offerParallel(depth, size);
        }
        return;
      }
      int children = Math.min(size - 1, depth == 0 ? size : bringForward(depth));
      int next = Split.first(digits, blocks);
      for (int slot = 0, child = 0; slot < children; slot++) {
        int block = code.blockOf(positions[slot]);
        boolean starts = slot == 0 || !inOneBlock(positions[slot - 1], positions[slot]);
        if (starts && (depth > 0 || symmetry.leads(block)) && child++ == next) {
          next += split.stride(blocks);
          if (cluster.canClose(block)) {
            cluster.add(block);
            choose(depth, slot);
            cluster.remove();
          }
        }
      }
    }

    private void choose(int depth, int slot) {
      chosen[depth] = columns.positions[depth][slot];
      columns.choose(depth, slot);
      visit(depth + 1);
    }

    private boolean inOneBlock(int position, int other) {
      return Math.abs(position - other) == code.n;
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
          chosen[depth] = columns.positions[depth][other];
          chosen[depth + 1] = columns.positions[depth][slot];
          if (hashes[other] == hash
              && (code.width == 1 || inOneBlock(chosen[depth], chosen[depth + 1]))) {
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
