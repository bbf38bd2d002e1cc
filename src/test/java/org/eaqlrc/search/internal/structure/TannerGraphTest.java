package org.eaqlrc.search.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class TannerGraphTest {
  private static TannerGraph graph(Matrix checks, Matrix words) {
    return new TannerGraph(checks.columns(), rows(checks), rows(words), Forcing.ENDLESS);
  }

  private static List<SparseWord> rows(Matrix matrix) {
    return Stream.of(matrix.toArray()).map(SparseWord::of).toList();
  }

  private static Symmetry group(Matrix checks) {
    return Symmetry.none(checks.columns())
        .with(
            graph(checks, checks.selectRows()), List.of(Forcing.kernelOf(checks)), Forcing.ENDLESS);
  }

  @Test
  void theOrdersOfKnownGroupsComeOutInAnyOrderOfThePositions() {
    Matrix fano = KnownCodes.circulant(2, 7, 1, 1, 0, 1).selectColumns(Counting.shuffled(7, 1));
    Matrix polygon = KnownCodes.circulant(2, 30, 1, 1).selectColumns(Counting.shuffled(30, 1));
    Matrix oriented = KnownCodes.circulant(7, 6, 1, 2).selectColumns(Counting.shuffled(6, 1));
    assertThat(
            Stream.of(
                fano,
                polygon,
                oriented,
                Words.matrix(2, "1100 0110 0011"),
                Words.matrix(2, "100 110 111")))
        .map(checks -> group(checks).elements(1000, Forcing.ENDLESS).size())
        .containsExactly(168, 60, 6, 2, 1);
    assertThat(group(fano).elements(10, Forcing.ENDLESS))
        .hasSize(10)
        .first()
        .isEqualTo(Counting.range(7));
  }

  /** Colours cannot tell a hexagon from two triangles until a position is fixed. */
  @Test
  void positionsThatOnlyLookAlikeAreNotJoined() {
    Matrix cycles =
        Words.matrix(
            2,
            "110000000000 011000000000 101000000000 000110000000 000011000000 000101000000 000000110000 000000011000 000000001100 000000000110 000000000011 000000100001");
    assertThat(group(cycles).orbits()).isEqualTo(2);
    assertThat(group(cycles).elements(1000, Forcing.ENDLESS)).hasSize(72 * 12);
  }

  @Test
  void whatTheTestRefusesIsNotReturned() {
    EaCssCode toric = KnownCodes.toric(2, 4);
    assertThat(graph(toric.hx(), toric.hz()).automorphisms(image -> false)).isEmpty();
    assertThat(graph(toric.hx(), toric.hz()).exchange(image -> false)).isNull();
  }

  @Test
  void anExchangeTakesTheRowsOfEachKindToTheOther() {
    EaCssCode code = Forcing.bicycle(new SplittableRandom(1), 3, 7, 3);
    int[] image = graph(code.hx(), code.hz()).exchange(any -> true);
    assertThat(rows(code.hx()))
        .map(row -> Words.text(row.permuted(image)))
        .containsExactlyInAnyOrderElementsOf(rows(code.hz()).stream().map(Words::text).toList());
    assertThat(graph(code.hx(), code.hz().selectRows(0, 1)).exchange(any -> true)).isNull();
  }

  @Test
  void aVastGroupTakesBoundedWork() {
    Matrix twins = Matrix.tabulate(GaloisField.of(2), 1, 400, (i, j) -> 1);
    assertThat(
            Work.of(
                meter ->
                    new TannerGraph(400, rows(twins), List.of(), meter).automorphisms(any -> true)))
        .isLessThan(3 * TannerGraph.cost(400) * 2);
  }

  @Test
  void noPermutationIsTestedThatTheGeneratorsAlreadyGive() {
    Matrix polygon = KnownCodes.circulant(2, 30, 1, 1);
    List<int[]> tested = new ArrayList<>();
    double work =
        Work.of(
            meter ->
                new TannerGraph(30, rows(polygon), List.of(), meter).automorphisms(tested::add));
    assertThat(tested).as("a reflection, and a turn or another reflection").hasSize(2);
    assertThat(work / TannerGraph.cost(60)).isBetween(0.2, 1.0);
  }
}
