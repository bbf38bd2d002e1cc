package org.eaqlrc.core;

/** A factorization M = U R whose inner size is the rank of M. */
public final class RankFactorization {
  private final int[][] u;
  private final int[][] r;

  private RankFactorization(int[][] u, int[][] r) {
    this.u = u;
    this.r = r;
  }

  /**
   * Whether r is in reduced echelon form with no zero row, r = t m and m = u r, all with n columns
   * or the sizes that those products need. Any shapes and entries may be passed.
   */
  public static boolean isRankCertificate(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    return u.length == m.length
        && t.length == r.length
        && pivots.length == r.length
        && Matrices.isMatrix(f, m, n)
        && Matrices.isMatrix(f, r, n)
        && Matrices.isMatrix(f, u, r.length)
        && Matrices.isMatrix(f, t, m.length)
        && Matrices.isReducedEchelon(r, pivots, n)
        && Matrices.isProduct(f, t, m, r)
        && Matrices.isProduct(f, u, r, m);
  }

  /** The factorization, or IllegalArgumentException if the checker rejects it. */
  public static RankFactorization of(
      FieldArithmetic f, int[][] m, int n, int[][] u, int[][] r, int[] pivots, int[][] t) {
    if (!isRankCertificate(f, m, n, u, r, pivots, t)) {
      throw new IllegalArgumentException("not a rank certificate");
    }
    return new RankFactorization(u, r);
  }

  /** The rank of M. */
  public int rank() {
    return r.length;
  }

  /** An entry of U. */
  public int left(int i, int k) {
    return u[i][k];
  }

  /** An entry of R. */
  public int right(int k, int j) {
    return r[k][j];
  }
}
