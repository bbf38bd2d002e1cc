package org.eaqlrc.algebra;

/**
 * Rows over GF(p) that are reduced only when read, so a row operation is one vectorised multiply
 * and add. Each adds less than 2^32 to an entry, and a row meets each pivot once, so a long holds
 * the sum for any number of rows. A large matrix does not fit in the cache, so operations are noted
 * for a batch of pivots, and each row is then fetched once for all of them.
 */
final class PrimeRows extends WorkRows {
  private static final int BATCH = 8;

  private final int p;
  private final long[][] rows;

  /** For each row, the multiple of each pivot of the batch that it has still to receive. */
  private final int[][] owed;

  private final long[][] pivots;
  private int count;
  private int start;

  PrimeRows(GaloisField field, char[][] entries, int width) {
    p = field.order();
    rows = new long[entries.length][width];
    owed = new int[entries.length][BATCH];
    pivots = new long[BATCH][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < entries[i].length; j++) {
        rows[i][j] = entries[i][j];
      }
    }
  }

  @Override
  int get(int row, int column) {
    long sum = rows[row][column];
    int[] factors = owed[row];
    for (int k = 0; k < count; k++) {
      sum += factors[k] * pivots[k][column];
    }
    return (int) (sum % p);
  }

  @Override
  void setOne(int row, int column) {
    rows[row][column] = 1;
  }

  @Override
  void swap(int row, int other) {
    swapIn(rows, row, other);
    swapIn(owed, row, other);
  }

  @Override
  void choosePivot(int row, int column, int factor) {
    settle(row);
    if (count == BATCH) {
      for (int i = 0; i < rows.length; i++) {
        settle(i);
      }
      count = 0;
      start = column;
    }
    long[] pivot = rows[row];
    for (int j = 0; j < pivot.length; j++) {
      pivot[j] = j < column ? 0 : pivot[j] % p * factor % p;
    }
    System.arraycopy(pivot, 0, pivots[count++], 0, pivot.length);
  }

  @Override
  void addPivot(int row, int factor) {
    owed[row][count - 1] = factor;
  }

  /** Pivots come from left to right, so all of a batch are zero before the column of its first. */
  private void settle(int row) {
    int[] factors = owed[row];
    for (int k = 0; k < BATCH; k += 2) {
      if (factors[k] != 0 || factors[k + 1] != 0) {
        add(rows[row], factors[k], pivots[k], factors[k + 1], pivots[k + 1], start);
        factors[k] = 0;
        factors[k + 1] = 0;
      }
    }
  }

  private static void add(long[] y, long a, long[] u, long b, long[] v, int from) {
    for (int j = from; j < y.length; j++) {
      y[j] += a * u[j] + b * v[j];
    }
  }
}
