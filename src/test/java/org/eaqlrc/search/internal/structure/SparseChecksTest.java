package org.eaqlrc.search.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.words.SparseWord;
import org.junit.jupiter.api.Test;

class SparseChecksTest {
  /** Row i is 1 in its first weights[i] columns. */
  private static SparseChecks of(int q, int n, int... weights) {
    return SparseChecks.ofKernel(
        Matrix.tabulate(GaloisField.of(q), weights.length, n, (i, j) -> j < weights[i] ? 1 : 0),
        1,
        Forcing.ENDLESS);
  }

  private static List<Integer> weights(SparseChecks checks) {
    return Stream.of(checks.rows).map(row -> row.length).toList();
  }

  @Test
  void itListsRowsAndColumnsLightestFirst() {
    SparseChecks checks = of(3, 5, 3, 0, 1, 2);
    assertThat(checks.rows).isDeepEqualTo(new int[][] {{0}, {0, 1}, {0, 1, 2}});
    assertThat(checks.columns).isDeepEqualTo(new int[][] {{0, 1, 2}, {1, 2}, {2}, {}, {}});
    assertThat(checks.columnWeight).isEqualTo(3);
    assertThat(checks.complete).isTrue();
    assertThat(checks.shortSyndromes).isNull();
    assertThat(of(2, 5, 0).shortSyndromes).isNull();
  }

  @Test
  void aSparseRowHasAThirdOfTheBitsOrHalfOfTheSymbols() {
    assertThat(weights(of(2, 30, 9, 10, 11))).containsExactly(9, 10);
    assertThat(weights(of(3, 30, 14, 15, 16))).containsExactly(14, 15);
    assertThat(weights(of(2, 6, 4, 5))).containsExactly(4);
    assertThat(of(2, 6, 4, 5).complete).isFalse();
  }

  @Test
  void outliersAndGlutsAreLeftOut() {
    assertThat(weights(of(3, 60, 1, 2, 2, 16, 17))).containsExactly(1, 2, 2, 16);
    assertThat(of(3, 4, IntStream.generate(() -> 2).limit(200).toArray()).rows)
        .hasNumberOfRows(128);
  }

  @Test
  void candidatesMustPassTheirTestAndNeverDefineTheCode() {
    Matrix rows = Words.matrix(2, "1100 0110");
    SparseChecks some = SparseChecks.among(rows, 1, row -> row.get(0) == 0, Forcing.ENDLESS);
    assertThat(some.rows).isDeepEqualTo(new int[][] {{1, 2}});
    assertThat(SparseChecks.among(rows, 1, row -> true, Forcing.ENDLESS).complete).isFalse();
  }

  @Test
  void readingCountsEachEntryAndMoreForHeavyRows() {
    Matrix rows = Matrix.tabulate(GaloisField.of(2), 3, 80, (i, j) -> 1);
    assertThat(Work.of(meter -> SparseChecks.ofKernel(rows, 1, meter)))
        .isBetween(240.0 * 10, 240.0 * 20);
  }

  @Test
  void sparseRowsFillAThirdOfABinaryWordAndHalfOfAnyOther() {
    String rows = "111111111000000000 111111000000000000 000000000000000000 111111111100000000";
    assertThat(SparseChecks.sparseRows(Words.matrix(2, rows), 1, Forcing.ENDLESS))
        .map(SparseWord::weight)
        .containsExactly(6);
    assertThat(SparseChecks.sparseRows(Words.matrix(3, rows), 1, Forcing.ENDLESS))
        .map(SparseWord::weight)
        .containsExactly(6, 9);
    assertThat(SparseChecks.sparseRows(Words.matrix(3, rows), 2, Forcing.ENDLESS)).isEmpty();
  }

  @Test
  void eachPositionKnowsItsChecks() {
    SparseChecks checks = SparseChecks.ofKernel(Words.matrix(2, "0110 0111"), 1, Forcing.ENDLESS);
    assertThat(checks.columns).isDeepEqualTo(new int[][] {{}, {0, 1}, {0, 1}, {1}});
    assertThat(checks.edges).isEqualTo(5);
  }

  /** The first block meets (1,0), its multiple (2,0), and (1,1). */
  @Test
  void aBlockHasALetterForEachDirectionThatItsChecksMiss() {
    SparseChecks checks =
        SparseChecks.ofKernel(Words.matrix(3, "1000 2000 1010"), 2, Forcing.ENDLESS);
    assertThat(checks.firstLetter).containsExactly(0, 3, 4);
  }
}
