package org.eaqlrc.core;

/**
 * Parameters and witnesses of the EA-CSS code with CX = ker HX and CZ = ker HZ. Each checker takes
 * words and matrices over the field whose sizes fit.
 */
/*-KEY@ pure @*/
public final class EaCss {
  // Entry (i, j) of HX HZ^T + M is zero.
  /*@ public static pure model boolean cancels(FieldArithmetic f, int[] x, int[] z, int m) {
    @   return f.sum(Vectors.inner(f, x, z), m) == 0;
    @ }
    @
    @ public static pure model boolean codewordOfWeight(
    @     FieldArithmetic f, int[][] h, int[] word, int weight) {
    @   return 0 < weight && Vectors.wt(word) == weight && Matrices.codeword(f, h, word);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private EaCss() {}

  /** The dimension of the kernel of a matrix with n columns and this rank. */
  /*@ public normal_behavior
    @   requires 0 <= rank && rank <= n;
    @   ensures \result == n - rank;
    @*/
  //+KEY@ assignable \strictly_nothing;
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
  //+KEY@ assignable \strictly_nothing;
  public static int kappa(int n, int kX, int kZ, int c) {
    Require.size(n);
    Require.size(kX);
    Require.size(kZ);
    Require.size(c);
    return kX + kZ - n + c;
  }

  /** Lemma 4: whether m = -HX HZ^T, the matrix whose rank is c. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && Matrices.conformable(f, hx, hz);
    @   requires m.length == hx.length && Matrices.matrix(f, m, hz.length);
    @   ensures \result <==> (\forall int i; 0 <= i && i < hx.length;
    @       (\forall int j; 0 <= j && j < hz.length; cancels(f, hx[i], hz[j], m[i][j])));
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isDefect(FieldArithmetic f, int[][] hx, int[][] hz, int[][] m) {
    Require.length(m.length, hx.length);
    Require.width(m, hz.length);
    /*-RAC@ loop_invariant 0 <= i && i <= hx.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     (\forall int l; 0 <= l && l < hz.length; cancels(f, hx[k], hz[l], m[k][l])));
      @ decreases hx.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < hx.length; i++) {
      /*-RAC@ loop_invariant 0 <= j && j <= hz.length;
        @ loop_invariant (\forall int l; 0 <= l && l < j; cancels(f, hx[i], hz[l], m[i][l]));
        @ decreases hz.length - j; @*/
      //+KEY@ assignable \strictly_nothing;
      for (int j = 0; j < hz.length; j++) {
        if (f.add(Vectors.dot(f, hx[i], hz[j]), m[i][j]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether HX HZ^T + FX FZ^T = 0, so that the extended stabilizers commute. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && fx.length == hx.length && fz.length == hz.length;
    @   requires Matrices.conformable(f, hx, hz) && Matrices.conformable(f, fx, fz);
    @   ensures \result <==> (\forall int i; 0 <= i && i < hx.length;
    @       (\forall int j; 0 <= j && j < hz.length;
    @          cancels(f, hx[i], hz[j], Vectors.inner(f, fx[i], fz[j]))));
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean commutes(
      FieldArithmetic f, int[][] hx, int[][] hz, int[][] fx, int[][] fz) {
    Require.length(fx.length, hx.length);
    Require.length(fz.length, hz.length);
    /*-RAC@ loop_invariant 0 <= i && i <= hx.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; (\forall int l; 0 <= l && l < hz.length;
      @     cancels(f, hx[k], hz[l], Vectors.inner(f, fx[k], fz[l]))));
      @ decreases hx.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < hx.length; i++) {
      /*-RAC@ loop_invariant 0 <= j && j <= hz.length;
        @ loop_invariant (\forall int l; 0 <= l && l < j;
        @     cancels(f, hx[i], hz[l], Vectors.inner(f, fx[i], fz[l])));
        @ decreases hz.length - j; @*/
      //+KEY@ assignable \strictly_nothing;
      for (int j = 0; j < hz.length; j++) {
        if (f.add(Vectors.dot(f, hx[i], hz[j]), Vectors.dot(f, fx[i], fz[j])) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether word is a nonzero word of ker h with this weight. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && Vectors.vector(f, word, word.length);
    @   requires Matrices.matrix(f, h, word.length);
    @   ensures \result <==> codewordOfWeight(f, h, word, weight);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isCodewordOfWeight(FieldArithmetic f, int[][] h, int[] word, int weight) {
    return weight > 0 && Vectors.weight(word) == weight && Matrices.isCodeword(f, h, word);
  }

  /**
   * Whether word has this weight, lies in ker h, and is not orthogonal to partner, a word of ker
   * other. It then lies outside the row space of other: a logical operator and not a stabilizer.
   */
  /*@ public normal_behavior
    @   requires \invariant_for(f);
    @   requires Vectors.vector(f, word, word.length) && Vectors.vector(f, partner, word.length);
    @   requires Matrices.matrix(f, h, word.length) && Matrices.matrix(f, other, word.length);
    @   ensures \result <==> codewordOfWeight(f, h, word, weight)
    @                     && Matrices.codeword(f, other, partner)
    @                     && Vectors.inner(f, word, partner) != 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isLogical(
      FieldArithmetic f, int[][] h, int[][] other, int[] word, int[] partner, int weight) {
    return Vectors.dot(f, word, partner) != 0
        && isCodewordOfWeight(f, h, word, weight)
        && Matrices.isCodeword(f, other, partner);
  }

  /**
   * Theorem 2: whether wordX = yX HX and wordZ = yZ HZ both pass through i, and their supports
   * cover exactly r + 1 positions.
   */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && wordZ.length == wordX.length && 0 <= i && i < wordX.length;
    @   requires Matrices.matrix(f, hx, wordX.length) && Vectors.vector(f, yX, hx.length);
    @   requires Matrices.matrix(f, hz, wordZ.length) && Vectors.vector(f, yZ, hz.length);
    @   ensures \result <==> Matrices.combination(f, yX, hx, wordX) && wordX[i] != 0
    @                     && Matrices.combination(f, yZ, hz, wordZ) && wordZ[i] != 0
    @                     && Vectors.support(wordX, wordZ, wordX.length) == r + 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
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
    Require.position(i, wordX.length);
    return Vectors.unionWeight(wordX, wordZ) - 1 == r
        && wordX[i] != 0
        && wordZ[i] != 0
        && Matrices.isCombination(f, yX, hx, wordX)
        && Matrices.isCombination(f, yZ, hz, wordZ);
  }

  /** Whether word = y h acts on qudit i alone and commutes with other, so that i is frozen. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && 0 <= i && i < word.length && Vectors.vector(f, y, h.length);
    @   requires Matrices.matrix(f, h, word.length) && Matrices.width(other, word.length);
    @   ensures \result <==> Matrices.combination(f, y, h, word) && word[i] != 0
    @                     && Vectors.wt(word) == 1 && Matrices.zeroColumn(other, i);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isFrozen(
      FieldArithmetic f, int[][] h, int[][] other, int[] y, int[] word, int i) {
    Require.position(i, word.length);
    return word[i] != 0
        && Vectors.weight(word) == 1
        && Matrices.isZeroColumn(other, i)
        && Matrices.isCombination(f, y, h, word);
  }
}
