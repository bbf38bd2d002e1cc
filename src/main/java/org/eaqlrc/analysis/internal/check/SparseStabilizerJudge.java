package org.eaqlrc.analysis.internal.check;

import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;

/** Judges the witnesses about a long code with sparse general generators. */
final class SparseStabilizerJudge extends StabilizerJudge {
  private final SparseRows generators;

  SparseStabilizerJudge(Claims claims, double entries) {
    super(claims, entries);
    generators = new SparseRows(claims.matrices.get(0));
  }

  @Override
  boolean isProduct(Matrix m) {
    return isGram(generators, m);
  }

  @Override
  boolean isStabilizer(Check check) {
    return generators.combine(check);
  }

  @Override
  boolean commutes(int[] label) {
    return generators.annihilates(turned(label));
  }
}
