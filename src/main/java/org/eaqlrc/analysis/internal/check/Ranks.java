package org.eaqlrc.analysis.internal.check;

import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.algebra.internal.Triangular;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.RankFactorization;
import org.eaqlrc.core.SparseRank;
import org.eaqlrc.core.Stop;
import org.eaqlrc.core.Vectors;
import org.eaqlrc.search.internal.proof.Watch;

/** Puts a rank witness before core. The thread's {@link Halt} can end it. */
final class Ranks {
  private Ranks() {}

  /** Whether the witness shows that the matrix has the rank of as many rows as its R has. */
  static boolean isShown(Matrix matrix, Factors witness) {
    if (!Halt.applies(matrix.rows(), matrix.columns())) {
      return isShown(matrix, witness, new Stop());
    }
    Halt.poll(matrix.rows(), matrix.columns());
    try (Watch watch = new Watch(Halt.due())) {
      if (isShown(matrix, witness, watch.stop)) {
        return true;
      }
    }
    // A no from a check that was stopped is no rejection.
    Halt.poll(matrix.rows(), matrix.columns());
    return false;
  }

  private static boolean isShown(Matrix matrix, Factors witness, Stop stop) {
    if (witness instanceof Factors.Echelon echelon) {
      return isEchelon(matrix, echelon, stop);
    }
    Triangular factors = ((Factors.Sparse) witness).factors();
    return SparseRank.isCertificate(
        Sparsity.forCore(matrix),
        Sparsity.forCore(factors.u()),
        Sparsity.forCore(factors.r()),
        factors.pivotRows(),
        factors.pivotColumns(),
        stop);
  }

  private static boolean isEchelon(Matrix matrix, Factors.Echelon witness, Stop stop) {
    int[][] m = matrix.toArray();
    int[][] t = witness.t().toArray();
    if (witness.r().columns() != matrix.columns()
        || witness.u().columns() != witness.r().rows()
        || witness.t().columns() != m.length
        || !RankFactorization.showsRank(
            matrix.field().arithmetic(),
            m,
            matrix.columns(),
            witness.u().toArray(),
            witness.r().toArray(),
            Judge.toArray(witness.pivots()),
            t,
            stop)) {
      return false;
    }
    // R = T M says nothing of the entries of T that meet a zero row, so they are pinned to zero.
    return IntStream.range(0, m.length)
        .allMatch(i -> Vectors.weight(m[i]) > 0 || Matrices.isZeroColumn(t, i));
  }
}
