package org.eaqlrc.search.internal.cost;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Counts for cost estimates, and orders of positions. All machines get the same from each. */
public final class Counting {
  private Counting() {}

  /** The binomial coefficient, or a number past {@link Nanos#NEVER} where it is larger. */
  public static double choose(int n, int k) {
    if (k < 0 || k > n) {
      return 0;
    }
    double product = 1;
    for (int i = 0; i < Math.min(k, n - k) && product < Nanos.NEVER; i++) {
      product = product * (n - i) / (i + 1);
    }
    return product;
  }

  /** The number of sets of at most k of n things. */
  public static double chooseUpTo(int n, int k) {
    double sum = 0;
    for (int size = 0; size <= k; size++) {
      sum += choose(n, size);
    }
    return sum;
  }

  /** The logarithm of the binomial coefficient, roughly, for k from 1 to n. */
  static double logChoose(int n, int k) {
    double others = n - k + 0.5;
    return (n + 0.5) * StrictMath.log(n + 0.5)
        - (k + 0.5) * StrictMath.log(k)
        - others * StrictMath.log(others)
        - 0.9;
  }

  public static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return Math.min(result, Nanos.NEVER);
  }

  /** The positions 0 to n - 1. */
  public static int[] range(int n) {
    int[] positions = new int[n];
    for (int j = 0; j < n; j++) {
      positions[j] = j;
    }
    return positions;
  }

  /** The positions 0 to n - 1, in the random order that the seed gives. */
  public static int[] shuffled(int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] positions = new int[n];
    for (int j = 0; j < n; j++) {
      int other = random.nextInt(j + 1);
      positions[j] = positions[other];
      positions[other] = j;
    }
    return positions;
  }

  /** The indices of the keys, least key first, and equal keys in their own order. */
  public static int[] sortedBy(int[] keys) {
    long[] tagged = new long[keys.length];
    for (int j = 0; j < keys.length; j++) {
      tagged[j] = (long) keys[j] << Integer.SIZE | j;
    }
    Arrays.sort(tagged);
    int[] order = new int[keys.length];
    for (int j = 0; j < keys.length; j++) {
      order[j] = (int) tagged[j];
    }
    return order;
  }

  /** The entries of the values at these indices, in their order. */
  public static int[] at(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int j = 0; j < permutation.length; j++) {
      inverse[permutation[j]] = j;
    }
    return inverse;
  }
}
