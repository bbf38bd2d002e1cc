package org.eaqlrc.sim;

import org.eaqlrc.algebra.internal.Require;

/**
 * A Clifford gate on Galois qudits. The factories say what each kind does.
 *
 * @param kind which gate it is
 * @param control the qudit that controls an addition; for the other kinds, the target again
 * @param target the qudit on which it acts, counted from 0
 * @param element the field element that it takes; 1 for the Fourier gate
 */
public record Gate(Kind kind, int control, int target, int element) {
  /** The kinds of gate. */
  public enum Kind {
    X,
    Z,
    FOURIER,
    MULTIPLY,
    PHASE,
    ADD
  }

  /** A gate, which must be unitary. */
  public Gate {
    Require.that(control >= 0 && target >= 0, "qudits count from 0");
    Require.that(element >= 0, "a field element cannot be negative");
    Require.that(
        (kind == Kind.ADD) == (control != target),
        "an addition, and no other gate, needs a control that is not its target");
    Require.that(kind != Kind.MULTIPLY || element != 0, "multiplying by 0 is not unitary");
    Require.that(kind != Kind.FOURIER || element == 1, "the Fourier gate takes the element 1");
  }

  /** Sends |x> to |x + a>. */
  public static Gate x(int qudit, int a) {
    return new Gate(Kind.X, qudit, qudit, a);
  }

  /** Sends |x> to omega^tr(bx) |x>. */
  public static Gate z(int qudit, int b) {
    return new Gate(Kind.Z, qudit, qudit, b);
  }

  /** Sends |x> to the sum of omega^tr(xy) |y> / sqrt(q) over all y. */
  public static Gate fourier(int qudit) {
    return new Gate(Kind.FOURIER, qudit, qudit, 1);
  }

  /** Sends |x> to |gamma x>, for a nonzero gamma. */
  public static Gate multiply(int qudit, int gamma) {
    return new Gate(Kind.MULTIPLY, qudit, qudit, gamma);
  }

  /**
   * Turns X(a) into X(a) Z(gamma a), up to a phase. For odd p it sends |x> to omega^tr(gamma x^2 /
   * 2) |x>. For p = 2 it sends |x> to i^Q(y) |x>, where y^2 = gamma x^2, and Q(y) is the integer
   * sum of tr(2^j 2^k) over all ordered pairs of bits 2^j and 2^k of y, read as field elements.
   */
  public static Gate phase(int qudit, int gamma) {
    return new Gate(Kind.PHASE, qudit, qudit, gamma);
  }

  /** Sends |x>|y> to |x>|y + gamma x>, where x is on the control. */
  public static Gate add(int control, int target, int gamma) {
    return new Gate(Kind.ADD, control, target, gamma);
  }
}
