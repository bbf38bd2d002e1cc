package org.eaqlrc.core;

/** Whatever FieldArithmetic's factories return is a field, for every q, with nothing assumed. */
/*-KEY@ pure @*/
final class FieldLaws {
  /*@ public static pure model boolean accepted(FieldArithmetic f) {
    @   return \invariant_for(f) && 2 <= f.p && f.p <= f.q && f.q <= 65536
    @       && (f.p < f.q ==> (\exists int m; 0 <= m && m < f.q;
    @             Digits.length(f.p, (int) (f.q - 1), m) && ExtensionLaws.extension(f, m)));
    @ }
    @*/

  // The laws of a commutative ring with 1. The contracts of negate and inverse give the rest.
  /*@ public static pure model boolean ring(FieldArithmetic f, int a, int b, int c) {
    @   return f.sum(a, 0) == a && f.product(a, 1) == a
    @       && f.sum(a, b) == f.sum(b, a) && f.product(a, b) == f.product(b, a)
    @       && f.sum(f.sum(a, b), c) == f.sum(a, f.sum(b, c))
    @       && f.product(f.product(a, b), c) == f.product(a, f.product(b, c))
    @       && f.product(a, f.sum(b, c)) == f.sum(f.product(a, b), f.product(a, c));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private FieldLaws() {}

  /** ofPrime returns for no other p. */
  /*@ normal_behavior
    @   requires p <= 65536 && Residues.prime(p);
    @   ensures accepted(\result) && \result.p == p && \result.q == p;
    @   assignable \nothing;
    @*/
  static FieldArithmetic ofPrime(int p) {
    return FieldArithmetic.ofPrime(p);
  }

  /** ofPowers returns for no other table. */
  /*@ normal_behavior
    @   requires PowerTable.powersOfX(p, powers);
    @   ensures accepted(\result) && \result.p == p && \result.q == powers.length + 1;
    @   assignable \nothing;
    @*/
  static FieldArithmetic ofPowers(int p, int[] powers) {
    int m = Digits.count(p, powers.length);
    //@ assert PowerTable.cycle(p, m, powers);
    FieldArithmetic f = make(p, powers, m);
    //@ assert Digits.length(p, (int) (f.q - 1), m) && ExtensionLaws.extension(f, m);
    return f;
  }

  /** Making the field changes the heap, and KeY must be shown that digits do not depend on it. */
  /*@ normal_behavior
    @   requires PowerTable.powersOfX(p, powers) && PowerTable.units(powers);
    @   requires 0 <= m && m < powers.length && Digits.length(p, powers.length, m);
    @   ensures \invariant_for(\result) && \result.p == p && \result.q == \old(powers.length) + 1;
    @   ensures \result.exp.length == powers.length && Digits.length(p, powers.length, m);
    @   ensures (\forall int i; 0 <= i && i < powers.length;
    @       \old(Digits.timesX(p, m, powers[m], powers[i], powers[i + 1 == powers.length ? 0 : i + 1]))
    @       ==> Digits.timesX(p, m, \result.exp[m], \result.exp[i],
    @                         \result.exp[i + 1 == powers.length ? 0 : i + 1]));
    @   assignable \nothing;
    @*/
  private static FieldArithmetic make(int p, int[] powers, int m) {
    FieldArithmetic f = FieldArithmetic.ofPowers(p, powers);
    /*+KEY@ assert (\forall int induction; 0 <= induction; (\forall int a;
      @     Digits.shifted(p, a, induction) == \old(Digits.shifted(p, a, induction)))); @*/
    return f;
  }

  /** Returns the m of GF(p^m), for m of 2 or more. */
  /*@ normal_behavior
    @   requires accepted(f) && f.p < f.q;
    @   ensures Digits.length(f.p, (int) (f.q - 1), \result) && ExtensionLaws.extension(f, \result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int degree(FieldArithmetic f) {
    return Digits.count(f.p, f.q - 1);
  }

  /*@ normal_behavior
    @   requires accepted(f) && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures ring(f, a, b, c);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void laws(FieldArithmetic f, int a, int b, int c) {
    ExtensionLaws.zero(f, a);
    if (f.p == f.q) {
      primeSums(f, a, b, c);
      primeProducts(f, a, b, c);
      primeDistributive(f, a, b, c);
    } else {
      int m = degree(f);
      ExtensionLaws.one(f, a);
      ExtensionLaws.sums(f, m, a, b, c);
      ExtensionLaws.products(f, a, b, c);
      ExtensionLaws.distributive(f, m, a, b, c);
    }
  }

  /*@ normal_behavior
    @   requires accepted(f) && f.p == f.q && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.sum(a, b) == f.sum(b, a) && f.sum(f.sum(a, b), c) == f.sum(a, f.sum(b, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void primeSums(FieldArithmetic f, int a, int b, int c) {
    f.add(f.add(a, b), c);
    f.add(a, f.add(b, c));
    f.add(b, a);
    Congruences.associativeSum(a, b, c, f.p);
  }

  /*@ normal_behavior
    @   requires accepted(f) && f.p == f.q && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.product(a, 1) == a && f.product(a, b) == f.product(b, a);
    @   ensures f.product(f.product(a, b), c) == f.product(a, f.product(b, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void primeProducts(FieldArithmetic f, int a, int b, int c) {
    f.multiply(f.multiply(a, b), c);
    f.multiply(a, f.multiply(b, c));
    f.multiply(b, a);
    f.multiply(a, 1);
    Congruences.divide(a, 0, a, f.p);
    Congruences.associativeProduct(a, b, c, f.p);
  }

  /*@ normal_behavior
    @   requires accepted(f) && f.p == f.q && f.contains(a) && f.contains(b) && f.contains(c);
    @   ensures f.product(a, f.sum(b, c)) == f.sum(f.product(a, b), f.product(a, c));
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void primeDistributive(FieldArithmetic f, int a, int b, int c) {
    f.multiply(a, f.add(b, c));
    f.add(f.multiply(a, b), f.multiply(a, c));
    Congruences.divide(0, 0, 0, f.p);
    Congruences.additive(0, 0, b, c, a, f.p);
  }
}
