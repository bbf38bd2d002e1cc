package org.eaqlrc.testing;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;

/** General stabilizer codes for tests. */
public final class StabilizerCodes {
  private StabilizerCodes() {}

  /** The qubit code of these Pauli strings. */
  public static StabilizerCode of(String... strings) {
    int n = strings[0].length();
    return StabilizerCode.of(
        Matrix.tabulate(
            GaloisField.of(2),
            strings.length,
            2 * n,
            (i, j) -> (j < n ? "XY" : "ZY").indexOf(strings[i].charAt(j % n)) < 0 ? 0 : 1));
  }

  /** The [[5,1,3]] code, from the shifts of X Z Z^-1 X^-1 I. */
  public static StabilizerCode fiveQudit(GaloisField field) {
    int[][] first = {{1, 0, 0, field.negate(1), 0}, {0, 1, field.negate(1), 0, 0}};
    return StabilizerCode.of(Matrix.tabulate(field, 5, 10, (i, j) -> first[j / 5][(j + i) % 5]));
  }

  /** A code of any rank and density, whose generators commute, or partly do, or do not. */
  public static StabilizerCode random(RandomGenerator random, GaloisField field, int n) {
    double density = (1 - 1.0 / field.order()) / random.nextInt(1, 3);
    Matrix rows =
        random.nextBoolean()
            ? scramble(random, standard(field, n, random.nextInt(n + 1), 0), random.nextInt(4 * n))
            : RandomCodes.matrix(random, field, random.nextInt(2 * n), 2 * n, density);
    return StabilizerCode.of(
        rows.stack(RandomCodes.matrix(random, field, random.nextInt(2), 2 * n, density)));
  }

  /** Z on each of so many ancillas, then X and Z on each of c further qudits. */
  public static Matrix standard(GaloisField field, int n, int ancillas, int c) {
    return Matrix.tabulate(
        field, ancillas + 2 * c, 2 * n, (i, j) -> j == (i < ancillas + c ? n + i : i - c) ? 1 : 0);
  }

  /** The labels after so many random transvections, each on one or two qudits. */
  public static Matrix scramble(RandomGenerator random, Matrix labels, int steps) {
    int n = labels.columns() / 2;
    int[][] rows = labels.toArray();
    for (int step = 0; step < steps; step++) {
      transvect(random, labels.field(), rows, n, random.nextInt(n), random.nextInt(n));
    }
    return Matrix.of(labels.field(), 2 * n, rows);
  }

  /** The labels after a random change of basis on each qudit. */
  public static Matrix rotate(RandomGenerator random, Matrix labels) {
    int n = labels.columns() / 2;
    int[][] rows = labels.toArray();
    for (int step = 0; step < 4 * n; step++) {
      transvect(random, labels.field(), rows, n, step % n, step % n);
    }
    return Matrix.of(labels.field(), 2 * n, rows);
  }

  /** The same span, with each row added to the next. */
  public static Matrix mix(Matrix labels) {
    int rows = labels.rows();
    return Matrix.tabulate(labels.field(), rows, rows, (i, j) -> i == j || i == j + 1 ? 1 : 0)
        .multiply(labels);
  }

  private static void transvect(
      RandomGenerator random, GaloisField field, int[][] rows, int n, int first, int second) {
    int[] places =
        Arrays.stream(new int[] {first, second, n + first, n + second}).distinct().toArray();
    int[] v = new int[2 * n];
    for (int place : places) {
      v[place] = random.nextInt(field.order());
    }
    for (int[] row : rows) {
      int factor = 0;
      for (int place : places) {
        int term = field.multiply(row[(place + n) % (2 * n)], v[place]);
        factor = place < n ? field.subtract(factor, term) : field.add(factor, term);
      }
      for (int place : places) {
        row[place] = field.add(row[place], field.multiply(factor, v[place]));
      }
    }
  }

  /** The symplectic product a . b' - b . a'. */
  public static int product(GaloisField field, int[] u, int[] v) {
    int n = u.length / 2;
    int sum = 0;
    for (int j = 0; j < n; j++) {
      sum = field.add(sum, field.multiply(u[j], v[n + j]));
      sum = field.subtract(sum, field.multiply(u[n + j], v[j]));
    }
    return sum;
  }
}
