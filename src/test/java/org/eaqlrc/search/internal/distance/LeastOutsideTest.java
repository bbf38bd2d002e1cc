package org.eaqlrc.search.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.Supports;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastOutsideTest {
  private static Optional<LeastWeight> least(
      Matrix h, Matrix l, int width, int atLeast, int[]... seeds) {
    return LeastOutside.of(
        h, l, h.selectRows(), width, atLeast, List.of(seeds), "least", Budget.unlimited());
  }

  @ParameterizedTest
  @CsvSource({"2,1,8", "3,1,7", "2,2,6", "3,2,5"})
  void anyTwoMatricesAgreeWithTheirRanks(int q, int width, int n) {
    SplittableRandom random = new SplittableRandom(q);
    GaloisField field = GaloisField.of(q);
    for (int trial = 0; trial < 30; trial++) {
      Matrix h = RandomCodes.matrix(random, field, random.nextInt(width * n + 1), width * n, 0.5);
      Matrix l = RandomCodes.matrix(random, field, random.nextInt(3), width * n, 0.5);
      if (width == 2 && trial % 2 == 0) {
        h =
            Labels.css(
                Labels.xPart(h), RandomCodes.matrix(random, field, random.nextInt(n + 1), n, 0.5));
        l = Labels.css(Labels.xPart(l), Labels.zPart(l));
      }
      Optional<LeastWeight> found = least(h, l, width, 1);
      assertThat(found.map(LeastWeight::range)).isEqualTo(Supports.leastOutside(h, l, width));
      assertThat(least(h, null, width, 1).map(LeastWeight::range))
          .isEqualTo(Supports.leastOutside(h, Matrix.identity(field, width * n), width));
      if (found.isPresent()) {
        int[] word = found.get().word().toArray(width);
        assertThat(SparseWord.weightOf(h.syndrome(word))).isZero();
        assertThat(SparseWord.weightOf(l.syndrome(word))).isPositive();
        assertThat(
                LeastOutside.of(
                        h,
                        l,
                        h.selectRows(),
                        width,
                        found.get().lower(),
                        List.of(word),
                        "least",
                        Budget.of(Duration.ZERO))
                    .map(LeastWeight::range))
            .contains(found.get().range());
      }
    }
  }

  @Test
  @Tag("slow")
  void sparseStabilizersCutTheSearchAndOtherRowsChangeNothing() {
    EaCssCode code = KnownCodes.bicycle288();
    assertThat(
            LeastOutside.of(
                    code.hx(),
                    code.logicalX(),
                    code.hz(),
                    1,
                    1,
                    List.of(),
                    "least",
                    Budget.unlimited())
                .map(LeastWeight::range))
        .contains(Range.exactly(18));
    Matrix h = Words.matrix(2, "0110 0011");
    assertThat(
            LeastOutside.of(
                    h,
                    Words.matrix(2, "0100"),
                    Words.matrix(2, "0111"),
                    1,
                    1,
                    List.of(),
                    "least",
                    Budget.unlimited())
                .map(LeastWeight::range))
        .contains(Range.exactly(3));
  }

  @Test
  void aBoundIsAboutLogicalWordsAloneAndASeedIsChecked() {
    Matrix h = Words.matrix(2, "0110 0011");
    Matrix l = Words.matrix(2, "0100");
    assertThat(least(h, l, 1, 3).orElseThrow().range()).isEqualTo(Range.exactly(3));
    assertThatIllegalArgumentException().isThrownBy(() -> least(h, l, 1, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> least(h, l, 1, 1, new int[] {0, 1, 0, 0}));
  }

  /** Each half has its own row space, and only the second hides a light word. */
  @Test
  void theHalvesOfCssChecksAreSearchedApart() {
    Matrix hidden = Forcing.planted(251, 6, 12, 3);
    Matrix h = Labels.css(KnownCodes.random(251, 7, 12, 2), hidden);
    List<Progress> reports = new ArrayList<>();
    LeastWeight found =
        LeastOutside.of(
                h,
                null,
                h.selectRows(),
                2,
                1,
                List.of(),
                "least",
                Forcing.threads(1).withProgress(reports::add))
            .orElseThrow();
    assertThat(found.range()).isEqualTo(Range.exactly(3));
    int[] word = found.word().toArray(2);
    assertThat(Arrays.copyOf(word, 12)).containsOnly(0);
    assertThat(reports)
        .isNotEmpty()
        .allMatch(report -> report.quantity().equals("least") && report.upper() <= 7);
    assertThat(
            LeastOutside.of(
                    h, null, h.selectRows(), 2, 1, List.of(word), "least", Budget.of(Duration.ZERO))
                .orElseThrow()
                .range()
                .upper())
        .isEqualTo(3);
  }
}
