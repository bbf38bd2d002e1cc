package org.eaqlrc.core;

/**
 * A factorization M = U R whose inner size is the rank of M. It can be made only by passing the
 * checker, and keeps copies of what it is given, so it is immutable.
 */
/*-KEY@ pure @*/
public final class RankFactorization {
  private final /*@ spec_public @*/ FieldArithmetic f;
  private final /*@ spec_public @*/ int[][] m;
  private final /*@ spec_public @*/ int n;
  private final /*@ spec_public @*/ int[][] u;
  private final /*@ spec_public @*/ int[][] r;
  private final /*@ spec_public @*/ int[] pivots;
  private final /*@ spec_public @*/ int[][] t;

  /*-RAC@ public invariant certificate(f, m, n, u, r, pivots, t); @*/

  /*@ public static pure model boolean shapes(
    @     FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    @   return 0 <= n && u.length == m.length && t.length == r.length && pivots.length == r.length
    @       && Matrices.matrix(f, m, n) && Matrices.matrix(f, r, n)
    @       && Matrices.matrix(f, u, r.length) && Matrices.matrix(f, t, m.length);
    @ }
    @*/

  // R = T M and M = U R give M and R one row space, and the rows of R are independent.
  /*@ public static pure model boolean certificate(
    @     FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    @   return shapes(f, m, n, u, r, pivots, t) && Matrices.reducedEchelon(r, pivots, n)
    @       && Matrices.product(f, t, m, r) && Matrices.product(f, u, r, m);
    @ }
    @*/

  /*@ public pure helper model boolean holds(
    @     FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    @   return this.f == f && this.n == n && Copies.same(this.pivots, pivots)
    @       && Copies.sameRows(this.m, m) && Copies.sameRows(this.u, u)
    @       && Copies.sameRows(this.r, r) && Copies.sameRows(this.t, t);
    @ }
    @*/

  /*-RAC@ private normal_behavior
    @   requires certificate(f, m, n, u, r, pivots, t);
    @   ensures holds(f, m, n, u, r, pivots, t);
    @   ensures \fresh(this.m) && (\forall int i; 0 <= i && i < m.length; \fresh(this.m[i]));
    @   ensures \fresh(this.u) && (\forall int i; 0 <= i && i < u.length; \fresh(this.u[i]));
    @   ensures \fresh(this.r) && (\forall int i; 0 <= i && i < r.length; \fresh(this.r[i]));
    @   ensures \fresh(this.t) && (\forall int i; 0 <= i && i < t.length; \fresh(this.t[i]));
    @   ensures \fresh(this.pivots);
    @   assignable \nothing;
    @*/
  // Steps towards the invariant: copying changes no partial sum of either product.
  /*+KEY@ ensures (\forall int induction; 0 <= induction && induction <= m.length;
    @     (\forall int i; 0 <= i && i < r.length; (\forall int j; 0 <= j && j < n;
    @       Matrices.entry(f, this.t[i], this.m, j, induction)
    @         == \old(Matrices.entry(f, t[i], m, j, induction)))));
    @   ensures (\forall int induction; 0 <= induction && induction <= r.length;
    @     (\forall int i; 0 <= i && i < m.length; (\forall int j; 0 <= j && j < n;
    @       Matrices.entry(f, this.u[i], this.r, j, induction)
    @         == \old(Matrices.entry(f, u[i], r, j, induction)))));
    @*/
  private RankFactorization(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    this.f = f;
    this.n = n;
    this.m = Copies.ofMatrix(m);
    this.u = Copies.ofMatrix(u);
    this.r = Copies.ofMatrix(r);
    this.t = Copies.ofMatrix(t);
    this.pivots = Copies.ofVector(pivots);
  }

  /**
   * Whether r is in reduced echelon form with no zero row, r = t m and m = u r, all with n columns
   * or the sizes that those products need. Any shapes and entries may be passed.
   */
  /*@ public normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> certificate(f, m, n, u, r, pivots, t);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isRankCertificate(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    return hasShapes(f, m, n, u, r, pivots, t)
        && Matrices.isReducedEchelon(r, pivots, n)
        && Matrices.isProduct(f, t, m, r)
        && Matrices.isProduct(f, u, r, m);
  }

  /** Like {@link #isRankCertificate}, but false may also say that the stop was requested. */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result ==> certificate(f, m, n, u, r, pivots, t);
    @   assignable \strictly_nothing;
    @*/
  public static boolean showsRank(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t,
      Stop stop) {
    return hasShapes(f, m, n, u, r, pivots, t)
        && Matrices.isReducedEchelon(r, pivots, n)
        && showsProduct(f, t, m, r, n, stop)
        && showsProduct(f, u, r, m, n, stop);
  }

  /*@ private normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> shapes(f, m, n, u, r, pivots, t);
    @*/
  //+KEY@ assignable \strictly_nothing;
  private static boolean hasShapes(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    return n >= 0
        && u.length == m.length
        && t.length == r.length
        && pivots.length == r.length
        && Matrices.isMatrix(f, m, n)
        && Matrices.isMatrix(f, r, n)
        && Matrices.isMatrix(f, u, r.length)
        && Matrices.isMatrix(f, t, m.length);
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(f) && Matrices.matrix(f, a, b.length) && c.length == a.length;
    @   requires Matrices.matrix(f, b, n) && Matrices.matrix(f, c, n);
    @   ensures \result ==> Matrices.product(f, a, b, c);
    @   assignable \strictly_nothing;
    @*/
  private static boolean showsProduct(
      FieldArithmetic f, int[][] a, int[][] b, int[][] c, int n, Stop stop) {
    Require.width(b, n);
    /*+KEY@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; Matrices.combination(f, a[k], b, c[k]));
      @ decreases a.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      if (stop.isRequested() || !Matrices.isCombination(f, a[i], b, c[i])) {
        return false;
      }
    }
    return true;
  }

  /** The factorization, or IllegalArgumentException if the checker rejects it. */
  /*-RAC@ public behavior
    @   requires \invariant_for(f);
    @   ensures \old(certificate(f, m, n, u, r, pivots, t));
    @   ensures \fresh(\result) && \invariant_for(\result) && \result.holds(f, m, n, u, r, pivots, t);
    @   ensures \fresh(\result.m) && (\forall int i; 0 <= i && i < m.length; \fresh(\result.m[i]));
    @   ensures \fresh(\result.u) && (\forall int i; 0 <= i && i < u.length; \fresh(\result.u[i]));
    @   ensures \fresh(\result.r) && (\forall int i; 0 <= i && i < r.length; \fresh(\result.r[i]));
    @   ensures \fresh(\result.t) && (\forall int i; 0 <= i && i < t.length; \fresh(\result.t[i]));
    @   ensures \fresh(\result.pivots);
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) !\old(certificate(f, m, n, u, r, pivots, t));
    @   assignable \nothing;
    @*/
  public static RankFactorization of(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    if (!isRankCertificate(f, m, n, u, r, pivots, t)) {
      throw new IllegalArgumentException("not a rank certificate");
    }
    return new RankFactorization(f, m, n, u, r, pivots, t);
  }

  /** The field of the entries. */
  /*@ public normal_behavior
    @   ensures \result == f;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public FieldArithmetic field() {
    return f;
  }

  /** The rank of M. */
  /*@ public normal_behavior
    @   ensures \result == r.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int rank() {
    return r.length;
  }

  /** An entry of U. */
  /*@ public normal_behavior
    @   requires 0 <= i && i < u.length && 0 <= k && k < r.length;
    @   ensures \result == u[i][k];
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int left(int i, int k) {
    Require.position(i, u.length);
    Require.position(k, r.length);
    return u[i][k];
  }

  /** An entry of R. */
  /*@ public normal_behavior
    @   requires 0 <= k && k < r.length && 0 <= j && j < n;
    @   ensures \result == r[k][j];
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int right(int k, int j) {
    Require.position(k, r.length);
    Require.position(j, n);
    return r[k][j];
  }

  /** An entry of the matrix T with R = T M. */
  /*@ public normal_behavior
    @   requires 0 <= k && k < t.length && 0 <= i && i < m.length;
    @   ensures \result == t[k][i];
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int transform(int k, int i) {
    Require.position(k, t.length);
    Require.position(i, m.length);
    return t[k][i];
  }

  /** The column in which row k of R begins. */
  /*@ public normal_behavior
    @   requires 0 <= k && k < r.length;
    @   ensures \result == pivots[k];
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int pivot(int k) {
    Require.position(k, pivots.length);
    return pivots[k];
  }
}
