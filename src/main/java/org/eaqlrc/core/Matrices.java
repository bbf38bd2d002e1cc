package org.eaqlrc.core;

/** Checkers for products, echelon forms and kernels. A matrix is an array of rows. */
public final class Matrices {
  private Matrices() {}

  /** Whether every row of a is a word of length n over the field. */
  public static boolean isMatrix(FieldArithmetic f, int[][] a, int n) {
    for (int i = 0; i < a.length; i++) {
      if (!Vectors.isVector(f, a[i], n)) {
        return false;
      }
    }
    return true;
  }

  /** Whether x = y a, for a matrix a with y.length rows and x.length columns. */
  public static boolean isCombination(FieldArithmetic f, int[] y, int[][] a, int[] x) {
    for (int j = 0; j < x.length; j++) {
      int sum = 0;
      for (int k = 0; k < y.length; k++) {
        if (y[k] != 0) {
          sum = f.add(sum, f.multiply(y[k], a[k][j]));
        }
      }
      if (sum != x[j]) {
        return false;
      }
    }
    return true;
  }

  /** Whether c = a b. */
  public static boolean isProduct(FieldArithmetic f, int[][] a, int[][] b, int[][] c) {
    for (int i = 0; i < a.length; i++) {
      if (!isCombination(f, a[i], b, c[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether h x^T = 0. */
  public static boolean isCodeword(FieldArithmetic f, int[][] h, int[] x) {
    for (int i = 0; i < h.length; i++) {
      if (Vectors.dot(f, h[i], x) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether column j of a is zero. */
  public static boolean isZeroColumn(int[][] a, int j) {
    for (int i = 0; i < a.length; i++) {
      if (a[i][j] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether row i of a has 1 in column columns[i], and every other row has 0 there. */
  public static boolean hasIdentityAt(int[][] a, int[] columns, int n) {
    for (int i = 0; i < a.length; i++) {
      if (columns[i] < 0 || columns[i] >= n) {
        return false;
      }
      for (int k = 0; k < a.length; k++) {
        if (a[k][columns[i]] != (k == i ? 1 : 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether r is in reduced echelon form with these pivot columns, and so has no zero row. */
  public static boolean isReducedEchelon(int[][] r, int[] pivots, int n) {
    if (!hasIdentityAt(r, pivots, n)) {
      return false;
    }
    for (int i = 0; i < r.length; i++) {
      if (i > 0 && pivots[i - 1] >= pivots[i]) {
        return false;
      }
      for (int j = 0; j < pivots[i]; j++) {
        if (r[i][j] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether g is a basis of ker h, where h has this rank and g has the identity at free. */
  public static boolean isKernelBasis(
      FieldArithmetic f, int[][] h, int n, int rank, int[][] g, int[] free) {
    if (g.length != n - rank || !hasIdentityAt(g, free, n)) {
      return false;
    }
    for (int i = 0; i < g.length; i++) {
      if (!isCodeword(f, h, g[i])) {
        return false;
      }
    }
    return true;
  }
}
