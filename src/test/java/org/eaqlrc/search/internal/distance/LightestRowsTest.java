package org.eaqlrc.search.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.structure.TannerGraph;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which matrices get their redundant rows back. */
class LightestRowsTest {
  private static List<SparseWord> rows(Matrix checks, Matrix other, int width) {
    return LightestRows.of(LinearCode.ofParityCheck(checks), other, width, Forcing.ENDLESS);
  }

  /** All vertices of a torus but one, whose check is the sum of the others. */
  private static Matrix stripped(int q) {
    return KnownCodes.toric(q, 5).hx().selectRows(Counting.range(24));
  }

  @Test
  void onlyBinaryIndependentRowsOfOneWeightAreCompleted() {
    Matrix faces = KnownCodes.toric(2, 5).hz();
    Matrix h = stripped(2);
    assertThat(rows(h, faces, 1)).hasSize(25);
    assertThat(rows(stripped(3), KnownCodes.toric(3, 5).hz(), 1)).hasSize(24);
    assertThat(rows(h.stack(h.selectRows(0, 0)), faces, 1)).hasSize(26);
    assertThat(rows(h.augment(h), faces.augment(faces), 2)).hasSize(24);
    Matrix heavier = h.selectRows(Counting.range(23)).stack(h.selectRows(22).add(h.selectRows(23)));
    assertThat(rows(heavier, faces, 1)).hasSize(24);
    assertThat(rows(h.selectRows(), faces, 1)).isEmpty();
  }

  /** A chain of n - 1 pairs spans all n (n - 1) / 2 of them. */
  @ParameterizedTest
  @CsvSource({"5,10", "6,5"})
  void aGlutOfChecksIsLeftAlone(int n, int rows) {
    Matrix chain = KnownCodes.circulant(2, n, 1, 1).selectRows(Counting.range(n - 1));
    assertThat(rows(chain, chain.kernel(), 1)).hasSize(rows);
  }

  @Test
  void aDearSearchIsNotBegun() {
    Matrix h =
        Forcing.bicycle(new SplittableRandom(1), 7, 9, 8).hx().selectRows(Counting.range(50));
    assertThat(
            Work.of(
                meter ->
                    assertThat(
                            LightestRows.of(LinearCode.ofParityCheck(h), h.selectRows(), 1, meter))
                        .hasSize(50)))
        .isLessThan(TannerGraph.cost(2.0 * h.weight()));
  }
}
