package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/** Theorem 7: optimal codes from u blocks of r + 1 positions, twisted by a diagonal matrix. */
/*-KEY@ pure @*/
final class BlockCodes {
  /*@ private normal_behavior assignable \nothing; @*/
  private BlockCodes() {}

  /**
   * Step 1: the hypotheses of Lemma 7 hold. The subgroup of order r + 1 has index cosets, and any
   * number of distinct cosets, blocks, cover enough points.
   */
  /*@ normal_behavior
    @   requires 2 <= 2 * d - 4 && 2 * d - 4 < r && q - 1 == index * (r + 1) && r + 1 < q - 1;
    @   requires 1 <= blocks && blocks <= u;
    @   ensures 1 <= d - 2 && d - 2 < r && r <= q - 1;
    @   ensures u * (r + 1) <= q - 1 ==> u <= index;
    @   ensures r * blocks + 1 <= (r + 1) * blocks;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void theorem7Blocks(int q, int d, int r, int u, int index, int blocks) {}

  /** Step 2: r + 1 is not zero in the field, being no multiple of the characteristic p. */
  /*@ normal_behavior
    @   requires 2 <= p && q == p * cofactor && q - 1 == index * (r + 1);
    @   ensures r + 1 != p * multiple;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void theorem7Unit(int q, int p, int cofactor, int r, int index, int multiple) {
    // Otherwise p would divide both q and q - 1.
    doesNotDivideOne(p, cofactor - (long) index * multiple);
  }

  /*@ private normal_behavior
    @   requires 2 <= p;
    @   ensures p * x != 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  private static void doesNotDivideOne(int p, long x) {}

  /**
   * Step 2: an entry of H D H^T between rows of degrees j and k sums powers j + k and j + k - e
   * over cosets. Both stay below r + 1 in size, so each sum vanishes unless its power is 0, and
   * the second never counts in a row of V, whose degree is 0.
   */
  /*@ normal_behavior
    @   requires 2 <= 2 * d - 4 && 2 * d - 4 < r && 0 <= s && s <= d - 2;
    @   requires e == 2 * d - s - 3;
    @   requires 0 <= j && j <= d - 2 && 0 <= k && k <= d - 2;
    @   ensures d - 2 < e && e <= r;
    @   ensures j + k < r + 1 && -(r + 1) < j + k - e && j + k - e < r + 1;
    @   ensures j + k == e ==> 1 <= j && 1 <= k && 1 <= s;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void theorem7Powers(int d, int r, int s, int e, int j, int k) {}

  /**
   * Step 2: the rank of H D H^T. It has u nonzero entries on the diagonal, and one in row j of G
   * when some k from 1 to d - 2 has j + k = e. No two share a row or a column, so this counts them.
   */
  /*@ normal_behavior
    @   requires 3 <= d && d <= Bounds.MAX_LENGTH && 1 <= u && u <= Bounds.MAX_LENGTH;
    @   requires 0 <= s && s <= d - 2;
    @   ensures \result == u + s;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int theorem7Rank(int d, int u, int s) {
    int e = 2 * d - s - 3;
    int entries = u;
    /*@ loop_invariant 1 <= j && j <= d - 1;
      @ loop_invariant entries == u + (j <= d - 1 - s ? 0 : j - (d - 1 - s));
      @ decreases d - j;
      @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 1; j <= d - 2; j++) {
      if (1 <= e - j && e - j <= d - 2) {
        entries++;
      }
    }
    return entries;
  }

  /**
   * Steps 2 and 3: the code has the stated parameters and is pure, and core finds both that it is
   * optimal and that it meets Theorem 5.
   */
  /*@ normal_behavior
    @   requires 2 <= 2 * d - 4 && 2 * d - 4 < r && 1 <= u && 0 <= s && s <= d - 2;
    @   requires Facts.isCode(n, k) && Facts.lemma7(d, r, u, n, k);
    @   // The rank that theorem7Rank counts.
    @   requires c == u + s;
    @   requires Facts.isKappa(n, k, k, c, kappa);
    @   requires Facts.isOverFewerWords(delta, d);
    @   requires Facts.theorem4(n, kappa, delta, c, r);
    @   ensures kappa == u * r - 2 * d + 4 + s && 1 <= kappa;
    @   ensures Bounds.ceiling(kappa, r) == u && Bounds.ceiling(k, r) == u;
    @   ensures delta == d && Facts.isOptimal(n, kappa, d, c, r);
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean theorem7(int d, int r, int u, int s, int n, int k, int c, int kappa, int delta) {
    Ceilings.unique(k, r, u);
    Ceilings.unique(kappa, r, u);
    boolean optimal = Bounds.isOptimal(n, kappa, delta, c, r);
    boolean criterion = Bounds.meetsCriterion(n, k, d, k, d, kappa, r);
    return optimal && criterion;
  }
}
