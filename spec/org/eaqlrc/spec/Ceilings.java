package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/** The two properties of a rounded-up quotient that the paper uses without comment. */
/*-KEY@ pure @*/
final class Ceilings {
  /*@ private normal_behavior assignable \nothing; @*/
  private Ceilings() {}

  /** It does not fall as the numerator grows. */
  /*@ normal_behavior
    @   requires 0 <= a && a <= b && 1 <= r;
    @   ensures 0 <= Bounds.ceiling(a, r) && Bounds.ceiling(a, r) <= Bounds.ceiling(b, r);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void monotone(int a, int b, int r) {
    cancel(Bounds.ceilDiv(a, r) - 1, Bounds.ceilDiv(b, r), r);
  }

  /** It is u on the whole interval from (u - 1) r, left out, to u r. */
  /*@ normal_behavior
    @   requires 0 <= a && 1 <= r && 0 <= u && (u - 1) * r < a && a <= u * r;
    @   ensures Bounds.ceiling(a, r) == u;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void unique(int a, int r, int u) {
    int ceiling = Bounds.ceilDiv(a, r);
    cancel(ceiling - 1, u, r);
    cancel(u - 1, ceiling, r);
  }

  /*@ private normal_behavior
    @   requires 1 <= r && x * r < y * r;
    @   ensures x < y;
    @*/
  //+KEY@ assignable \strictly_nothing;
  private static void cancel(int x, int y, int r) {}
}
