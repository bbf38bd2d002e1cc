package org.eaqlrc.core;

/** Arithmetic of GF(p^m) on the integers 0 to q - 1, whose base-p digits are coefficients. */
public final class FieldArithmetic {
  private final int q;
  private final int p;
  private final int[] exp;
  private final int[] log;

  private FieldArithmetic(int q, int p, int[] exp, int[] log) {
    this.q = q;
    this.p = p;
    this.exp = exp;
    this.log = log;
  }

  /** The integers modulo the prime p. */
  public static FieldArithmetic ofPrime(int p) {
    return new FieldArithmetic(p, p, new int[0], new int[0]);
  }

  /** The extension field of characteristic p in which powers[i] is the i-th power of a generator. */
  public static FieldArithmetic ofPowers(int p, int[] powers) {
    int[] log = new int[powers.length + 1];
    int[] exp = new int[powers.length];
    for (int i = 0; i < powers.length; i++) {
      exp[i] = powers[i];
      log[powers[i]] = i;
    }
    return new FieldArithmetic(powers.length + 1, p, exp, log);
  }

  /** The number q of elements. */
  public int order() {
    return q;
  }

  /** The sum a + b. */
  public int add(int a, int b) {
    if (p == 2) {
      return a ^ b;
    }
    int sum = 0;
    for (int unit = 1; unit < q; unit *= p) {
      sum += (a / unit + b / unit) % p * unit;
    }
    return sum;
  }

  /** The negative of a. */
  public int negate(int a) {
    return multiply(a, p - 1);
  }

  /** The product a b. */
  public int multiply(int a, int b) {
    if (p == q) {
      return (int) ((long) a * b % p);
    }
    return a == 0 || b == 0 ? 0 : exp[(log[a] + log[b]) % (q - 1)];
  }

  /** The inverse of a nonzero a. */
  public int inverse(int a) {
    int result = 1;
    int square = a;
    for (int e = q - 2; e > 0; e /= 2) {
      if (e % 2 == 1) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }
}
