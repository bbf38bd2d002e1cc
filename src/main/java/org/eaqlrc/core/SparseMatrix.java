package org.eaqlrc.core;

/**
 * A matrix given by the nonzero entries of each row, with the checkers that a long sparse code
 * needs. It keeps copies of what it is given, so it is immutable.
 */
/*-KEY@ pure @*/
public final class SparseMatrix {
  // No array leaves this package.
  final /*@ spec_public @*/ FieldArithmetic f;
  final /*@ spec_public @*/ int n;
  final /*@ spec_public @*/ int[][] positions;
  final /*@ spec_public @*/ int[][] values;

  //+KEY@ public invariant \invariant_for(f) && 2 <= f.q && f.q <= 65536;
  //+KEY@ public invariant shapes(f, n, positions, values);

  /*+KEY@ public static pure model boolean shapes(
    @     FieldArithmetic f, int n, int[][] positions, int[][] values) {
    @   return 0 <= n && positions.length == values.length
    @       && (\forall int i; 0 <= i && i < positions.length;
    @             SparseRows.row(f, positions[i], values[i], n));
    @ }
    @
    @ public static pure model int entry(SparseMatrix a, int i, int j) {
    @   return SparseRows.at(a.positions[i], a.values[i], j, a.positions[i].length);
    @ }
    @*/

  // The sum of a[i][l] b[l][j] over all l below k, without the terms in which a[i][l] is zero.
  /*+KEY@ public static pure model int sum(SparseMatrix a, SparseMatrix b, int i, int j, int k) {
    @   return k <= 0 ? 0
    @       : entry(a, i, (int) (k - 1)) == 0 ? sum(a, b, i, j, (int) (k - 1))
    @       : a.f.sum(sum(a, b, i, j, (int) (k - 1)),
    @             a.f.product(entry(a, i, (int) (k - 1)), entry(b, (int) (k - 1), j)));
    @ }
    @
    @ public static pure model boolean fit(SparseMatrix a, SparseMatrix b, SparseMatrix c) {
    @   return a.f == b.f && a.f == c.f && a.n == b.positions.length && b.n == c.n
    @       && a.positions.length == c.positions.length;
    @ }
    @
    @ public static pure model boolean agree(SparseMatrix a, SparseMatrix b, SparseMatrix c, int i) {
    @   return (\forall int j; 0 <= j && j < c.n; entry(c, i, j) == sum(a, b, i, j, a.n));
    @ }
    @*/

  // c = a b.
  /*+KEY@ public static pure model boolean product(SparseMatrix a, SparseMatrix b, SparseMatrix c) {
    @   return fit(a, b, c) && (\forall int i; 0 <= i && i < c.positions.length; agree(a, b, c, i));
    @ }
    @*/

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(f) && 2 <= f.q && f.q <= 65536 && shapes(f, n, positions, values);
    @   ensures this.f == f && this.n == n && this.positions == positions && this.values == values;
    @   assignable \nothing;
    @*/
  private SparseMatrix(FieldArithmetic f, int n, int[][] positions, int[][] values) {
    this.f = f;
    this.n = n;
    this.positions = positions;
    this.values = values;
  }

  /**
   * The matrix with n columns whose row i has values[i] at positions[i].
   *
   * @throws IllegalArgumentException unless the positions of each row rise and are from 0 to n - 1,
   *     with a nonzero element of the field for each
   */
  /*+KEY@ public behavior
    @   requires \invariant_for(f);
    @   ensures \fresh(\result) && \invariant_for(\result) && \result.f == f && \result.n == n;
    @   ensures Copies.sameRows(\result.positions, positions)
    @       && Copies.sameRows(\result.values, values);
    @   ensures \fresh(\result.positions) && \fresh(\result.values);
    @   ensures (\forall int i; 0 <= i && i < positions.length;
    @       \fresh(\result.positions[i]) && \fresh(\result.values[i]));
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) !\old(shapes(f, n, positions, values));
    @   assignable \nothing;
    @*/
  public static SparseMatrix of(FieldArithmetic f, int n, int[][] positions, int[][] values) {
    if (!hasShapes(f, n, positions, values)) {
      throw new IllegalArgumentException("not rising positions with nonzero field elements");
    }
    return new SparseMatrix(f, n, Copies.ofMatrix(positions), Copies.ofMatrix(values));
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> shapes(f, n, positions, values);
    @   assignable \strictly_nothing;
    @*/
  private static boolean hasShapes(FieldArithmetic f, int n, int[][] positions, int[][] values) {
    if (n < 0 || positions.length != values.length) {
      return false;
    }
    /*+KEY@ loop_invariant 0 <= i && i <= positions.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     SparseRows.row(f, positions[k], values[k], n));
      @ decreases positions.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < positions.length; i++) {
      if (!SparseRows.isRow(f, positions[i], values[i], n)) {
        return false;
      }
    }
    return true;
  }

  /** Whether column j is zero. */
  /*+KEY@ public normal_behavior
    @   requires 0 <= j && j < n;
    @   ensures \result <==> (\forall int i; 0 <= i && i < positions.length; entry(this, i, j) == 0);
    @   assignable \strictly_nothing;
    @*/
  public boolean isZeroColumn(int j) {
    Require.position(j, n);
    /*+KEY@ loop_invariant 0 <= i && i <= positions.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; entry(this, k, j) == 0);
      @ decreases positions.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < positions.length; i++) {
      if (SparseRows.get(positions[i], values[i], j) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether H x^T + s = 0, for this matrix H and two words over its field whose sizes fit. */
  /*+KEY@ public normal_behavior
    @   requires Vectors.vector(f, x, n) && Vectors.vector(f, s, positions.length);
    @   ensures \result <==> (\forall int i; 0 <= i && i < s.length;
    @       f.sum(SparseRows.inner(f, positions[i], values[i], x, positions[i].length), s[i]) == 0);
    @   assignable \strictly_nothing;
    @*/
  public boolean cancels(int[] x, int[] s) {
    Require.length(x.length, n);
    Require.length(s.length, positions.length);
    /*+KEY@ loop_invariant 0 <= i && i <= s.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     f.sum(SparseRows.inner(f, positions[k], values[k], x, positions[k].length), s[k]) == 0);
      @ decreases s.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < s.length; i++) {
      if (f.add(SparseRows.dot(f, positions[i], values[i], x), s[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** True only if c = a b. False says that it is not so, or that the stop was requested. */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c);
    @   ensures \result ==> product(a, b, c);
    @   assignable \nothing;
    @*/
  public static boolean isProduct(SparseMatrix a, SparseMatrix b, SparseMatrix c, Stop stop) {
    if (a.f != b.f
        || a.f != c.f
        || a.n != b.positions.length
        || b.n != c.n
        || a.positions.length != c.positions.length) {
      return false;
    }
    /*+KEY@ loop_invariant 0 <= i && i <= c.positions.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; agree(a, b, c, k));
      @ decreases c.positions.length - i;
      @ assignable \nothing; @*/
    for (int i = 0; i < c.positions.length; i++) {
      if (stop.isRequested() || !agreeOnRow(a, b, c, i)) {
        return false;
      }
    }
    return true;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && fit(a, b, c);
    @   requires 0 <= i && i < c.positions.length;
    @   ensures \result <==> agree(a, b, c, i);
    @   assignable \nothing;
    @*/
  private static boolean agreeOnRow(SparseMatrix a, SparseMatrix b, SparseMatrix c, int i) {
    long[] found = productRow(a, b, i);
    long[] claimed = row(c, i);
    /*+KEY@ loop_invariant 0 <= j && j <= found.length;
      @ loop_invariant (\forall int k; 0 <= k && k < j; found[k] == claimed[k]);
      @ decreases found.length - j;
      @ assignable \strictly_nothing; @*/
    for (int j = 0; j < found.length; j++) {
      if (found[j] != claimed[j]) {
        return false;
      }
    }
    return true;
  }

  /** Row i of a b. */
  /*+KEY@ normal_behavior
    @   requires \invariant_for(a) && \invariant_for(b) && a.f == b.f && a.n == b.positions.length;
    @   requires 0 <= i && i < a.positions.length;
    @   ensures \fresh(\result) && \result.length == b.n;
    @   ensures (\forall int j; 0 <= j && j < b.n; \result[j] == sum(a, b, i, j, a.n));
    @   assignable \nothing;
    @*/
  static long[] productRow(SparseMatrix a, SparseMatrix b, int i) {
    long[] y = row(a, i);
    long[] x = new long[b.n];
    /*+KEY@ loop_invariant 0 <= k && k <= y.length;
      @ loop_invariant (\forall int j; 0 <= j && j < x.length;
      @     x[j] == sum(a, b, i, j, k) && 0 <= x[j] && x[j] < a.f.q);
      @ decreases y.length - k;
      @ assignable x[*]; @*/
    for (int k = 0; k < y.length; k++) {
      if (y[k] != 0) {
        SparseRows.add(b.f, x, (int) y[k], b.positions[k], b.values[k]);
      }
    }
    return x;
  }

  /** All entries of row i. */
  /*+KEY@ normal_behavior
    @   requires \invariant_for(a) && 0 <= i && i < a.positions.length;
    @   ensures \fresh(\result) && \result.length == a.n;
    @   ensures (\forall int j; 0 <= j && j < a.n;
    @       \result[j] == entry(a, i, j) && 0 <= \result[j] && \result[j] < a.f.q);
    @   assignable \nothing;
    @*/
  static long[] row(SparseMatrix a, int i) {
    return SparseRows.spread(a.f, a.positions[i], a.values[i], a.n);
  }
}
