package org.eaqlrc.core;

/**
 * Checkers for general stabilizer codes. A Pauli label (a|b) is given as its two halves. Each
 * checker takes words and matrices over the field whose sizes fit.
 */
/*-KEY@ pure @*/
public final class Symplectic {
  // The rows of (a|b) are labels on one number of qudits.
  /*@ public static pure model boolean labels(FieldArithmetic f, int[][] a, int[][] b) {
    @   return a.length == b.length && Matrices.conformable(f, a, b);
    @ }
    @*/

  // The symplectic product of (a|b) and (x|z), a . z - b . x, is m.
  /*@ public static pure model boolean form(
    @     FieldArithmetic f, int[] a, int[] b, int[] x, int[] z, int m) {
    @   return f.sum(m, Vectors.inner(f, b, x)) == Vectors.inner(f, a, z);
    @ }
    @
    @ public static pure model boolean commuting(
    @     FieldArithmetic f, int[][] a, int[][] b, int[] x, int[] z) {
    @   return (\forall int i; 0 <= i && i < a.length;
    @             Vectors.inner(f, a[i], z) == Vectors.inner(f, b[i], x));
    @ }
    @*/

  // The number of qudits below k on which (gx|gz) or (kx|kz) acts.
  /*@ public static pure model int support(int[] gx, int[] gz, int[] kx, int[] kz, int k) {
    @   return k <= 0 ? 0
    @       : (int) (support(gx, gz, kx, kz, (int) (k - 1))
    @           + (gx[k - 1] != 0 || gz[k - 1] != 0 || kx[k - 1] != 0 || kz[k - 1] != 0 ? 1 : 0));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Symplectic() {}

  /** Whether m[i][j] is the symplectic product a[i] . b[j] - b[i] . a[j] for all rows i and j. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && labels(f, a, b);
    @   requires m.length == a.length && Matrices.matrix(f, m, a.length);
    @   ensures \result <==> (\forall int i; 0 <= i && i < a.length;
    @       (\forall int j; 0 <= j && j < a.length; form(f, a[i], b[i], a[j], b[j], m[i][j])));
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isGram(FieldArithmetic f, int[][] a, int[][] b, int[][] m) {
    Require.length(b.length, a.length);
    Require.length(m.length, a.length);
    Require.width(m, a.length);
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     (\forall int l; 0 <= l && l < a.length; form(f, a[k], b[k], a[l], b[l], m[k][l])));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      /*-RAC@ loop_invariant 0 <= j && j <= a.length;
        @ loop_invariant (\forall int l; 0 <= l && l < j; form(f, a[i], b[i], a[l], b[l], m[i][l]));
        @ decreases a.length - j; @*/
      //+KEY@ assignable \strictly_nothing;
      for (int j = 0; j < a.length; j++) {
        if (f.add(m[i][j], Vectors.dot(f, b[i], a[j])) != Vectors.dot(f, a[i], b[j])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the label (x|z) is symplectically orthogonal to every row of (a|b). */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && a.length == b.length;
    @   requires Vectors.vector(f, x, x.length) && Vectors.vector(f, z, x.length);
    @   requires Matrices.matrix(f, a, x.length) && Matrices.matrix(f, b, x.length);
    @   ensures \result <==> commuting(f, a, b, x, z);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean commutesWithAll(FieldArithmetic f, int[][] a, int[][] b, int[] x, int[] z) {
    Require.length(b.length, a.length);
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     Vectors.inner(f, a[k], z) == Vectors.inner(f, b[k], x));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      if (Vectors.dot(f, a[i], z) != Vectors.dot(f, b[i], x)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the rows of (a|b) commute pairwise. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && labels(f, a, b);
    @   ensures \result <==> (\forall int i; 0 <= i && i < a.length; commuting(f, a, b, a[i], b[i]));
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean commutes(FieldArithmetic f, int[][] a, int[][] b) {
    Require.length(b.length, a.length);
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; commuting(f, a, b, a[k], b[k]));
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      if (!commutesWithAll(f, a, b, a[i], b[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Theorem 1: whether G = (gx|gz) is (1,0) at i, K = (kx|kz) is (0,1) at i, and together they act
   * on exactly r other qudits. Matrices.isCombination shows that each is a stabilizer.
   */
  /*@ public normal_behavior
    @   requires gz.length == gx.length && kx.length == gx.length && kz.length == gx.length;
    @   requires 0 <= i && i < gx.length;
    @   ensures \result <==> gx[i] == 1 && gz[i] == 0 && kx[i] == 0 && kz[i] == 1
    @                     && support(gx, gz, kx, kz, gx.length) == r + 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isRecoveryPair(int[] gx, int[] gz, int[] kx, int[] kz, int i, int r) {
    Require.length(gz.length, gx.length);
    Require.length(kx.length, gx.length);
    Require.length(kz.length, gx.length);
    Require.position(i, gx.length);
    int size = 0;
    /*-RAC@ loop_invariant 0 <= j && j <= gx.length;
      @ loop_invariant 0 <= size && size <= j && size == support(gx, gz, kx, kz, j);
      @ decreases gx.length - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < gx.length; j++) {
      if (gx[j] != 0 || gz[j] != 0 || kx[j] != 0 || kz[j] != 0) {
        size++;
      }
    }
    return gx[i] == 1 && gz[i] == 0 && kx[i] == 0 && kz[i] == 1 && size - 1 == r;
  }
}
