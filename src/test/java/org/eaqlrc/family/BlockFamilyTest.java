package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.search.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockFamilyTest {
  private final GaloisField f13 = GaloisField.of(13);
  private final BlockParameters example = new BlockParameters(f13, 3, 3, 2, 1);

  private static List<BlockParameters> theorem(GaloisField field, int maxN) {
    int q = field.order();
    List<BlockParameters> all = new ArrayList<>();
    for (int r = 0; r <= q; r++) {
      for (int d = 2; d <= 9; d++) {
        for (int u = 0; u * (r + 1) <= maxN; u++) {
          for (int s = -1; s < d; s++) {
            boolean admissible =
                (u > 0 && r > 2 * d - 4 && 2 * d - 4 >= 2)
                    && ((q - 1) % (r + 1) == 0 && r + 1 < q - 1 && 0 <= s && s <= d - 2)
                    && (d <= 4 || u * (r + 1) <= q - 1);
            assertThat(BlockFamily.violation(field, d, r, u, s).isEmpty()).isEqualTo(admissible);
            if (admissible) {
              all.add(new BlockParameters(field, d, r, u, s));
            }
          }
        }
      }
    }
    return all;
  }

  @Test
  void reproducesExample2EntryForEntry() {
    for (Construction made :
        List.of(
            BlockFamily.construct(example, new int[] {1, 5, 12, 8}, 2),
            BlockFamily.construct(f13, 3, 3, 2, 1))) {
      assertThat(made.code().hx().toArray())
          .isDeepEqualTo(
              new int[][] {
                {1, 1, 1, 1, 0, 0, 0, 0}, {0, 0, 0, 0, 1, 1, 1, 1}, {1, 5, 12, 8, 1, 5, 12, 8}
              });
      assertThat(made.code().hz().toArray())
          .isDeepEqualTo(
              new int[][] {
                {3, 12, 3, 12, 0, 0, 0, 0}, {0, 0, 0, 0, 1, 1, 1, 1}, {3, 8, 10, 5, 1, 5, 12, 8}
              });
      assertThat(made).hasToString("[[8,5,3;3]]_13 by Theorem 7");
      assertThat(made.notes()).containsExactly("HZ = HX D, with theta = 2 and e_s = 2.");
    }
  }

  @ParameterizedTest
  @CsvSource({"9,16", "11,15", "13,16", "16,15", "17,16", "19,12", "25,12"})
  void everyShortCodeHasItsParameters(int q, int maxN) {
    GaloisField field = GaloisField.of(q);
    assertThat(theorem(field, maxN)).isNotEmpty().allSatisfy(BlockFamilyTest::confirm);
  }

  @ParameterizedTest
  @CsvSource({"25,5,7,2,0", "25,5,7,2,3", "19,5,8,2,2", "27,7,12,1,5"})
  void codesOnCosetsHaveTheirParameters(int q, int d, int r, int u, int s) {
    confirm(new BlockParameters(GaloisField.of(q), d, r, u, s));
  }

  private static void confirm(BlockParameters p) {
    int u = p.u();
    int r = p.r();
    int least = u == 1 ? r + 2 - p.d() : r;
    Searched.confirm(
        p.construct(), u * (r + 1), u * r - 2 * p.d() + 4 + p.s(), p.d(), u + p.s(), r, least);
  }

  @Test
  void oneBlockReportsBothLocalities() {
    assertThat(BlockFamily.construct(f13, 4, 5, 1, 2).notes())
        .contains(
            "Theorem 7 states locality r = 5; with u = 1 the least locality is r + 2 - d = 3.");
  }

  @Test
  void everyThetaAndOrderIsBuiltOrRefused() {
    int[] points = {12, 1, 8, 5};
    for (int theta = -1; theta <= 13; theta++) {
      int choice = theta;
      if (theta >= 2 && theta <= 11) {
        Construction made = BlockFamily.construct(example, points, theta);
        assertThat(made.isAcceptedByCore()).isTrue();
        assertThat(made.code().hx().row(2)).startsWith(points);
        assertThat(made.code().hz().get(0, 1)).isEqualTo(1 + theta);
      } else {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> BlockFamily.construct(example, points, choice))
            .withMessageContainingAll("theta = " + theta, "the least such is 2");
      }
    }
    for (int[] wrong : new int[][] {{1, 5, 12}, {1, 5, 12, 12}, {1, 5, 12, 2}, {1, 5, 12, 13}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> BlockFamily.construct(example, wrong))
          .withMessageContaining("solutions of a^4 = 1");
    }
  }

  @Test
  void subgroupsStartFromTheirLeastGenerator() {
    assertThat(BlockFamily.subgroup(f13, 6)).containsExactly(1, 4, 3, 12, 9, 10);
    assertThat(BlockFamily.subgroup(f13, 1)).containsExactly(1);
    for (int order : new int[] {0, 5, -4}) {
      assertThatIllegalArgumentException().isThrownBy(() -> BlockFamily.subgroup(f13, order));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          13 | 2 | 3  | 2 | 0 | d >= 3, but d = 2 | (13, 3, 3, 2, 0)
          13 | 3 | 3  | 0 | 0 | u >= 1, but u = 0 | (13, 3, 3, 1, 0)
          13 | 4 | 3  | 2 | 0 | r > 2d - 4 = 4, but r = 3 | (13, 3, 3, 2, 0)
          13 | 4 | 4  | 2 | 0 | r > 2d - 4 = 4, but r = 4 | (13, 4, 5, 2, 0)
          13 | 3 | 4  | 2 | 1 | r + 1 to divide q - 1, but 5 does not divide 12 | (13, 3, 3, 2, 1); the least field that admits the given ones is GF(11)
          13 | 3 | 11 | 1 | 0 | r + 1 < q - 1, but both are 12 | (13, 3, 5, 1, 0); the least field that admits the given ones is GF(25)
          13 | 3 | 3  | 2 | 2 | 0 <= s <= d - 2 = 1, but s = 2 | (13, 3, 3, 2, 1)
          17 | 5 | 7  | 3 | 0 | u(r + 1) <= q - 1 = 16 for d >= 5, but u(r + 1) = 24 | (17, 5, 7, 2, 0); the least field that admits the given ones is GF(25)
          """)
  void refusalsNameTheHypothesisAndTheNearest(
      int q, int d, int r, int u, int s, String hypothesis, String nearest) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockFamily.construct(GaloisField.of(q), d, r, u, s))
        .withMessage(
            ("Theorem 7 needs " + hypothesis)
                + ("; the nearest admissible parameters are (q, d, r, u, s) = " + nearest));
  }

  @Test
  void hugeSizesAreRefusedBeforeAnyWork() {
    assertThat(BlockFamily.violation(f13, 3, 3, Integer.MAX_VALUE, 0))
        .contains("eaqlrc needs n <= 100000000, but u(r + 1) = 8589934588");
    assertThat(BlockFamily.violation(f13, Integer.MAX_VALUE, Integer.MAX_VALUE, 1, 0)).isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockFamily.construct(f13, 3, 3, 25_000_000, 0))
        .withMessageContaining("two 25000001 x 100000000 parity-check matrices need about");
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 25})
  void nothingAdmissibleIsNearerThanTheNearest(int q) {
    GaloisField field = GaloisField.of(q);
    List<BlockParameters> all = theorem(field, 72);
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 300; trial++) {
      int[] x = {random.nextInt(10), random.nextInt(15), random.nextInt(7), random.nextInt(-1, 8)};
      assertThat(gap(BlockFamily.nearest(field, x[0], x[1], x[2], x[3]).orElseThrow(), x))
          .isEqualTo(all.stream().mapToInt(p -> gap(p, x)).min().orElseThrow());
    }
    assertThat(BlockFamily.nearest(GaloisField.of(8), 3, 3, 1, 0)).isEmpty();
  }

  private static int gap(BlockParameters p, int[] x) {
    return Math.abs(p.d() - x[0])
        + Math.abs(p.r() - x[1])
        + Math.abs(p.u() - x[2])
        + Math.abs(p.s() - x[3]);
  }

  @Test
  void theLoopVisitsOnlyBlockCountsThatHaveASelectedCode() {
    Selection nine = new Selection(Selection.ANY, Selection.ANY, Selection.ANY, Range.exactly(9));
    assertThat(BlockFamily.blockCounts(f13, nine, 4, 5)).containsExactly(7, 8, 9);
  }

  @Test
  void selectionsAgreeWithFiltering() {
    GaloisField field = GaloisField.of(25);
    List<BlockParameters> all = theorem(field, 50);
    assertThat(BlockFamily.admissible(field, Selection.upToLength(50)).toList()).isEqualTo(all);
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 300; trial++) {
      Selection selection = Selections.random(random, 50, 10);
      assertThat(BlockFamily.admissible(field, selection).toList())
          .isEqualTo(all.stream().filter(p -> Selections.holds(selection, p)).toList());
    }
  }
}
