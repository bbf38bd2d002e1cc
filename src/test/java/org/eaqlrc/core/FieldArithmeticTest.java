package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.rejects;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldArithmeticTest {
  /** Polynomials over the integers modulo p, reduced by x^m = r. */
  private record Polynomials(int p, int q, int r) {
    int add(int a, int b) {
      return a == 0 && b == 0 ? 0 : (a + b) % p + p * add(a / p, b / p);
    }

    int scale(int t, int a) {
      return a == 0 ? 0 : t * a % p + p * scale(t, a / p);
    }

    int timesX(int a) {
      return add(a * p % q, scale(a * p / q, r));
    }

    int multiply(int a, int b) {
      return b == 0 ? 0 : add(scale(b % p, a), timesX(multiply(a, b / p)));
    }

    int[] powers() {
      int[] powers = new int[q - 1];
      Arrays.setAll(powers, i -> i == 0 ? 1 : timesX(powers[i - 1]));
      return powers;
    }
  }

  /** Compares all pairs up to q = 256, and a sample above. */
  private static void assertSame(
      FieldArithmetic f, int q, IntBinaryOperator sum, IntBinaryOperator product) {
    assertThat(f.order()).isEqualTo(q);
    SplittableRandom random = new SplittableRandom(q);
    int[] elements = new int[Math.min(q, q <= 256 ? q : 60)];
    Arrays.setAll(elements, i -> q <= 256 || i < 3 ? i : i < 6 ? q + 2 - i : random.nextInt(q));
    for (int a : elements) {
      for (int b : elements) {
        if (f.add(a, b) != sum.applyAsInt(a, b) || f.multiply(a, b) != product.applyAsInt(a, b)) {
          throw new AssertionError("GF(" + q + ") is wrong at " + a + " and " + b);
        }
      }
      assertThat(f.add(a, f.negate(a))).isZero();
      assertThat(a == 0 || f.multiply(a, f.inverse(a)) == 1).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 13, 251, 46349, 65521})
  void primeFieldsAreArithmeticModuloP(int p) {
    assertSame(
        FieldArithmetic.ofPrime(p), p, (a, b) -> (a + b) % p, (a, b) -> (int) ((long) a * b % p));
  }

  // The moduli are Conway polynomials.
  @ParameterizedTest
  @CsvSource({
    "2, 4, 3",
    "2, 8, 3",
    "3, 9, 4",
    "5, 25, 8",
    "3, 27, 5",
    "2, 256, 29",
    "2, 512, 17",
    "3, 59049, 1060",
    "251, 63001, 2504",
    "2, 65536, 45"
  })
  void extensionFieldsArePolynomialArithmetic(int p, int q, int r) {
    Polynomials slow = new Polynomials(p, q, r);
    FieldArithmetic f = FieldArithmetic.ofPowers(p, slow.powers());
    assertSame(f, q, slow::add, slow::multiply);
    assertThat(f.xor).isEqualTo(p == 2 && q <= 256);
  }

  @Test
  @Tag("breaks-contract")
  void acceptsExactlyThePrimes() {
    for (int p = -2; p < 200; p++) {
      assertThat(Residues.isPrime(p)).isEqualTo(p > 0 && BigInteger.valueOf(p).isProbablePrime(50));
    }
    for (int p : new int[] {Integer.MIN_VALUE, 0, 1, 4, 251 * 251, 65536, 65537}) {
      rejects(() -> FieldArithmetic.ofPrime(p));
    }
  }

  // There are phi(q - 1) / m primitive polynomials of degree m, and none modulo 4.
  @ParameterizedTest
  @CsvSource({"2, 4, 1", "2, 16, 2", "2, 64, 6", "3, 9, 2", "3, 81, 8", "5, 25, 4", "4, 16, 0"})
  void acceptsExactlyThePrimitivePolynomials(int p, int q, int count) {
    int accepted = 0;
    for (int r = 0; r < q; r++) {
      accepted += PowerTable.isPowersOfX(p, new Polynomials(p, q, r).powers()) ? 1 : 0;
    }
    assertThat(accepted).isEqualTo(count);
  }

  @Test
  void rejectsEveryOtherOrderOfTheTable() {
    int[] powers = new Polynomials(3, 9, 4).powers();
    for (int i = 0; i < 8; i++) {
      for (int k = 0; k < i; k++) {
        int[] swapped = powers.clone();
        swapped[i] = powers[k];
        swapped[k] = powers[i];
        rejects(() -> FieldArithmetic.ofPowers(3, swapped));
      }
      for (int bad : new int[] {-1, 0, 9}) {
        int[] changed = powers.clone();
        changed[i] = bad;
        rejects(() -> FieldArithmetic.ofPowers(3, changed));
      }
    }
    rejects(
        () -> FieldArithmetic.ofPowers(2, new int[] {2, 3, 1}),
        () -> FieldArithmetic.ofPowers(2, new int[0]),
        () -> FieldArithmetic.ofPowers(5, new int[] {1, 2, 4, 3}),
        () -> FieldArithmetic.ofPowers(2, new Polynomials(2, 1 << 17, 9).powers()));
  }

  @Test
  void eachPartOfTheTableCheckDecidesAlone() {
    for (int p : new int[] {1, 2, 3, 256, 257}) {
      for (int length : new int[] {1, 2, 3, 5, 511, 513, 65535, 65536, 65537}) {
        int[] table = new int[length];
        table[0] = 1;
        assertThat(PowerTable.isSized(p, table))
            .isEqualTo(p > 1 && p < 257 && p <= length && length < 65536 && (length + 1) % p == 0);
      }
    }
    assertThat(PowerTable.areUnits(new int[] {1, 0, 3})).isFalse();
    assertThat(PowerTable.isCycle(2, 0, new int[] {1, 2, 3})).isFalse();
    assertThat(PowerTable.isCycle(2, 3, new int[] {1, 2, 3})).isFalse();
    assertThat(PowerTable.isCycle(5, 1, new int[] {1, 2, 4, 3})).isTrue();
    assertThat(PowerTable.areLogarithms(new int[] {1, 2, 3}, new int[] {0, 0, 1, 2})).isTrue();
    assertThat(PowerTable.areLogarithms(new int[] {1, 1}, new int[] {0, 0, 1})).isFalse();
    assertThat(PowerTable.areLogarithms(new int[] {2, 2}, new int[] {0, 0, 0})).isFalse();
    assertThat(Digits.isTimesX(2, 2, 3, 1, 2)).isTrue();
    assertThat(Digits.isTimesX(2, 2, 3, 5, 2)).isFalse();
  }

  @Test
  void comparesEverySumWithExclusiveOr() {
    int[] exp = {1, 2, 3};
    int[] log = {0, 0, 1, 2};
    int[] onePlus = PowerTable.increments(2, exp);
    assertThat(onePlus).containsExactly(0, 3, 2);
    assertThat(Logarithms.isXor(2, exp, log, onePlus)).isTrue();
  }

  @Test
  void keepsItsOwnTable() {
    int[] powers = {1, 2, 3};
    FieldArithmetic f = FieldArithmetic.ofPowers(2, powers);
    Arrays.fill(powers, 0);
    assertThat(f.multiply(2, 2)).isEqualTo(3);
  }

  @Test
  @Tag("breaks-contract")
  void rejectsWhatIsNotAnElement() {
    for (FieldArithmetic f :
        new FieldArithmetic[] {Slow.F, FieldArithmetic.ofPowers(2, new int[] {1, 2, 3})}) {
      for (int bad : new int[] {-1, f.order()}) {
        rejects(
            () -> f.add(bad, 1),
            () -> f.add(1, bad),
            () -> f.multiply(bad, 1),
            () -> f.multiply(1, bad),
            () -> f.negate(bad),
            () -> f.inverse(bad),
            () -> f.inverse(0));
      }
    }
  }
}
