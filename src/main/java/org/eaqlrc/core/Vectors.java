package org.eaqlrc.core;

/** Weights, supports and inner products of words. */
public final class Vectors {
  private Vectors() {}

  /** Whether x is a word of length n over the field. */
  public static boolean isVector(FieldArithmetic f, int[] x, int n) {
    if (x.length != n) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      if (x[i] < 0 || x[i] >= f.order()) {
        return false;
      }
    }
    return true;
  }

  /** The Hamming weight of x. */
  public static int weight(int[] x) {
    return unionWeight(x, x);
  }

  /** The size of the union of the supports of x and y. */
  public static int unionWeight(int[] x, int[] y) {
    int weight = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0 || y[i] != 0) {
        weight++;
      }
    }
    return weight;
  }

  /** The Euclidean inner product of x and y. */
  public static int dot(FieldArithmetic f, int[] x, int[] y) {
    int sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0 && y[i] != 0) {
        sum = f.add(sum, f.multiply(x[i], y[i]));
      }
    }
    return sum;
  }
}
