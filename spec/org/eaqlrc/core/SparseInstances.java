package org.eaqlrc.core;

/** Calls the checkers of sparse matrices, and those that can be stopped, with fixed arguments. */
/*-KEY@ pure @*/
final class SparseInstances {
  /*@ private normal_behavior assignable \nothing; @*/
  private SparseInstances() {}

  /** One column and no row, over GF(2). */
  /*+KEY@ normal_behavior
    @   ensures \invariant_for(\result) && \result.n == 1 && \result.positions.length == 0;
    @   assignable \nothing;
    @*/
  static SparseMatrix empty() {
    int[][] none = new int[0][];
    return SparseMatrix.of(FieldLaws.ofPrime(2), 1, none, none);
  }

  /*+KEY@ normal_behavior assignable \nothing; @*/
  static void checkers() {
    int[] zero = {0};
    int[] none = new int[0];
    Stop stop = new Stop();
    SparseMatrix m = empty();
    m.isZeroColumn(0);
    m.cancels(zero, none);
    SparseMatrix.isProduct(m, m, m, stop);
    SparseRank.isCertificate(m, m, m, zero, zero, stop);
  }

  /*+KEY@ normal_behavior assignable \nothing; @*/
  static void words() {
    int[] zero = {0};
    SparseMatrix m = empty();
    SparseEaCss.isCodewordOfWeight(m, zero, 1);
    SparseEaCss.isLogical(m, m, zero, zero, 1);
    SparseEaCss.isCombination(m, m, zero);
    SparseEaCss.isPairedSupport(m, m, m, m, zero, zero, 0, 0);
    SparseEaCss.isFrozen(m, m, m, zero, 0);
  }

  /*+KEY@ normal_behavior assignable \nothing; @*/
  static void labels() {
    int[] none = new int[0];
    int[][] rows = new int[0][];
    SparseSymplectic.hasProducts(SparseMatrix.of(FieldLaws.ofPrime(2), 0, rows, rows), none, none, none);
  }

  /*+KEY@ normal_behavior assignable \nothing; @*/
  static void denseRank() {
    int[] pivots = new int[0];
    int[][] none = new int[0][];
    Stop stop = new Stop();
    RankFactorization.showsRank(FieldLaws.ofPrime(2), none, 0, none, none, pivots, none, stop);
  }
}
