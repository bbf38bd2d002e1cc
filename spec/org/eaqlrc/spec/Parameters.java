package org.eaqlrc.spec;

import org.eaqlrc.core.EaCss;

/**
 * Lemma 3 and its special cases. Here ellX is the dimension of the intersection of CX with the dual
 * of CZ, and ellZ that of CZ with the dual of CX.
 */
/*-KEY@ pure @*/
final class Parameters {
  /*@ private normal_behavior assignable \nothing; @*/
  private Parameters() {}

  /** Lemma 3: the kappa that core computes counts the words of either code beyond stabilizers. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ);
    @   requires Facts.lemma4(n, kZ, c, ellX) && Facts.lemma4(n, kX, c, ellZ);
    @   requires Facts.isInside(ellX, kX) && Facts.isInside(ellZ, kZ);
    @   ensures Facts.isKappa(n, kX, kZ, c, \result);
    @   ensures \result == kX - ellX && \result == kZ - ellZ;
    @   ensures 0 <= \result && \result <= kX && \result <= kZ && \result + c <= n;
    @   ensures c <= n - kX && c <= n - kZ;
    @   // The first case of the distance, CX inside the dual of CZ, is that of no logical qudit.
    @   ensures (ellX == kX <==> \result == 0) && (ellZ == kZ <==> \result == 0);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int lemma3(int n, int kX, int kZ, int c, int ellX, int ellZ) {
    return EaCss.kappa(n, kX, kZ, c);
  }

  /** Remark 1: c = 0 exactly when CZ holds the whole dual of CX, and kappa is then that of CSS. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ);
    @   requires Facts.lemma4(n, kX, c, ellZ);
    @   ensures c == 0 <==> ellZ == n - kX;
    @   ensures c == 0 ==> \result == kX + kZ - n;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int remark1(int n, int kX, int kZ, int c, int ellZ) {
    return EaCss.kappa(n, kX, kZ, c);
  }

  /** Corollary 1: one code, with a hull of dimension ell, on both sides. Returns kappa. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, k);
    @   requires Facts.lemma4(n, k, c, ell);
    @   requires Facts.isInside(ell, k);
    @   ensures \result == k - ell && c == n - k - ell;
    @   ensures ell == k <==> \result == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int corollary1(int n, int k, int c, int ell) {
    return lemma3(n, k, k, c, ell, ell);
  }
}
