package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Linear algebra over GF(5) straight from the definitions, and what core's tests share. */
final class Slow {
  static final int P = 5;
  static final FieldArithmetic F = FieldArithmetic.ofPrime(P);

  private Slow() {}

  static int dot(int[] x, int[] y) {
    return IntStream.range(0, x.length).map(j -> x[j] * y[j]).sum() % P;
  }

  static int[] times(int[] y, int[][] a, int n) {
    return IntStream.range(0, n)
        .map(j -> dot(y, Arrays.stream(a).mapToInt(row -> row[j]).toArray()))
        .toArray();
  }

  static int[] vector(SplittableRandom random, int n) {
    return random.ints(n, 0, P).toArray();
  }

  static int[][] matrix(SplittableRandom random, int rows, int n) {
    return IntStream.range(0, rows).mapToObj(i -> vector(random, n)).toArray(int[][]::new);
  }

  /** One row for each word, with one digit for each entry. */
  static int[][] rows(String text) {
    return Arrays.stream(text.split(" ")).map(Slow::word).toArray(int[][]::new);
  }

  /** The matrix of these rows, of which there is at least one, by its nonzero entries. */
  static SparseMatrix sparse(int[][] a) {
    int n = a[0].length;
    int[][] positions = new int[a.length][];
    int[][] values = new int[a.length][];
    Arrays.setAll(positions, i -> IntStream.range(0, n).filter(j -> a[i][j] != 0).toArray());
    Arrays.setAll(values, i -> Arrays.stream(a[i]).filter(entry -> entry != 0).toArray());
    return SparseMatrix.of(F, n, positions, values);
  }

  static int[] word(String digits) {
    return digits.chars().map(c -> c - '0').toArray();
  }

  /** Whether the check passes, and fails after each change of one entry to another element. */
  static boolean pinsDown(BooleanSupplier check, int[]... rows) {
    boolean pinned = check.getAsBoolean();
    for (int[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        for (int step = 1; step <= P; step++) {
          row[j] = (row[j] + 1) % P;
          pinned &= step == P || !check.getAsBoolean();
        }
      }
    }
    return pinned;
  }

  static void rejects(Runnable... calls) {
    for (int i = 0; i < calls.length; i++) {
      assertThatIllegalArgumentException().as("call %d", i).isThrownBy(calls[i]::run);
    }
  }
}
