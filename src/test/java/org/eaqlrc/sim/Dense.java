package org.eaqlrc.sim;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.eaqlrc.algebra.GaloisField;

/**
 * A dense complex matrix on a few qudits, as an operator or a density matrix. Everything is built
 * from the definitions of the gates on basis states, and shares nothing with the tableau. Qudit j
 * is digit j, in base q, of an index.
 */
final class Dense {
  private final GaloisField field;
  private final int qudits;
  private final int size;
  private final double[][] re;
  private final double[][] im;

  Dense(GaloisField field, int qudits) {
    this.field = field;
    this.qudits = qudits;
    size = place(qudits);
    re = new double[size][size];
    im = new double[size][size];
  }

  /** A random pure state of the first qudits, with the others in |0>. */
  static Dense randomState(GaloisField field, int qudits, int first, RandomGenerator random) {
    Dense ket = new Dense(field, qudits);
    for (int i = 0; i < ket.place(first); i++) {
      ket.put(i, 0, random.nextDouble(0.1, 1), random.nextDouble());
    }
    Dense state = ket.times(ket.adjoint());
    return state.scale(1 / state.trace(), 0);
  }

  static Dense zeroState(GaloisField field, int qudits) {
    Dense state = new Dense(field, qudits);
    state.re[0][0] = 1;
    return state;
  }

  static Dense of(Pauli pauli) {
    GaloisField f = pauli.field();
    int p = f.characteristic();
    Dense matrix = new Dense(f, pauli.qudits());
    for (int i = 0; i < matrix.size; i++) {
      int image = 0;
      double turns = pauli.phase() / (p == 2 ? 4.0 : p);
      for (int j = 0; j < pauli.qudits(); j++) {
        image += f.add(matrix.digit(i, j), pauli.x(j)) * matrix.place(j);
        turns += f.trace(f.multiply(pauli.z(j), matrix.digit(i, j))) / (double) p;
      }
      matrix.put(image, i, 1, turns);
    }
    return matrix;
  }

  /** The normalised product of the projectors of the stabilizers. */
  static Dense of(Tableau tableau) {
    Dense state = of(Pauli.of(tableau.field(), new int[2 * tableau.qudits()]));
    for (Pauli stabilizer : tableau.stabilizers()) {
      state = of(stabilizer).projector(0).times(state);
    }
    return state.scale(1 / state.trace(), 0);
  }

  /** The state after the gate. */
  Dense apply(Gate gate) {
    Dense u = new Dense(field, qudits);
    int gamma = gate.element();
    double p = field.characteristic();
    for (int i = 0; i < size; i++) {
      int x = digit(i, gate.target());
      int rest = i - x * place(gate.target());
      IntUnaryOperator at = y -> rest + y * place(gate.target());
      switch (gate.kind()) {
        case X -> u.put(at.applyAsInt(field.add(x, gamma)), i, 1, 0);
        case Z -> u.put(i, i, 1, field.trace(field.multiply(gamma, x)) / p);
        case MULTIPLY -> u.put(at.applyAsInt(field.multiply(gamma, x)), i, 1, 0);
        case PHASE -> u.put(i, i, 1, quadraticTurns(gamma, x));
        case ADD ->
            u.put(
                at.applyAsInt(field.add(x, field.multiply(gamma, digit(i, gate.control())))),
                i,
                1,
                0);
        case FOURIER -> {
          for (int y = 0; y < field.order(); y++) {
            double turns = field.trace(field.multiply(x, y)) / p;
            u.put(at.applyAsInt(y), i, 1 / Math.sqrt(field.order()), turns);
          }
        }
      }
    }
    return conjugate(u);
  }

  private double quadraticTurns(int gamma, int x) {
    int square = field.multiply(gamma, field.multiply(x, x));
    if (field.characteristic() != 2) {
      return field.trace(field.divide(square, 2)) / (double) field.characteristic();
    }
    int y = field.power(square, field.order() / 2);
    int sum = 0;
    for (int j = 1; j <= y; j *= 2) {
      for (int k = 1; k <= y; k *= 2) {
        sum += field.trace(field.multiply(y & j, y & k));
      }
    }
    return sum / 4.0;
  }

  /** K rho K^dagger, for a Hermitian rho. */
  Dense conjugate(Dense kraus) {
    return kraus.times(kraus.times(this).adjoint());
  }

  /** For an operator of order p, the projector onto its eigenvalue omega^s. */
  Dense projector(int s) {
    int p = field.characteristic();
    Dense power = this;
    Dense sum = new Dense(field, qudits);
    for (int l = 1; l <= p; l++) {
      sum = sum.plus(power.scale(1.0 / p, -(double) l * s / p));
      power = times(power);
    }
    return sum;
  }

  /** Definition 4. */
  Dense erase(int qudit) {
    Dense erased = new Dense(field, qudits);
    int step = place(qudit);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int x = 0; x < field.order() && digit(i, qudit) == digit(j, qudit); x++) {
          int shift = (x - digit(i, qudit)) * step;
          erased.re[i][j] += re[i + shift][j + shift] / field.order();
          erased.im[i][j] += im[i + shift][j + shift] / field.order();
        }
      }
    }
    return erased;
  }

  Dense times(Dense right) {
    Dense product = new Dense(field, qudits);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        if (Math.abs(re[i][k]) + Math.abs(im[i][k]) > 1e-14) {
          for (int j = 0; j < size; j++) {
            product.re[i][j] += re[i][k] * right.re[k][j] - im[i][k] * right.im[k][j];
            product.im[i][j] += re[i][k] * right.im[k][j] + im[i][k] * right.re[k][j];
          }
        }
      }
    }
    return product;
  }

  Dense plus(Dense other) {
    Dense sum = new Dense(field, qudits);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum.re[i][j] = re[i][j] + other.re[i][j];
        sum.im[i][j] = im[i][j] + other.im[i][j];
      }
    }
    return sum;
  }

  /** This matrix times modulus exp(2 pi i turns). */
  Dense scale(double modulus, double turns) {
    Dense scalar = new Dense(field, qudits);
    for (int i = 0; i < size; i++) {
      scalar.put(i, i, modulus, turns);
    }
    return scalar.times(this);
  }

  Dense adjoint() {
    Dense adjoint = new Dense(field, qudits);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        adjoint.re[j][i] = re[i][j];
        adjoint.im[j][i] = -im[i][j];
      }
    }
    return adjoint;
  }

  double trace() {
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, i -> re[i][i]);
    return Arrays.stream(diagonal).sum();
  }

  boolean isCloseTo(Dense other) {
    double distance = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        distance += Math.abs(re[i][j] - other.re[i][j]) + Math.abs(im[i][j] - other.im[i][j]);
      }
    }
    return distance < 1e-7;
  }

  private void put(int row, int column, double modulus, double turns) {
    re[row][column] = modulus * Math.cos(2 * Math.PI * turns);
    im[row][column] = modulus * Math.sin(2 * Math.PI * turns);
  }

  private int place(int qudit) {
    return (int) Math.round(Math.pow(field.order(), qudit));
  }

  private int digit(int index, int qudit) {
    return index / place(qudit) % field.order();
  }
}
