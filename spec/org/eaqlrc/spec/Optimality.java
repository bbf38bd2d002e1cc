package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/** Theorem 5: when a pure code meets Theorem 4. */
/*-KEY@ pure @*/
final class Optimality {
  /*@ private normal_behavior assignable \nothing; @*/
  private Optimality() {}

  /** The three conditions suffice: core then finds the code optimal. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ) && Facts.isInside(c, n);
    @   requires Facts.isKappa(n, kX, kZ, c, kappa) && Facts.isInside(kappa, kX);
    @   requires Facts.isLesser(dX, dZ, delta);
    @   // Conditions 1, 2 and 3.
    @   requires kX == kZ && dX == dZ;
    @   requires Facts.isOptimalLrc(n, kX, dX, r) && Facts.isOptimalLrc(n, kZ, dZ, r);
    @   requires Bounds.ceiling(kX, r) == Bounds.ceiling(kappa, r)
    @       && Bounds.ceiling(kZ, r) == Bounds.ceiling(kappa, r);
    @   ensures Facts.isOptimal(n, kappa, delta, c, r);
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean theorem5Sufficient(
      int n, int kX, int dX, int kZ, int dZ, int c, int kappa, int delta, int r) {
    return Bounds.isOptimal(n, kappa, delta, c, r);
  }

  /** The three conditions are needed: core finds them met by every optimal pure code. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ);
    @   requires Facts.isKappa(n, kX, kZ, c, kappa);
    @   requires Facts.isInside(kappa, kX) && Facts.isInside(kappa, kZ);
    @   requires Facts.isLesser(dX, dZ, delta);
    @   requires Facts.lemma2(n, kX, dX, r) && Facts.lemma2(n, kZ, dZ, r);
    @   requires Facts.isOptimal(n, kappa, delta, c, r);
    @   // Conditions 1, 2 and 3.
    @   ensures kX == kZ && dX == dZ;
    @   ensures Facts.isOptimalLrc(n, kX, dX, r) && Facts.isOptimalLrc(n, kZ, dZ, r);
    @   ensures Bounds.ceiling(kX, r) == Bounds.ceiling(kappa, r)
    @       && Bounds.ceiling(kZ, r) == Bounds.ceiling(kappa, r);
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean theorem5Necessary(
      int n, int kX, int dX, int kZ, int dZ, int c, int kappa, int delta, int r) {
    Ceilings.monotone(kappa, kX, r);
    Ceilings.monotone(kappa, kZ, r);
    return Bounds.meetsCriterion(n, kX, dX, kZ, dZ, kappa, r);
  }

  /** Both directions: on every pure code, core's two tests agree. */
  /*@ normal_behavior
    @   requires Facts.isCode(n, kX) && Facts.isCode(n, kZ) && Facts.isInside(c, n);
    @   requires Facts.isKappa(n, kX, kZ, c, kappa);
    @   requires Facts.isInside(kappa, kX) && Facts.isInside(kappa, kZ);
    @   requires Facts.isLesser(dX, dZ, delta);
    @   requires Facts.lemma2(n, kX, dX, r) && Facts.lemma2(n, kZ, dZ, r);
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean theorem5(
      int n, int kX, int dX, int kZ, int dZ, int c, int kappa, int delta, int r) {
    Ceilings.monotone(kappa, kX, r);
    Ceilings.monotone(kappa, kZ, r);
    boolean optimal = Bounds.isOptimal(n, kappa, delta, c, r);
    boolean criterion = Bounds.meetsCriterion(n, kX, dX, kZ, dZ, kappa, r);
    return optimal == criterion;
  }
}
