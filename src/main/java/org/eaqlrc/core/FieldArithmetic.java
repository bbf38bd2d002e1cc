package org.eaqlrc.core;

/**
 * Arithmetic of GF(p^m) on the integers 0 to q - 1, whose base-p digits are coefficients. An
 * instance is immutable, and exists only if a proved checker has accepted it. An argument outside
 * the field gives IllegalArgumentException.
 */
/*-KEY@ pure @*/
public final class FieldArithmetic {
  private static final int MAX_ORDER = 65536;

  /** Up to this order it is cheap to compare every sum with an exclusive or. */
  private static final int MAX_XOR_ORDER = 256;

  // Not private, so that the lemmas in spec/ can name them. No array leaves this package.
  final /*@ spec_public @*/ int q;
  final /*@ spec_public @*/ int p;
  final /*@ spec_public @*/ int[] exp;
  final /*@ spec_public @*/ int[] log;
  final /*@ spec_public @*/ int[] onePlus;
  final /*@ spec_public @*/ boolean xor;

  //@ public invariant 2 <= p && p <= q && q <= 65536;
  /*-RAC@ public invariant p == q ==> Residues.prime(p);
    @ public invariant p < q ==> q == exp.length + 1 && PowerTable.sized(p, exp)
    @     && Logarithms.tables(p, exp, log, onePlus);
    @ public invariant xor ==> p < q && Logarithms.addsByXor(p, exp, log);
    @*/
  // Plain from the definitions; stated so that a loop which skips zeros need not unfold them.
  //+KEY@ public invariant (\forall int a; sum(a, 0) == a && product(0, a) == 0);

  /*@ public pure helper model boolean contains(int a) {
    @   return 0 <= a && a < q;
    @ }
    @
    @ public pure helper model int sum(int a, int b) {
    @   return a == 0 ? b : b == 0 ? a
    @       : p == q ? (int) ((a + b) % p) : Logarithms.sum(p, exp, log, a, b);
    @ }
    @
    @ public pure helper model int product(int a, int b) {
    @   return a == 0 || b == 0 ? 0
    @       : p == q ? (int) ((\bigint) a * b % p) : Logarithms.product(exp, log, a, b);
    @ }
    @*/

  /*-RAC@ private normal_behavior
    @   requires Residues.prime(p) && p <= 65536;
    @   ensures this.p == p && q == p;
    @   assignable \nothing;
    @*/
  private FieldArithmetic(int p) {
    this.p = p;
    q = p;
    exp = new int[0];
    log = exp;
    onePlus = exp;
    xor = false;
  }

  /*-RAC@ private normal_behavior
    @   requires PowerTable.sized(p, exp) && Logarithms.tables(p, exp, log, onePlus);
    @   requires xor ==> Logarithms.addsByXor(p, exp, log);
    @   ensures this.p == p && q == exp.length + 1 && this.xor == xor;
    @   ensures this.exp == exp && this.log == log && this.onePlus == onePlus;
    @   assignable \nothing;
    @*/
  private FieldArithmetic(int p, int[] exp, int[] log, int[] onePlus, boolean xor) {
    this.p = p;
    this.q = exp.length + 1;
    this.exp = exp;
    this.log = log;
    this.onePlus = onePlus;
    this.xor = xor;
  }

  /**
   * The integers modulo p.
   *
   * @throws IllegalArgumentException unless p is a prime below 65536
   */
  /*-RAC@ public behavior
    @   ensures p <= 65536 && Residues.prime(p);
    @   ensures \fresh(\result) && \invariant_for(\result) && \result.p == p && \result.q == p;
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) !(p <= 65536 && Residues.prime(p));
    @   assignable \nothing;
    @*/
  public static FieldArithmetic ofPrime(int p) {
    if (p > MAX_ORDER || !Residues.isPrime(p)) {
      throw new IllegalArgumentException("the order of a prime field must be a prime below 65536");
    }
    return new FieldArithmetic(p);
  }

  /**
   * The field GF(p^m), for m of 2 or more and p^m up to 65536, in which powers[i] is x^i modulo a
   * primitive polynomial of degree m, for i from 0 to p^m - 2. The array is copied.
   *
   * @throws IllegalArgumentException unless powers is such a table
   */
  /*-RAC@ public behavior
    @   ensures \old(PowerTable.powersOfX(p, powers));
    @   ensures \fresh(\result) && \invariant_for(\result);
    @   ensures \result.p == p && \result.q == powers.length + 1;
    @   ensures \fresh(\result.exp) && \fresh(\result.log) && \fresh(\result.onePlus);
    @   ensures Copies.same(\result.exp, powers);
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) !\old(PowerTable.powersOfX(p, powers));
    @   assignable \nothing;
    @*/
  public static FieldArithmetic ofPowers(int p, int[] powers) {
    if (!PowerTable.isPowersOfX(p, powers)) {
      throw new IllegalArgumentException("not the powers of x modulo a primitive polynomial");
    }
    return ofTable(p, Copies.ofVector(powers));
  }

  /*-RAC@ private normal_behavior
    @   requires PowerTable.sized(p, exp) && PowerTable.permutation(exp);
    @   ensures \fresh(\result) && \invariant_for(\result);
    @   ensures \result.p == p && \result.q == exp.length + 1 && \result.exp == exp;
    @   ensures \fresh(\result.log) && \fresh(\result.onePlus);
    @   assignable \nothing;
    @*/
  private static FieldArithmetic ofTable(int p, int[] exp) {
    int[] onePlus = PowerTable.increments(p, exp);
    int[] log = PowerTable.logarithms(exp);
    /*+KEY@ assert Logarithms.tables(p, exp, log, onePlus); @*/
    boolean xor = exp.length < MAX_XOR_ORDER && Logarithms.isXor(p, exp, log, onePlus);
    return new FieldArithmetic(p, exp, log, onePlus, xor);
  }

  /** The number q of elements. */
  /*@ public normal_behavior
    @   ensures \result == q && 2 <= q && q <= 65536;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int order() {
    return q;
  }

  /** The sum a + b. */
  /*@ public normal_behavior
    @   requires contains(a) && contains(b);
    @   ensures \result == sum(a, b) && contains(\result);
    @   ensures p == q ==> \result == (a + b) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int add(int a, int b) {
    Require.element(a, q);
    Require.element(b, q);
    if (p == q) {
      return Residues.add(a, b, p);
    }
    if (a == 0) {
      return b;
    }
    if (b == 0) {
      return a;
    }
    //+KEY@ assert xor ==> (a ^ b) == Logarithms.sum(p, exp, log, a, b);
    return xor ? a ^ b : Logarithms.add(p, exp, log, onePlus, a, b);
  }

  /** The negative of a. */
  /*@ public normal_behavior
    @   requires contains(a);
    @   ensures sum(a, \result) == 0 && contains(\result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int negate(int a) {
    Require.element(a, q);
    if (a == 0) {
      return 0;
    }
    /*+KEY@ assert p % p == 0 && (p - 1) % p == p - 1; @*/
    return p == q ? p - a : Logarithms.multiply(exp, log, a, p - 1);
  }

  /** The product a b. */
  /*@ public normal_behavior
    @   requires contains(a) && contains(b);
    @   ensures \result == product(a, b) && contains(\result);
    @   ensures p == q ==> \result == a * b % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int multiply(int a, int b) {
    Require.element(a, q);
    Require.element(b, q);
    return p == q ? Residues.multiply(a, b, p) : Logarithms.multiply(exp, log, a, b);
  }

  /*@ normal_behavior
    @   requires contains(s) && contains(a) && contains(b);
    @   ensures \result == sum(s, product(a, b)) && contains(\result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  int multiplyAdd(int s, int a, int b) {
    return add(s, multiply(a, b));
  }

  /** The inverse of a nonzero a. */
  /*@ public normal_behavior
    @   requires contains(a) && a != 0;
    @   ensures product(a, \result) == 1 && contains(\result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public int inverse(int a) {
    Require.element(a, q);
    Require.atLeast(a, 1);
    if (p == q) {
      return Residues.inverse(a, p);
    }
    return a == 1 ? 1 : exp[exp.length - log[a]];
  }
}
