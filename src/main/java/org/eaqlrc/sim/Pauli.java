package org.eaqlrc.sim;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.internal.Labels;
import org.jspecify.annotations.Nullable;

/**
 * The operator zeta^phase X(a) Z(b) on a register of qudits over GF(p^m), where X(a)|x> = |x + a>
 * and Z(b)|x> = omega^tr(bx) |x>. Here omega = exp(2 pi i / p). For odd p, zeta is omega. For p = 2
 * it is i, so that Y = iXZ is an operator too.
 */
public final class Pauli {
  private final Phases phases;
  private final int phase;
  private final int[] label;

  /** Takes the label over. */
  Pauli(Phases phases, long phase, int[] label) {
    this.phases = phases;
    this.phase = phases.reduce(phase);
    this.label = label;
  }

  /** The operator X(a) Z(b) of the label (a|b). */
  public static Pauli of(GaloisField field, int... label) {
    Require.that(label.length % 2 == 0, "a label (a|b) needs an even length, not " + label.length);
    for (int entry : label) {
      if (!field.contains(entry)) {
        throw new IllegalArgumentException(entry + " is not an element of " + field);
      }
    }
    return new Pauli(Phases.of(field), 0, label.clone());
  }

  /** X(a) Z(b) on one qudit of a register of this size. */
  public static Pauli single(GaloisField field, int qudits, int qudit, int a, int b) {
    Require.index(qudit, qudits, "qudit");
    int[] label = new int[2 * qudits];
    label[qudit] = a;
    label[qudits + qudit] = b;
    return of(field, label);
  }

  /**
   * The operator of this label with the usual phase, which makes its pth power the identity. For p
   * = 2 each qudit gives i^tr(ab), so qubits carry X, Y and Z. For odd p it is omega^(tr(a . b)/2).
   */
  public static Pauli observable(GaloisField field, int... label) {
    Pauli plain = of(field, label);
    long overlaps = 0;
    for (int j = 0; j < plain.qudits(); j++) {
      overlaps += plain.phases.trace(plain.x(j), plain.z(j));
    }
    int p = field.characteristic();
    return plain.withPhase(plain.phases.reduce(p == 2 ? overlaps : overlaps * ((p + 1) / 2)));
  }

  /** The field. */
  public GaloisField field() {
    return phases.field;
  }

  /** The size of the register. */
  public int qudits() {
    return label.length / 2;
  }

  /** The exponent of zeta: from 0 to p - 1 for odd p, and from 0 to 3 for p = 2. */
  public int phase() {
    return phase;
  }

  /** The label (a|b). */
  public int[] label() {
    return label.clone();
  }

  /** The entry of a at this qudit. */
  public int x(int qudit) {
    return label[Require.index(qudit, qudits(), "qudit")];
  }

  /** The entry of b at this qudit. */
  public int z(int qudit) {
    return label[qudits() + Require.index(qudit, qudits(), "qudit")];
  }

  /** The qudits on which it acts, in rising order. */
  public int[] support() {
    return Labels.support(label);
  }

  /** The operator with this label and the phase zeta^exponent. */
  public Pauli withPhase(int exponent) {
    return new Pauli(phases, exponent, label);
  }

  /** This operator on the first qudits of a register that is at least as large. */
  public Pauli padTo(int qudits) {
    int n = qudits();
    Require.that(qudits >= n, "an operator on " + n + " qudits does not fit in " + qudits);
    int[] padded = new int[2 * qudits];
    System.arraycopy(label, 0, padded, 0, n);
    System.arraycopy(label, n, padded, qudits, n);
    return new Pauli(phases, phase, padded);
  }

  /** The product of this operator, on the left, and the other. */
  public Pauli multiply(Pauli other) {
    other.requireOn(field(), qudits());
    int[] sum = label.clone();
    phases.tables.addMultiple(sum, 1, other.label, 0);
    return new Pauli(phases, phase + other.phase + (long) phases.unit * crossing(other), sum);
  }

  /** This operator to any power. */
  public Pauli power(int exponent) {
    int k = phases.reduce(exponent);
    int[] multiple = label.clone();
    phases.tables.scale(multiple, k % phases.p);
    return new Pauli(phases, phases.ofPower(phase, overlap(), k), multiple);
  }

  /** The inverse, which is the adjoint. */
  public Pauli inverse() {
    return power(-1);
  }

  /** The sigma, from 0 to p - 1, for which this times other is omega^sigma other times this. */
  public int commutator(Pauli other) {
    other.requireOn(field(), qudits());
    return Math.floorMod(crossing(other) - other.crossing(this), phases.p);
  }

  /** The trace of a . b. */
  int overlap() {
    return crossing(this);
  }

  /** The trace of b . a', which Z(b) pays to pass X(a'). */
  private int crossing(Pauli right) {
    int n = qudits();
    int sum = 0;
    for (int j = 0; j < n; j++) {
      sum = phases.tables.add(sum, phases.tables.multiply(label[n + j], right.label[j]));
    }
    return phases.trace(sum);
  }

  void requireOn(GaloisField field, int qudits) {
    if (!field.equals(field())) {
      throw new IllegalArgumentException("the fields differ: " + field + " and " + field());
    }
    Require.size(qudits(), qudits, "the number of qudits of the operator");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pauli that
        && field().equals(that.field())
        && phase == that.phase
        && Arrays.equals(label, that.label);
  }

  @Override
  public int hashCode() {
    return Objects.hash(field().order(), phase, Arrays.hashCode(label));
  }

  /** Like {@code w^2 X0(1) Z0(4) Z3(2)}, where w is omega; for p = 2 the phase is a power of i. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    if (phase != 0) {
      text.add((phases.p == 2 ? "i^" : "w^") + phase);
    }
    for (int j : support()) {
      if (x(j) != 0) {
        text.add("X" + j + "(" + x(j) + ")");
      }
      if (z(j) != 0) {
        text.add("Z" + j + "(" + z(j) + ")");
      }
    }
    return (support().length == 0 ? text.add("I") : text).toString();
  }
}
