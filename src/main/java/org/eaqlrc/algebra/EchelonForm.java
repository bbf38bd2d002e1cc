package org.eaqlrc.algebra;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;

/** The reduced row echelon form of a matrix, without its zero rows. */
public final class EchelonForm {
  private final Matrix matrix;
  private final int[] pivots;

  EchelonForm(Matrix matrix, int[] pivots) {
    this.matrix = matrix;
    this.pivots = pivots;
  }

  /** The nonzero rows: the canonical basis of the row space. */
  public Matrix matrix() {
    return matrix;
  }

  /** The number of rows. */
  public int rank() {
    return pivots.length;
  }

  /** The column of each row's leading 1, in rising order. */
  public int[] pivots() {
    return pivots.clone();
  }

  /** The other columns, in rising order. */
  public int[] freeColumns() {
    int[] free = new int[matrix.columns() - pivots.length];
    for (int j = 0, k = 0; k < free.length; j++) {
      if (Arrays.binarySearch(pivots, j) < 0) {
        free[k++] = j;
      }
    }
    return free;
  }

  /** The basis of the kernel that has the identity matrix in the free columns. */
  public Matrix kernel() {
    FieldTables tables = FieldTables.of(matrix.field());
    int[] free = freeColumns();
    Row[] columns = Transposition.of(matrix);
    Row[] basis = new Row[free.length];
    for (int k = 0; k < free.length; k++) {
      char[] word = new char[matrix.columns()];
      char[] column = columns[free[k]].entries(pivots.length);
      word[free[k]] = 1;
      for (int i = 0; i < pivots.length; i++) {
        word[pivots[i]] = (char) tables.negate(column[i]);
      }
      basis[k] = Row.of(word);
    }
    return new Matrix(matrix.field(), matrix.columns(), basis);
  }
}
