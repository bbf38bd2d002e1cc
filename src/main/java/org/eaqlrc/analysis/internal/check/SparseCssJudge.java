package org.eaqlrc.analysis.internal.check;

import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.core.SparseEaCss;
import org.eaqlrc.core.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** Judges the witnesses about a long EA-CSS code, by checkers that never hold its zeros. */
final class SparseCssJudge extends CssJudge {
  private final SparseMatrix hx;
  private final SparseMatrix hz;

  SparseCssJudge(Claims claims, double entries) {
    super(claims, entries);
    hx = Sparsity.forCore(claims.checks(Side.CX));
    hz = Sparsity.forCore(claims.checks(Side.CZ));
  }

  @Override
  boolean isDefect(int i, int[] row) {
    return hz.cancels(claims.checks(Side.CX).row(i), row);
  }

  @Override
  boolean isInKernel(Side side, int[] word, int @Nullable [] partner, int weight) {
    SparseMatrix own = side == Side.CX ? hx : hz;
    return partner == null
        ? SparseEaCss.isCodewordOfWeight(own, word, weight)
        : SparseEaCss.isLogical(own, side == Side.CX ? hz : hx, word, partner, weight);
  }

  @Override
  boolean isRecovery(Check x, Check z, int qudit, int size) {
    return SparseEaCss.isPairedSupport(
        hx,
        hz,
        coefficients(x),
        coefficients(z),
        x.word().toArray(),
        z.word().toArray(),
        qudit,
        size);
  }

  @Override
  boolean isFrozen(Check check, boolean isX, int qudit) {
    return SparseEaCss.isFrozen(
        isX ? hx : hz, isX ? hz : hx, coefficients(check), check.word().toArray(), qudit);
  }

  @Override
  boolean isZeroColumn(Side side, int j) {
    return (side == Side.CX ? hx : hz).isZeroColumn(j);
  }
}
