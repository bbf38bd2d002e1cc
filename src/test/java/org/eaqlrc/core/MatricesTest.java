package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.F;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rejects;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.word;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private static final int[][] NO_ROWS = {};

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aMatrixHasRowsOfOneLengthOverTheField() {
    assertThat(Matrices.isMatrix(F, rows("04 31"), 2)).isTrue();
    assertThat(Matrices.isMatrix(F, NO_ROWS, 2)).isTrue();
    assertThat(Matrices.isMatrix(F, rows("04 311"), 2)).isFalse();
    assertThat(Matrices.isMatrix(F, rows("04 35"), 2)).isFalse();
    assertThat(Matrices.isMatrix(F, new int[][] {{-1, 0}}, 2)).isFalse();
  }

  @Test
  void weightsAndInnerProducts() {
    assertThat(Vectors.weight(word("10203"))).isEqualTo(3);
    assertThat(Vectors.unionWeight(word("10200"), word("00130"))).isEqualTo(3);
    for (int n = 0; n < 20; n++) {
      int[] x = Slow.vector(random, n);
      int[] y = Slow.vector(random, n);
      assertThat(Vectors.dot(F, x, y)).isEqualTo(Slow.dot(x, y));
    }
  }

  @Test
  void acceptsOnlyTheProduct() {
    for (int n : new int[] {0, 1, 7, 8, 9, 16, 19}) {
      for (int inner = 0; inner < 5; inner += 2) {
        int[][] a = Slow.matrix(random, 3, inner);
        int[][] b = Slow.matrix(random, inner, n);
        int[][] c = Arrays.stream(a).map(y -> Slow.times(y, b, n)).toArray(int[][]::new);
        assertThat(pinsDown(() -> Matrices.isProduct(F, a, b, c), c)).isTrue();
      }
    }
  }

  @Test
  void acceptsOnlyReducedEchelonForms() {
    int[] pivots = {1, 3};
    assertThat(Matrices.isReducedEchelon(rows("01203 00014"), pivots, 5)).isTrue();
    assertThat(Matrices.isReducedEchelon(NO_ROWS, new int[0], 5)).isTrue();
    for (String bad :
        new String[] {"11203 00014", "01203 00114", "02203 00014", "01213 00014", "01203 00004"}) {
      assertThat(Matrices.isReducedEchelon(rows(bad), pivots, 5)).as(bad).isFalse();
    }
    assertThat(Matrices.hasIdentityAt(rows("01 10"), word("10"), 2)).isTrue();
    assertThat(Matrices.isReducedEchelon(rows("01 10"), word("10"), 2)).isFalse();
    assertThat(Matrices.hasIdentityAt(rows("10"), word("2"), 2)).isFalse();
    assertThat(Matrices.hasIdentityAt(rows("10"), new int[] {-1}, 2)).isFalse();
    assertThat(Matrices.isZeroColumn(rows("10 20"), 1)).isTrue();
    assertThat(Matrices.isZeroColumn(rows("10 01"), 1)).isFalse();
    assertThat(Matrices.isZeroColumn(rows("10 00"), 0)).isFalse();
  }

  @Test
  void acceptsOnlyABasisOfTheKernel() {
    int[][] h = rows("1023 0111");
    int[][] g = rows("3410 2401");
    assertThat(pinsDown(() -> Matrices.isKernelBasis(F, h, 4, 2, g, word("23")), g)).isTrue();
    assertThat(Matrices.isKernelBasis(F, h, 4, 2, rows("3410"), word("2"))).isFalse();
    assertThat(Matrices.isKernelBasis(F, h, 4, 2, rows("3410 3410"), word("23"))).isFalse();
  }

  @Test
  @Tag("breaks-contract")
  void rejectsSizesThatDoNotFit() {
    rejects(
        () -> Vectors.unionWeight(word("1"), word("11")),
        () -> Vectors.dot(F, word("1"), word("11")),
        () -> Vectors.dot(F, word("1"), word("5")),
        () -> Vectors.dot(F, word("5"), word("1")),
        () -> Matrices.isCombination(F, word("1"), rows("1 1"), word("1")),
        () -> Matrices.isCombination(F, word("11"), rows("1 11"), word("1")),
        () -> Matrices.isProduct(F, rows("1"), rows("1"), rows("1 1")),
        () -> Matrices.isZeroColumn(rows("1"), 1),
        () -> Matrices.isZeroColumn(rows("1"), -1),
        () -> Matrices.hasIdentityAt(rows("1"), word("00"), 1),
        () -> Matrices.hasIdentityAt(rows("10"), word("0"), 1));
  }
}
