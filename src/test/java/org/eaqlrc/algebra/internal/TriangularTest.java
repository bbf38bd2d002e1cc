package org.eaqlrc.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.core.SparseRank;
import org.eaqlrc.core.Stop;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;

class TriangularTest {
  private static boolean isAccepted(Matrix m, Triangular factors) {
    return SparseRank.isCertificate(
        Sparsity.forCore(m),
        Sparsity.forCore(factors.u()),
        Sparsity.forCore(factors.r()),
        factors.pivotRows(),
        factors.pivotColumns(),
        new Stop());
  }

  @Property(seed = "36", tries = 60)
  void theFactorsHaveTheRankOfTheDenseEliminationAndCoreAcceptsThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GaloisField field = GaloisField.of(random.nextInt(2, 6));
    Matrix some = RandomCodes.matrix(random, field, 60, random.nextInt(60, 120), 0.03);
    Matrix m = RandomCodes.matrix(random, field, 20, 60, 0.03).multiply(some).stack(some);
    Triangular factors = Triangular.of(m, Double.POSITIVE_INFINITY).orElseThrow();
    assertThat(factors.r().rows()).isEqualTo(m.rank());
    assertThat(factors.u().multiply(factors.r())).isEqualTo(m);
    assertThat(isAccepted(m, factors)).isTrue();
  }

  /** Nested dissection of an L x L grid leaves about L^2 log L entries, and a band L^3. */
  @Test
  void theFactorsOfAToricCodeStayFarLighterThanABand() {
    Matrix m = KnownCodes.toric(3, 24).hx();
    Triangular factors = Triangular.of(m, Double.POSITIVE_INFINITY).orElseThrow();
    assertThat(factors.r().rows()).isEqualTo(24 * 24 - 1);
    assertThat(factors.u().weight() + factors.r().weight()).isLessThan(24 * 24 * 24 * 2 / 3);
  }

  @Test
  void itGivesUpOnDenseFactorsAndOnTooMuchWork() {
    assertThat(Triangular.of(KnownCodes.random(2, 20, 40, 1), Double.POSITIVE_INFINITY)).isEmpty();
    assertThat(Triangular.of(KnownCodes.toric(2, 10).hx(), 100)).isEmpty();
  }

  @Test
  void factorsThatAreNotTriangularHaveNoPivots() {
    Matrix ones = Matrix.of(GaloisField.of(2), new int[][] {{1, 1}, {1, 1}});
    Triangular factors = new Triangular(ones, ones);
    assertThat(factors.pivotRows()).containsExactly(-1, 1);
    assertThat(factors.pivotColumns()).containsExactly(-1, 1);
    assertThat(factors.operations()).isEqualTo(2 * 2 * (2 + 2) + 4 * 2);
  }

  @Test
  void aSparseMatrixIsLargeAndLight() {
    GaloisField field = GaloisField.of(2);
    assertThat(Sparsity.isSparse(Matrix.zero(field, 256, 511))).isFalse();
    assertThat(Sparsity.isSparse(Matrix.tabulate(field, 256, 512, (i, j) -> j < 32 ? 1 : 0)))
        .isTrue();
    assertThat(Sparsity.isSparse(Matrix.tabulate(field, 256, 512, (i, j) -> j < 33 ? 1 : 0)))
        .isFalse();
  }
}
