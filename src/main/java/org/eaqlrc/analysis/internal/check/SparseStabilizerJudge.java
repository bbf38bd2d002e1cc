package org.eaqlrc.analysis.internal.check;

import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.core.SparseEaCss;
import org.eaqlrc.core.SparseMatrix;
import org.eaqlrc.core.SparseSymplectic;

/** Judges the witnesses about a long code with sparse general generators. */
final class SparseStabilizerJudge extends StabilizerJudge {
  private final SparseMatrix generators;

  SparseStabilizerJudge(Claims claims, double entries) {
    super(claims, entries);
    generators = Sparsity.forCore(claims.matrices.get(0));
  }

  @Override
  boolean isStabilizer(Check check) {
    return SparseEaCss.isCombination(coefficients(check), generators, check.word().toArray());
  }

  @Override
  boolean commutes(int[] label) {
    return SparseSymplectic.hasProducts(
        generators, x(label), z(label), new int[claims.matrices.get(0).rows()]);
  }
}
