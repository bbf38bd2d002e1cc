package org.eaqlrc.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.Grs;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.ReedSolomon;
import org.eaqlrc.core.Vectors;
import org.jspecify.annotations.Nullable;

/** Judges the witnesses about an EA-CSS code. */
final class CssJudge extends Judge {
  private final Lazy<int[][]> hx;
  private final Lazy<int[][]> hz;
  private final Premises premises;
  private final int rowsX;
  private final int rowsZ;
  private final Map<Side, Outcome> reedSolomon = new EnumMap<>(Side.class);

  CssJudge(Matrix hx, Matrix hz, Witnesses witnesses, Premises premises) {
    super(hx.field(), hx.columns(), witnesses);
    this.hx = new Lazy<>(hx::toArray);
    this.hz = hx.equals(hz) ? this.hx : new Lazy<>(hz::toArray);
    this.premises = premises;
    rowsX = hx.rows();
    rowsZ = hz.rows();
  }

  @Override
  Outcome parameter(Quantity quantity, @Nullable Object claimed) {
    Outcome ranks =
        switch (quantity) {
          case K_X -> rank(Side.CX);
          case K_Z -> rank(Side.CZ);
          case C -> defect();
          case KAPPA -> rank(Side.CX).and(rank(Side.CZ)).and(defect()).asGround("the ranks");
          default -> rank(Side.CX).and(rank(Side.CZ)).asGround("the ranks").and(stack());
        };
    return ranks.equals(Outcome.PROVED) ? Outcome.matching(claimed, shown(quantity)) : ranks;
  }

  private @Nullable Integer shown(Quantity quantity) {
    int kX = dimension(Side.CX);
    int kZ = dimension(Side.CZ);
    int c = claimedRank(Witnesses.DEFECT);
    return switch (quantity) {
      case K_X -> kX;
      case K_Z -> kZ;
      case C -> c;
      case KAPPA -> EaCss.kappa(n, kX, kZ, c);
      default ->
          hasZeroColumn(Side.CX) || hasZeroColumn(Side.CZ)
              ? null
              : Bounds.locality(n, kX, kZ, EaCss.dimension(n, claimedRank(Witnesses.STACK)));
    };
  }

  private static String name(Side side) {
    return side == Side.CX ? Witnesses.HX : Witnesses.HZ;
  }

  private Outcome rank(Side side) {
    return rank(name(side), () -> checks(side), n);
  }

  private int dimension(Side side) {
    return EaCss.dimension(n, claimedRank(name(side)));
  }

  private Outcome defect() {
    return productRank(
        Witnesses.DEFECT, rowsX, rowsZ, m -> EaCss.isDefect(arithmetic, hx.get(), hz.get(), m));
  }

  /** The kernel of HX above HZ is the intersection of CX and CZ. */
  private Outcome stack() {
    return rank(
        Witnesses.STACK,
        () -> Stream.concat(Stream.of(hx.get()), Stream.of(hz.get())).toArray(int[][]::new),
        n);
  }

  @Override
  int weight(Word word) {
    return Vectors.weight(word.toArray());
  }

  @Override
  boolean isWord(LightWord light, int weight) {
    int[][] own = checks(light.side());
    int[] word = light.word().toArray();
    Word partner = light.partner();
    if (partner == null) {
      return EaCss.isCodewordOfWeight(arithmetic, own, word, weight);
    }
    int[][] other = checks(light.side() == Side.CX ? Side.CZ : Side.CX);
    return EaCss.isLogical(arithmetic, own, other, word, partner.toArray(), weight)
        && Vectors.dot(arithmetic, word, partner.toArray()) == 1;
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
  List<Side> sides() {
    return List.of(Side.CX, Side.CZ);
  }

  @Override
  Outcome noWordBelow(Side side, int weight) {
    if (weight == 2 && !hasZeroColumn(side)) {
      return Outcome.PROVED;
    }
    if (rank(side).equals(Outcome.PROVED) && dimension(side) == 0) {
      return Outcome.PROVED;
    }
    int least = isMds(side) ? n - dimension(side) + 1 : premises.distance(side);
    return weight > 1 && weight <= least ? Outcome.THEOREM : super.noWordBelow(side, weight);
  }

  /** The dual of an MDS code of dimension k has no nonzero word of weight k or less. */
  @Override
  Outcome noRecoveryBelow(int size) {
    int least = premises.recoverySize();
    for (Side side : sides()) {
      least = isMds(side) ? Math.max(least, dimension(side)) : least;
    }
    return size > 0 && size <= least ? Outcome.THEOREM : super.noRecoveryBelow(size);
  }

  private boolean isMds(Side side) {
    return reedSolomon(side).equals(Outcome.PROVED);
  }

  @Override
  Outcome reedSolomon(Side side) {
    Grs witness = witnesses.reedSolomon().get(side);
    if (witness == null || !rank(side).equals(Outcome.PROVED)) {
      return Outcome.UNWITNESSED.and(rank(side).asGround("the ranks"));
    }
    return reedSolomon.computeIfAbsent(
        side,
        key -> Outcome.unless(spans(witness, key), "they do not generate the dual of " + key));
  }

  /** The rows of G are independent, so as many as R has, all in its row space, span it. */
  private boolean spans(Grs witness, Side side) {
    int[] points = toArray(witness.points());
    int[] multipliers = toArray(witness.multipliers());
    Rank rank = Objects.requireNonNull(witnesses.ranks().get(name(side)));
    int[][] g = new int[rank.r().rows()][n];
    for (int t = 0; t < g.length; t++) {
      for (int j = 0; j < n; j++) {
        if (points[j] == arithmetic.order()) {
          g[t][j] = t == g.length - 1 ? multipliers[j] : 0;
        } else {
          g[t][j] = t == 0 ? multipliers[j] : arithmetic.multiply(g[t - 1][j], points[j]);
        }
      }
    }
    int[][] atPivots =
        Stream.of(g)
            .map(row -> rank.pivots().stream().mapToInt(j -> row[j]).toArray())
            .toArray(int[][]::new);
    return g.length > 1
        && g.length < n
        && ReedSolomon.isGenerator(arithmetic, g, points, multipliers)
        && Matrices.isProduct(arithmetic, atPivots, rank.r().toArray(), g);
  }

  private boolean hasZeroColumn(Side side) {
    int[][] checks = checks(side);
    return IntStream.range(0, n).anyMatch(j -> Matrices.isZeroColumn(checks, j));
  }

  private int[][] checks(Side side) {
    return (side == Side.CX ? hx : hz).get();
  }
}
