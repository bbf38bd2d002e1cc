package org.eaqlrc.algebra.internal;

import java.util.Arrays;
import java.util.Optional;
import org.eaqlrc.algebra.Matrix;

/**
 * A factorization M = U R that shows the rank of M with no third matrix, and stays sparse: some
 * rows of U are lower triangular, and some columns of R upper triangular. Core's {@code SparseRank}
 * judges it.
 */
public record Triangular(Matrix u, Matrix r) {
  /** The factors, unless they fill in or take more than so many operations on entries. */
  public static Optional<Triangular> of(Matrix m, double operations) {
    return new SparseElimination(m).run(operations);
  }

  /** For each column of U, a row that ends there, or -1. */
  public int[] pivotRows() {
    int[] rows = new int[u.columns()];
    Arrays.fill(rows, -1);
    for (int i = 0; i < u.rows(); i++) {
      int[] support = u.support(i);
      if (support.length > 0) {
        rows[support[support.length - 1]] = i;
      }
    }
    return rows;
  }

  /** For each row of R, a column of it in which all later rows are zero, or -1. */
  public int[] pivotColumns() {
    int[] columns = new int[r.rows()];
    boolean[] later = new boolean[r.columns()];
    for (int k = columns.length - 1; k >= 0; k--) {
      columns[k] = -1;
      for (int j : r.support(k)) {
        columns[k] = later[j] ? columns[k] : j;
        later[j] = true;
      }
    }
    return columns;
  }

  /** The operations on entries that core takes to check it. */
  public double operations() {
    int[] weights = new int[r.rows()];
    Arrays.setAll(weights, k -> r.support(k).length);
    double operations = 2.0 * u.rows() * ((double) u.columns() + r.columns());
    for (int i = 0; i < u.rows() && u.columns() == weights.length; i++) {
      for (int k : u.support(i)) {
        operations += weights[k];
      }
    }
    return operations;
  }
}
