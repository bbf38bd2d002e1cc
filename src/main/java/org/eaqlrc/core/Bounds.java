package org.eaqlrc.core;

/** The bounds of Lemma 2 and Theorems 3 and 4, and the criterion of Theorem 5. */
public final class Bounds {
  /** The greatest length n that the bounds take. */
  public static final int MAX_LENGTH = 100000000;

  private Bounds() {}

  /** The least integer that is at least a / r. */
  public static int ceilDiv(int a, int r) {
    return a == 0 ? 0 : (a - 1) / r + 1;
  }

  /** Lemma 2: the greatest distance of an [n,k] code with locality r. */
  public static int classicalSingleton(int n, int k, int r) {
    return n - k - ceilDiv(k, r) + 2;
  }

  /** Theorem 3: min(n - 1, dim(CX + CZ)). */
  public static int locality(int n, int kX, int kZ, int intersectionDimension) {
    int sum = kX + kZ - intersectionDimension;
    return sum < n - 1 ? sum : n - 1;
  }

  /** Theorem 4: the bound on twice the distance. */
  public static int singleton(int n, int kappa, int c, int r) {
    return n + c - kappa - 2 * ceilDiv(kappa, r) + 4;
  }

  /** Whether Theorem 4 holds with equality. */
  public static boolean isOptimal(int n, int kappa, int delta, int c, int r) {
    return 2 * delta == singleton(n, kappa, c, r);
  }

  /** Theorem 5, condition 1. */
  public static boolean haveSameParameters(int kX, int dX, int kZ, int dZ) {
    return kX == kZ && dX == dZ;
  }

  /** Theorem 5, condition 2. */
  public static boolean areOptimalLrcs(int n, int kX, int dX, int kZ, int dZ, int r) {
    return dX == classicalSingleton(n, kX, r) && dZ == classicalSingleton(n, kZ, r);
  }

  /** Theorem 5, condition 3. */
  public static boolean haveEqualCeilings(int kX, int kZ, int kappa, int r) {
    return ceilDiv(kX, r) == ceilDiv(kappa, r) && ceilDiv(kZ, r) == ceilDiv(kappa, r);
  }

  /** Theorem 5: all three conditions. */
  public static boolean meetsCriterion(int n, int kX, int dX, int kZ, int dZ, int kappa, int r) {
    return haveSameParameters(kX, dX, kZ, dZ)
        && areOptimalLrcs(n, kX, dX, kZ, dZ, r)
        && haveEqualCeilings(kX, kZ, kappa, r);
  }
}
