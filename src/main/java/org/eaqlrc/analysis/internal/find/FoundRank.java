package org.eaqlrc.analysis.internal.find;

import org.eaqlrc.algebra.EchelonForm;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.algebra.internal.Triangular;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.analysis.internal.claims.Witnesses.Rank;
import org.jspecify.annotations.Nullable;

/** The witness of a matrix's rank, made on demand. It is sparse if it can be. */
final class FoundRank implements Rank {
  /** An operation of the sparse elimination takes as long as so many of core's. */
  private static final double SLOWER = 8;

  private final Matrix matrix;
  private final int rank;
  private final @Nullable Matrix product;
  private @Nullable Factors factors;

  /** Whether sparse factors are known not to be had. */
  private boolean dense;

  /** The witness of a product holds the product too. */
  FoundRank(Matrix matrix, int rank, boolean isProduct) {
    this.matrix = matrix;
    this.rank = rank;
    product = isProduct ? matrix : null;
    dense = !Sparsity.isSparse(matrix);
  }

  @Override
  public synchronized Factors factors() {
    seekSparse(Double.POSITIVE_INFINITY);
    if (factors == null) {
      RankCertificate found = matrix.rankCertificate();
      EchelonForm r = found.echelonForm();
      factors =
          new Factors.Echelon(
              product,
              found.leftFactor(),
              r.matrix(),
              Analyzer.list(r.pivots()),
              found.transform());
    }
    return factors;
  }

  @Override
  public synchronized double operations(double limit) {
    seekSparse(limit / SLOWER);
    if (factors != null) {
      return factors.operations();
    }
    double ofEchelon = Factors.operations(matrix.rows(), matrix.columns(), rank);
    dense |= ofEchelon <= limit;
    return ofEchelon;
  }

  private void seekSparse(double operations) {
    if (factors == null && !dense) {
      factors =
          Triangular.of(matrix, operations).map(f -> new Factors.Sparse(product, f)).orElse(null);
    }
  }
}
