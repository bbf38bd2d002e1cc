package org.eaqlrc.core;

/** The checker for generator matrices of (extended) generalized Reed-Solomon codes. */
public final class ReedSolomon {
  private ReedSolomon() {}

  /**
   * Whether the points are distinct, the multipliers nonzero, and g[t][j] = multipliers[j]
   * points[j]^t. The point q is infinity: its column is zero but for the multiplier in the last row.
   */
  public static boolean isGenerator(FieldArithmetic f, int[][] g, int[] points, int[] multipliers) {
    for (int j = 0; j < points.length; j++) {
      if (points[j] < 0 || points[j] > f.order() || multipliers[j] == 0) {
        return false;
      }
      for (int k = 0; k < j; k++) {
        if (points[k] == points[j]) {
          return false;
        }
      }
      for (int t = 0; t < g.length; t++) {
        int expected;
        if (points[j] == f.order()) {
          expected = t == g.length - 1 ? multipliers[j] : 0;
        } else {
          expected = t == 0 ? multipliers[j] : f.multiply(g[t - 1][j], points[j]);
        }
        if (g[t][j] != expected) {
          return false;
        }
      }
    }
    return true;
  }
}
