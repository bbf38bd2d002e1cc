package org.eaqlrc.sim;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.internal.FieldTables;

/**
 * A list of Pauli operators, stored column by column: a gate then reads one or two runs of memory,
 * and an operator costs only the columns of its support. Nothing here checks its arguments.
 */
final class PauliRows {
  private final Phases phases;
  private final FieldTables tables;
  private final int n;

  /** The X column of each qudit, then the Z columns. */
  private final char[][] columns;

  private final int[] phase;

  /** So many identity operators. */
  PauliRows(Phases phases, int rows, int qudits) {
    this(phases, new char[2 * qudits][rows], new int[rows]);
  }

  private PauliRows(Phases phases, char[][] columns, int[] phase) {
    this.phases = phases;
    this.columns = columns;
    this.phase = phase;
    tables = phases.tables;
    n = columns.length / 2;
  }

  PauliRows copy() {
    char[][] copies = new char[columns.length][];
    Arrays.setAll(copies, k -> columns[k].clone());
    return new PauliRows(phases, copies, phase.clone());
  }

  int entry(int row, int column) {
    return columns[column][row];
  }

  void setEntry(int row, int column, int element) {
    columns[column][row] = (char) element;
  }

  Pauli get(int row) {
    int[] label = new int[2 * n];
    Arrays.setAll(label, k -> columns[k][row]);
    return new Pauli(phases, phase[row], label);
  }

  void set(int row, Pauli operator) {
    int[] label = operator.label();
    for (int k = 0; k < label.length; k++) {
      columns[k][row] = (char) label[k];
    }
    phase[row] = operator.phase();
  }

  /** Replaces each row P by U P U^-1. */
  void conjugate(Gate gate) {
    int gamma = gate.element();
    char[] x = columns[gate.target()];
    char[] z = columns[n + gate.target()];
    switch (gate.kind()) {
      case X -> addTraces(tables.negate(gamma), z);
      case Z -> addTraces(gamma, x);
      case FOURIER -> {
        for (int r = 0; r < x.length; r++) {
          z[r] = (char) tables.negate(z[r]);
          turn(r, phases.unit * phases.trace(x[r], z[r]));
        }
        columns[gate.target()] = z;
        columns[n + gate.target()] = x;
      }
      case MULTIPLY -> {
        for (int r = 0; r < x.length; r++) {
          x[r] = (char) tables.multiply(x[r], gamma);
          z[r] = (char) tables.divide(z[r], gamma);
        }
      }
      case PHASE -> {
        for (int r = 0; r < x.length; r++) {
          turn(r, phases.quadratic(gamma, x[r]));
        }
        addMultiple(z, gamma, x);
      }
      case ADD -> {
        addMultiple(x, gamma, columns[gate.control()]);
        addMultiple(columns[n + gate.control()], tables.negate(gamma), z);
      }
    }
  }

  /** Replaces each row P by E P E^-1. */
  void conjugate(Pauli operator) {
    int[] sigma = commutators(operator);
    for (int r = 0; r < sigma.length; r++) {
      turn(r, -phases.unit * sigma[r]);
    }
  }

  private void addTraces(int factor, char[] column) {
    for (int r = 0; r < column.length; r++) {
      turn(r, phases.unit * phases.trace(factor, column[r]));
    }
  }

  private void turn(int row, int exponent) {
    if (exponent != 0) {
      phase[row] = phases.reduce((long) phase[row] + exponent);
    }
  }

  private void addMultiple(char[] sum, int factor, char[] column) {
    if (factor == 1 && phases.p == 2) {
      for (int r = 0; r < sum.length; r++) {
        sum[r] = (char) (sum[r] ^ column[r]);
      }
    } else if (factor != 0) {
      tables.addMultiple(sum, factor, column, 0);
    }
  }

  /** For each row P, the sigma with P E = omega^sigma E P. */
  int[] commutators(Pauli operator) {
    char[] products = new char[phase.length];
    for (int j : operator.support()) {
      addMultiple(products, operator.x(j), columns[n + j]);
      addMultiple(products, tables.negate(operator.z(j)), columns[j]);
    }
    int[] sigma = new int[products.length];
    Arrays.setAll(sigma, r -> phases.trace(products[r]));
    return sigma;
  }

  /** Multiplies each row on the right by the factor to that row's exponent, from 0 to p - 1. */
  void multiplyByPowers(Pauli factor, int[] exponents) {
    int[] rows = nonzero(exponents);
    int[] label = factor.label();
    int[] crossing = new int[exponents.length];
    for (int j = 0; j < n; j++) {
      if (label[j] != 0) {
        char[] z = columns[n + j];
        for (int r : rows) {
          crossing[r] = tables.add(crossing[r], tables.multiply(z[r], label[j]));
        }
      }
    }
    int overlap = factor.overlap();
    for (int r : rows) {
      turn(r, phases.unit * phases.trace(crossing[r], exponents[r]));
      turn(r, phases.ofPower(factor.phase(), overlap, exponents[r]));
    }
    for (int k = 0; k < label.length; k++) {
      if (label[k] != 0) {
        char[] column = columns[k];
        for (int r : rows) {
          column[r] = (char) tables.add(column[r], tables.multiply(exponents[r], label[k]));
        }
      }
    }
  }

  /** The product of the rows, in order, each to its exponent from 0 to p - 1. */
  Pauli product(int[] exponents) {
    int[] rows = nonzero(exponents);
    int[] pairs = new int[exponents.length];
    long total = 0;
    for (int r : rows) {
      pairs[r] = (int) (exponents[r] * (exponents[r] - 1L) / 2 % phases.p);
      total += (long) phase[r] * exponents[r];
    }
    int[] label = new int[2 * n];
    int crossing = 0;
    for (int j = 0; j < n; j++) {
      char[] x = columns[j];
      char[] z = columns[n + j];
      int a = 0;
      int b = 0;
      for (int r : rows) {
        if ((x[r] | z[r]) != 0) {
          int passed =
              tables.add(tables.multiply(exponents[r], b), tables.multiply(pairs[r], z[r]));
          crossing = tables.add(crossing, tables.multiply(passed, x[r]));
          a = tables.add(a, tables.multiply(exponents[r], x[r]));
          b = tables.add(b, tables.multiply(exponents[r], z[r]));
        }
      }
      label[j] = a;
      label[n + j] = b;
    }
    return new Pauli(phases, total + (long) phases.unit * phases.trace(crossing), label);
  }

  /** Which of the first rows differ from the same row of the other list, phase included. */
  boolean[] differences(PauliRows other, int count) {
    boolean[] differs = new boolean[count];
    for (int r = 0; r < count; r++) {
      differs[r] = phase[r] != other.phase[r];
    }
    for (int k = 0; k < columns.length; k++) {
      int from = 0;
      int offset;
      while ((offset = Arrays.mismatch(columns[k], from, count, other.columns[k], from, count))
          >= 0) {
        differs[from + offset] = true;
        from += offset + 1;
      }
    }
    return differs;
  }

  private static int[] nonzero(int[] exponents) {
    return IntStream.range(0, exponents.length).filter(r -> exponents[r] != 0).toArray();
  }
}
