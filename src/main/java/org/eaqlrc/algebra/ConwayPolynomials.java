package org.eaqlrc.algebra;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.Primes;

/**
 * Conway polynomials, from their definition: the first primitive polynomial of degree m over GF(p)
 * whose root has, as its norm in each subfield, a root of that subfield's Conway polynomial.
 * Coefficients are listed from the constant term up.
 */
final class ConwayPolynomials {
  private ConwayPolynomials() {}

  static int[] of(int p, int m) {
    int q = power(p, m);
    int[] unitFactors = Primes.factors(q - 1);
    int[][] subfields =
        Arrays.stream(Primes.factors(m)).mapToObj(f -> of(p, m / f)).toArray(int[][]::new);
    for (int rank = 1; ; rank++) {
      int[] candidate = candidate(p, m, rank);
      if (isCompatible(p, q, candidate, subfields) && isPrimitive(p, q, candidate, unitFactors)) {
        return candidate;
      }
    }
  }

  /** The powers x^0 to x^(q-2) modulo the polynomial, as base-p integers. */
  static int[] powersOfRoot(int p, int[] modulus) {
    int m = modulus.length - 1;
    int[] powers = new int[power(p, m) - 1];
    int[] digits = constant(1, m);
    for (int i = 0; i < powers.length; i++) {
      for (int j = m - 1; j >= 0; j--) {
        powers[i] = powers[i] * p + digits[j];
      }
      multiplyByRoot(p, modulus, digits);
    }
    return powers;
  }

  /** Conway's order compares the digits a_i in x^m - a_(m-1) x^(m-1) + a_(m-2) x^(m-2) - .... */
  private static int[] candidate(int p, int m, int rank) {
    int[] f = new int[m + 1];
    f[m] = 1;
    int rest = rank;
    for (int i = 0; i < m; i++) {
      f[i] = (m - i) % 2 == 0 ? rest % p : Math.floorMod(-rest, p);
      rest /= p;
    }
    return f;
  }

  /** A ring of q elements with a unit of order q - 1 is a field, so f is irreducible too. */
  private static boolean isPrimitive(int p, int q, int[] f, int[] unitFactors) {
    int[] one = constant(1, f.length - 1);
    for (int factor : unitFactors) {
      if (Arrays.equals(rootPower(p, f, (q - 1) / factor), one)) {
        return false;
      }
    }
    return Arrays.equals(rootPower(p, f, q - 1), one);
  }

  private static boolean isCompatible(int p, int q, int[] f, int[][] subfields) {
    int m = f.length - 1;
    for (int[] subfield : subfields) {
      int[] norm = rootPower(p, f, (q - 1) / (power(p, subfield.length - 1) - 1));
      int[] value = new int[m];
      for (int i = subfield.length - 1; i >= 0; i--) {
        value = multiply(p, f, value, norm);
        value[0] = (value[0] + subfield[i]) % p;
      }
      if (!Arrays.equals(value, new int[m])) {
        return false;
      }
    }
    return true;
  }

  private static int[] rootPower(int p, int[] f, int exponent) {
    int[] result = constant(1, f.length - 1);
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
      result = multiply(p, f, result, result);
      if ((exponent & bit) != 0) {
        multiplyByRoot(p, f, result);
      }
    }
    return result;
  }

  private static int[] multiply(int p, int[] f, int[] a, int[] b) {
    int[] product = new int[a.length];
    for (int i = b.length - 1; i >= 0; i--) {
      multiplyByRoot(p, f, product);
      for (int j = 0; j < a.length; j++) {
        product[j] = (int) ((product[j] + (long) a[j] * b[i]) % p);
      }
    }
    return product;
  }

  private static void multiplyByRoot(int p, int[] f, int[] a) {
    long carry = (long) p - a[a.length - 1];
    for (int j = a.length - 1; j >= 0; j--) {
      a[j] = (int) (((j == 0 ? 0 : a[j - 1]) + carry * f[j]) % p);
    }
  }

  private static int[] constant(int value, int m) {
    int[] digits = new int[m];
    digits[0] = value;
    return digits;
  }

  private static int power(int p, int m) {
    int q = 1;
    for (int i = 0; i < m; i++) {
      q *= p;
    }
    return q;
  }
}
