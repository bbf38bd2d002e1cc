package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/** Theorem 6: optimal codes from a pair of MDS codes. */
/*-KEY@ pure @*/
final class MdsCodes {
  /*@ private normal_behavior assignable \nothing; @*/
  private MdsCodes() {}

  /**
   * Step 1: Lemma 6 is asked for dimensions k1 and k2 that meet in dimension ell. They are in its
   * range, and the theorem's three excluded triples are exactly the lemma's exceptions.
   */
  /*@ normal_behavior
    @   requires 3 <= q && 2 <= d && d <= n && n <= q + 1;
    @   requires 0 <= c && 2 * d - n - 1 <= c && c <= d - 1;
    @   requires k1 == d - 1 && k2 == n - d + 1 && ell == d - 1 - c;
    @   ensures 1 <= k1 && k1 <= n - 1 && 1 <= k2 && k2 <= n - 1;
    @   ensures 0 <= ell && k1 + k2 - n <= ell && ell <= k1 && ell <= k2 - 1;
    @   ensures n == q + 1 && (d == 2 && c == 1 || d == q + 1 && c == q || 2 * d == q + 2 && c == 0)
    @       <==> n == q + 1 && (k1 == ell && k2 == ell + 1 || k1 == ell + 1 && k2 == ell
    @                           || ell == 0 && (k1 == 1 || k2 == 1));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void theorem6Pair(int q, int n, int d, int c, int k1, int k2, int ell) {}

  /**
   * Steps 2 and 3: both codes are [n,k,d] MDS codes with locality k, and rank is that of HX HZ^T.
   * The code is pure, and core finds both that it is optimal and that it meets Theorem 5.
   */
  /*@ normal_behavior
    @   requires Facts.isCode(n, k) && 2 <= d && d <= n;
    @   requires 0 <= c && 2 * d - n - 1 <= c && c <= d - 1;
    @   requires Facts.isMds(n, k, d);
    @   // Lemma 6 gives this intersection.
    @   requires ell == d - 1 - c;
    @   requires Facts.lemma4(n, k, rank, ell);
    @   requires Facts.isKappa(n, k, k, rank, kappa);
    @   requires Facts.isOverFewerWords(delta, d);
    @   requires Facts.theorem4(n, kappa, delta, rank, k);
    @   ensures rank == c && kappa == n + c - 2 * d + 2 && 1 <= kappa;
    @   ensures Bounds.ceiling(kappa, k) == 1 && Bounds.ceiling(k, k) == 1;
    @   ensures delta == d && Facts.isOptimal(n, kappa, d, c, k);
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean theorem6(int n, int d, int c, int k, int ell, int rank, int kappa, int delta) {
    Ceilings.unique(k, k, 1);
    Ceilings.unique(kappa, k, 1);
    boolean optimal = Bounds.isOptimal(n, kappa, delta, rank, k);
    boolean criterion = Bounds.meetsCriterion(n, k, d, k, d, kappa, k);
    return optimal && criterion;
  }
}
