package org.eaqlrc.analysis.internal.check;

import java.util.function.IntFunction;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.core.SparseMatrix;
import org.eaqlrc.core.Stop;

/** A matrix before core's sparse checkers, which never hold its zeros. */
final class SparseRows {
  private final Matrix matrix;
  private final SparseMatrix rows;

  SparseRows(Matrix matrix) {
    this.matrix = matrix;
    rows = Sparsity.forCore(matrix);
  }

  /** Whether x passes every check. */
  boolean annihilates(int[] x) {
    return rows.cancels(x, new int[matrix.rows()]);
  }

  boolean isZeroColumn(int j) {
    return rows.isZeroColumn(j);
  }

  /** Whether the check's coefficients combine the rows to its word. */
  boolean combine(Check check) {
    return SparseMatrix.isProduct(
        row(check.coefficients(), matrix.rows()),
        rows,
        row(check.word(), matrix.columns()),
        new Stop());
  }

  private SparseMatrix row(Word word, int length) {
    return SparseMatrix.of(
        matrix.field().arithmetic(),
        length,
        new int[][] {word.positions()},
        new int[][] {word.values()});
  }

  /** Whether each row i of m is the negative of the syndrome of word i. */
  boolean cancel(IntFunction<int[]> words, Matrix m) {
    for (int i = 0; i < m.rows(); i++) {
      Halt.poll(matrix.rows(), matrix.columns());
      if (!rows.cancels(words.apply(i), m.row(i))) {
        return false;
      }
    }
    return true;
  }
}
