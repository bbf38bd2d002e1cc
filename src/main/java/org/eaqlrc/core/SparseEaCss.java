package org.eaqlrc.core;

/**
 * The checkers of {@link EaCss} for checks that are given by their nonzero entries. Each takes
 * words over the field of its matrices, whose sizes fit. Coefficients are a matrix of one row.
 */
/*-KEY@ pure @*/
public final class SparseEaCss {
  /*+KEY@ public static pure model boolean codeword(SparseMatrix h, int[] x) {
    @   return (\forall int i; 0 <= i && i < h.positions.length;
    @       SparseRows.inner(h.f, h.positions[i], h.values[i], x, h.positions[i].length) == 0);
    @ }
    @
    @ public static pure model boolean codewordOfWeight(SparseMatrix h, int[] word, int weight) {
    @   return 0 < weight && Vectors.wt(word) == weight && codeword(h, word);
    @ }
    @*/

  // x = y h.
  /*+KEY@ public static pure model boolean combination(SparseMatrix y, SparseMatrix h, int[] x) {
    @   return y.f == h.f && y.positions.length == 1 && y.n == h.positions.length && x.length == h.n
    @       && (\forall int j; 0 <= j && j < h.n; x[j] == SparseMatrix.sum(y, h, 0, j, y.n));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private SparseEaCss() {}

  /** Whether word is a nonzero word of ker h with this weight. */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(h) && Vectors.vector(h.f, word, h.n);
    @   ensures \result <==> codewordOfWeight(h, word, weight);
    @   assignable \strictly_nothing;
    @*/
  public static boolean isCodewordOfWeight(SparseMatrix h, int[] word, int weight) {
    return isCodeword(h, word) && weight > 0 && Vectors.weight(word) == weight;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(h) && Vectors.vector(h.f, x, h.n);
    @   ensures \result <==> codeword(h, x);
    @   assignable \strictly_nothing;
    @*/
  private static boolean isCodeword(SparseMatrix h, int[] x) {
    Require.length(x.length, h.n);
    /*+KEY@ loop_invariant 0 <= i && i <= h.positions.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     SparseRows.inner(h.f, h.positions[k], h.values[k], x, h.positions[k].length) == 0);
      @ decreases h.positions.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < h.positions.length; i++) {
      if (SparseRows.dot(h.f, h.positions[i], h.values[i], x) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether word has this weight, lies in ker h, and is not orthogonal to partner, a word of ker
   * other. It then lies outside the row space of other: a logical operator and not a stabilizer.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(h) && \invariant_for(other) && other.f == h.f && other.n == h.n;
    @   requires Vectors.vector(h.f, word, h.n) && Vectors.vector(h.f, partner, h.n);
    @   ensures \result <==> codewordOfWeight(h, word, weight) && codeword(other, partner)
    @                     && Vectors.inner(h.f, word, partner) != 0;
    @   assignable \strictly_nothing;
    @*/
  public static boolean isLogical(
      SparseMatrix h, SparseMatrix other, int[] word, int[] partner, int weight) {
    return Vectors.dot(h.f, word, partner) != 0
        && isCodewordOfWeight(h, word, weight)
        && isCodeword(other, partner);
  }

  /** Whether x = y h. Any sizes may be passed. */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(y) && \invariant_for(h);
    @   ensures \result <==> combination(y, h, x);
    @   assignable \nothing;
    @*/
  public static boolean isCombination(SparseMatrix y, SparseMatrix h, int[] x) {
    if (y.f != h.f || y.positions.length != 1 || y.n != h.positions.length || x.length != h.n) {
      return false;
    }
    long[] found = SparseMatrix.productRow(y, h, 0);
    /*+KEY@ loop_invariant 0 <= j && j <= x.length;
      @ loop_invariant (\forall int k; 0 <= k && k < j; found[k] == x[k]);
      @ decreases x.length - j;
      @ assignable \strictly_nothing; @*/
    for (int j = 0; j < x.length; j++) {
      if (found[j] != x[j]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Theorem 2: whether wordX = yX HX and wordZ = yZ HZ both pass through i, and their supports
   * cover exactly r + 1 positions.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(hx) && \invariant_for(hz) && \invariant_for(yX) && \invariant_for(yZ);
    @   requires wordZ.length == wordX.length && 0 <= i && i < wordX.length;
    @   ensures \result <==> combination(yX, hx, wordX) && wordX[i] != 0
    @                     && combination(yZ, hz, wordZ) && wordZ[i] != 0
    @                     && Vectors.support(wordX, wordZ, wordX.length) == r + 1;
    @   assignable \nothing;
    @*/
  public static boolean isPairedSupport(
      SparseMatrix hx,
      SparseMatrix hz,
      SparseMatrix yX,
      SparseMatrix yZ,
      int[] wordX,
      int[] wordZ,
      int i,
      int r) {
    Require.position(i, wordX.length);
    return Vectors.unionWeight(wordX, wordZ) - 1 == r
        && wordX[i] != 0
        && wordZ[i] != 0
        && isCombination(yX, hx, wordX)
        && isCombination(yZ, hz, wordZ);
  }

  /** Whether word = y h acts on qudit i alone and commutes with other, so that i is frozen. */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(h) && \invariant_for(other) && \invariant_for(y);
    @   requires word.length == other.n && 0 <= i && i < word.length;
    @   ensures \result <==> combination(y, h, word) && word[i] != 0 && Vectors.wt(word) == 1
    @       && (\forall int k; 0 <= k && k < other.positions.length;
    @             SparseMatrix.entry(other, k, i) == 0);
    @   assignable \nothing;
    @*/
  public static boolean isFrozen(
      SparseMatrix h, SparseMatrix other, SparseMatrix y, int[] word, int i) {
    Require.length(word.length, other.n);
    return other.isZeroColumn(i)
        && word[i] != 0
        && Vectors.weight(word) == 1
        && isCombination(y, h, word);
  }
}
