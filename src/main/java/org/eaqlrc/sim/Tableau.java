package org.eaqlrc.sim;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.Require;

/**
 * A stabilizer state, pure or mixed, of N qudits over GF(p^m), with exact phases. The stabilizer is
 * any abelian group of Pauli operators, and need not be F_q-linear. A gate takes time mN, a
 * measurement mN^2, and the tableau 8mN^2 bytes.
 *
 * <p>Unlike the library's values, a tableau changes, and must not be shared between threads.
 */
public final class Tableau {
  private static final int MOST_ROWS = 1 << 24;

  private final Phases phases;
  private final int qudits;
  private final int pairs;

  /**
   * A symplectic basis over GF(p): rows k and pairs + k have commutator 1, and all else commute.
   * Row k stabilizes the state where fixed[k] holds, and the state is mixed over the other pairs.
   */
  private final PauliRows rows;

  private final boolean[] fixed;

  private Tableau(Phases phases, int qudits, PauliRows rows, boolean[] fixed) {
    this.phases = phases;
    this.qudits = qudits;
    this.rows = rows;
    this.fixed = fixed;
    pairs = fixed.length;
  }

  /** The state |0...0>. */
  public static Tableau zero(GaloisField field, int qudits) {
    Phases phases = Phases.of(field);
    int most = MOST_ROWS / (2 * phases.m);
    Require.that(
        qudits >= 0 && qudits <= most,
        "a tableau over " + field + " holds from 0 to " + most + " qudits, not " + qudits);
    boolean[] fixed = new boolean[phases.m * qudits];
    PauliRows rows = new PauliRows(phases, 2 * fixed.length, qudits);
    for (int k = 0; k < fixed.length; k++) {
      fixed[k] = true;
      rows.setEntry(k, qudits + k / phases.m, phases.basis(k % phases.m));
      rows.setEntry(fixed.length + k, k / phases.m, phases.dual(k % phases.m));
    }
    return new Tableau(phases, qudits, rows, fixed);
  }

  /** The same state, which changes apart from this one. */
  public Tableau copy() {
    return new Tableau(phases, qudits, rows.copy(), fixed.clone());
  }

  /** The field. */
  public GaloisField field() {
    return phases.field;
  }

  /** The number of qudits. */
  public int qudits() {
    return qudits;
  }

  /** Independent generators of the stabilizer: mN of them, less the entropy. */
  public List<Pauli> stabilizers() {
    return fixedRows().mapToObj(rows::get).toList();
  }

  /** The von Neumann entropy in units of log p. It is 0 for a pure state. */
  public int entropy() {
    return pairs - (int) fixedRows().count();
  }

  /** Applies the gate. */
  public void apply(Gate gate) {
    Require.index(gate.control(), qudits, "qudit");
    Require.index(gate.target(), qudits, "qudit");
    if (!field().contains(gate.element())) {
      throw new IllegalArgumentException(gate.element() + " is not an element of " + field());
    }
    rows.conjugate(gate);
    assert isSound(gate.target() * phases.m);
  }

  /** Applies the operator as a unitary. */
  public void apply(Pauli operator) {
    operator.requireOn(field(), qudits);
    rows.conjugate(operator);
  }

  /**
   * Measures the operator, and returns the s, from 0 to p - 1, of the eigenvalue omega^s. For p = 2
   * an operator may square to -1, and its eigenvalue is then i omega^s. The random source is asked
   * for one number below p, and only if the outcome is not certain.
   */
  public int measure(Pauli operator, RandomGenerator random) {
    operator.requireOn(field(), qudits);
    int[] sigma = rows.commutators(operator);
    int pivot = uncertainty(sigma);
    if (pivot < 0) {
      return certainOutcome(operator, sigma);
    }
    int outcome = random.nextInt(phases.p);
    int imaginary = (operator.phase() + operator.overlap()) % phases.unit;
    replace(pivot, sigma, operator.withPhase(operator.phase() - imaginary - phases.unit * outcome));
    fixed[pivot % pairs] = true;
    assert peek(operator).equals(OptionalInt.of(outcome));
    return outcome;
  }

  /** The outcome that measuring the operator would give, if it is certain. */
  public OptionalInt peek(Pauli operator) {
    operator.requireOn(field(), qudits);
    int[] sigma = rows.commutators(operator);
    return uncertainty(sigma) < 0
        ? OptionalInt.of(certainOutcome(operator, sigma))
        : OptionalInt.empty();
  }

  /** Whether the operator, with its phase, is in the stabilizer. */
  public boolean isStabilizedBy(Pauli operator) {
    return peek(operator).equals(OptionalInt.of(0))
        && (operator.phase() + operator.overlap()) % phases.unit == 0;
  }

  /** Replaces the state by the uniform mixture of what the operator's powers make of it. */
  public void dephase(Pauli operator) {
    operator.requireOn(field(), qudits);
    release(operator, rows.commutators(operator));
  }

  /**
   * Definition 4: traces the qudit out, and puts a maximally mixed one in its place. What is left
   * of the stabilizer is its subgroup that does not act on the qudit.
   */
  public void erase(int qudit) {
    Require.index(qudit, qudits, "qudit");
    for (int digit = 0; digit < 2 * phases.m; digit++) {
      int dual = phases.dual(digit % phases.m);
      Pauli partner =
          digit < phases.m
              ? Pauli.single(field(), qudits, qudit, 0, phases.tables.negate(dual))
              : Pauli.single(field(), qudits, qudit, dual, 0);
      release(partner, digits(qudit, digit));
    }
    assert fixedRows().allMatch(k -> (rows.entry(k, qudit) | rows.entry(k, qudits + qudit)) == 0);
  }

  /**
   * Whether the two states are equal: they have the same stabilizer, phases included. Each
   * generator that the two tableaus do not share costs as much as a measurement.
   */
  public boolean isSameState(Tableau other) {
    if (!field().equals(other.field()) || qudits != other.qudits || entropy() != other.entropy()) {
      return false;
    }
    boolean[] differs = rows.differences(other.rows, pairs);
    return fixedRows()
        .allMatch(k -> (other.fixed[k] && !differs[k]) || other.isStabilizedBy(rows.get(k)));
  }

  /**
   * Changes the generators, and not the state, so that at most 2m of them act on the qudit. Erasure
   * then leaves all others as they are, which keeps {@link #isSameState} quadratic.
   */
  void isolate(int qudit) {
    boolean[] used = new boolean[pairs];
    for (int digit = 0; digit < 2 * phases.m; digit++) {
      int[] values = digits(qudit, digit);
      int pivot = first(pairs, k -> fixed[k] && !used[k] && values[k] != 0);
      if (pivot >= 0) {
        used[pivot] = true;
        int[] exponents = new int[2 * pairs];
        int[] partners = new int[2 * pairs];
        for (int k = 0; k < pairs; k++) {
          partners[pairs + k] = fixed[k] ? phases.tables.divide(values[k], values[pivot]) : 0;
          exponents[k] = k == pivot ? 0 : phases.tables.negate(partners[pairs + k]);
        }
        rows.multiplyByPowers(rows.get(pivot), exponents);
        rows.set(pairs + pivot, rows.product(partners));
        assert isPaired(pivot);
      }
    }
  }

  /** One base-p digit of every row at the qudit: the m digits of X come first. */
  private int[] digits(int qudit, int digit) {
    int column = digit < phases.m ? qudit : qudits + qudit;
    int place = phases.basis(digit % phases.m);
    int[] digits = new int[2 * pairs];
    Arrays.setAll(digits, r -> rows.entry(r, column) / place % phases.p);
    return digits;
  }

  /** Keeps only the stabilizers that commute with the operator, given its commutators. */
  private void release(Pauli operator, int[] sigma) {
    int pivot = first(pairs, k -> fixed[k] && sigma[k] != 0);
    if (pivot >= 0) {
      replace(pivot, sigma, operator);
      fixed[pivot] = false;
    }
  }

  /** A row that makes an outcome random, a stabilizer for choice; -1 if there is none. */
  private int uncertainty(int[] sigma) {
    int pivot = first(pairs, k -> fixed[k] && sigma[k] != 0);
    return pivot >= 0 ? pivot : first(2 * pairs, r -> !fixed[r % pairs] && sigma[r] != 0);
  }

  private int certainOutcome(Pauli operator, int[] sigma) {
    int[] exponents = new int[2 * pairs];
    for (int k = 0; k < pairs; k++) {
      exponents[k] = phases.tables.negate(sigma[pairs + k]);
    }
    Pauli stabilizer = rows.product(exponents);
    assert Arrays.equals(stabilizer.label(), operator.label());
    return phases.reduce((long) operator.phase() - stabilizer.phase()) / phases.unit;
  }

  /** Makes the operator and the pivot row a pair, with which all other rows then commute. */
  private void replace(int pivot, int[] sigma, Pauli operator) {
    int scale = phases.tables.negate(phases.tables.inverse(sigma[pivot]));
    Pauli partner = rows.get(pivot);
    int[] exponents = new int[2 * pairs];
    Arrays.setAll(exponents, r -> phases.tables.multiply(sigma[r], scale));
    rows.multiplyByPowers(partner, exponents);
    rows.set(pivot % pairs, operator);
    rows.set(pairs + pivot % pairs, partner.power(scale));
    assert isPaired(pivot % pairs);
  }

  /** The invariant for pair k, which costs no more than the measurement that made the pair. */
  private boolean isPaired(int k) {
    int[] first = rows.commutators(rows.get(k));
    int[] second = rows.commutators(rows.get(pairs + k));
    return IntStream.range(0, 2 * pairs)
        .allMatch(
            r -> first[r] == (r == pairs + k ? phases.p - 1 : 0) && second[r] == (r == k ? 1 : 0));
  }

  /**
   * The part of the invariant that costs no more than a gate: pair k, and its first row's order.
   */
  private boolean isSound(int k) {
    Pauli first = rows.get(k);
    return first.commutator(rows.get(pairs + k)) == 1
        && (!fixed[k] || first.power(phases.p).phase() == 0);
  }

  private IntStream fixedRows() {
    return IntStream.range(0, pairs).filter(k -> fixed[k]);
  }

  private static int first(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).findFirst().orElse(-1);
  }
}
