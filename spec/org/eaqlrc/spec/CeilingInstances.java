package org.eaqlrc.spec;

/** The lemmas on ceilings, called with the numbers of Example 2: their preconditions can be met. */
/*-KEY@ pure @*/
final class CeilingInstances {
  /*@ private normal_behavior assignable \nothing; @*/
  private CeilingInstances() {}

  /*@ normal_behavior assignable \nothing; @*/
  static void example2() {
    Ceilings.monotone(5, 8, 3);
    Ceilings.unique(5, 3, 2);
  }
}
