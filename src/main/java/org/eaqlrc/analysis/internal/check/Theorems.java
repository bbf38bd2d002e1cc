package org.eaqlrc.analysis.internal.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.analysis.Verdict;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.analysis.internal.claims.Witnesses.Grs;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.ReedSolomon;
import org.eaqlrc.family.BlockCode;
import org.eaqlrc.family.GrsCode;
import org.jspecify.annotations.Nullable;

/**
 * The lower bounds that theorems give, with their hypotheses checked. The row space of HX or HZ is
 * shown to be that of Lemma 7's block matrix with scaled columns, which for one block is a
 * generalized Reed-Solomon code.
 */
final class Theorems {
  private static final Label REED_SOLOMON =
      new Label(Verdict.Status.THEOREM, "settled, as generalized Reed-Solomon codes are MDS");
  private static final Label BLOCKS =
      new Label(Verdict.Status.THEOREM, "settled, by Lemma 7 and the form of its block matrix");

  private final Judge judge;
  private final Premises premises;
  private final Map<Side, Label> labels = new EnumMap<>(Side.class);

  Theorems(Judge judge, Premises premises) {
    this.judge = judge;
    this.premises = premises;
  }

  /** The theorem by which the side has no nonzero word below this weight, if there is one. */
  @Nullable Label noWordBelow(Side side, int weight) {
    Grs witness = checked(side);
    if (witness != null && weight <= rowsPerBlock(side, witness) + 1) {
      return name(witness);
    }
    return weight <= premises.distance(side) ? REED_SOLOMON : null;
  }

  /**
   * The theorem by which no recovery set is below this size, if there is one. A word of the row
   * space is constant on each block, or on each is a nonzero polynomial of degree below k.
   */
  @Nullable Label noRecoveryBelow(int size) {
    for (Side side : judge.claims.kind.sides()) {
      Grs witness = checked(side);
      if (witness != null) {
        int width = judge.n / witness.blocks();
        int k = rowsPerBlock(side, witness);
        if (size < Math.min(width, witness.blocks() * (width - k + 1))) {
          return name(witness);
        }
      }
    }
    return size <= premises.recoverySize() ? REED_SOLOMON : null;
  }

  private static Label name(Grs witness) {
    return witness.blocks() == 1 ? REED_SOLOMON : BLOCKS;
  }

  private @Nullable Grs checked(Side side) {
    Grs witness = judge.claims.reedSolomon.get(side);
    return witness != null && label(side, witness).equals(Label.PROVED) ? witness : null;
  }

  /** Judges the witness of this side. */
  Label label(Side side, Grs witness) {
    Label rank = judge.rank(side.dimension(), judge.claims.checks(side));
    if (!rank.equals(Label.PROVED)) {
      return rank.asGround("the ranks");
    }
    return labels.computeIfAbsent(
        side,
        key ->
            spans(side, witness)
                ? Label.PROVED
                : Label.rejected("they do not generate the dual of " + side));
  }

  private int rowsPerBlock(Side side, Grs witness) {
    return judge.claimedRank(side.dimension()) - witness.blocks() + 1;
  }

  /** The rows of G are independent, so as many as R has, all in its row space, span it. */
  private boolean spans(Side side, Grs witness) {
    int width = judge.n / witness.blocks();
    int k = rowsPerBlock(side, witness);
    if (k < 2
        || k >= width
        || judge.n % witness.blocks() != 0
        || witness.multipliers().contains(0)) {
      return false;
    }
    Matrix g;
    try {
      List<GrsCode> blocks = new ArrayList<>();
      for (int start = 0; start < judge.n; start += width) {
        blocks.add(
            GrsCode.of(
                judge.claims.field(),
                k,
                Judge.toArray(witness.points().subList(start, start + width))));
      }
      if (!blocks.stream().allMatch(this::isGenerated)) {
        return false;
      }
      g =
          blocks.size() == 1
              ? blocks.get(0).generator()
              : BlockCode.of(blocks).code().parityCheck();
    } catch (IllegalArgumentException hypothesisFails) {
      return false;
    }
    g = g.scaleColumns(Judge.toArray(witness.multipliers()));
    Matrix h = judge.claims.checks(side);
    Factors witnessed = judge.factors(side.dimension());
    if (witnessed instanceof Factors.Echelon rank) {
      return isProduct(g.selectColumns(Judge.toArray(rank.pivots())), rank.r(), g);
    }
    RankCertificate found = h.rankCertificate();
    return isProduct(
        g.selectColumns(found.echelonForm().pivots()).multiply(found.transform()), h, g);
  }

  private boolean isProduct(Matrix a, Matrix b, Matrix c) {
    int[][] rows = b.toArray();
    return Judge.everyRow(
        c, b, i -> Matrices.isCombination(judge.arithmetic, a.row(i), rows, c.row(i)));
  }

  private boolean isGenerated(GrsCode block) {
    return ReedSolomon.isGenerator(
        judge.arithmetic, block.generator().toArray(), block.points(), block.multipliers());
  }
}
