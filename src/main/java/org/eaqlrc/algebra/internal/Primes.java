package org.eaqlrc.algebra.internal;

import java.util.Arrays;

/** Trial division, for numbers the size of a field order. */
public final class Primes {
  private Primes() {}

  /** The distinct prime factors of a positive n, in rising order. */
  public static int[] factors(int n) {
    int[] factors = new int[Integer.SIZE];
    int count = 0;
    int rest = n;
    for (int p = 2; p <= rest / p; p++) {
      if (rest % p == 0) {
        factors[count++] = p;
        while (rest % p == 0) {
          rest /= p;
        }
      }
    }
    if (rest > 1) {
      factors[count++] = rest;
    }
    return Arrays.copyOf(factors, count);
  }
}
