package org.eaqlrc.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.core.FieldArithmetic;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.Symplectic;

/** The least recovery set that a search found for one qudit of a general code, with its witness. */
public final class StabilizerRecoverySet {
  private final StabilizerCode code;
  private final int qudit;
  private final Matrix labels;
  private final int[] helpers;
  private final Range size;

  /** The set of a frozen operator, or of two stabilizers that are independent on the qudit. */
  StabilizerRecoverySet(StabilizerCode code, int qudit, int atLeast, Matrix checks) {
    this.code = code;
    this.qudit = qudit;
    labels =
        checks.rows() == 1
            ? checks
            : checks.selectColumns(qudit, code.n() + qudit).inverse().multiply(checks);
    helpers =
        Arrays.stream(labels.toArray())
            .flatMapToInt(label -> Arrays.stream(Labels.support(label)))
            .filter(j -> j != qudit)
            .sorted()
            .distinct()
            .toArray();
    size = new Range(atLeast, helpers.length);
  }

  /** The qudit that is recovered, counted from 0. */
  public int qudit() {
    return qudit;
  }

  /** The helpers, in rising order: {@code size().upper()} of them. */
  public int[] helpers() {
    return helpers.clone();
  }

  /** The range of the size of a least recovery set. It is exact unless the budget ran out. */
  public Range size() {
    return size;
  }

  /** Whether an operator on the qudit alone is a stabilizer, with nothing on Bob's side. */
  public boolean isFrozen() {
    return labels.rows() == 1;
  }

  /**
   * Two rows, the labels (a|b) of Theorem 1's G and K, which are (1,0) and (0,1) at the qudit; or
   * one row, the operator that freezes the qudit.
   */
  public Matrix labels() {
    return labels;
  }

  /** For each of those labels, the coefficients that make it from the code's generators. */
  public Matrix coefficients() {
    return Matrix.of(
        code.field(),
        Arrays.stream(labels.toArray())
            .map(label -> code.span().coefficientsOf(label).orElseThrow())
            .toArray(int[][]::new));
  }

  /** Whether core's checkers accept the labels as stabilizers that meet Theorem 1, or freeze. */
  public boolean isAcceptedByCore() {
    FieldArithmetic field = code.field().arithmetic();
    int[][] x = Labels.xPart(labels).toArray();
    int[][] z = Labels.zPart(labels).toArray();
    Matrix generators = code.generators();
    if (!Matrices.isProduct(
        field, coefficients().toArray(), generators.toArray(), labels.toArray())) {
      return false;
    }
    if (!isFrozen()) {
      return Symplectic.isRecoveryPair(x[0], z[0], x[1], z[1], qudit, helpers.length);
    }
    return IntStream.range(0, code.n())
            .allMatch(j -> (j == qudit) == (x[0][j] != 0 || z[0][j] != 0))
        && Symplectic.commutesWithAll(
            field,
            Labels.xPart(generators).toArray(),
            Labels.zPart(generators).toArray(),
            x[0],
            z[0]);
  }

  @Override
  public String toString() {
    return "qudit " + qudit + " from " + Arrays.toString(helpers);
  }
}
