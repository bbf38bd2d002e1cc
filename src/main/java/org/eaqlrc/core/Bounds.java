package org.eaqlrc.core;

/**
 * The bounds of Lemma 2 and Theorems 3 and 4, and the criterion of Theorem 5. A parameter outside
 * 0 to {@link #MAX_LENGTH}, or a locality r below 1, gives IllegalArgumentException.
 */
/*-KEY@ pure @*/
public final class Bounds {
  /** The greatest length n that the bounds take. */
  public static final int MAX_LENGTH = 100000000;

  /*@ public normal_behavior ensures true;
    @ public static pure model boolean isSize(int n) {
    @   return 0 <= n && n <= MAX_LENGTH;
    @ }
    @
    @ public normal_behavior requires 1 <= r;
    @ public static pure model int ceiling(int a, int r) {
    @   return (int) (((\bigint) a + r - 1) / r);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Bounds() {}

  /** The least integer that is at least a / r, for a of 0 or more. */
  /*@ public normal_behavior
    @   requires 0 <= a && 1 <= r;
    @   ensures (\result - 1) * r < a && a <= \result * r;
    @   ensures \result == ceiling(a, r) && 0 <= \result && \result <= a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int ceilDiv(int a, int r) {
    Require.atLeast(a, 0);
    Require.atLeast(r, 1);
    return (int) (((long) a + r - 1) / r);
  }

  /** Lemma 2: the greatest distance of an [n,k] code with locality r. */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(k) && 1 <= r;
    @   ensures \result == n - k - ceiling(k, r) + 2;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int classicalSingleton(int n, int k, int r) {
    Require.size(n);
    Require.size(k);
    return n - k - ceilDiv(k, r) + 2;
  }

  /** Theorem 3: min(n - 1, dim(CX + CZ)). */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(kX) && isSize(kZ) && isSize(intersectionDimension);
    @   ensures \result <= n - 1 && \result <= kX + kZ - intersectionDimension;
    @   ensures \result == n - 1 || \result == kX + kZ - intersectionDimension;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int locality(int n, int kX, int kZ, int intersectionDimension) {
    Require.size(n);
    Require.size(kX);
    Require.size(kZ);
    Require.size(intersectionDimension);
    return Math.min(n - 1, kX + kZ - intersectionDimension);
  }

  /** Theorem 4: the bound on twice the distance. */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(kappa) && isSize(c) && 1 <= r;
    @   ensures \result == n + c - kappa - 2 * ceiling(kappa, r) + 4;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int singleton(int n, int kappa, int c, int r) {
    Require.size(n);
    Require.size(kappa);
    Require.size(c);
    return n + c - kappa - 2 * ceilDiv(kappa, r) + 4;
  }

  /** Whether Theorem 4 holds with equality. Any delta may be passed. */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(kappa) && isSize(c) && 1 <= r;
    @   ensures \result <==> 2 * delta == n + c - kappa - 2 * ceiling(kappa, r) + 4;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isOptimal(int n, int kappa, int delta, int c, int r) {
    return 2L * delta == singleton(n, kappa, c, r);
  }

  /** Theorem 5, condition 1. */
  /*@ public normal_behavior
    @   ensures \result <==> kX == kZ && dX == dZ;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean haveSameParameters(int kX, int dX, int kZ, int dZ) {
    return kX == kZ && dX == dZ;
  }

  /** Theorem 5, condition 2. */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(kX) && isSize(kZ) && 1 <= r;
    @   ensures \result <==> dX == n - kX - ceiling(kX, r) + 2
    @                     && dZ == n - kZ - ceiling(kZ, r) + 2;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean areOptimalLrcs(int n, int kX, int dX, int kZ, int dZ, int r) {
    int boundX = classicalSingleton(n, kX, r);
    int boundZ = classicalSingleton(n, kZ, r);
    return dX == boundX && dZ == boundZ;
  }

  /** Theorem 5, condition 3. */
  /*@ public normal_behavior
    @   requires 0 <= kX && 0 <= kZ && 0 <= kappa && 1 <= r;
    @   ensures \result <==> ceiling(kX, r) == ceiling(kappa, r)
    @                     && ceiling(kZ, r) == ceiling(kappa, r);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean haveEqualCeilings(int kX, int kZ, int kappa, int r) {
    int groupsX = ceilDiv(kX, r);
    int groupsZ = ceilDiv(kZ, r);
    int groups = ceilDiv(kappa, r);
    return groupsX == groups && groupsZ == groups;
  }

  /** Theorem 5: all three conditions. */
  /*@ public normal_behavior
    @   requires isSize(n) && isSize(kX) && isSize(kZ) && 0 <= kappa && 1 <= r;
    @   ensures \result <==> kX == kZ && dX == dZ
    @                     && dX == n - kX - ceiling(kX, r) + 2
    @                     && ceiling(kX, r) == ceiling(kappa, r);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean meetsCriterion(int n, int kX, int dX, int kZ, int dZ, int kappa, int r) {
    boolean optimal = areOptimalLrcs(n, kX, dX, kZ, dZ, r);
    boolean equalCeilings = haveEqualCeilings(kX, kZ, kappa, r);
    return haveSameParameters(kX, dX, kZ, dZ) && optimal && equalCeilings;
  }
}
