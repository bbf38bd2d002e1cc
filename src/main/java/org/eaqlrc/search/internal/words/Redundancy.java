package org.eaqlrc.search.internal.words;

import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.cost.Nanos;
import org.jspecify.annotations.Nullable;

/** The part A of a systematic generator matrix (I | A). Over GF(2) it is packed into bits. */
public abstract class Redundancy {
  static Redundancy zero(GaloisField field, int rows, int columns) {
    return field.order() == 2
        ? new Bits(new long[rows][(columns + 63) >> 6], columns)
        : new Symbols(FieldTables.of(field), new char[rows][columns], columns);
  }

  public abstract int get(int row, int column);

  /** Fills an entry that is still zero. */
  abstract void set(int row, int column, int value);

  abstract Redundancy copy();

  abstract int weight(int row);

  /** Swaps the identity column of this row with this column, where the row is not zero. */
  abstract void exchange(int row, int column);

  /** The combination of so many rows, or null if it is heavier than the limit. */
  abstract @Nullable SparseWord combine(int[] rows, int[] factors, int count, int limit);

  /** The time of one operation on a row, in nanoseconds. */
  public abstract double rowCost();

  public abstract long rowBytes();

  private static final class Bits extends Redundancy {
    private final long[][] entries;
    private final int columns;

    Bits(long[][] entries, int columns) {
      this.entries = entries;
      this.columns = columns;
    }

    @Override
    public int get(int row, int column) {
      return (int) (entries[row][column >> 6] >>> column & 1);
    }

    @Override
    void set(int row, int column, int value) {
      entries[row][column >> 6] |= (long) value << column;
    }

    @Override
    Redundancy copy() {
      long[][] copy = new long[entries.length][];
      for (int i = 0; i < copy.length; i++) {
        copy[i] = entries[i].clone();
      }
      return new Bits(copy, columns);
    }

    @Override
    int weight(int row) {
      return weight(entries[row]);
    }

    private static int weight(long[] words) {
      int weight = 0;
      for (long word : words) {
        weight += Long.bitCount(word);
      }
      return weight;
    }

    @Override
    void exchange(int row, int column) {
      long[] pivot = entries[row].clone();
      pivot[column >> 6] ^= 1L << column;
      for (int i = 0; i < entries.length; i++) {
        if (i != row && get(i, column) != 0) {
          add(entries[i], pivot);
        }
      }
    }

    private static void add(long[] y, long[] x) {
      for (int w = 0; w < y.length; w++) {
        y[w] ^= x[w];
      }
    }

    @Override
    @Nullable SparseWord combine(int[] rows, int[] factors, int count, int limit) {
      long[] sum = new long[(columns + 63) >> 6];
      for (int k = 0; k < count; k++) {
        add(sum, entries[rows[k]]);
      }
      int weight = weight(sum);
      if (weight > limit) {
        return null;
      }
      int[] support = new int[weight];
      int[] ones = new int[weight];
      for (int w = 0, k = 0; k < weight; w++) {
        for (long rest = sum[w]; rest != 0; rest &= rest - 1) {
          ones[k] = 1;
          support[k++] = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        }
      }
      return new SparseWord(columns, support, ones);
    }

    @Override
    public double rowCost() {
      return Nanos.ROW + columns / Nanos.ROW_BITS_IN_ONE;
    }

    @Override
    public long rowBytes() {
      return 24L + columns / 8;
    }
  }

  private static final class Symbols extends Redundancy {
    private final FieldTables tables;
    private final char[][] entries;
    private final int columns;

    Symbols(FieldTables tables, char[][] entries, int columns) {
      this.tables = tables;
      this.entries = entries;
      this.columns = columns;
    }

    @Override
    public int get(int row, int column) {
      return entries[row][column];
    }

    @Override
    void set(int row, int column, int value) {
      entries[row][column] = (char) value;
    }

    @Override
    Redundancy copy() {
      char[][] copy = new char[entries.length][];
      for (int i = 0; i < copy.length; i++) {
        copy[i] = entries[i].clone();
      }
      return new Symbols(tables, copy, columns);
    }

    @Override
    int weight(int row) {
      return weight(entries[row]);
    }

    private static int weight(char[] row) {
      int weight = 0;
      for (char entry : row) {
        weight += -entry >>> 31;
      }
      return weight;
    }

    @Override
    void exchange(int row, int column) {
      char[] pivot = entries[row];
      int inverse = tables.inverse(pivot[column]);
      pivot[column] = 1;
      for (int j = 0; j < columns; j++) {
        pivot[j] = (char) tables.multiply(pivot[j], inverse);
      }
      for (int i = 0; i < entries.length; i++) {
        int factor = entries[i][column];
        if (i != row && factor != 0) {
          entries[i][column] = 0;
          tables.addMultiple(entries[i], tables.negate(factor), pivot, 0);
        }
      }
    }

    @Override
    @Nullable SparseWord combine(int[] rows, int[] factors, int count, int limit) {
      char[] sum = new char[columns];
      for (int k = 0; k < count; k++) {
        tables.addMultiple(sum, factors[k], entries[rows[k]], 0);
      }
      int weight = weight(sum);
      if (weight > limit) {
        return null;
      }
      SparseWord word = new SparseWord(columns, new int[weight], new int[weight]);
      for (int j = 0, k = 0; k < weight; j++) {
        word.support[k] = j;
        word.values[k] = sum[j];
        k += -sum[j] >>> 31;
      }
      return word;
    }

    @Override
    public double rowCost() {
      return Nanos.ROW + Nanos.ROW_SYMBOL * columns;
    }

    @Override
    public long rowBytes() {
      return 16 + 2L * columns;
    }
  }
}
