package org.eaqlrc.testing;

import java.util.random.RandomGenerator;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;

/** Random matrices and codes, biased towards the degenerate ones. */
public final class RandomCodes {
  private RandomCodes() {}

  /** A matrix whose entries are nonzero with this probability. */
  public static Matrix matrix(
      RandomGenerator random, GaloisField field, int rows, int columns, double density) {
    return Matrix.tabulate(
        field,
        rows,
        columns,
        (i, j) -> random.nextDouble() < density ? random.nextInt(1, field.order()) : 0);
  }

  /** A matrix with up to n + 1 rows, of any density. */
  public static Matrix checks(RandomGenerator random, GaloisField field, int n) {
    double full = 1 - 1.0 / field.order();
    return matrix(random, field, random.nextInt(n + 2), n, random.nextBoolean() ? full : full / 2);
  }

  /**
   * A code of length n whose Z checks are unrelated to its X checks, equal, or partly commuting.
   */
  public static EaCssCode eaCss(RandomGenerator random, GaloisField field, int n) {
    Matrix hx = checks(random, field, n);
    Matrix commuting = hx.kernel();
    Matrix some =
        matrix(random, field, random.nextInt(commuting.rows() + 1), commuting.rows(), 0.5);
    Matrix hz =
        switch (random.nextInt(5)) {
          case 0 -> hx;
          case 1 -> some.multiply(commuting);
          case 2 -> some.multiply(commuting).stack(matrix(random, field, 1, n, 0.7));
          default -> checks(random, field, n);
        };
    return EaCssCode.of(hx, hz);
  }
}
