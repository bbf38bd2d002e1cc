package org.eaqlrc.search.internal.locality;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.internal.cost.Chances;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Split;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * The pairs x, z of words of two binary codes that differ in few positions. Where both words fill
 * most of their union, they do. The words (x + z | x) are a code, and on an information set that
 * prefers the first half, such a pair is a sum of few rows and of a word that both codes have.
 */
final class NearPairs {
  /** The greatest length at which the pairs of rows are tabled. */
  static final int MOST_POSITIONS = 1024;

  /** The most dimensions that the codes may share. */
  private static final int MOST_SHARED = 24;

  private final int n;
  private final Systematic form;

  /** The rows with their information position in x + z, and the others, where x + z is zero. */
  private final int[] rows;

  private final int[] shared;

  /** The first 64 entries of x in each row, and the next 64. */
  private final long[] lows;

  private final long[] highs;
  private final double density;

  NearPairs(Matrix hx, Matrix hz, Meter meter) {
    n = hx.columns();
    Matrix both = hx.augment(hx).stack(hz.augment(Matrix.zero(hz.field(), hz.rows(), n)));
    form = Systematic.of(LinearCode.ofGenerator(both)).preferring(Counting.range(2 * n), meter);
    rows = Arrays.stream(Counting.range(form.dimension())).filter(i -> form.info[i] < n).toArray();
    shared = Systematic.complement(rows, form.dimension());
    lows = new long[form.dimension()];
    highs = new long[form.dimension()];
    double ones = 0;
    for (int i = 0; i < lows.length; i++) {
      for (int position : form.row(i).support) {
        if (position >= n && position < n + filtered()) {
          (position - n < Long.SIZE ? lows : highs)[i] |= 1L << (position - n);
          ones++;
        }
      }
    }
    density = ones / lows.length / filtered();
  }

  private int filtered() {
    return Math.min(n, 2 * Long.SIZE);
  }

  /** The estimated time of {@link #within}. */
  double cost(int apart, int union) {
    int most = Math.max(2, apart);
    double light = Chances.fewNonzero(Chances.zeroEntry(2, density, most), filtered(), union);
    double each = Nanos.NEAR_PAIR + light * (Nanos.LIST_WORD + Nanos.ROW_ENTRY * n);
    return shared.length > MOST_SHARED
        ? Nanos.NEVER
        : Math.scalb(Counting.chooseUpTo(rows.length, most) * each, shared.length);
  }

  /** Gives every pair that differs in at most so many positions and has at most this union. */
  Job within(int apart, int union, double units, BiConsumer<SparseWord, SparseWord> pairs) {
    Split split = new Split(Math.scalb(units, -shared.length), rows.length, rows.length, apart - 3);
    return new Job() {
      @Override
      public long units() {
        return split.units() << shared.length;
      }

      @Override
      public long bytes() {
        return (long) Long.BYTES * rows.length * rows.length;
      }

      @Override
      public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
        return new Walk(split, apart, union, meter, pairs);
      }
    };
  }

  /** One thread's work. The two lowest rows of a sum come from a table, for a long inner loop. */
  private final class Walk implements LongConsumer {
    private final Split split;
    private final int walked;
    private final int union;
    private final Meter meter;
    private final BiConsumer<SparseWord, SparseWord> pairs;

    /** The empty sum, and then for each row: itself, and its sums with each row below it. */
    private final long[] tableLows = new long[below(rows.length)];

    private final long[] tableHighs = new long[tableLows.length];

    /** The rows of the sum so far. */
    private final int[] used = new int[form.dimension()];

    private int[] digits = {};

    Walk(Split split, int apart, int union, Meter meter, BiConsumer<SparseWord, SparseWord> pairs) {
      this.split = split;
      walked = apart - 2;
      this.union = union;
      this.meter = meter;
      this.pairs = pairs;
      for (int i = 0; i < rows.length; i++) {
        for (int j = -1; j < i; j++) {
          tableLows[below(i) + j + 1] = lows[rows[i]] ^ (j < 0 ? 0 : lows[rows[j]]);
          tableHighs[below(i) + j + 1] = highs[rows[i]] ^ (j < 0 ? 0 : highs[rows[j]]);
        }
      }
    }

    /** The entries of the table whose rows all lie below this one. */
    private static int below(int row) {
      return 1 + row * (row + 1) / 2;
    }

    @Override
    public void accept(long unit) {
      digits = split.digits(unit >> shared.length);
      long low = 0;
      long high = 0;
      int count = 0;
      for (int k = 0; k < shared.length; k++) {
        if ((unit >> k & 1) != 0) {
          low ^= lows[shared[k]];
          high ^= highs[shared[k]];
          used[count++] = shared[k];
        }
      }
      walk(0, count, rows.length, low, high);
    }

    private void walk(int depth, int count, int end, long low, long high) {
      // A sum above the cut lies on the way of many units, and the first of them takes it.
      if (Split.isFirstBelow(digits, depth)) {
        int entries = depth < walked ? 1 : below(end);
        for (int entry = seek(0, entries, low, high);
            entry < entries;
            entry = seek(entry + 1, entries, low, high)) {
          offer(count, entry);
        }
        meter.spend(entries);
      }
      for (int i = end - 1 - Split.first(digits, depth);
          i >= 0 && depth < walked;
          i -= split.stride(depth)) {
        used[count] = rows[i];
        walk(depth + 1, count + 1, i, low ^ lows[rows[i]], high ^ highs[rows[i]]);
      }
    }

    /** The next entry that leaves x no heavier than the union, or the end. */
    private int seek(int from, int to, long low, long high) {
      for (int entry = from; entry < to; entry++) {
        if (Long.bitCount(low ^ tableLows[entry]) + Long.bitCount(high ^ tableHighs[entry])
            <= union) {
          return entry;
        }
      }
      return to;
    }

    private void offer(int before, int entry) {
      int count = before;
      int row = -1;
      while (below(row + 1) <= entry) {
        row++;
      }
      if (row >= 0) {
        used[count++] = rows[row];
        if (entry > below(row)) {
          used[count++] = rows[entry - below(row) - 1];
        }
      }
      int[] ones = new int[count];
      Arrays.fill(ones, 1);
      int[] word = requireNonNull(form.combine(used, ones, count, 2 * n)).toArray();
      int[] x = Arrays.copyOfRange(word, n, 2 * n);
      int[] z = new int[n];
      Arrays.setAll(z, j -> word[j] ^ x[j]);
      meter.spend((long) Nanos.LIST_WORD);
      pairs.accept(SparseWord.of(x), SparseWord.of(z));
    }
  }
}
