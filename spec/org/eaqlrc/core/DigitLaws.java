package org.eaqlrc.core;

/** Lemmas on polynomials written as digits: above all, that multiplying by x is additive. */
/*-KEY@ pure @*/
final class DigitLaws {
  // Digit j of c is the sum of those of a and b, modulo p.
  /*@ public static pure model boolean addsAt(int p, int j, int a, int b, int c) {
    @   return Digits.digit(p, c, j) == (Digits.digit(p, a, j) + Digits.digit(p, b, j)) % p;
    @ }
    @
    @ public static pure model boolean adds(int p, int m, int a, int b, int c) {
    @   return (\forall int j; 0 <= j && j < m; addsAt(p, j, a, b, c));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private DigitLaws() {}

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a && 0 <= j;
    @   ensures \result == Digits.digit(p, a, j) && 0 <= \result && \result < p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int digit(int p, int a, int j) {
    return Digits.low(p, Digits.shift(p, a, j));
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= j;
    @   ensures Digits.shifted(p, 0, j) == 0 && Digits.digit(p, 0, j) == 0 && 0 % p == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void zero(int p, int j) {
    Congruences.divide(0, 0, 0, p);
    /*@ loop_invariant 0 <= i && i <= j && Digits.shifted(p, 0, i) == 0;
      @ decreases j - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < j; i++) {}
  }

  /*@ normal_behavior
    @   requires 2 <= p && 1 <= m;
    @   ensures Digits.timesX(p, m, r, 0, 0);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void zeroTimesX(int p, int m, int r) {
    zero(p, m);
    zero(p, m - 1);
    /*@ loop_invariant 0 <= j && j <= m;
      @ loop_invariant (\forall int i; 0 <= i && i < j;
      @     Digits.digit(p, 0, i) == 0 && Digits.shiftedIn(p, r, 0, 0, i) == 0);
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < m; j++) {
      zero(p, j);
      zero(p, j == 0 ? 0 : j - 1);
    }
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= m && 0 <= a;
    @   ensures adds(p, m, 0, a, a) && adds(p, m, a, 0, a);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void addZero(int p, int m, int a) {
    /*@ loop_invariant 0 <= j && j <= m && adds(p, j, 0, a, a) && adds(p, j, a, 0, a);
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < m; j++) {
      zero(p, j);
      int d = digit(p, a, j);
      Congruences.divide(d, 0, d, p);
    }
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a && a < 65536 && b == Digits.incremented(p, a);
    @   ensures b / p == a / p && b % p == (1 + a % p) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void lowDigit(int p, int a, int b) {
    long k = Congruences.quotient(a, p);
    int d = Digits.low(p, a);
    if (d == p - 1) {
      Congruences.divide(b, k, 0, p);
      Congruences.divide(1 + d, 1, 0, p);
    } else {
      Congruences.divide(b, k, 1 + d, p);
      Congruences.divide(1 + d, 0, 1 + d, p);
    }
  }

  /*@ normal_behavior
    @   requires 2 <= p && 1 <= j && 0 <= a && 0 <= b && a / p == b / p;
    @   ensures Digits.shifted(p, a, j) == Digits.shifted(p, b, j);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void sameHigh(int p, int a, int b, int j) {
    //@ assert Digits.shifted(p, a, 0) == a && Digits.shifted(p, b, 0) == b;
    /*@ loop_invariant 1 <= i && i <= j && Digits.shifted(p, a, i) == Digits.shifted(p, b, i);
      @ decreases j - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 1; i < j; i++) {}
  }

  /*@ normal_behavior
    @   requires 2 <= p && 1 <= m && 0 <= a && a < 65536 && 0 <= b && b == Digits.incremented(p, a);
    @   ensures adds(p, m, 1, a, b);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void addOne(int p, int m, int a, int b) {
    lowDigit(p, a, b);
    Congruences.divide(0, 0, 0, p);
    Congruences.divide(1, 0, 1, p);
    Congruences.remainder(a, p);
    Congruences.remainder(b, p);
    //@ assert addsAt(p, 0, 1, a, b);
    /*@ loop_invariant 1 <= j && j <= m && adds(p, j, 1, a, b);
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 1; j < m; j++) {
      sameHigh(p, a, b, j);
      sameHigh(p, 1, 0, j);
      zero(p, j);
      int d = digit(p, a, j);
      Congruences.divide(d, 0, d, p);
    }
  }

  /** If c = a + b, then x c = x a + x b. */
  /*@ normal_behavior
    @   requires 2 <= p && p <= 256 && 1 <= m && 0 <= r && 0 <= a && 0 <= b && adds(p, m, a, b, c);
    @   requires Digits.timesX(p, m, r, a, xa) && Digits.timesX(p, m, r, b, xb);
    @   requires Digits.timesX(p, m, r, c, xc);
    @   ensures adds(p, m, xa, xb, xc);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void timesXIsAdditive(int p, int m, int r, int a, int b, int c, int xa, int xb, int xc) {
    /*@ loop_invariant 0 <= j && j <= m && adds(p, j, xa, xb, xc);
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < m; j++) {
      shiftedIn(p, r, m - 1, a, b, c, j);
    }
  }

  /*@ normal_behavior
    @   requires 2 <= p && p <= 256 && 0 <= r && 0 <= a && 0 <= b && 0 <= j && 0 <= top;
    @   requires addsAt(p, top, a, b, c) && (j == 0 || addsAt(p, (int) (j - 1), a, b, c));
    @   ensures Digits.shiftedIn(p, r, Digits.digit(p, c, top), c, j)
    @       == (Digits.shiftedIn(p, r, Digits.digit(p, a, top), a, j)
    @           + Digits.shiftedIn(p, r, Digits.digit(p, b, top), b, j)) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void shiftedIn(int p, int r, int top, int a, int b, int c, int j) {
    int ta = digit(p, a, top);
    int tb = digit(p, b, top);
    int d = digit(p, r, j);
    int ca = j == 0 ? 0 : digit(p, a, j - 1);
    int cb = j == 0 ? 0 : digit(p, b, j - 1);
    zero(p, 0);
    Congruences.additive(ca, cb, ta, tb, d, p);
    Digits.multiplyAdd(p, ca, ta, d);
    Digits.multiplyAdd(p, cb, tb, d);
    Digits.multiplyAdd(p, Digits.low(p, ca + cb), Digits.low(p, ta + tb), d);
  }

  /** Numbers of at most m digits are equal if their digits are. */
  /*@ normal_behavior
    @   requires 2 <= p && 0 <= m && 0 <= a && 0 <= b;
    @   requires Digits.shifted(p, a, m) == 0 && Digits.shifted(p, b, m) == 0;
    @   requires (\forall int j; 0 <= j && j < m; Digits.digit(p, a, j) == Digits.digit(p, b, j));
    @   ensures a == b;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void sameDigits(int p, int m, int a, int b) {
    /*@ loop_invariant 0 <= j && j <= m && Digits.shifted(p, a, j) == Digits.shifted(p, b, j);
      @ decreases j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = m; j > 0; j--) {
      int restA = Digits.shift(p, a, j - 1);
      int restB = Digits.shift(p, b, j - 1);
      //@ assert Digits.shifted(p, a, j) == (int) (restA / p);
      //@ assert Digits.shifted(p, b, j) == (int) (restB / p);
      //@ assert (int) (restA % p) == (int) (restB % p);
      sameParts(p, restA, restB);
    }
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= a && 0 <= b;
    @   requires (int) (a / p) == (int) (b / p) && (int) (a % p) == (int) (b % p);
    @   ensures a == b;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void sameParts(int p, int a, int b) {
    Congruences.quotient(a, p);
    Congruences.quotient(b, p);
    //@ assert a / p == b / p && a % p == b % p;
  }

  /*@ normal_behavior
    @   requires 2 <= p && p <= 256 && 0 <= m && 0 <= a && 0 <= b && 0 <= c;
    @   requires adds(p, m, a, b, ab) && adds(p, m, ab, c, left);
    @   requires adds(p, m, b, c, bc) && adds(p, m, a, bc, right);
    @   ensures (\forall int j; 0 <= j && j < m; Digits.digit(p, left, j) == Digits.digit(p, right, j));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void associative(int p, int m, int a, int b, int c, int ab, int bc, int left, int right) {
    /*@ loop_invariant 0 <= j && j <= m;
      @ loop_invariant (\forall int i; 0 <= i && i < j;
      @     Digits.digit(p, left, i) == Digits.digit(p, right, i));
      @ decreases m - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < m; j++) {
      Congruences.associativeSum(digit(p, a, j), digit(p, b, j), digit(p, c, j), p);
    }
  }
}
