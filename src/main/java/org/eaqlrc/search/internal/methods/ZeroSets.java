package org.eaqlrc.search.internal.methods;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Split;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * Finds circuits by their zeros. Going through the positions, it either shortens the code there or
 * counts the position towards the weight. Once two dimensions are left, each point of the
 * projective line is one word, and counting the columns on each point gives all their weights. Its
 * time does not grow with the field, so it suits large fields and low rates.
 */
final class ZeroSets implements Job {
  private final Systematic code;
  private final int limit;
  private final int depths;
  private final Split split;

  private ZeroSets(Request request, double units) {
    code = request.code();
    limit = code.width * request.limit();
    depths = Math.max(0, code.dimension() - 2);
    split = new Split(units, limit + 1, limit + 1, depths - 1);
  }

  /** It counts positions, of which a word has at most two for each block. */
  static @Nullable Sweep plan(Request request) {
    Systematic code = request.code();
    int n = code.place.length;
    int limit = code.width * request.limit();
    int k = code.dimension();
    double cost =
        Nanos.COLUMNS + Nanos.COPY_ENTRY * n * (k + 2) + code.field.order() * Nanos.CLEAR_POINT;
    if ((double) k * k / 2 * n > Quotients.CAPACITY) {
      cost = Nanos.NEVER;
    }
    double nodes = 1;
    for (int depth = 1; depth <= k - 2 && cost < Nanos.NEVER; depth++) {
      nodes = nodes * (depth + limit) / depth;
      double columns = Math.max(1, n - depth - limit * (depth / (depth + 1.0)));
      cost += nodes * (Nanos.NODE + columns * ColumnSubsets.columnCost(k - depth, false));
    }
    if (!request.isFirst() || (code.width > 1 && cost >= Nanos.NEVER)) {
      return null;
    }
    return request.sweep("zero-sets", cost, request.symmetry(), ZeroSets::new);
  }

  @Override
  public long units() {
    return split.units();
  }

  @Override
  public long bytes() {
    return 2L * code.dimension() * code.dimension() * code.place.length;
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    if (code.dimension() > 1) {
      return new Walk(meter, sink);
    }
    return unit -> {
      if (code.rowWeight(0) <= limit) {
        sink.accept(code.row(0));
      }
    };
  }

  private final class Walk implements LongConsumer {
    private final Meter meter;
    private final Consumer<SparseWord> sink;
    private final Quotients columns =
        new Quotients(code, true, Counting.range(code.place.length), depths);
    private final int[] zeros = new int[depths + 1];
    private final int[] points = new int[code.place.length];
    private final int[] counts = new int[code.field.order() + 1];
    private int[] digits = {};

    Walk(Meter meter, Consumer<SparseWord> sink) {
      this.meter = meter;
      this.sink = sink;
    }

    @Override
    public void accept(long unit) {
      digits = split.digits(unit);
      visit(0, limit);
    }

    /** Looks for words with at most this weight on the columns that are left. */
    private void visit(int depth, int weight) {
      int size = columns.size[depth];
      meter.spend(30 + 3L * size * columns.dimension(depth));
      if (depth == depths) {
        count(size, Math.max(1, size - weight));
        return;
      }
      int end = Math.min(size, weight + 1);
      for (int slot = Split.first(digits, depth); slot < end; slot += split.stride(depth)) {
        zeros[depth] = columns.positions[depth][slot];
        columns.choose(depth, slot);
        visit(depth + 1, weight - slot);
      }
    }

    private void count(int size, int needed) {
      int[] entries = columns.entries[depths];
      for (int slot = 0; slot < size; slot++) {
        int below = entries[2 * slot + 1];
        int point = below == 0 ? counts.length - 1 : code.tables.divide(entries[2 * slot], below);
        points[slot] = point;
        if (++counts[point] == needed) {
          zeros[depths] = columns.positions[depths][slot];
          int[] others = Systematic.complement(zeros, code.place.length);
          meter.spend((long) depths * depths * code.n);
          sink.accept(requireNonNull(code.wordWithin(others, others.length)));
        }
      }
      for (int slot = 0; slot < size; slot++) {
        counts[points[slot]] = 0;
      }
    }
  }
}
