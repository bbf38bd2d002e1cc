package org.eaqlrc.core;

/**
 * The preconditions that core also checks at run time, for callers that no prover has seen. Each
 * method requires what it checks, so a proved caller never meets the exception.
 */
/*-KEY@ pure @*/
final class Require {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Require() {}

  /*@ normal_behavior
    @   requires 0 <= n && n <= Bounds.MAX_LENGTH;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void size(int n) {
    if (n < 0 || n > Bounds.MAX_LENGTH) {
      throw new IllegalArgumentException("a code parameter must be from 0 to 10^8, not " + n);
    }
  }

  /*@ normal_behavior
    @   requires least <= a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void atLeast(int a, int least) {
    if (a < least) {
      throw new IllegalArgumentException("expected at least " + least + ", not " + a);
    }
  }

  /*@ normal_behavior
    @   requires 0 <= a && a < q;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void element(int a, int q) {
    if (a < 0 || a >= q) {
      throw new IllegalArgumentException("GF(" + q + ") has no element " + a);
    }
  }

  /*@ normal_behavior
    @   requires 0 <= i && i < n;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void position(int i, int n) {
    if (i < 0 || i >= n) {
      throw new IllegalArgumentException("there is no position " + i + " among " + n);
    }
  }

  /*@ normal_behavior
    @   requires actual == expected;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void length(int actual, int expected) {
    if (actual != expected) {
      throw new IllegalArgumentException("expected length " + expected + ", not " + actual);
    }
  }

  /*@ normal_behavior
    @   requires Matrices.width(a, n);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void width(int[][] a, int n) {
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ decreases a.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < a.length; i++) {
      length(a[i].length, n);
    }
  }
}
