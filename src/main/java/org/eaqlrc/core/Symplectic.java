package org.eaqlrc.core;

/** Checkers for general stabilizer codes. A Pauli label (a|b) is given as its two halves. */
public final class Symplectic {
  private Symplectic() {}

  /** Whether m[i][j] is the symplectic product a[i] . b[j] - b[i] . a[j] for all rows i and j. */
  public static boolean isGram(FieldArithmetic f, int[][] a, int[][] b, int[][] m) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        if (f.add(m[i][j], Vectors.dot(f, b[i], a[j])) != Vectors.dot(f, a[i], b[j])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the label (x|z) is symplectically orthogonal to every row of (a|b). */
  public static boolean commutesWithAll(FieldArithmetic f, int[][] a, int[][] b, int[] x, int[] z) {
    for (int i = 0; i < a.length; i++) {
      if (Vectors.dot(f, a[i], z) != Vectors.dot(f, b[i], x)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the rows of (a|b) commute pairwise. */
  public static boolean commutes(FieldArithmetic f, int[][] a, int[][] b) {
    for (int i = 0; i < a.length; i++) {
      if (!commutesWithAll(f, a, b, a[i], b[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Theorem 1: whether G = (gx|gz) is (1,0) at i, K = (kx|kz) is (0,1) at i, and together they act
   * on exactly r other qudits. Matrices.isCombination shows that each is a stabilizer.
   */
  public static boolean isRecoveryPair(int[] gx, int[] gz, int[] kx, int[] kz, int i, int r) {
    int size = 0;
    for (int j = 0; j < gx.length; j++) {
      if (gx[j] != 0 || gz[j] != 0 || kx[j] != 0 || kz[j] != 0) {
        size++;
      }
    }
    return gx[i] == 1 && gz[i] == 0 && kx[i] == 0 && kz[i] == 1 && size - 1 == r;
  }
}
