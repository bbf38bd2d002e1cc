package org.eaqlrc.core;

/** Why a table that PowerTable accepts adds digit by digit, and obeys the laws of a field. */
/*-KEY@ pure @*/
final class ExtensionLaws {
  /*@ public static pure model boolean extension(FieldArithmetic f, int m) {
    @   return \invariant_for(f) && 2 <= f.p && f.p <= 256 && f.p < f.q && f.q <= 65536 && 1 <= m
    @       && PowerTable.cycle(f.p, m, f.exp);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private ExtensionLaws() {}

  /** Every element has at most m digits. */
  /*@ normal_behavior
    @   requires extension(f, m) && f.contains(a);
    @   ensures Digits.shifted(f.p, a, m) == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void isShort(FieldArithmetic f, int m, int a) {
    DigitLaws.zero(f.p, m);
    if (a != 0) {
      next(f, m, f.log[a]);
    }
  }

  /** Returns i + 1 modulo q - 1. */
  /*@ normal_behavior
    @   requires extension(f, m) && 0 <= i && i < f.exp.length;
    @   ensures \result == (i + 1 == f.exp.length ? 0 : i + 1);
    @   ensures Digits.timesX(f.p, m, f.exp[m], f.exp[i], f.exp[\result]);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int next(FieldArithmetic f, int m, int i) {
    return i + 1 == f.exp.length ? 0 : i + 1;
  }

  /** The product by x^(i+1) is x times the product by x^i, as polynomials. */
  /*@ normal_behavior
    @   requires extension(f, m) && 0 <= i && i + 1 < f.exp.length && f.contains(b);
    @   ensures Digits.timesX(f.p, m, f.exp[m], f.product(f.exp[i], b), f.product(f.exp[i + 1], b));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void timesX(FieldArithmetic f, int m, int i, int b) {
    if (b == 0) {
      DigitLaws.zeroTimesX(f.p, m, f.exp[m]);
    } else {
      int k = i + f.log[b];
      next(f, m, k < f.exp.length ? k : k - f.exp.length);
    }
  }

  /** Returns x^i. */
  /*@ normal_behavior
    @   requires \invariant_for(f) && f.p < f.q && 0 <= i && i < f.q - 1;
    @   ensures \result == f.exp[i] && f.contains(\result) && (i == 0 ==> \result == 1);
    @   ensures f.exp.length == f.q - 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int power(FieldArithmetic f, int i) {
    return f.exp[i];
  }

  /*@ normal_behavior
    @   requires \invariant_for(f) && f.p < f.q && f.contains(a);
    @   ensures f.product(a, 1) == a && f.product(1, a) == a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void one(FieldArithmetic f, int a) {}

  /** Multiplying by x^k is additive. */
  /*@ normal_behavior
    @   requires extension(f, m) && 0 <= k && k < f.q - 1 && m < f.q - 1;
    @   requires f.contains(a) && f.contains(b) && f.contains(c) && DigitLaws.adds(f.p, m, a, b, c);
    @   ensures DigitLaws.adds(
    @       f.p, m, f.product(f.exp[k], a), f.product(f.exp[k], b), f.product(f.exp[k], c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void scale(FieldArithmetic f, int m, int k, int a, int b, int c) {
    int r = power(f, m);
    power(f, 0);
    one(f, a);
    one(f, b);
    one(f, c);
    /*@ loop_invariant 0 <= i && i <= k && DigitLaws.adds(
      @     f.p, m, f.product(f.exp[i], a), f.product(f.exp[i], b), f.product(f.exp[i], c));
      @ decreases k - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < k; i++) {
      int now = power(f, i);
      int then = power(f, i + 1);
      timesX(f, m, i, a);
      timesX(f, m, i, b);
      timesX(f, m, i, c);
      DigitLaws.timesXIsAdditive(
          f.p, m, r,
          f.multiply(now, a), f.multiply(now, b), f.multiply(now, c),
          f.multiply(then, a), f.multiply(then, b), f.multiply(then, c));
    }
  }

  /** Returns b / a. */
  /*@ normal_behavior
    @   requires \invariant_for(f) && f.p < f.q && f.contains(a) && f.contains(b) && a != 0 && b != 0;
    @   ensures f.contains(\result) && f.contains(Digits.incremented(f.p, \result));
    @   ensures f.product(a, \result) == b;
    @   ensures f.product(a, Digits.incremented(f.p, \result)) == f.sum(a, b);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int ratio(FieldArithmetic f, int a, int b) {
    int i = f.log[b] - f.log[a];
    return f.exp[i < 0 ? i + f.exp.length : i];
  }

  /*@ normal_behavior
    @   requires extension(f, m) && f.contains(a) && a != 0;
    @   ensures 0 <= \result && \result < f.q - 1 && f.exp[\result] == a && m < f.q - 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int logarithm(FieldArithmetic f, int m, int a) {
    return f.log[a];
  }

  /*@ normal_behavior
    @   ensures f.sum(0, a) == a && f.sum(a, 0) == a && f.product(0, a) == 0 && f.product(a, 0) == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void zero(FieldArithmetic f, int a) {}

  /** The sum that is computed through logarithms is the sum digit by digit. */
  /*@ normal_behavior
    @   requires extension(f, m) && f.contains(a) && f.contains(b);
    @   ensures \result == f.sum(a, b) && f.contains(\result);
    @   ensures DigitLaws.adds(f.p, m, a, b, \result) && Digits.shifted(f.p, \result, m) == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int digitwise(FieldArithmetic f, int m, int a, int b) {
    if (a == 0 || b == 0) {
      zero(f, a + b);
      DigitLaws.addZero(f.p, m, a + b);
    } else {
      int d = ratio(f, a, b);
      int e = Digits.increment(f.p, d);
      DigitLaws.addOne(f.p, m, d, e);
      one(f, a);
      scale(f, m, logarithm(f, m, a), 1, d, e);
    }
    int sum = f.add(a, b);
    isShort(f, m, sum);
    return sum;
  }

  /*@ normal_behavior
    @   requires extension(f, m) && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.sum(a, b) == f.sum(b, a) && f.sum(f.sum(a, b), c) == f.sum(a, f.sum(b, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void sums(FieldArithmetic f, int m, int a, int b, int c) {
    int ab = digitwise(f, m, a, b);
    DigitLaws.sameDigits(f.p, m, ab, digitwise(f, m, b, a));
    int bc = digitwise(f, m, b, c);
    int left = digitwise(f, m, ab, c);
    int right = digitwise(f, m, a, bc);
    DigitLaws.associative(f.p, m, a, b, c, ab, bc, left, right);
    DigitLaws.sameDigits(f.p, m, left, right);
  }

  /*@ normal_behavior
    @   requires \invariant_for(f) && f.p < f.q && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.product(a, b) == f.product(b, a);
    @   ensures f.product(f.product(a, b), c) == f.product(a, f.product(b, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void products(FieldArithmetic f, int a, int b, int c) {}

  /*@ normal_behavior
    @   requires extension(f, m) && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.product(a, f.sum(b, c)) == f.sum(f.product(a, b), f.product(a, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void distributive(FieldArithmetic f, int m, int a, int b, int c) {
    int sum = digitwise(f, m, b, c);
    if (a == 0) {
      zero(f, 0);
      zero(f, b);
      zero(f, c);
      zero(f, sum);
    } else {
      scale(f, m, logarithm(f, m, a), b, c, sum);
      int left = f.multiply(a, sum);
      isShort(f, m, left);
      DigitLaws.sameDigits(f.p, m, left, digitwise(f, m, f.multiply(a, b), f.multiply(a, c)));
    }
  }
}
