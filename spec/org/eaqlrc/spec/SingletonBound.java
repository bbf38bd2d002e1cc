package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/**
 * Theorem 4, for pure and impure codes alike. Each method returns the bound as core computes it.
 * The names ellX and ellZ are those of {@link Parameters}.
 */
/*-KEY@ pure @*/
final class SingletonBound {
  /*@ private normal_behavior assignable \nothing; @*/
  private SingletonBound() {}

  /**
   * Case 1: no logical qudit. A zero code has no distance; it enters with n + 1, which meets Lemma
   * 2 and leaves delta to the other code.
   */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ) && Facts.isInside(c, n);
    @   requires Facts.isKappa(n, kX, kZ, c, 0);
    @   requires Facts.isLesser(dX, dZ, delta);
    @   requires Facts.lemma2(n, kX, dX, r) && Facts.lemma2(n, kZ, dZ, r);
    @   ensures Facts.theorem4(n, 0, delta, c, r);
    @   ensures 2 * delta <= \result && \result == n + c + 4;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int theorem4Case1(int n, int kX, int dX, int kZ, int dZ, int c, int delta, int r) {
    Ceilings.monotone(0, kX, r);
    Ceilings.monotone(0, kZ, r);
    Ceilings.unique(0, r, 0);
    return Bounds.singleton(n, 0, c, r);
  }

  /**
   * Case 2: some logical qudit. The subcode DX of CX holds no stabilizer and vanishes at ellX
   * positions. Without them it is an [nX, kappa, dX] code with locality r, and likewise for Z.
   */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ);
    @   requires Facts.lemma4(n, kZ, c, ellX) && Facts.lemma4(n, kX, c, ellZ);
    @   requires Facts.isInside(ellX, kX) && Facts.isInside(ellZ, kZ);
    @   requires Facts.isKappa(n, kX, kZ, c, kappa) && 0 < kappa;
    @   requires Facts.isPunctured(n, ellX, nX) && Facts.isPunctured(n, ellZ, nZ);
    @   // Every nonzero word of DX or DZ is a logical operator.
    @   requires Facts.isOverFewerWords(dX, delta) && Facts.isOverFewerWords(dZ, delta);
    @   requires Facts.lemma2(nX, kappa, dX, r) && Facts.lemma2(nZ, kappa, dZ, r);
    @   ensures nX == kZ + c && nZ == kX + c;
    @   ensures Facts.theorem4(n, kappa, delta, c, r);
    @   ensures 2 * delta <= \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int theorem4Case2(
      int n, int kX, int kZ, int c, int ellX, int ellZ, int kappa,
      int nX, int dX, int nZ, int dZ, int delta, int r) {
    return Bounds.singleton(n, Parameters.lemma3(n, kX, kZ, c, ellX, ellZ), c, r);
  }

  /** The two cases leave nothing out. In each, dX and dZ mean what they mean in that case. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ);
    @   requires Facts.lemma4(n, kZ, c, ellX) && Facts.lemma4(n, kX, c, ellZ);
    @   requires Facts.isInside(ellX, kX) && Facts.isInside(ellZ, kZ);
    @   requires Facts.isKappa(n, kX, kZ, c, kappa);
    @   requires kappa == 0 ==> Facts.isLesser(dX, dZ, delta)
    @       && Facts.lemma2(n, kX, dX, r) && Facts.lemma2(n, kZ, dZ, r);
    @   requires 0 < kappa ==> Facts.isPunctured(n, ellX, nX) && Facts.isPunctured(n, ellZ, nZ)
    @       && Facts.isOverFewerWords(dX, delta) && Facts.isOverFewerWords(dZ, delta)
    @       && Facts.lemma2(nX, kappa, dX, r) && Facts.lemma2(nZ, kappa, dZ, r);
    @   ensures Facts.theorem4(n, kappa, delta, c, r);
    @   ensures 2 * delta <= \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int theorem4(
      int n, int kX, int kZ, int c, int ellX, int ellZ, int kappa,
      int nX, int dX, int nZ, int dZ, int delta, int r) {
    if (kappa == 0) {
      return theorem4Case1(n, kX, dX, kZ, dZ, c, delta, r);
    }
    return theorem4Case2(n, kX, kZ, c, ellX, ellZ, kappa, nX, dX, nZ, dZ, delta, r);
  }
}
