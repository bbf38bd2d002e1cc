package org.eaqlrc.algebra.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eaqlrc.algebra.GaloisField;

/** Field arithmetic for inner loops. It checks no argument, and core judges what it leads to. */
public final class FieldTables {
  private static final Map<GaloisField, FieldTables> TABLES = new ConcurrentHashMap<>();

  private final int p;
  private final int units;
  private final boolean prime;

  /** Zero has the logarithm 2(q - 1), past which exp is zero, so a product needs no branch. */
  private final int[] log;

  private final char[] exp;

  /** The logarithm of 1 + x^i, for i over two periods. */
  private final int[] zech;

  private FieldTables(GaloisField field) {
    p = field.characteristic();
    units = field.order() - 1;
    prime = field.degree() == 1;
    log = new int[units + 1];
    exp = new char[4 * units + 1];
    log[0] = 2 * units;
    for (int i = 0; i < units; i++) {
      exp[i] = (char) field.exp(i);
      exp[i + units] = exp[i];
      log[exp[i]] = i;
    }
    zech = new int[prime || p == 2 ? 0 : 2 * units];
    for (int i = 0; i < zech.length; i++) {
      zech[i] = log[exp[i] - exp[i] % p + (exp[i] + 1) % p];
    }
  }

  /** The tables of this field. */
  public static FieldTables of(GaloisField field) {
    return TABLES.computeIfAbsent(field, FieldTables::new);
  }

  /** The sum a + b. */
  public int add(int a, int b) {
    if (p == 2) {
      return a ^ b;
    }
    if (prime) {
      int sum = a + b - p;
      return sum + (sum >> 31 & p);
    }
    if (a == 0 || b == 0) {
      return a + b;
    }
    return exp[log[a] + zech[log[b] - log[a] + units]];
  }

  /** The difference a - b. */
  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** The negative of a. */
  public int negate(int a) {
    return p == 2 ? a : exp[log[a] + units / 2];
  }

  /** The product a b. */
  public int multiply(int a, int b) {
    return exp[log[a] + log[b]];
  }

  /** A logarithm of a, for {@link #power}. Zero has one too. */
  public int log(int a) {
    return log[a];
  }

  /** The product of two elements, from the sum of their logarithms. */
  public int power(int sum) {
    return exp[sum];
  }

  /** The inverse of a nonzero a. */
  public int inverse(int a) {
    return exp[units - log[a]];
  }

  /** The quotient a / b, for a nonzero b. */
  public int divide(int a, int b) {
    return exp[log[a] + units - log[b]];
  }

  /** Adds c x to y, from this position on. */
  public void addMultiple(char[] y, int c, char[] x, int from) {
    int shift = log[c];
    for (int j = from; j < y.length; j++) {
      y[j] = (char) add(y[j], exp[shift + log[x[j]]]);
    }
  }

  /** Adds c x to y, from this position on. */
  public void addMultiple(int[] y, int c, int[] x, int from) {
    int shift = log[c];
    for (int j = from; j < y.length; j++) {
      y[j] = add(y[j], exp[shift + log[x[j]]]);
    }
  }

  /** Multiplies y by c. */
  public void scale(int[] y, int c) {
    for (int j = 0; j < y.length; j++) {
      y[j] = multiply(y[j], c);
    }
  }

  /** The Euclidean inner product. */
  public int dot(int[] x, int[] y) {
    int sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum = add(sum, multiply(x[j], y[j]));
    }
    return sum;
  }
}
