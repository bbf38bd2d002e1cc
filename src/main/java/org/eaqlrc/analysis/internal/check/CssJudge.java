package org.eaqlrc.analysis.internal.check;

import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.Vectors;
import org.eaqlrc.search.internal.proof.Words;
import org.jspecify.annotations.Nullable;

/** Judges the witnesses about an EA-CSS code. */
class CssJudge extends Judge {
  private final Lazy<int[][]> hx;
  private final Lazy<int[][]> hz;

  CssJudge(Claims claims, double entries) {
    super(claims, entries);
    Matrix hx = claims.matrices.get(0);
    Matrix hz = claims.matrices.get(1);
    this.hx = new Lazy<>(hx::toArray);
    this.hz = hx.equals(hz) ? this.hx : new Lazy<>(hz::toArray);
  }

  @Override
  Label parameter(Quantity quantity, @Nullable Object claimed) {
    Label ranks =
        switch (quantity) {
          case K_X -> rank(Side.CX);
          case K_Z -> rank(Side.CZ);
          case C -> productRank();
          case KAPPA -> rank(Side.CX).and(rank(Side.CZ)).and(productRank()).asGround("the ranks");
          default -> rank(Side.CX).and(rank(Side.CZ)).asGround("the ranks").and(stack());
        };
    return ranks.equals(Label.PROVED) ? Label.matching(claimed, shown(quantity)) : ranks;
  }

  private @Nullable Integer shown(Quantity quantity) {
    return switch (quantity) {
      case K_X -> dimension(Side.CX);
      case K_Z -> dimension(Side.CZ);
      case C -> claimedRank(Quantity.C);
      case KAPPA -> EaCss.kappa(n, dimension(Side.CX), dimension(Side.CZ), claimedRank(Quantity.C));
      default ->
          hasZeroColumn(Side.CX) || hasZeroColumn(Side.CZ)
              ? null
              : Bounds.locality(
                  n,
                  dimension(Side.CX),
                  dimension(Side.CZ),
                  EaCss.dimension(n, claimedRank(Quantity.LOCALITY_BOUND)));
    };
  }

  private Label rank(Side side) {
    return rank(side.dimension(), claims.checks(side));
  }

  private int dimension(Side side) {
    return EaCss.dimension(n, claimedRank(side.dimension()));
  }

  @Override
  final boolean isProduct(Matrix m) {
    return everyRow(m, claims.checks(Side.CZ), i -> isDefect(i, m.row(i)));
  }

  /** Whether this is row i of the product. */
  boolean isDefect(int i, int[] row) {
    return EaCss.isDefect(arithmetic, new int[][] {hx.get()[i]}, hz.get(), new int[][] {row});
  }

  /** The kernel of HX above HZ is the intersection of CX and CZ. */
  private Label stack() {
    return rank(Quantity.LOCALITY_BOUND, claims.matrices.get(0).stack(claims.matrices.get(1)));
  }

  @Override
  int weight(Word word) {
    return Vectors.weight(word.toArray());
  }

  @Override
  final boolean isWord(LightWord light, int weight) {
    int[] word = light.word().toArray();
    int[] partner = light.partner() == null ? null : light.partner().toArray();
    return isInKernel(light.side(), word, partner, weight)
        && (partner == null || Vectors.dot(arithmetic, word, partner) == 1);
  }

  /** Whether it is a word of the side with this weight and, given a partner, a logical one. */
  boolean isInKernel(Side side, int[] word, int @Nullable [] partner, int weight) {
    int[][] other = checks(side == Side.CX ? Side.CZ : Side.CX);
    return partner == null
        ? EaCss.isCodewordOfWeight(arithmetic, checks(side), word, weight)
        : EaCss.isLogical(arithmetic, checks(side), other, word, partner, weight);
  }

  @Override
  boolean isRecovery(Check x, Check z, int qudit, int size) {
    return EaCss.isPairedSupport(
        arithmetic,
        x.coefficients().select(hx.get()),
        z.coefficients().select(hz.get()),
        x.coefficients().values(),
        z.coefficients().values(),
        x.word().toArray(),
        z.word().toArray(),
        qudit,
        size);
  }

  @Override
  boolean isFrozen(Check check, boolean isX, int qudit) {
    return EaCss.isFrozen(
        arithmetic,
        check.coefficients().select((isX ? hx : hz).get()),
        (isX ? hz : hx).get(),
        check.coefficients().values(),
        check.word().toArray(),
        qudit);
  }

  @Override
  Words words(Side side, boolean logical) {
    Matrix own = claims.checks(side);
    return logical
        ? new Words(own, claims.checks(side == Side.CX ? Side.CZ : Side.CX), 1)
        : Words.nonzero(own, 1);
  }

  @Override
  boolean hasNoWordBelow(Side side, int weight) {
    return (weight == 2 && !hasZeroColumn(side))
        || (rank(side).equals(Label.PROVED) && dimension(side) == 0);
  }

  private boolean hasZeroColumn(Side side) {
    return IntStream.range(0, n).anyMatch(j -> isZeroColumn(side, j));
  }

  boolean isZeroColumn(Side side, int j) {
    return Matrices.isZeroColumn(checks(side), j);
  }

  private int[][] checks(Side side) {
    return (side == Side.CX ? hx : hz).get();
  }
}
