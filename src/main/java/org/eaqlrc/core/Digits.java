package org.eaqlrc.core;

/** Polynomials over the integers modulo p, each written as the base-p digits of an integer. */
/*-KEY@ pure @*/
final class Digits {
  // a without its j lowest digits.
  /*@ public static pure model int shifted(int p, int a, int j) {
    @   return j <= 0 ? a : (int) (shifted(p, a, (int) (j - 1)) / p);
    @ }
    @*/

  // The coefficient of x^j in a.
  /*@ public static pure model int digit(int p, int a, int j) {
    @   return (int) (shifted(p, a, j) % p);
    @ }
    @*/

  // a + 1, with no carry.
  /*@ public static pure model int incremented(int p, int a) {
    @   return (int) (a % p == p - 1 ? a - (p - 1) : a + 1);
    @ }
    @*/

  // The coefficient of x^j in x a, where x^m is r and the leading coefficient of a is t.
  /*@ public static pure model int shiftedIn(int p, int r, int t, int a, int j) {
    @   return (int) (((j == 0 ? 0 : digit(p, a, (int) (j - 1))) + t * digit(p, r, j)) % p);
    @ }
    @*/

  // a has at most m digits, and b = x a modulo x^m - r.
  /*@ public static pure model boolean timesX(int p, int m, int r, int a, int b) {
    @   return shifted(p, a, m) == 0
    @       && (\forall int j; 0 <= j && j < m;
    @             digit(p, b, j) == shiftedIn(p, r, digit(p, a, (int) (m - 1)), a, j));
    @ }
    @*/

  // a has exactly m digits.
  /*@ public static pure model boolean length(int p, int a, int m) {
    @   return 0 <= m && shifted(p, a, m) == 0
    @       && (\forall int j; 0 <= j && j < m; shifted(p, a, j) != 0);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Digits() {}

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a;
    @   ensures \result == a / p && 0 <= \result && \result <= a && (0 < a ==> \result < a);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int high(int p, int a) {
    return a / p;
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a;
    @   ensures \result == a % p && 0 <= \result && \result < p && \result <= a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int low(int p, int a) {
    return a % p;
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a && a < 65536;
    @   ensures \result == incremented(p, a) && 0 <= \result;
    @   ensures \result <= a || (\result == a + 1 && a % p != p - 1);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int increment(int p, int a) {
    return low(p, a) == p - 1 ? a - (p - 1) : a + 1;
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a;
    @   ensures length(p, a, \result) && \result <= a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int count(int p, int a) {
    int m = 0;
    /*-RAC@ loop_invariant 0 <= m && 0 <= rest && m + rest <= a && rest == shifted(p, a, m);
      @ loop_invariant (\forall int j; 0 <= j && j < m; shifted(p, a, j) != 0);
      @ decreases rest; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int rest = a; rest != 0; rest = high(p, rest)) {
      m++;
    }
    return m;
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a && 0 <= j;
    @   ensures \result == shifted(p, a, j) && 0 <= \result;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int shift(int p, int a, int j) {
    int rest = a;
    /*-RAC@ loop_invariant 0 <= i && i <= j && 0 <= rest && rest == shifted(p, a, i);
      @ decreases j - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < j; i++) {
      rest = high(p, rest);
    }
    return rest;
  }

  /*@ normal_behavior
    @   requires 2 <= p && p <= 256 && 0 <= c && c < p && 0 <= t && t < p && 0 <= d && d < p;
    @   ensures \result == (c + t * d) % p && 0 <= \result && \result < p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int multiplyAdd(int p, int c, int t, int d) {
    return low(p, c + t * d);
  }

  /*-RAC@ normal_behavior
    @   requires 2 <= p && p <= 256 && 1 <= m && 0 <= r && 0 <= a && 0 <= b;
    @   ensures \result <==> timesX(p, m, r, a, b);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isTimesX(int p, int m, int r, int a, int b) {
    int top = shift(p, a, m - 1);
    int t = low(p, top);
    int carry = 0;
    int restA = a;
    int restB = b;
    int restR = r;
    /*-RAC@ loop_invariant 0 <= j && j <= m && 0 <= restA && 0 <= restB && 0 <= restR;
      @ loop_invariant restA == shifted(p, a, j) && restB == shifted(p, b, j);
      @ loop_invariant restR == shifted(p, r, j) && 0 <= carry && carry < p;
      @ loop_invariant carry == (j == 0 ? 0 : digit(p, a, (int) (j - 1)));
      @ loop_invariant (\forall int i; 0 <= i && i < j; digit(p, b, i) == shiftedIn(p, r, t, a, i));
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < m; j++) {
      if (low(p, restB) != multiplyAdd(p, carry, t, low(p, restR))) {
        return false;
      }
      carry = low(p, restA);
      restA = high(p, restA);
      restB = high(p, restB);
      restR = high(p, restR);
    }
    return restA == 0;
  }
}
