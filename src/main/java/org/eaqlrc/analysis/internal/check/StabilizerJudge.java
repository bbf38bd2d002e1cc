package org.eaqlrc.analysis.internal.check;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.SparseMatrix;
import org.eaqlrc.core.SparseSymplectic;
import org.eaqlrc.core.Symplectic;
import org.eaqlrc.core.Vectors;
import org.eaqlrc.search.internal.proof.Words;
import org.jspecify.annotations.Nullable;

/** Judges the witnesses about a code with general generators (A|B), or with a gauge group. */
class StabilizerJudge extends Judge {
  private final Lazy<int[][]> generators = new Lazy<>(() -> claims.matrices.get(0).toArray());
  private final Lazy<int[][]> a = new Lazy<>(() -> halves(this::x));
  private final Lazy<int[][]> b = new Lazy<>(() -> halves(this::z));
  private final Lazy<Matrix> checks = new Lazy<>(this::findChecks);

  StabilizerJudge(Claims claims, double entries) {
    super(claims, entries);
  }

  private int[][] halves(UnaryOperator<int[]> half) {
    return Arrays.stream(generators.get()).map(half).toArray(int[][]::new);
  }

  /** A long matrix goes row by row, so that the time limit can end it. */
  @Override
  boolean isProduct(Matrix m) {
    Matrix rows = claims.matrices.get(0);
    return Halt.applies(rows.rows(), rows.columns())
        ? isGram(Sparsity.forCore(rows), m)
        : Symplectic.isGram(arithmetic, a.get(), b.get(), m.toArray());
  }

  private boolean isGram(SparseMatrix sparse, Matrix m) {
    Matrix rows = claims.matrices.get(0);
    return everyRow(
        m,
        rows,
        i -> {
          int[] label = rows.row(i);
          return SparseSymplectic.hasProducts(sparse, x(label), z(label), m.row(i));
        });
  }

  /** The symplectic Gram matrix has rank 2c, and n + c qudits carry kappa beside the generators. */
  @Override
  Label parameter(Quantity quantity, @Nullable Object claimed) {
    Label ranks = productRank();
    if (quantity == Quantity.KAPPA) {
      ranks =
          ranks
              .asGround(claims.kind.pairs().key())
              .and(rank(Quantity.KAPPA, claims.matrices.get(0)));
    }
    if (!ranks.equals(Label.PROVED)) {
      return ranks;
    }
    int c = claimedRank(claims.kind.pairs()) / 2;
    return Label.matching(
        claimed,
        quantity == Quantity.KAPPA ? EaCss.dimension(n + c, claimedRank(Quantity.KAPPA)) : c);
  }

  @Override
  int weight(Word word) {
    int[] label = word.toArray();
    return Vectors.unionWeight(x(label), z(label));
  }

  @Override
  boolean isWord(LightWord light, int weight) {
    int[] label = light.word().toArray();
    if (weight < 1 || weight(light.word()) != weight || !isUndetected(label)) {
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
  Words words(Side side, boolean logical) {
    return logical
        ? new Words(checks.get(), claims.matrices.get(0), 2)
        : Words.nonzero(checks.get(), 2);
  }

  /** Of a gauge group only the centre is measured. A lower bound holds for any part of it. */
  private Matrix findChecks() {
    if (claims.kind != Kind.SUBSYSTEM) {
      return claims.matrices.get(0);
    }
    Matrix centre = Labels.centre(claims.stabilizerCode());
    return areStabilizers(centre, true) ? centre : centre.selectRows();
  }

  /** A dressed operator is a gauge operator times one that commutes with the whole gauge group. */
  private boolean isUndetected(int[] label) {
    if (claims.kind != Kind.SUBSYSTEM) {
      return commutes(label);
    }
    StabilizerCode code = claims.stabilizerCode();
    int[] y =
        code.commutation()
            .coefficientsOf(Labels.checks(code.generators()).syndrome(label))
            .orElse(null);
    if (y == null) {
      return false;
    }
    int[] gauge = code.generators().combineRows(y);
    int[] bare = new int[label.length];
    Arrays.setAll(bare, j -> arithmetic.add(label[j], gauge[j]));
    return isStabilizer(new Check(Word.of(gauge), Word.of(y))) && commutes(bare);
  }

  boolean isStabilizer(Check check) {
    Word y = check.coefficients();
    return Matrices.isCombination(
        arithmetic, y.values(), y.select(generators.get()), check.word().toArray());
  }

  boolean commutes(int[] label) {
    return Symplectic.commutesWithAll(arithmetic, a.get(), b.get(), x(label), z(label));
  }
}
