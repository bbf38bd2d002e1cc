package org.eaqlrc.core;

/**
 * Calls every method of core, and every lemma on fields, with fixed arguments. A call is proved only
 * if its arguments meet the precondition, so no contract holds merely because nothing meets it.
 */
/*-KEY@ pure @*/
final class CoreInstances {
  /*@ private normal_behavior assignable \nothing; @*/
  private CoreInstances() {}

  /*@ normal_behavior assignable \nothing; @*/
  static void bounds() {
    Require.size(5);
    Require.atLeast(5, 1);
    Require.element(4, 5);
    Require.position(4, 5);
    Require.length(5, 5);
    EaCss.dimension(5, 2);
    EaCss.kappa(5, 3, 3, 1);
    Bounds.ceilDiv(2, 3);
    Bounds.classicalSingleton(5, 3, 3);
    Bounds.locality(5, 3, 3, 2);
    Bounds.singleton(5, 2, 1, 3);
    Bounds.isOptimal(5, 2, 3, 1, 3);
    Bounds.haveSameParameters(3, 3, 3, 3);
    Bounds.areOptimalLrcs(5, 3, 3, 3, 3, 3);
    Bounds.haveEqualCeilings(3, 3, 2, 3);
    Bounds.meetsCriterion(5, 3, 3, 3, 3, 2, 3);
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void residues() {
    Residues.isPrime(2);
    Residues.add(1, 1, 2);
    Residues.multiply(1, 1, 2);
    Residues.inverse(1, 2);
    Residues.inverseFrom(2, 1, 3);
    Congruences.smallMultiple(0, 3);
    Congruences.divide(7, 2, 1, 3);
    Congruences.quotient(7, 3);
    Congruences.remainder(7, 3);
    Congruences.times(7, 3);
    Congruences.factor(1, 7, 2, 3);
    Congruences.summands(7, 2, 3);
    Congruences.associativeSum(1, 2, 2, 3);
    Congruences.associativeProduct(1, 2, 2, 3);
    Congruences.additive(1, 2, 1, 2, 2, 3);
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void digits() {
    Digits.high(3, 7);
    Digits.low(3, 7);
    Digits.count(3, 7);
    Digits.shift(3, 7, 1);
    Digits.multiplyAdd(3, 1, 2, 2);
    Digits.isTimesX(3, 2, 4, 1, 3);
    DigitLaws.digit(3, 7, 1);
    DigitLaws.sameHigh(3, 7, 7, 1);
    DigitLaws.sameParts(3, 7, 7);
    int next = Digits.increment(3, 7);
    DigitLaws.lowDigit(3, 7, next);
    DigitLaws.addOne(3, 2, 7, next);
    DigitLaws.zero(3, 2);
    DigitLaws.sameDigits(3, 2, 0, 0);
    DigitLaws.addZero(3, 2, 0);
    DigitLaws.associative(3, 2, 0, 0, 0, 0, 0, 0, 0);
    DigitLaws.shiftedIn(3, 4, 1, 0, 0, 0, 0);
    DigitLaws.zeroTimesX(3, 2, 4);
    DigitLaws.timesXIsAdditive(3, 2, 4, 0, 0, 0, 0, 0, 0);
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void primeField() {
    FieldArithmetic.ofPrime(2);
    FieldArithmetic f = FieldLaws.ofPrime(2);
    f.order();
    f.add(1, 1);
    f.negate(1);
    f.multiply(1, 1);
    f.multiplyAdd(1, 1, 1);
    f.inverse(1);
    FieldLaws.laws(f, 1, 1, 1);
    FieldLaws.primeSums(f, 1, 1, 1);
    FieldLaws.primeProducts(f, 1, 1, 1);
    FieldLaws.primeDistributive(f, 1, 1, 1);
  }

  /** The table of GF(4), with x^2 = x + 1. */
  /*@ normal_behavior
    @   ensures PowerTable.powersOfX(2, \result) && \result.length == 3;
    @   assignable \nothing;
    @*/
  static int[] tableOfFour() {
    //@ assert (\forall int t; t == 0 || t == 1; (\forall int d; t * d == (t == 0 ? 0 : d)));
    int[] powers = {1, 2, 3};
    //@ assert powers.length == 3 && powers[0] == 1 && powers[1] == 2 && powers[2] == 3;
    /*@ assert Digits.shifted(2, 1, 0) == 1 && Digits.shifted(2, 2, 0) == 2
      @     && Digits.shifted(2, 3, 0) == 3; @*/
    /*@ assert Digits.shifted(2, 1, 1) == 0 && Digits.shifted(2, 2, 1) == 1
      @     && Digits.shifted(2, 3, 1) == 1; @*/
    /*@ assert Digits.shifted(2, 1, 2) == 0 && Digits.shifted(2, 2, 2) == 0
      @     && Digits.shifted(2, 3, 2) == 0; @*/
    //@ assert Digits.length(2, 3, 2) && PowerTable.cycle(2, 2, powers);
    return powers;
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void powerTable() {
    int[] powers = tableOfFour();
    PowerTable.isSized(2, powers);
    PowerTable.areUnits(powers);
    PowerTable.isCycle(2, 2, powers);
    FieldArithmetic.ofPowers(2, powers);
    PowerTable.increments(2, powers);
    PowerTable.areLogarithms(powers, PowerTable.logarithms(powers));
    PowerTable.isPowersOfX(2, powers);
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void extensionField() {
    FieldArithmetic f = FieldLaws.ofPowers(2, tableOfFour());
    int m = FieldLaws.degree(f);
    Logarithms.multiply(f.exp, f.log, 2, 3);
    Logarithms.add(2, f.exp, f.log, f.onePlus, 2, 3);
    Logarithms.isXor(2, f.exp, f.log, f.onePlus);
    ExtensionLaws.isShort(f, m, 3);
    ExtensionLaws.next(f, m, 2);
    ExtensionLaws.timesX(f, m, 1, 3);
    ExtensionLaws.power(f, 2);
    ExtensionLaws.one(f, 2);
    ExtensionLaws.zero(f, 2);
    ExtensionLaws.ratio(f, 2, 3);
    ExtensionLaws.logarithm(f, m, 3);
    ExtensionLaws.scale(f, m, 1, 2, 3, ExtensionLaws.digitwise(f, m, 2, 3));
    ExtensionLaws.sums(f, m, 1, 2, 3);
    ExtensionLaws.products(f, 1, 2, 3);
    ExtensionLaws.distributive(f, m, 1, 2, 3);
  }

  /** A 1 by n matrix of zeros. */
  /*@ normal_behavior
    @   ensures \result.length == 1 && \result[0].length == (n < 0 ? 0 : n);
    @   ensures Matrices.zeroBefore(\result[0], n);
    @   assignable \nothing;
    @*/
  static int[][] zeros(int n) {
    int[][] a = {new int[Math.max(n, 0)]};
    return a;
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void matrices() {
    int[][] wide = zeros(8);
    int[][] a = zeros(1);
    FieldArithmetic f = FieldArithmetic.ofPrime(2);
    int[] x = a[0];
    Require.width(a, 1);
    Vectors.isVector(f, x, 1);
    Vectors.weight(x);
    Vectors.unionWeight(x, x);
    Vectors.dot(f, x, x);
    Matrices.isMatrix(f, a, 1);
    Matrices.column(f, x, a, 0, 1);
    Matrices.agreeOnEight(f, x, wide, wide[0], 0);
    Matrices.isCombination(f, x, a, x);
    Matrices.isProduct(f, a, a, a);
    Matrices.isCodeword(f, a, x);
    Matrices.isZeroColumn(a, 0);
    Matrices.isUnitColumn(a, 0, 0);
    Matrices.hasIdentityAt(a, x, 1);
    Matrices.isZeroBefore(x, 1);
    Matrices.isReducedEchelon(a, x, 1);
    Matrices.isKernelBasis(f, a, 1, 0, a, x);
    Copies.ofVector(x);
    Copies.ofMatrix(a);
  }

  /*@ normal_behavior assignable \nothing; @*/
  static void codes() {
    int[][] a = zeros(1);
    FieldArithmetic f = FieldArithmetic.ofPrime(2);
    int[] x = a[0];
    EaCss.isDefect(f, a, a, a);
    EaCss.commutes(f, a, a, a, a);
    EaCss.isCodewordOfWeight(f, a, x, 1);
    EaCss.isLogical(f, a, a, x, x, 1);
    EaCss.isPairedSupport(f, a, a, x, x, x, x, 0, 0);
    EaCss.isFrozen(f, a, a, x, x, 0);
    Symplectic.isGram(f, a, a, a);
    Symplectic.commutesWithAll(f, a, a, x, x);
    Symplectic.commutes(f, a, a);
    Symplectic.isRecoveryPair(x, x, x, x, 0, 0);
    ReedSolomon.isColumn(f, a, 0, 0, 1);
    ReedSolomon.isGenerator(f, a, x, x);
    ReedSolomon.areDistinct(x, 2);
  }

  /** The matrix (1) has rank 1. */
  /*@ normal_behavior
    @   ensures \result == 1;
    @   assignable \nothing;
    @*/
  static int rankOfOne() {
    int[] pivots = {0};
    int[] row = {1};
    int[][] one = {row};
    FieldArithmetic f = FieldArithmetic.ofPrime(2);
    //@ assert Matrices.entry(f, row, one, 0, 0) == 0;
    //@ assert Matrices.entry(f, row, one, 0, 1) == 1;
    RankFactorization.isRankCertificate(f, one, 1, one, one, pivots, one);
    RankFactorization factors = RankFactorization.of(f, one, 1, one, one, pivots, one);
    factors.field();
    factors.left(0, 0);
    factors.right(0, 0);
    factors.transform(0, 0);
    factors.pivot(0);
    return factors.rank();
  }
}
