package org.eaqlrc.search.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The systematic form against {@link Matrix}'s elimination, which core has checked. */
class SystematicTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"2,5,9", "2,64,70", "2,65,70", "3,3,9", "4,6,9", "7,4,8"})
  void aPreferredInformationSetIsTheGreedyOne(int q, int rows, int n) {
    for (int trial = 0; trial < 3; trial++) {
      Matrix checks = RandomCodes.matrix(random, GaloisField.of(q), rows, n, 0.5);
      Matrix generator = checks.kernel();
      int[] order = Counting.shuffled(n, trial);
      Systematic code = Forcing.kernelOf(checks);
      Systematic form = code.preferring(order, Forcing.ENDLESS);
      int[] pivots = generator.selectColumns(order).echelonForm().pivots();
      assertThat(form.info)
          .containsExactlyInAnyOrder(IntStream.of(pivots).map(k -> order[k]).toArray());
      for (Systematic each : List.of(code, form)) {
        int[][] basis = new int[each.dimension()][];
        Arrays.setAll(basis, i -> each.row(i).toArray());
        Matrix matrix = Matrix.of(checks.field(), n, basis);
        assertThat(checks.multiply(matrix.transpose()).isZero()).isTrue();
        assertThat(matrix.selectColumns(each.info))
            .isEqualTo(Matrix.identity(checks.field(), basis.length));
        assertThat(each.density() * basis.length * (n - basis.length))
            .isCloseTo(matrix.weight() - basis.length, within(1e-6));
        assertThat(each.rowWeights())
            .isEqualTo(Stream.of(basis).mapToInt(SparseWord::weightOf).toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aSetHoldsAWordExactlyWhenItsColumnsAreDependent(int q) {
    for (int trial = 0; trial < 40; trial++) {
      Matrix checks = RandomCodes.matrix(random, GaloisField.of(q), 5, 9, 0.5);
      Systematic code = Forcing.kernelOf(checks);
      int[] order = Counting.shuffled(9, trial);
      int[] chosen = Arrays.copyOf(order, 1 + trial % 7);
      SparseWord word = code.wordWithin(order, chosen.length);
      assertThat(word != null).isEqualTo(checks.selectColumns(chosen).rank() < chosen.length);
      if (word != null) {
        assertThat(chosen).contains(word.support);
        assertThat(checks.syndrome(word.toArray())).containsOnly(0);
        assertThat(code.encode(word, word.weight() - 1)).isNull();
        assertThat(code.wordsWithin(word.support, word.weight(), code.n))
            .isNotEmpty()
            .allSatisfy(each -> assertThat(word.support).contains(each.support));
      }
      SparseWord any = Words.random(random, q, 9, 0.5);
      assertThat(code.contains(any))
          .isEqualTo(LinearCode.ofParityCheck(checks).contains(any.toArray()));
    }
  }

  @Test
  void rowsTakeTheBytesThatTheyClaim() {
    assertThat(Redundancy.zero(GaloisField.of(2), 1, 640).rowBytes()).isBetween(80L + 16, 80L + 32);
    assertThat(Redundancy.zero(GaloisField.of(3), 1, 640).rowBytes())
        .isBetween(1280L + 16, 1280L + 32);
  }

  @Test
  void aWordFromOutsideHasTheLengthAndTheFieldOfTheCode() {
    Systematic code = Forcing.kernelOf(Words.matrix(2, "110"));
    assertThat(code.require(new int[] {1, 1, 0}, "no").weight()).isEqualTo(2);
    for (int[] entries : new int[][] {{1, 1}, {0, 0, 2}, {1, 1, 0, 0}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> code.require(entries, "no"))
          .withMessage("no");
    }
  }

  @Test
  void aRestrictionToBlocksKeepsBothOfTheirPositions() {
    Matrix generator = KnownCodes.random(5, 4, 10, 1);
    Systematic part =
        Systematic.of(LinearCode.ofGenerator(generator), 2).restrictedTo(new int[] {0, 1, 2, 4});
    LinearCode punctured = LinearCode.ofGenerator(generator.selectColumns(0, 1, 2, 4, 5, 6, 7, 9));
    assertThat(part.dimension()).isEqualTo(4);
    assertThat(IntStream.range(0, 4)).allMatch(i -> punctured.contains(part.row(i).toArray(2)));
  }

  @Test
  void aLongerRowCostsMore() {
    assertThat(Redundancy.zero(GaloisField.of(2), 1, 4000).rowCost())
        .isGreaterThan(2 * Redundancy.zero(GaloisField.of(2), 1, 64).rowCost());
  }
}
