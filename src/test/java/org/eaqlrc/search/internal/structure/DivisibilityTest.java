package org.eaqlrc.search.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class DivisibilityTest {
  @Test
  void findsTheDivisorsOfSelfOrthogonalCodesOnly() {
    Matrix hexacode =
        Matrix.of(
            GaloisField.of(4),
            new int[][] {{1, 0, 0, 1, 2, 2}, {0, 1, 0, 2, 1, 2}, {0, 0, 1, 2, 2, 1}});
    assertThat(divisor(KnownCodes.golay(2))).isEqualTo(4);
    assertThat(divisor(KnownCodes.golay(3))).isEqualTo(3);
    assertThat(divisor(hexacode)).isEqualTo(2);
    assertThat(divisor(KnownCodes.reedMuller(3, 5))).isEqualTo(2);
    assertThat(divisor(KnownCodes.bch(4, 1))).isEqualTo(1);
    // Each row has a divisible weight here, but some sum has not.
    assertThat(divisor(generated(2, new int[][] {{1, 0, 1, 1, 1, 0, 0}, {0, 1, 0, 0, 1, 1, 1}})))
        .isEqualTo(2);
    assertThat(divisor(generated(3, new int[][] {{1, 0, 1, 1, 0}, {0, 1, 0, 1, 1}}))).isEqualTo(1);
    assertThat(divisor(generated(4, new int[][] {{1, 0, 1, 0, 0}, {0, 1, 2, 0, 0}}))).isEqualTo(1);
  }

  private static Matrix generated(int q, int[][] rows) {
    return Matrix.of(GaloisField.of(q), rows).kernel();
  }

  private static int divisor(Matrix checks) {
    return Divisibility.of(Forcing.kernelOf(checks), Forcing.ENDLESS);
  }

  /** Both rows act on two blocks, and their sum on three. */
  @Test
  void theRulesDoNotHoldForBlocksOfTwo() {
    Systematic code = Systematic.of(LinearCode.ofGenerator(Words.matrix(2, "110000 001010")), 2);
    assertThat(Divisibility.of(code, Forcing.ENDLESS)).isOne();
  }
}
