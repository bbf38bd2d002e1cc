package org.eaqlrc.analysis.internal.check;

import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.core.Vectors;

/** Judges the witnesses about a long, sparse EA-CSS code, by the conditions of {@link EaCss}. */
final class SparseCssJudge extends CssJudge {
  private final SparseRows hx;
  private final SparseRows hz;

  SparseCssJudge(Claims claims, double entries) {
    super(claims, entries);
    hx = new SparseRows(claims.checks(Side.CX));
    hz = new SparseRows(claims.checks(Side.CZ));
  }

  @Override
  boolean isProduct(Matrix m) {
    return hz.cancel(claims.checks(Side.CX)::row, m);
  }

  @Override
  boolean isWord(LightWord light, int weight) {
    boolean inX = light.side() == Side.CX;
    int[] word = light.word().toArray();
    Word partner = light.partner();
    return weight > 0
        && Vectors.weight(word) == weight
        && (inX ? hx : hz).annihilates(word)
        && (partner == null
            || ((inX ? hz : hx).annihilates(partner.toArray())
                && Vectors.dot(arithmetic, word, partner.toArray()) == 1));
  }

  @Override
  boolean isRecovery(Check x, Check z, int qudit, int size) {
    int[] wordX = x.word().toArray();
    int[] wordZ = z.word().toArray();
    return wordX[qudit] != 0
        && wordZ[qudit] != 0
        && Vectors.unionWeight(wordX, wordZ) - 1 == size
        && hx.combine(x)
        && hz.combine(z);
  }

  @Override
  boolean isFrozen(Check check, boolean isX, int qudit) {
    int[] word = check.word().toArray();
    return word[qudit] != 0
        && Vectors.weight(word) == 1
        && (isX ? hz : hx).isZeroColumn(qudit)
        && (isX ? hx : hz).combine(check);
  }

  @Override
  boolean isZeroColumn(Side side, int j) {
    return (side == Side.CX ? hx : hz).isZeroColumn(j);
  }
}
