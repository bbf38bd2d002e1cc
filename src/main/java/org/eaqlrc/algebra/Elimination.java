package org.eaqlrc.algebra;

import java.util.Arrays;

/** Gauss-Jordan elimination. It is not proved: {@link RankCertificate} has core judge it. */
final class Elimination {
  private Elimination() {}

  static int rank(Matrix m) {
    return eliminate(WorkRows.of(m.field(), m.entries(), m.columns()), m, false).length;
  }

  static EchelonForm echelonForm(Matrix m) {
    WorkRows work = WorkRows.of(m.field(), m.entries(), m.columns());
    int[] pivots = eliminate(work, m, true);
    return new EchelonForm(read(work, m.field(), pivots.length, 0, m.columns()), pivots);
  }

  /** Reduces (M | I), whose right half then records the row operations. */
  static RankCertificate certificate(Matrix m) {
    int n = m.columns();
    WorkRows work = WorkRows.of(m.field(), m.entries(), n + m.rows());
    for (int i = 0; i < m.rows(); i++) {
      work.setOne(i, n + i);
    }
    int[] pivots = eliminate(work, m, true);
    return new RankCertificate(
        m,
        new EchelonForm(read(work, m.field(), pivots.length, 0, n), pivots),
        read(work, m.field(), pivots.length, n, n + m.rows()));
  }

  private static int[] eliminate(WorkRows work, Matrix m, boolean reduced) {
    int rows = m.rows();
    int[] pivots = new int[Math.min(rows, m.columns())];
    int rank = 0;
    for (int column = 0; column < m.columns() && rank < rows; column++) {
      int row = rank;
      while (row < rows && work.get(row, column) == 0) {
        row++;
      }
      if (row < rows) {
        work.swap(rank, row);
        work.choosePivot(rank, column);
        clear(work, column, row + 1, rows);
        clear(work, column, 0, reduced ? rank : 0);
        pivots[rank++] = column;
      }
    }
    return Arrays.copyOf(pivots, rank);
  }

  private static void clear(WorkRows work, int column, int from, int to) {
    for (int i = from; i < to; i++) {
      int factor = work.get(i, column);
      if (factor != 0) {
        work.subtractPivot(i, factor);
      }
    }
  }

  private static Matrix read(WorkRows work, GaloisField field, int rows, int from, int to) {
    char[][] entries = new char[rows][];
    for (int i = 0; i < rows; i++) {
      entries[i] = work.read(i, from, to);
    }
    return new Matrix(field, to - from, entries);
  }
}
