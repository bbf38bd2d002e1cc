package org.eaqlrc.algebra;

import java.util.Arrays;

/**
 * Rows over GF(p) that are reduced only when read, so a row operation is one vectorised multiply
 * and add. Each adds less than 2^32 to an entry, and a row meets each pivot once, so a long holds
 * the sum for any number of rows. A large matrix does not fit in the cache, so operations are noted
 * for a batch of pivots, and each row is then fetched once for all of them.
 */
final class PrimeRows extends WorkRows {
  private static final int BATCH = 8;

  private final int p;

  /** 1 where every sum stays below 2^32, so that a long holds two entries; else 0. */
  private final int paired;

  private final long[][] rows;

  /** For each row, the multiple of each pivot of the batch that it has still to receive. */
  private final int[][] owed;

  private final long[][] pivots;
  private int count;
  private int start;

  PrimeRows(GaloisField field, Row[] entries, int width) {
    p = field.order();
    paired = (long) p * p * (entries.length + 1) < 1L << Integer.SIZE ? 1 : 0;
    rows = pack(entries, width, Long.SIZE >> paired);
    owed = new int[entries.length][BATCH];
    pivots = new long[BATCH][rows[0].length];
  }

  @Override
  int get(int row, int column) {
    int w = column >> paired;
    long sum = rows[row][w];
    int[] factors = owed[row];
    for (int k = 0; k < count; k++) {
      sum += factors[k] * pivots[k][w];
    }
    return (int) (entry(sum, column) % p);
  }

  private long entry(long word, int column) {
    return paired == 0 ? word : (word >>> offset(column)) & 0xFFFF_FFFFL;
  }

  private int offset(int column) {
    return (column & paired) * Integer.SIZE;
  }

  @Override
  void setOne(int row, int column) {
    rows[row][column >> paired] |= 1L << offset(column);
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
      start = column >> paired;
    }
    long[] pivot = rows[row];
    Arrays.fill(pivot, 0, column >> paired, 0);
    for (int w = column >> paired; w < pivot.length; w++) {
      long word = 0;
      for (int lane = 0; lane <= paired; lane++) {
        word |= (entry(pivot[w], lane) % p * factor % p) << offset(lane);
      }
      pivot[w] = word;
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
