package org.eaqlrc.core;

/**
 * Checkers for products, echelon forms and kernels. A matrix is an array of rows. Each checker
 * takes matrices over the field whose sizes fit, which {@link #isMatrix} tests.
 */
/*-KEY@ pure @*/
public final class Matrices {
  /*@ public static pure model boolean matrix(FieldArithmetic f, int[][] a, int n) {
    @   return (\forall int i; 0 <= i && i < a.length; Vectors.vector(f, a[i], n));
    @ }
    @
    @ public static pure model boolean width(int[][] a, int n) {
    @   return (\forall int i; 0 <= i && i < a.length; a[i].length == n);
    @ }
    @*/

  // a b^T is defined: if both have rows, all are words of one length.
  /*@ public static pure model boolean conformable(FieldArithmetic f, int[][] a, int[][] b) {
    @   return a.length == 0 || (matrix(f, a, a[0].length) && matrix(f, b, a[0].length));
    @ }
    @*/

  // The sum of y[i] a[i][j] over all i below k.
  /*@ public static pure model int entry(FieldArithmetic f, int[] y, int[][] a, int j, int k) {
    @   return k <= 0 ? 0
    @       : f.sum(entry(f, y, a, j, (int) (k - 1)), f.product(y[k - 1], a[k - 1][j]));
    @ }
    @*/

  /*@ public static pure model boolean agree(
    @     FieldArithmetic f, int[] y, int[][] a, int[] x, int from, int to) {
    @   return (\forall int j; from <= j && j < to; x[j] == entry(f, y, a, j, a.length));
    @ }
    @*/

  // x = y a.
  /*@ public static pure model boolean combination(FieldArithmetic f, int[] y, int[][] a, int[] x) {
    @   return agree(f, y, a, x, 0, x.length);
    @ }
    @*/

  // c = a b.
  /*@ public static pure model boolean product(FieldArithmetic f, int[][] a, int[][] b, int[][] c) {
    @   return (\forall int i; 0 <= i && i < a.length; combination(f, a[i], b, c[i]));
    @ }
    @*/

  // x lies in ker h.
  /*@ public static pure model boolean codeword(FieldArithmetic f, int[][] h, int[] x) {
    @   return (\forall int i; 0 <= i && i < h.length; Vectors.inner(f, h[i], x) == 0);
    @ }
    @
    @ public static pure model boolean zeroColumn(int[][] a, int j) {
    @   return (\forall int i; 0 <= i && i < a.length; a[i][j] == 0);
    @ }
    @
    @ public static pure model boolean unitColumn(int[][] a, int j, int i) {
    @   return (\forall int k; 0 <= k && k < a.length; a[k][j] == (k == i ? 1 : 0));
    @ }
    @
    @ public static pure model boolean identityAt(int[][] a, int[] columns, int n) {
    @   return (\forall int i; 0 <= i && i < a.length;
    @             0 <= columns[i] && columns[i] < n && unitColumn(a, columns[i], i));
    @ }
    @
    @ public static pure model boolean zeroBefore(int[] x, int end) {
    @   return (\forall int j; 0 <= j && j < end; x[j] == 0);
    @ }
    @
    @ public static pure model boolean reducedEchelon(int[][] r, int[] pivots, int n) {
    @   return identityAt(r, pivots, n)
    @       && (\forall int i; 0 <= i && i < r.length;
    @             (i == 0 || pivots[i - 1] < pivots[i]) && zeroBefore(r[i], pivots[i]));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Matrices() {}

  /** Whether every row of a is a word of length n over the field. */
  /*@ public normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> matrix(f, a, n);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isMatrix(FieldArithmetic f, int[][] a, int n) {
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; Vectors.vector(f, a[k], n));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      if (!Vectors.isVector(f, a[i], n)) {
        return false;
      }
    }
    return true;
  }

  /*-RAC@ normal_behavior
    @   requires \invariant_for(f) && Vectors.vector(f, y, a.length) && matrix(f, a, n);
    @   requires 0 <= j && j < n;
    @   ensures \result == entry(f, y, a, j, a.length);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int column(FieldArithmetic f, int[] y, int[][] a, int j, int n) {
    int sum = 0;
    /*-RAC@ loop_invariant 0 <= k && k <= y.length;
      @ loop_invariant f.contains(sum) && sum == entry(f, y, a, j, k);
      @ decreases y.length - k; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int k = 0; k < y.length; k++) {
      if (y[k] != 0) {
        sum = f.multiplyAdd(sum, y[k], a[k][j]);
      }
    }
    return sum;
  }

  /** Eight columns share one pass over y, with no scratch array: the heap stays as it is. */
  /*-RAC@ normal_behavior
    @   requires \invariant_for(f) && Vectors.vector(f, y, a.length) && matrix(f, a, x.length);
    @   requires 0 <= j && j + 8 <= x.length;
    @   ensures \result <==> agree(f, y, a, x, j, (int) (j + 8));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean agreeOnEight(FieldArithmetic f, int[] y, int[][] a, int[] x, int j) {
    int s0 = 0;
    int s1 = 0;
    int s2 = 0;
    int s3 = 0;
    int s4 = 0;
    int s5 = 0;
    int s6 = 0;
    int s7 = 0;
    /*-RAC@ loop_invariant 0 <= k && k <= y.length;
      @ loop_invariant f.contains(s0) && s0 == entry(f, y, a, j, k);
      @ loop_invariant f.contains(s1) && s1 == entry(f, y, a, (int) (j + 1), k);
      @ loop_invariant f.contains(s2) && s2 == entry(f, y, a, (int) (j + 2), k);
      @ loop_invariant f.contains(s3) && s3 == entry(f, y, a, (int) (j + 3), k);
      @ loop_invariant f.contains(s4) && s4 == entry(f, y, a, (int) (j + 4), k);
      @ loop_invariant f.contains(s5) && s5 == entry(f, y, a, (int) (j + 5), k);
      @ loop_invariant f.contains(s6) && s6 == entry(f, y, a, (int) (j + 6), k);
      @ loop_invariant f.contains(s7) && s7 == entry(f, y, a, (int) (j + 7), k);
      @ decreases y.length - k; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int k = 0; k < y.length; k++) {
      int c = y[k];
      if (c != 0) {
        int[] row = a[k];
        s0 = f.multiplyAdd(s0, c, row[j]);
        s1 = f.multiplyAdd(s1, c, row[j + 1]);
        s2 = f.multiplyAdd(s2, c, row[j + 2]);
        s3 = f.multiplyAdd(s3, c, row[j + 3]);
        s4 = f.multiplyAdd(s4, c, row[j + 4]);
        s5 = f.multiplyAdd(s5, c, row[j + 5]);
        s6 = f.multiplyAdd(s6, c, row[j + 6]);
        s7 = f.multiplyAdd(s7, c, row[j + 7]);
      }
    }
    return s0 == x[j]
        && s1 == x[j + 1]
        && s2 == x[j + 2]
        && s3 == x[j + 3]
        && s4 == x[j + 4]
        && s5 == x[j + 5]
        && s6 == x[j + 6]
        && s7 == x[j + 7];
  }

  /** Whether x = y a, for a matrix a with y.length rows and x.length columns. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && Vectors.vector(f, y, a.length) && matrix(f, a, x.length);
    @   ensures \result <==> combination(f, y, a, x);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isCombination(FieldArithmetic f, int[] y, int[][] a, int[] x) {
    Require.length(y.length, a.length);
    Require.width(a, x.length);
    int j = 0;
    /*-RAC@ loop_invariant 0 <= j && j <= x.length && agree(f, y, a, x, 0, j);
      @ decreases x.length - j; @*/
    //+KEY@ assignable \strictly_nothing;
    while (j < x.length) {
      boolean wide = x.length - j >= 8;
      if (wide ? !agreeOnEight(f, y, a, x, j) : column(f, y, a, j, x.length) != x[j]) {
        return false;
      }
      j += wide ? 8 : 1;
    }
    return true;
  }

  /** Whether c = a b. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && matrix(f, a, b.length) && c.length == a.length;
    @   requires c.length == 0 || (width(c, c[0].length) && matrix(f, b, c[0].length));
    @   ensures \result <==> product(f, a, b, c);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isProduct(FieldArithmetic f, int[][] a, int[][] b, int[][] c) {
    Require.length(c.length, a.length);
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; combination(f, a[k], b, c[k]));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      if (!isCombination(f, a[i], b, c[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether h x^T = 0. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && Vectors.vector(f, x, x.length) && matrix(f, h, x.length);
    @   ensures \result <==> codeword(f, h, x);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isCodeword(FieldArithmetic f, int[][] h, int[] x) {
    /*-RAC@ loop_invariant 0 <= i && i <= h.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; Vectors.inner(f, h[k], x) == 0);
      @ decreases h.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < h.length; i++) {
      if (Vectors.dot(f, h[i], x) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether column j of a is zero. */
  /*@ public normal_behavior
    @   requires (\forall int i; 0 <= i && i < a.length; 0 <= j && j < a[i].length);
    @   ensures \result <==> zeroColumn(a, j);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isZeroColumn(int[][] a, int j) {
    return isUnitColumn(a, j, -1);
  }

  /*@ normal_behavior
    @   requires (\forall int k; 0 <= k && k < a.length; 0 <= j && j < a[k].length);
    @   ensures \result <==> unitColumn(a, j, i);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isUnitColumn(int[][] a, int j, int i) {
    /*-RAC@ loop_invariant 0 <= k && k <= a.length;
      @ loop_invariant (\forall int l; 0 <= l && l < k; a[l][j] == (l == i ? 1 : 0));
      @ decreases a.length - k; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int k = 0; k < a.length; k++) {
      Require.position(j, a[k].length);
      if (a[k][j] != (k == i ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether row i of a has 1 in column columns[i], and every other row has 0 there. */
  /*@ public normal_behavior
    @   requires width(a, n) && columns.length == a.length;
    @   ensures \result <==> identityAt(a, columns, n);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean hasIdentityAt(int[][] a, int[] columns, int n) {
    Require.length(columns.length, a.length);
    Require.width(a, n);
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int l; 0 <= l && l < i;
      @     0 <= columns[l] && columns[l] < n && unitColumn(a, columns[l], l));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      if (columns[i] < 0 || columns[i] >= n || !isUnitColumn(a, columns[i], i)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
    @   requires 0 <= end && end <= x.length;
    @   ensures \result <==> zeroBefore(x, end);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isZeroBefore(int[] x, int end) {
    /*-RAC@ loop_invariant 0 <= j && j <= end;
      @ loop_invariant zeroBefore(x, j);
      @ decreases end - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < end; j++) {
      if (x[j] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether r is in reduced echelon form with these pivot columns, and so has no zero row. */
  /*@ public normal_behavior
    @   requires width(r, n) && pivots.length == r.length;
    @   ensures \result <==> reducedEchelon(r, pivots, n);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isReducedEchelon(int[][] r, int[] pivots, int n) {
    if (!hasIdentityAt(r, pivots, n)) {
      return false;
    }
    /*-RAC@ loop_invariant 0 <= i && i <= r.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     (k == 0 || pivots[k - 1] < pivots[k]) && zeroBefore(r[k], pivots[k]));
      @ decreases r.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < r.length; i++) {
      if (!isZeroBefore(r[i], pivots[i]) || (i > 0 && pivots[i - 1] >= pivots[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether g is a basis of ker h, where h has this rank and g has the identity at free. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && matrix(f, h, n) && matrix(f, g, n);
    @   requires 0 <= rank && rank <= n && free.length == g.length;
    @   ensures \result <==> g.length == n - rank && identityAt(g, free, n)
    @                     && (\forall int i; 0 <= i && i < g.length; codeword(f, h, g[i]));
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isKernelBasis(
      FieldArithmetic f, int[][] h, int n, int rank, int[][] g, int[] free) {
    if (g.length != EaCss.dimension(n, rank) || !hasIdentityAt(g, free, n)) {
      return false;
    }
    /*-RAC@ loop_invariant 0 <= i && i <= g.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; codeword(f, h, g[k]));
      @ decreases g.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < g.length; i++) {
      if (!isCodeword(f, h, g[i])) {
        return false;
      }
    }
    return true;
  }
}
