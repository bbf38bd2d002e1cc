package org.eaqlrc.core;

/** Arithmetic of nonzero elements through logarithms, where exp[i] = x^i and onePlus[i] = 1 + x^i. */
/*-KEY@ pure @*/
final class Logarithms {
  /*@ public static pure model boolean tables(int p, int[] exp, int[] log, int[] onePlus) {
    @   return exp.length < 65536 && PowerTable.units(exp) && PowerTable.logarithmsOf(exp, log)
    @       && onePlus.length == exp.length
    @       && (\forall int i; 0 <= i && i < exp.length; 0 <= onePlus[i]
    @             && onePlus[i] <= exp.length && onePlus[i] == Digits.incremented(p, exp[i]));
    @ }
    @
    @ public static pure model int product(int[] exp, int[] log, int a, int b) {
    @   return a == 0 || b == 0
    @       ? 0
    @       : exp[log[a] + log[b] - (log[a] + log[b] < exp.length ? 0 : exp.length)];
    @ }
    @
    @ public static pure model int quotient(int[] exp, int[] log, int b, int a) {
    @   return exp[log[b] - log[a] + (log[b] < log[a] ? exp.length : 0)];
    @ }
    @*/

  // a + b = a (1 + b / a).
  /*@ public static pure model int sum(int p, int[] exp, int[] log, int a, int b) {
    @   return product(exp, log, a, Digits.incremented(p, quotient(exp, log, b, a)));
    @ }
    @
    @ public static pure model boolean addsByXor(int p, int[] exp, int[] log) {
    @   return (\forall int a; 1 <= a && a <= exp.length;
    @            (\forall int b; 1 <= b && b <= exp.length; xorIsSum(p, exp, log, a, b)));
    @ }
    @
    @ public static pure model boolean xorIsSum(int p, int[] exp, int[] log, int a, int b) {
    @   return (a ^ b) == sum(p, exp, log, a, b);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Logarithms() {}

  /*-RAC@ normal_behavior
    @   requires exp.length < 65536 && PowerTable.units(exp) && PowerTable.logarithmsOf(exp, log);
    @   requires 0 <= a && a <= exp.length && 0 <= b && b <= exp.length;
    @   ensures \result == product(exp, log, a, b) && 0 <= \result && \result <= exp.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int multiply(int[] exp, int[] log, int a, int b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    // A division costs less than a branch that goes each way half the time.
    return exp[(log[a] + log[b]) % exp.length];
  }

  /*-RAC@ normal_behavior
    @   requires tables(p, exp, log, onePlus);
    @   requires 1 <= a && a <= exp.length && 1 <= b && b <= exp.length;
    @   ensures \result == sum(p, exp, log, a, b) && 0 <= \result && \result <= exp.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int add(int p, int[] exp, int[] log, int[] onePlus, int a, int b) {
    int i = log[b] - log[a];
    return multiply(exp, log, a, onePlus[i < 0 ? i + exp.length : i]);
  }

  /** KeY knows nothing of exclusive or, so it stands in for addition only after this comparison. */
  /*-RAC@ normal_behavior
    @   requires tables(p, exp, log, onePlus);
    @   ensures \result <==> addsByXor(p, exp, log);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isXor(int p, int[] exp, int[] log, int[] onePlus) {
    /*-RAC@ loop_invariant 1 <= a && a <= exp.length + 1;
      @ loop_invariant (\forall int c; 1 <= c && c < a;
      @     (\forall int d; 1 <= d && d <= exp.length; xorIsSum(p, exp, log, c, d)));
      @ decreases exp.length + 1 - a; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int a = 1; a <= exp.length; a++) {
      /*-RAC@ loop_invariant 1 <= b && b <= exp.length + 1;
        @ loop_invariant (\forall int d; 1 <= d && d < b; xorIsSum(p, exp, log, a, d));
        @ decreases exp.length + 1 - b; @*/
      //+KEY@ assignable \strictly_nothing;
      for (int b = 1; b <= exp.length; b++) {
        if ((a ^ b) != add(p, exp, log, onePlus, a, b)) {
          return false;
        }
      }
    }
    return true;
  }
}
