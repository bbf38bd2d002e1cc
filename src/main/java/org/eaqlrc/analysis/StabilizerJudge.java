package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.Symplectic;
import org.eaqlrc.core.Vectors;
import org.jspecify.annotations.Nullable;

/** Judges the witnesses about a code with general generators (A|B). */
final class StabilizerJudge extends Judge {
  private final int[][] generators;
  private final int[][] a;
  private final int[][] b;

  StabilizerJudge(Matrix generators, Witnesses witnesses) {
    super(generators.field(), generators.columns() / 2, witnesses);
    this.generators = generators.toArray();
    a = Arrays.stream(this.generators).map(this::x).toArray(int[][]::new);
    b = Arrays.stream(this.generators).map(this::z).toArray(int[][]::new);
  }

  /** The symplectic Gram matrix has rank 2c, and n + c qudits carry kappa beside the generators. */
  @Override
  Outcome parameter(Quantity quantity, @Nullable Object claimed) {
    Outcome ranks =
        productRank(
            Witnesses.GRAM, a.length, a.length, m -> Symplectic.isGram(arithmetic, a, b, m));
    if (quantity == Quantity.KAPPA) {
      ranks = ranks.asGround("c").and(rank(Witnesses.GENERATORS, () -> generators, 2 * n));
    }
    if (!ranks.equals(Outcome.PROVED)) {
      return ranks;
    }
    int c = claimedRank(Witnesses.GRAM) / 2;
    return Outcome.matching(
        claimed,
        quantity == Quantity.C ? c : EaCss.dimension(n + c, claimedRank(Witnesses.GENERATORS)));
  }

  @Override
  int weight(Word word) {
    int[] label = word.toArray();
    return Vectors.unionWeight(x(label), z(label));
  }

  @Override
  boolean isWord(LightWord light, int weight) {
    int[] label = light.word().toArray();
    if (weight < 1 || weight(light.word()) != weight || !commutes(label)) {
      return false;
    }
    Word partner = light.partner();
    if (partner == null) {
      return true;
    }
    int[] other = partner.toArray();
    return commutes(other)
        && Vectors.dot(arithmetic, x(label), z(other))
            == arithmetic.add(Vectors.dot(arithmetic, z(label), x(other)), 1);
  }

  @Override
  boolean isRecovery(Check first, Check second, int qudit, int size) {
    int[] g = first.word().toArray();
    int[] k = second.word().toArray();
    return Symplectic.isRecoveryPair(x(g), z(g), x(k), z(k), qudit, size)
        && isStabilizer(first)
        && isStabilizer(second);
  }

  @Override
  boolean isFrozen(Check check, boolean isX, int qudit) {
    int[] label = check.word().toArray();
    return weight(check.word()) == 1
        && (label[qudit] != 0 || label[n + qudit] != 0)
        && commutes(label)
        && isStabilizer(check);
  }

  @Override
  List<Side> sides() {
    return List.of(Side.NORMALIZER);
  }

  private boolean isStabilizer(Check check) {
    Word y = check.coefficients();
    return Matrices.isCombination(
        arithmetic, y.values(), y.select(generators), check.word().toArray());
  }

  private boolean commutes(int[] label) {
    return Symplectic.commutesWithAll(arithmetic, a, b, x(label), z(label));
  }

  private int[] x(int[] label) {
    return Arrays.copyOf(label, n);
  }

  private int[] z(int[] label) {
    return Arrays.copyOfRange(label, n, 2 * n);
  }
}
