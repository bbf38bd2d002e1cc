package org.eaqlrc.algebra;

/**
 * A matrix under row operations, in whatever packing suits its field. One row at a time is the
 * pivot, and multiples of it are added to others.
 */
abstract class WorkRows {
  /** With fewer rows, preparing a pivot's multiples costs more than it saves. */
  private static final int FEW_ROWS = 24;

  /** A copy of these rows, each filled up with zeros to the width. */
  static WorkRows of(GaloisField field, Row[] rows, int width) {
    if (field.order() == 2) {
      return new BinaryRows(rows, width);
    }
    if (rows.length > FEW_ROWS && field.characteristic() == 2) {
      return new LaneRows(field, rows, width);
    }
    if (rows.length > FEW_ROWS && field.degree() == 1) {
      return new PrimeRows(field, rows, width);
    }
    return new TableRows(field, rows, width);
  }

  abstract int get(int row, int column);

  /** Puts 1 where the entry is 0. */
  abstract void setOne(int row, int column);

  abstract void swap(int row, int other);

  /** Multiplies the row, which is zero before this column, by a factor and makes it the pivot. */
  abstract void choosePivot(int row, int column, int factor);

  /** Adds a nonzero multiple of the pivot to another row. */
  abstract void addPivot(int row, int factor);

  /** The entries of a row in a range of columns. */
  char[] read(int row, int from, int to) {
    char[] entries = new char[to - from];
    for (int j = from; j < to; j++) {
      entries[j - from] = (char) get(row, j);
    }
    return entries;
  }

  static <T> void swapIn(T[] rows, int row, int other) {
    T held = rows[row];
    rows[row] = rows[other];
    rows[other] = held;
  }

  /** The rows in words, with this many bits for an entry and the first entry lowest. */
  static long[][] pack(Row[] rows, int width, int bits) {
    int perWord = Long.SIZE / bits;
    long[][] words = new long[rows.length][(width + perWord - 1) / perWord];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].isLight()) {
        for (int j : rows[i].support()) {
          words[i][j / perWord] |= (long) rows[i].get(j) << (j % perWord * bits);
        }
        continue;
      }
      char[] row = rows[i].entries(width);
      for (int from = 0; from < row.length; from += perWord) {
        long word = 0;
        for (int j = Math.min(from + perWord, row.length) - 1; j >= from; j--) {
          word = word << bits | row[j];
        }
        words[i][from / perWord] = word;
      }
    }
    return words;
  }

  static void xor(long[] y, long[] x, int from) {
    for (int w = from; w < y.length; w++) {
      y[w] ^= x[w];
    }
  }
}
