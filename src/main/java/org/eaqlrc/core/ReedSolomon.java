package org.eaqlrc.core;

/** The checker for generator matrices of (extended) generalized Reed-Solomon codes. */
/*-KEY@ pure @*/
public final class ReedSolomon {
  // Column j of g is v (1, a, a^2, ...), or v (0, ..., 0, 1) at infinity, and v is not zero.
  /*@ public static pure model boolean column(FieldArithmetic f, int[][] g, int j, int a, int v) {
    @   return 0 <= a && a <= f.q && v != 0
    @       && (\forall int t; 0 <= t && t < g.length; g[t][j] == entry(f, g, t, j, a, v));
    @ }
    @
    @ public static pure model int entry(FieldArithmetic f, int[][] g, int t, int j, int a, int v) {
    @   return a == f.q ? (t == g.length - 1 ? v : 0) : t == 0 ? v : f.product(g[t - 1][j], a);
    @ }
    @
    @ public static pure model boolean distinct(int[] points, int end) {
    @   return (\forall int j; 0 <= j && j < end;
    @             (\forall int k; 0 <= k && k < j; points[k] != points[j]));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private ReedSolomon() {}

  /**
   * Whether the points are distinct, the multipliers nonzero, and g[t][j] = multipliers[j]
   * points[j]^t. The point q is infinity: its column is zero but for the multiplier in the last row.
   * The matrix and the multipliers must be over the field, with one column for each point.
   */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && Matrices.matrix(f, g, points.length);
    @   requires Vectors.vector(f, multipliers, points.length);
    @   ensures \result <==> \old(distinct(points, points.length)
    @       && (\forall int j; 0 <= j && j < points.length;
    @             column(f, g, j, points[j], multipliers[j])));
    @   assignable \nothing;
    @*/
  public static boolean isGenerator(FieldArithmetic f, int[][] g, int[] points, int[] multipliers) {
    Require.length(multipliers.length, points.length);
    Require.width(g, points.length);
    int q = f.order();
    /*-RAC@ loop_invariant 0 <= j && j <= points.length;
      @ loop_invariant (\forall int k; 0 <= k && k < j; column(f, g, k, points[k], multipliers[k]));
      @ decreases points.length - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < points.length; j++) {
      if (points[j] < 0 || points[j] > q || !isColumn(f, g, j, points[j], multipliers[j])) {
        return false;
      }
    }
    return areDistinct(points, q);
  }

  /*@ normal_behavior
    @   requires \invariant_for(f) && 0 <= j && 0 <= a && a <= f.q;
    @   requires (\forall int t; 0 <= t && t < g.length; j < g[t].length && f.contains(g[t][j]));
    @   ensures \result <==> column(f, g, j, a, v);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isColumn(FieldArithmetic f, int[][] g, int j, int a, int v) {
    int infinity = f.order();
    if (v == 0) {
      return false;
    }
    /*-RAC@ loop_invariant 0 <= t && t <= g.length;
      @ loop_invariant (\forall int s; 0 <= s && s < t; g[s][j] == entry(f, g, s, j, a, v));
      @ decreases g.length - t; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int t = 0; t < g.length; t++) {
      int expected;
      if (a == infinity) {
        expected = t == g.length - 1 ? v : 0;
      } else {
        expected = t == 0 ? v : f.multiply(g[t - 1][j], a);
      }
      if (g[t][j] != expected) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
    @   requires 0 <= q && q <= 65536;
    @   requires (\forall int j; 0 <= j && j < points.length; 0 <= points[j] && points[j] <= q);
    @   ensures \result <==> \old(distinct(points, points.length));
    @   assignable \nothing;
    @*/
  static boolean areDistinct(int[] points, int q) {
    // One more than the position of each point seen so far.
    int[] seen = new int[q + 1];
    /*-RAC@ loop_invariant 0 <= j && j <= points.length;
      @ loop_invariant (\forall int k; 0 <= k && k < j; seen[\old(points[k])] == k + 1);
      @ loop_invariant (\forall int a; 0 <= a && a <= q; seen[a] == 0
      @     || (1 <= seen[a] && seen[a] <= j && points[seen[a] - 1] == a));
      @ loop_writes seen[*];
      @ decreases points.length - j; @*/
    for (int j = 0; j < points.length; j++) {
      if (seen[points[j]] != 0) {
        return false;
      }
      seen[points[j]] = j + 1;
    }
    return true;
  }
}
