package org.eaqlrc.algebra;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Sparsity;

/** Gauss-Jordan elimination and products. They are not proved: core judges what they give. */
final class Elimination {
  /** Over GF(2), a packed row operation takes the time of one entry for every so many. */
  private static final int PACKED_GAIN = 128;

  private Elimination() {}

  static int rank(Matrix m) {
    return eliminate(WorkRows.of(m.field(), m.stored(), m.columns()), m, false).length;
  }

  static EchelonForm echelonForm(Matrix m) {
    WorkRows work = WorkRows.of(m.field(), m.stored(), m.columns());
    int[] pivots = eliminate(work, m, true);
    return new EchelonForm(read(work, m.field(), pivots.length, 0, m.columns()), pivots);
  }

  /** Reduces (M | I), whose right half then records the row operations. */
  static RankCertificate certificate(Matrix m) {
    int n = m.columns();
    WorkRows work = WorkRows.of(m.field(), m.stored(), n + m.rows());
    for (int i = 0; i < m.rows(); i++) {
      work.setOne(i, n + i);
    }
    int[] pivots = eliminate(work, m, true);
    return new RankCertificate(
        m,
        new EchelonForm(read(work, m.field(), pivots.length, 0, n), pivots),
        read(work, m.field(), pivots.length, n, n + m.rows()));
  }

  /** Adds each row of B in turn to the rows of the product, so zeros in A cost next to nothing. */
  static Matrix product(Matrix a, Matrix b) {
    if (Sparsity.isSparse(b)
        && (a.field().order() > 2 || PACKED_GAIN * b.weight() < (long) b.rows() * b.columns())) {
      return sparseProduct(a, b);
    }
    Row[] rows = new Row[a.rows() + b.rows()];
    Arrays.fill(rows, Row.of(new char[0]));
    System.arraycopy(b.stored(), 0, rows, a.rows(), b.rows());
    WorkRows work = WorkRows.of(a.field(), rows, b.columns());
    Row[] factors = a.stored();
    for (int k = 0; k < b.rows(); k++) {
      Halt.poll(a.rows(), b.columns());
      work.choosePivot(a.rows() + k, 0, 1);
      for (int i = 0; i < factors.length; i++) {
        int factor = factors[i].get(k);
        if (factor != 0) {
          work.addPivot(i, factor);
        }
      }
    }
    return read(work, a.field(), a.rows(), 0, b.columns());
  }

  private static Matrix sparseProduct(Matrix a, Matrix b) {
    FieldTables tables = FieldTables.of(a.field());
    Row[] rows = new Row[a.rows()];
    for (int i = 0; i < rows.length; i++) {
      Halt.poll(a.rows(), b.columns());
      char[] sum = new char[b.columns()];
      Row factors = a.stored()[i];
      for (int k : factors.support()) {
        b.stored()[k].addTo(sum, factors.get(k), tables);
      }
      rows[i] = Row.of(sum);
    }
    return new Matrix(a.field(), b.columns(), rows);
  }

  private static int[] eliminate(WorkRows work, Matrix m, boolean reduced) {
    FieldTables tables = FieldTables.of(m.field());
    int rows = m.rows();
    int[] pivots = new int[Math.min(rows, m.columns())];
    int rank = 0;
    for (int column = 0; column < m.columns() && rank < rows; column++) {
      Halt.poll(rows, m.columns());
      int row = rank;
      while (row < rows && work.get(row, column) == 0) {
        row++;
      }
      if (row < rows) {
        work.swap(rank, row);
        work.choosePivot(rank, column, tables.inverse(work.get(rank, column)));
        clear(work, tables, column, row + 1, rows);
        clear(work, tables, column, 0, reduced ? rank : 0);
        pivots[rank++] = column;
      }
    }
    return Arrays.copyOf(pivots, rank);
  }

  private static void clear(WorkRows work, FieldTables tables, int column, int from, int to) {
    for (int i = from; i < to; i++) {
      int factor = work.get(i, column);
      if (factor != 0) {
        work.addPivot(i, tables.negate(factor));
      }
    }
  }

  private static Matrix read(WorkRows work, GaloisField field, int rows, int from, int to) {
    Row[] entries = new Row[rows];
    for (int i = 0; i < rows; i++) {
      entries[i] = Row.of(work.read(i, from, to));
    }
    return new Matrix(field, to - from, entries);
  }
}
