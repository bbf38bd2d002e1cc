package org.eaqlrc.core;

/** Parameters and witnesses of the EA-CSS code with CX = ker HX and CZ = ker HZ. */
/*+KEY@ strictly_pure @*/ /*-KEY@ pure @*/
public final class EaCss {
  private EaCss() {}

  /** The dimension of the kernel of a matrix with n columns and this rank. */
  /*@ public normal_behavior
    @   requires 0 <= rank && rank <= n;
    @   ensures \result == n - rank;
    @*/
  public static int dimension(int n, int rank) {
    Require.atLeast(rank, 0);
    Require.atLeast(n, rank);
    return n - rank;
  }

  /** Lemma 3: the number of logical qudits. */
  /*@ public normal_behavior
    @   requires Bounds.isSize(n) && Bounds.isSize(kX) && Bounds.isSize(kZ) && Bounds.isSize(c);
    @   ensures \result == kX + kZ - n + c;
    @*/
  public static int kappa(int n, int kX, int kZ, int c) {
    Require.size(n);
    Require.size(kX);
    Require.size(kZ);
    Require.size(c);
    return kX + kZ - n + c;
  }

  /** Lemma 4: whether m = -HX HZ^T, the matrix whose rank is c. */
  public static boolean isDefect(FieldArithmetic f, int[][] hx, int[][] hz, int[][] m) {
    for (int i = 0; i < hx.length; i++) {
      for (int j = 0; j < hz.length; j++) {
        if (f.add(Vectors.dot(f, hx[i], hz[j]), m[i][j]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether HX HZ^T + FX FZ^T = 0, so that the extended stabilizers commute. */
  public static boolean commutes(
      FieldArithmetic f, int[][] hx, int[][] hz, int[][] fx, int[][] fz) {
    for (int i = 0; i < hx.length; i++) {
      for (int j = 0; j < hz.length; j++) {
        if (f.add(Vectors.dot(f, hx[i], hz[j]), Vectors.dot(f, fx[i], fz[j])) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether word is a nonzero word of ker h with this weight. */
  public static boolean isCodewordOfWeight(FieldArithmetic f, int[][] h, int[] word, int weight) {
    return weight > 0 && Vectors.weight(word) == weight && Matrices.isCodeword(f, h, word);
  }

  /**
   * Whether word has this weight, lies in ker h, and is not orthogonal to partner, a word of ker
   * other. It then lies outside the row space of other: a logical operator and not a stabilizer.
   */
  public static boolean isLogical(
      FieldArithmetic f, int[][] h, int[][] other, int[] word, int[] partner, int weight) {
    return isCodewordOfWeight(f, h, word, weight)
        && Matrices.isCodeword(f, other, partner)
        && Vectors.dot(f, word, partner) != 0;
  }

  /**
   * Theorem 2: whether wordX = yX HX and wordZ = yZ HZ both pass through i, and their supports
   * cover exactly r + 1 positions.
   */
  public static boolean isPairedSupport(
      FieldArithmetic f,
      int[][] hx,
      int[][] hz,
      int[] yX,
      int[] yZ,
      int[] wordX,
      int[] wordZ,
      int i,
      int r) {
    return wordX[i] != 0
        && wordZ[i] != 0
        && Vectors.unionWeight(wordX, wordZ) - 1 == r
        && Matrices.isCombination(f, yX, hx, wordX)
        && Matrices.isCombination(f, yZ, hz, wordZ);
  }

  /** Whether word = y h acts on qudit i alone and commutes with other, so that i is frozen. */
  public static boolean isFrozen(
      FieldArithmetic f, int[][] h, int[][] other, int[] y, int[] word, int i) {
    return word[i] != 0
        && Vectors.weight(word) == 1
        && Matrices.isZeroColumn(other, i)
        && Matrices.isCombination(f, y, h, word);
  }
}
