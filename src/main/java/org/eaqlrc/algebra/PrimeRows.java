package org.eaqlrc.algebra;

/**
 * Rows over GF(p) that are reduced only when read, so a row operation is one vectorised multiply
 * and add. Each adds less than 2^32 to an entry, and a row meets each pivot once, so a long holds
 * the sum for any number of rows.
 */
final class PrimeRows extends WorkRows {
  private final int p;
  private final long[][] rows;
  private long[] pivot = new long[0];
  private int start;

  PrimeRows(GaloisField field, char[][] entries, int width) {
    p = field.order();
    rows = new long[entries.length][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < entries[i].length; j++) {
        rows[i][j] = entries[i][j];
      }
    }
  }

  @Override
  int get(int row, int column) {
    return (int) (rows[row][column] % p);
  }

  @Override
  void setOne(int row, int column) {
    rows[row][column] = 1;
  }

  @Override
  void swap(int row, int other) {
    swapIn(rows, row, other);
  }

  @Override
  void choosePivot(int row, int column, int factor) {
    pivot = rows[row];
    start = column;
    for (int j = column; j < pivot.length; j++) {
      pivot[j] = pivot[j] % p * factor % p;
    }
  }

  @Override
  void addPivot(int row, int factor) {
    addMultiple(rows[row], factor, pivot, start);
  }

  private static void addMultiple(long[] y, long factor, long[] x, int from) {
    for (int j = from; j < y.length; j++) {
      y[j] += factor * x[j];
    }
  }
}
