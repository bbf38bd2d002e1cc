package org.eaqlrc.search.internal.locality;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Shows quickly that no word of a binary code adds little to a given support. Such a word is a set
 * of check columns whose sum lies in the span of the support's. Columns are hashed to longs by a
 * linear map, which may make a set look so and never hides one.
 *
 * <p>Half of a set, rounded up, lies in the first or the last half of the positions. The sums of
 * that part go into a table, where the sums of the positions that follow it are looked up.
 */
final class Sieve {
  private static final long MOST_BYTES = 64L << 20;

  private static final long HASH = 0x9E3779B97F4A7C15L;

  /** At most one slot in so many is filled, so that most look-ups meet an empty one. */
  private static final int SPARSENESS = 4;

  private final long[] columns;
  private final int checks;

  Sieve(Systematic code) {
    checks = Math.min(Long.SIZE, code.rest.length);
    columns = new long[code.n];
    SplittableRandom random = new SplittableRandom(1);
    for (int c = 0; c < code.rest.length; c++) {
      long hash = random.nextLong();
      columns[code.rest[c]] = hash;
      for (int row = 0; row < code.dimension(); row++) {
        columns[code.info[row]] ^= hash * code.redundancy.get(row, c);
      }
    }
  }

  /** The estimated time of {@link #admits} for a word of this weight. */
  double cost(int weight, int slack) {
    int others = columns.length - weight;
    double bytes = slots(others, slack) * Integer.BYTES;
    if (bytes > MOST_BYTES) {
      return Nanos.NEVER;
    }
    double sums = 2 * (tabled(others, slack) + Counting.chooseUpTo(others, slack / 2));
    double misses = bytes > Nanos.CORE_CACHE_BYTES ? Nanos.NEAR_MISS : 0;
    return reducingCost(columns.length, weight) + sums * (Nanos.SIEVE_SUM + misses);
  }

  /** The part of that which reduces so many columns by the word's. */
  static double reducingCost(int columns, int weight) {
    return Nanos.SIEVE_ENTRY * (weight + 1) * columns;
  }

  /** The most memory that it takes for a word of this weight, with this slack or less. */
  long bytes(int weight, int slack) {
    return (long) Math.min(MOST_BYTES, slots(columns.length - weight, slack) * Integer.BYTES);
  }

  /** The chance that it admits a word of this weight, were the code random. */
  double chance(int weight, int slack) {
    double sets = Counting.chooseUpTo(columns.length - weight, slack);
    return Math.min(1, Math.scalb(sets, weight - checks));
  }

  private static double tabled(int others, int slack) {
    return Counting.chooseUpTo((others + 1) / 2, (slack + 1) / 2);
  }

  private static double slots(int others, int slack) {
    return Math.scalb(2.0, Math.getExponent(SPARSENESS * tabled(others, slack)));
  }

  /** False only if every nonzero word has more positions than this outside the given one's. */
  boolean admits(SparseWord given, int slack, Meter meter) {
    long[] reduced = columns.clone();
    for (int position : given.support) {
      long pivot = reduced[position];
      if (pivot == 0) {
        return true;
      }
      int shift = Long.numberOfLeadingZeros(pivot);
      for (int j = 0; j < reduced.length; j++) {
        reduced[j] ^= pivot & (reduced[j] << shift >> (Long.SIZE - 1));
      }
    }
    meter.spend((long) (Nanos.SIEVE_ENTRY * given.weight() * reduced.length));
    if (slack == 0) {
      return false;
    }
    long[] others = new long[reduced.length - given.weight()];
    int count = 0;
    for (long column : reduced) {
      if (column != 0) {
        others[count++] = column;
      }
    }
    // The support's own columns are zero now, and one more would be an addition of one position.
    return count < others.length || new Sums(others, slack, meter).meet();
  }

  /** The search for at most so many of these nonzero columns whose sum is zero. */
  private static final class Sums {
    private final long[] columns;
    private final int slack;
    private final Meter meter;
    private final int[] table;
    private final int shift;

    Sums(long[] columns, int slack, Meter meter) {
      this.columns = columns;
      this.slack = slack;
      this.meter = meter;
      table = new int[(int) slots(columns.length, slack)];
      shift = Long.numberOfLeadingZeros(table.length - 1);
    }

    boolean meet() {
      if (slack < 2) {
        return false;
      } else if (meetFromTheStart((columns.length + 1) / 2)) {
        return true;
      }
      Arrays.fill(table, 0);
      long[] forward = columns.clone();
      Arrays.setAll(columns, j -> forward[forward.length - 1 - j]);
      return meetFromTheStart(columns.length / 2);
    }

    /** A look-up from one position on sees only the sums that end before it. */
    private boolean meetFromTheStart(int half) {
      for (int j = 0; j < columns.length; j++) {
        if (finds(columns[j], slack / 2 - 1, j + 1)) {
          return true;
        } else if (j < half) {
          enter(columns[j], (slack + 1) / 2 - 1, j);
        }
      }
      return false;
    }

    /** Enters this sum, and those with up to so many more columns before the end. */
    private void enter(long sum, int more, int end) {
      enter(sum);
      for (int j = 0; j < end && more > 0; j++) {
        if (more == 1) {
          enter(sum ^ columns[j]);
        } else {
          enter(sum ^ columns[j], more - 1, j);
        }
      }
      meter.spend((long) (Nanos.SIEVE_SUM * end));
    }

    private void enter(long sum) {
      long hash = sum * HASH;
      table[slotOf(hash)] = markOf(hash);
    }

    /** Looks up this sum, and those with up to so many more columns from the start on. */
    private boolean finds(long sum, int more, int start) {
      meter.spend((long) (Nanos.SIEVE_SUM * (columns.length - start)));
      for (int j = start; j < columns.length && more > 0; j++) {
        if (more == 1 ? holds(sum ^ columns[j]) : finds(sum ^ columns[j], more - 1, j + 1)) {
          return true;
        }
      }
      return holds(sum);
    }

    private boolean holds(long sum) {
      return table[slotOf(sum * HASH)] != 0;
    }

    /** The slot that has this hash's mark, or else the empty one where it belongs. */
    private int slotOf(long hash) {
      int slot = (int) (hash >>> shift);
      while (table[slot] != 0 && table[slot] != markOf(hash)) {
        slot = (slot + 1) & (table.length - 1);
      }
      return slot;
    }

    private static int markOf(long hash) {
      return (int) (hash >>> Byte.SIZE) | 1;
    }
  }
}
