package org.eaqlrc.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.sim.Gate;
import org.eaqlrc.sim.Pauli;

/**
 * Operations on qudits over GF(2^m), as Stim's instructions. Qubit m j + k holds bit k of qudit j.
 * So X(a) flips the bits of a, and Z(b) is Z on each bit k for which tr(b 2^k) is 1.
 */
final class StimQubits {
  private final GaloisField field;
  private final int m;
  private final Appendable out;

  /** For each b, the bits on which Z(b) acts; and the inverse of that map. */
  private final int[] traces;

  private final int[] elements;

  StimQubits(GaloisField field, Appendable out) {
    this.field = field;
    this.out = out;
    m = field.degree();
    traces = new int[field.order()];
    elements = new int[field.order()];
    for (int b = 1; b < traces.length; b++) {
      int low = Integer.lowestOneBit(b);
      for (int k = 0; k < m && b == low; k++) {
        traces[b] |= field.trace(field.multiply(b, 1 << k)) << k;
      }
      traces[b] = b == low ? traces[b] : traces[low] ^ traces[b - low];
      elements[traces[b]] = b;
    }
  }

  /** The instruction on every qubit of these qudits. */
  void onQudits(String name, int from, int to) throws IOException {
    out.append(name);
    for (int qubit = m * from; qubit < m * to; qubit++) {
      out.append(" " + qubit);
    }
    out.append('\n');
  }

  void gate(Gate gate) throws IOException {
    int qudit = gate.target();
    int gamma = gate.element();
    switch (gate.kind()) {
      case X -> onBits("X", "", qudit, gamma);
      case Z -> onBits("Z", "", qudit, traces[gamma]);
      case FOURIER -> {
        onQudits("H", qudit, qudit + 1);
        linear(qudit, bits -> elements[bits]);
      }
      case MULTIPLY -> linear(qudit, x -> field.multiply(gamma, x));
      case PHASE -> phase(qudit, gamma);
      case ADD -> {
        for (int k = 0; k < m; k++) {
          onBits("CX", " " + (m * gate.control() + k), qudit, field.multiply(gamma, 1 << k));
        }
      }
    }
  }

  /** The quadratic form of the gate, from its values on single bits and its bilinear part. */
  private void phase(int qudit, int gamma) throws IOException {
    int root = field.power(gamma, field.order() / 2);
    for (int k = 0; k < m; k++) {
      int y = field.multiply(root, 1 << k);
      int quarterTurns = 0;
      for (int j = 0; j < m; j++) {
        quarterTurns += Integer.bitCount(traces[y & (1 << j)] & y);
      }
      onBits("S", "", qudit, (quarterTurns & 1) << k);
      onBits("Z", "", qudit, (quarterTurns >> 1 & 1) << k);
      int lower = traces[field.multiply(gamma, 1 << k)] & ((1 << k) - 1);
      onBits("CZ", " " + (m * qudit + k), qudit, lower);
    }
  }

  /** An invertible map of a qudit's bits: the row operations that reduce its matrix, reversed. */
  private void linear(int qudit, IntUnaryOperator map) throws IOException {
    int[] rows = new int[m];
    for (int column = 0; column < m; column++) {
      int image = map.applyAsInt(1 << column);
      for (int i = 0; i < m; i++) {
        rows[i] |= (image >> i & 1) << column;
      }
    }
    Deque<String> pairs = new ArrayDeque<>();
    for (int column = 0; column < m; column++) {
      for (int i = column + 1; (rows[column] >> column & 1) == 0; i++) {
        rows[column] ^= rows[i];
        pairs.push((m * qudit + i) + " " + (m * qudit + column));
      }
      for (int i = 0; i < m; i++) {
        if (i != column && (rows[i] >> column & 1) == 1) {
          rows[i] ^= rows[column];
          pairs.push((m * qudit + column) + " " + (m * qudit + i));
        }
      }
    }
    if (!pairs.isEmpty()) {
      out.append("CX " + String.join(" ", pairs) + "\n");
    }
  }

  /** Measures a Hermitian operator, with the result 0 for the eigenvalue 1. */
  void measure(Pauli operator) throws IOException {
    StringJoiner product = new StringJoiner("*");
    int phase = operator.phase();
    for (int qudit : operator.support()) {
      int x = operator.x(qudit);
      int z = traces[operator.z(qudit)];
      phase -= Integer.bitCount(x & z);
      for (int k = 0; k < m; k++) {
        int letter = (x >> k & 1) + 2 * (z >> k & 1);
        if (letter != 0) {
          product.add("IXZY".charAt(letter) + Integer.toString(m * qudit + k));
        }
      }
    }
    assert phase % 2 == 0;
    out.append((phase % 4 == 0 ? "MPP " : "MPP !") + product + "\n");
  }

  /** Applies the operator's part on this qudit if the result so many measurements back was 1. */
  void feedBack(int back, Pauli operator, int qudit) throws IOException {
    onBits("CX", " rec[-" + back + "]", qudit, operator.x(qudit));
    onBits("CZ", " rec[-" + back + "]", qudit, traces[operator.z(qudit)]);
  }

  private void onBits(String name, String control, int qudit, int bits) throws IOException {
    if (bits != 0) {
      out.append(name);
      for (int k = 0; k < m; k++) {
        if ((bits >> k & 1) == 1) {
          out.append(control + " " + (m * qudit + k));
        }
      }
      out.append('\n');
    }
  }
}
