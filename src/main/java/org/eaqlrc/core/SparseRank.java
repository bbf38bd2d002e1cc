package org.eaqlrc.core;

/**
 * The checker of a sparse rank witness: M = U R, where some rows of U form a lower triangular
 * matrix and some columns of R an upper triangular one, both with no zero on the diagonal. The
 * columns of U are then independent, and so are the rows of R, so their number is the rank of M.
 */
/*-KEY@ pure @*/
public final class SparseRank {
  /*+KEY@ public static pure model boolean endsAt(SparseMatrix u, int i, int k) {
    @   return 0 <= i && i < u.positions.length && SparseMatrix.entry(u, i, k) != 0
    @       && (\forall int l; k < l && l < u.n; SparseMatrix.entry(u, i, l) == 0);
    @ }
    @
    @ public static pure model boolean leads(SparseMatrix r, int[] columns, int k) {
    @   return SparseMatrix.entry(r, k, columns[k]) != 0
    @       && (\forall int l; 0 <= l && l < k; SparseMatrix.entry(r, k, columns[l]) == 0);
    @ }
    @
    @ public static pure model boolean within(int[] columns, int n) {
    @   return (\forall int k; 0 <= k && k < columns.length; 0 <= columns[k] && columns[k] < n);
    @ }
    @
    @ public static pure model boolean certificate(
    @     SparseMatrix m, SparseMatrix u, SparseMatrix r, int[] rows, int[] columns) {
    @   return SparseMatrix.product(u, r, m) && rows.length == u.n && columns.length == u.n
    @       && within(columns, r.n)
    @       && (\forall int k; 0 <= k && k < u.n; endsAt(u, rows[k], k) && leads(r, columns, k));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private SparseRank() {}

  /**
   * True only if m = u r, with the two triangular matrices in these rows of u and these columns of
   * r. False says that it is not so, or that the stop was requested. Any sizes may be passed.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(m) && \invariant_for(u) && \invariant_for(r);
    @   ensures \result ==> certificate(m, u, r, rows, columns);
    @   assignable \nothing;
    @*/
  public static boolean isCertificate(
      SparseMatrix m, SparseMatrix u, SparseMatrix r, int[] rows, int[] columns, Stop stop) {
    if (rows.length != u.n
        || columns.length != u.n
        || r.positions.length != u.n
        || !areWithin(columns, r.n)) {
      return false;
    }
    /*+KEY@ loop_invariant 0 <= k && k <= rows.length;
      @ loop_invariant (\forall int l; 0 <= l && l < k;
      @     endsAt(u, rows[l], l) && leads(r, columns, l));
      @ decreases rows.length - k;
      @ assignable \nothing; @*/
    for (int k = 0; k < rows.length; k++) {
      if (stop.isRequested() || !doesEndAt(u, rows[k], k) || !doesLead(r, columns, k)) {
        return false;
      }
    }
    return SparseMatrix.isProduct(u, r, m, stop);
  }

  /*+KEY@ private normal_behavior
    @   ensures \result <==> within(columns, n);
    @   assignable \strictly_nothing;
    @*/
  private static boolean areWithin(int[] columns, int n) {
    /*+KEY@ loop_invariant 0 <= k && k <= columns.length;
      @ loop_invariant (\forall int l; 0 <= l && l < k; 0 <= columns[l] && columns[l] < n);
      @ decreases columns.length - k;
      @ assignable \strictly_nothing; @*/
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] < 0 || columns[k] >= n) {
        return false;
      }
    }
    return true;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(u) && 0 <= k && k < u.n;
    @   ensures \result <==> endsAt(u, i, k);
    @   assignable \nothing;
    @*/
  private static boolean doesEndAt(SparseMatrix u, int i, int k) {
    if (i < 0 || i >= u.positions.length) {
      return false;
    }
    long[] row = SparseMatrix.row(u, i);
    /*+KEY@ loop_invariant k < j && j <= row.length;
      @ loop_invariant (\forall int l; k < l && l < j; row[l] == 0);
      @ decreases row.length - j;
      @ assignable \strictly_nothing; @*/
    for (int j = k + 1; j < row.length; j++) {
      if (row[j] != 0) {
        return false;
      }
    }
    return row[k] != 0;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(r) && within(columns, r.n);
    @   requires 0 <= k && k < columns.length && k < r.positions.length;
    @   ensures \result <==> leads(r, columns, k);
    @   assignable \nothing;
    @*/
  private static boolean doesLead(SparseMatrix r, int[] columns, int k) {
    long[] row = SparseMatrix.row(r, k);
    /*+KEY@ loop_invariant 0 <= j && j <= k;
      @ loop_invariant (\forall int l; 0 <= l && l < j; row[columns[l]] == 0);
      @ decreases k - j;
      @ assignable \strictly_nothing; @*/
    for (int j = 0; j < k; j++) {
      if (row[columns[j]] != 0) {
        return false;
      }
    }
    return row[columns[k]] != 0;
  }
}
