package org.eaqlrc.sim;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;

/**
 * The phases of one field, as exponents of zeta: omega = exp(2 pi i / p) for odd p, and i for p =
 * 2. It also holds the basis eta_j = x^j of the field over GF(p), and the trace-dual basis.
 */
final class Phases {
  private static final Map<GaloisField, Phases> PHASES = new ConcurrentHashMap<>();

  final GaloisField field;
  final FieldTables tables;
  final int p;
  final int m;

  /** The exponent of zeta that gives omega. */
  final int unit;

  private final int[] basis;
  private final int[] dual;
  private final char[] trace;

  /** For p = 2, the form Q of {@link Gate#phase}, and each element's square root. */
  private final char[] quadratic;

  private final char[] roots;

  private Phases(GaloisField field) {
    this.field = field;
    tables = FieldTables.of(field);
    p = field.characteristic();
    m = field.degree();
    unit = p == 2 ? 2 : 1;
    basis = new int[m];
    trace = new char[field.order()];
    quadratic = new char[p == 2 ? field.order() : 0];
    roots = new char[quadratic.length];
    for (int j = 0; j < m; j++) {
      basis[j] = j == 0 ? 1 : basis[j - 1] * p;
      int step = field.trace(basis[j]);
      for (int a = basis[j]; a < basis[j] * p; a++) {
        trace[a] = (char) ((trace[a - basis[j]] + step) % p);
      }
    }
    for (int a = 1; a < quadratic.length; a++) {
      int low = Integer.lowestOneBit(a);
      quadratic[a] = (char) reduce(quadratic[a - low] + trace(low, low) + 2L * trace(low, a - low));
      roots[tables.multiply(a, a)] = (char) a;
    }
    Matrix form =
        Matrix.tabulate(GaloisField.of(p), m, m, (i, j) -> trace(basis[i], basis[j])).inverse();
    dual = new int[m];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        dual[i] += form.get(i, j) * basis[j];
      }
    }
  }

  static Phases of(GaloisField field) {
    return PHASES.computeIfAbsent(field, Phases::new);
  }

  /** The exponent, brought below the order of zeta. */
  int reduce(long exponent) {
    return Math.floorMod(exponent, p * unit);
  }

  int basis(int j) {
    return basis[j];
  }

  /** The element whose product with eta_k has trace 1 for k = j, and 0 otherwise. */
  int dual(int j) {
    return dual[j];
  }

  int trace(int a) {
    return trace[a];
  }

  /** The trace of a b. */
  int trace(int a, int b) {
    return trace[tables.multiply(a, b)];
  }

  /** The exponent of the phase that the phase gate of gamma gives to |x>. */
  int quadratic(int gamma, int x) {
    if (p != 2) {
      return tables.divide(trace(gamma, tables.multiply(x, x)), 2);
    }
    return quadratic[tables.multiply(roots[gamma], x)];
  }

  /** The phase of the kth power of zeta^phase X(a) Z(b), where overlap is tr(a . b) and k >= 0. */
  int ofPower(int phase, int overlap, long k) {
    return reduce(phase * k + (long) unit * overlap * (k * (k - 1) / 2 % p));
  }
}
