package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/**
 * Every lemma, called with the numbers of a real code. A call is proved only if its arguments meet
 * the lemma's precondition, so no lemma holds merely because nothing meets it.
 */
/*-KEY@ pure @*/
final class Instances {
  /*@ private normal_behavior assignable \nothing; @*/
  private Instances() {}

  /** Example 1: [[5,2,3;1]] over GF(5) is optimal, and its locality 3 is below Theorem 3's bound. */
  /*@ normal_behavior
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean example1() {
    int kappa = Parameters.lemma3(5, 3, 3, 1, 1, 1);
    LocalityBound.theorem3(5, 3, 3, 1, 3, 3, 4, 3);
    int localityBound = LocalityBound.remark4(5, 3, 3, 1);
    MdsCodes.theorem6Pair(5, 5, 3, 1, 2, 3, 1);
    Optimality.theorem5Sufficient(5, 3, 3, 3, 3, 1, 2, 3, 3);
    boolean optimal = MdsCodes.theorem6(5, 3, 1, 3, 1, 1, 2, 3);
    return optimal && kappa == 2 && 3 < localityBound;
  }

  /** Example 2: [[8,5,3;3]] over GF(13) is optimal, with locality 3 against a bound of 7. */
  /*@ normal_behavior
    @   ensures \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean example2() {
    BlockCodes.theorem7Blocks(13, 3, 3, 2, 3, 1);
    BlockCodes.theorem7Unit(13, 13, 1, 3, 3, 0);
    BlockCodes.theorem7Powers(3, 3, 1, 2, 1, 1);
    int c = BlockCodes.theorem7Rank(3, 2, 1);
    Optimality.theorem5Necessary(8, 5, 3, 5, 3, 3, 5, 3, 3);
    boolean optimal = BlockCodes.theorem7(3, 3, 2, 1, 8, 5, 3, 5, 3);
    int localityBound = Bounds.locality(8, 5, 5, 3);
    return optimal && c == 3 && localityBound == 7;
  }

  /** Shor's [[9,1,3;0]] code, which is impure and has locality 5. */
  /*@ normal_behavior
    @   ensures \result == 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int shor() {
    SingletonBound.theorem4Case2(9, 7, 3, 0, 6, 2, 1, 3, 3, 7, 3, 3, 5);
    SingletonBound.theorem4(9, 7, 3, 0, 6, 2, 1, 3, 3, 7, 3, 3, 5);
    return Parameters.remark1(9, 7, 3, 0, 2);
  }

  /** Steane's [[7,1,3;0]] code, which is pure, has locality 3 and is not optimal. */
  /*@ normal_behavior
    @   ensures !\result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean steane() {
    Parameters.corollary1(7, 4, 0, 3);
    Optimality.theorem5(7, 4, 3, 4, 3, 0, 1, 3, 3);
    return Bounds.isOptimal(7, 1, 3, 0, 3);
  }

  /** The Bell pair [[2,0,2;0]], and [[2,0,2;1]], in which CX is the zero code. */
  /*@ normal_behavior
    @   ensures \result == 7;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int noLogicalQudit() {
    LocalityBound.remark2(2, 1);
    SingletonBound.theorem4(2, 1, 1, 0, 1, 1, 0, 0, 2, 0, 2, 2, 1);
    return SingletonBound.theorem4Case1(2, 0, 3, 1, 2, 1, 2, 1);
  }
}
