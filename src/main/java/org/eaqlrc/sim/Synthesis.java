package org.eaqlrc.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;

/**
 * Finds a circuit with given images for Z on the ancillas, and for X and Z on the other qudits. It
 * reduces the images to those operators gate by gate, and reverses the list. Images are met up to
 * Pauli phases and, off the ancillas, up to images of the ancillas' Z. For CSS images the circuit
 * is Fourier gates on ancillas and a linear map, and so gives no phase.
 */
final class Synthesis {
  private final FieldTables tables;
  private final int n;
  private final PauliRows images;
  private final boolean[] done;
  private final List<Gate> gates = new ArrayList<>();

  private Synthesis(Matrix labels) {
    Phases phases = Phases.of(labels.field());
    tables = phases.tables;
    n = labels.columns() / 2;
    images = new PauliRows(phases, labels.rows(), n);
    done = new boolean[n];
    for (int r = 0; r < labels.rows(); r++) {
      images.set(r, new Pauli(phases, 0, labels.row(r)));
    }
  }

  /** The ancillas start at this qudit. Rows k of x and z belong to the kth of the other qudits. */
  static List<Gate> circuit(Matrix ancillas, int firstAncilla, Matrix x, Matrix z) {
    Synthesis synthesis = new Synthesis(ancillas.stack(x).stack(z));
    int count = ancillas.rows();
    for (int k = 0; k < count; k++) {
      synthesis.reduceAncilla(k, firstAncilla + k);
    }
    for (int k = 0; k < x.rows(); k++) {
      synthesis.reducePair(count + k, count + x.rows() + k, k < firstAncilla ? k : count + k);
    }
    Collections.reverse(synthesis.gates);
    return synthesis.gates;
  }

  private void reduceAncilla(int row, int qudit) {
    boolean hasZ = false;
    for (int j = 0; j < n; j++) {
      hasZ |= !done[j] && z(row, j) != 0;
    }
    if (hasZ) {
      gatherZ(row, qudit);
    } else {
      if (x(row, qudit) == 0) {
        undo(Gate.add(firstActive(row, 0), qudit, 1));
      }
      clearX(row, qudit);
      undo(Gate.fourier(qudit));
    }
    done[qudit] = true;
  }

  private void reducePair(int rowX, int rowZ, int qudit) {
    gatherZ(rowZ, qudit);
    if (z(rowZ, qudit) != 1) {
      undo(Gate.multiply(qudit, tables.inverse(z(rowZ, qudit))));
    }
    for (int j = 0; j < n; j++) {
      if (!done[j] && j != qudit && z(rowX, j) != 0) {
        undo(x(rowX, j) == 0 ? Gate.fourier(j) : shear(rowX, j));
      }
    }
    clearX(rowX, qudit);
    if (z(rowX, qudit) != 0) {
      undo(shear(rowX, qudit));
    }
    assert x(rowX, qudit) == 1 && z(rowZ, qudit) == 1;
    done[qudit] = true;
  }

  /** Turns the row into a multiple of Z on the qudit. */
  private void gatherZ(int row, int qudit) {
    for (int j = 0; j < n; j++) {
      if (!done[j] && x(row, j) != 0) {
        if (z(row, j) != 0) {
          undo(shear(row, j));
        }
        undo(Gate.fourier(j));
      }
    }
    if (z(row, qudit) == 0) {
      undo(Gate.add(qudit, firstActive(row, n), 1));
    }
    for (int j = 0; j < n; j++) {
      if (!done[j] && j != qudit && z(row, j) != 0) {
        undo(Gate.add(j, qudit, tables.negate(tables.divide(z(row, j), z(row, qudit)))));
      }
    }
  }

  /** Clears the row's X from all qudits but this one. */
  private void clearX(int row, int qudit) {
    for (int j = 0; j < n; j++) {
      if (!done[j] && j != qudit && x(row, j) != 0) {
        undo(Gate.add(qudit, j, tables.divide(x(row, j), x(row, qudit))));
      }
    }
  }

  /** The phase gate that makes the row's entry at the qudit from its X alone. */
  private Gate shear(int row, int qudit) {
    return Gate.phase(qudit, tables.divide(z(row, qudit), x(row, qudit)));
  }

  private int firstActive(int row, int offset) {
    int j = 0;
    while (done[j] || images.entry(row, offset + j) == 0) {
      j++;
    }
    return j;
  }

  /** Puts the gate in the circuit, and takes it off the images. */
  private void undo(Gate gate) {
    gates.add(gate);
    int gamma = gate.element();
    switch (gate.kind()) {
      case FOURIER -> {
        images.conjugate(gate);
        images.conjugate(Gate.multiply(gate.target(), tables.negate(1)));
      }
      case MULTIPLY -> images.conjugate(Gate.multiply(gate.target(), tables.inverse(gamma)));
      default ->
          images.conjugate(
              new Gate(gate.kind(), gate.control(), gate.target(), tables.negate(gamma)));
    }
  }

  private int x(int row, int qudit) {
    return images.entry(row, qudit);
  }

  private int z(int row, int qudit) {
    return images.entry(row, n + qudit);
  }
}
