package org.eaqlrc.algebra;

import java.util.Arrays;
import java.util.Optional;
import org.eaqlrc.core.RankFactorization;

/**
 * The witness of a matrix's rank: R in reduced echelon form with no zero row, R = T M and M = U R.
 * It comes from unproved elimination, and {@link #check} has the proved checker judge it.
 */
public final class RankCertificate {
  private final Matrix matrix;
  private final EchelonForm echelon;
  private final Matrix transform;

  RankCertificate(Matrix matrix, EchelonForm echelon, Matrix transform) {
    this.matrix = matrix;
    this.echelon = echelon;
    this.transform = transform;
  }

  /** M. */
  public Matrix matrix() {
    return matrix;
  }

  /** R and its pivots. */
  public EchelonForm echelonForm() {
    return echelon;
  }

  /** T. */
  public Matrix transform() {
    return transform;
  }

  /** U: the columns of M in which R has its pivots. */
  public Matrix leftFactor() {
    return matrix.selectColumns(echelon.pivots());
  }

  /** The rank of M. */
  public int rank() {
    return echelon.rank();
  }

  /** Coefficients y with y M = word, or none if the word is outside the row space of M. */
  public Optional<int[]> coefficientsOf(int[] word) {
    matrix.requireWord(word, matrix.columns());
    int[] y = transform.combineRows(Arrays.stream(echelon.pivots()).map(j -> word[j]).toArray());
    return Arrays.equals(matrix.combineRows(y), word) ? Optional.of(y) : Optional.empty();
  }

  /** M = U R, as core's type, which exists only where the proved checker has accepted it. */
  public RankFactorization check() {
    return RankFactorization.of(
        matrix.field().arithmetic(),
        matrix.toArray(),
        matrix.columns(),
        leftFactor().toArray(),
        echelon.matrix().toArray(),
        echelon.pivots(),
        transform.toArray());
  }
}
