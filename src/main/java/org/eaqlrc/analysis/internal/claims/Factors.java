package org.eaqlrc.analysis.internal.claims;

import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Triangular;
import org.jspecify.annotations.Nullable;

/** The witness of a rank: M = U R, with independent columns in U and independent rows in R. */
public sealed interface Factors {
  /** M, but only where it is a product, which core has to confirm. */
  @Nullable Matrix m();

  Matrix r();

  /** The operations on entries that core takes to check it. */
  double operations();

  /** The operations of the dense check for a matrix of this size and rank. */
  static double operations(int rows, int columns, int rank) {
    return 2.0 * rank * rows * columns;
  }

  /** R is in reduced echelon form, and R = T M. */
  record Echelon(@Nullable Matrix m, Matrix u, Matrix r, List<Integer> pivots, Matrix t)
      implements Factors {
    @Override
    public double operations() {
      return Factors.operations(u.rows(), r.columns(), r.rows());
    }
  }

  /** Both are triangular, in some order of the rows of U and of the columns of R. */
  record Sparse(@Nullable Matrix m, Triangular factors) implements Factors {
    @Override
    public Matrix r() {
      return factors.r();
    }

    @Override
    public double operations() {
      return factors.operations();
    }
  }
}
