package org.eaqlrc.search.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cluster's running counts against the same counts made afresh from their definitions. */
class ClusterTest {
  private static final int N = 16;

  private SparseChecks checks;
  private Cluster cluster;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itKnowsItsOpenChecksAndWhereToGrow(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 150; trial++) {
      checks =
          SparseChecks.ofKernel(
              RandomCodes.matrix(random, GaloisField.of(q), 14, N, 0.2), 1, Forcing.ENDLESS);
      int limit = 3 + trial % 5;
      cluster = new Cluster(checks, Symmetry.none(N), limit);
      int[] order = IntStream.of(Counting.shuffled(N - 2, trial)).map(j -> j + 2).toArray();
      cluster.add(1);
      for (int k = 0; cluster.size < limit; k++) {
        assertThat(cluster.isClosed()).isEqualTo(open().isEmpty());
        if (!cluster.isClosed()) {
          checkFrontier(limit - cluster.size);
        }
        boolean hopeful = cluster.canClose(order[k]);
        cluster.bar(order[k]);
        cluster.add(order[k]);
        int steps = limit - cluster.size;
        boolean few = open().size() <= steps * checks.columnWeight;
        assertThat(hopeful).isEqualTo(q == 3 || steps > 2 ? few : few && hopeful);
      }
    }
  }

  private void checkFrontier(int steps) {
    List<int[]> open = open();
    int[] first =
        open.stream().min(Comparator.comparingInt(row -> row.length - meetings(row))).orElseThrow();
    int[] roomiest = checks.rows[cluster.openCheck()];
    assertThat(open).contains(roomiest);
    assertThat(roomiest.length - meetings(roomiest)).isEqualTo(first.length - meetings(first));
    int[] frontier = cluster.frontier();
    if (open.size() <= steps || steps == 1) {
      assertThat(frontier).isSameAs(roomiest);
      return;
    }
    IntUnaryOperator touched =
        j ->
            cluster.isFree(j)
                ? (int) open.stream().filter(row -> Arrays.binarySearch(row, j) >= 0).count()
                : 0;
    double needed =
        open.stream()
            .mapToDouble(row -> 1.0 / IntStream.of(row).map(touched).max().orElseThrow())
            .sum();
    if (needed > steps + 1e-9) {
      assertThat(frontier).isEmpty();
    } else {
      assertThat(open).contains(frontier);
      assertThat(IntStream.of(frontier).map(touched).sum())
          .isEqualTo(
              open.stream()
                  .mapToInt(row -> IntStream.of(row).map(touched).sum())
                  .min()
                  .orElseThrow());
    }
  }

  private List<int[]> open() {
    return Stream.of(checks.rows)
        .filter(row -> (checks.binary ? meetings(row) % 2 : meetings(row)) == 1)
        .toList();
  }

  private int meetings(int[] row) {
    return (int)
        Arrays.stream(cluster.members, 0, cluster.size)
            .filter(j -> Arrays.binarySearch(row, j) >= 0)
            .count();
  }

  /** In the repetition code the checks of 0 and 5 are four, which no one position closes. */
  @Test
  void aBinarySyndromeMustBeWithinReach() {
    checks = SparseChecks.ofKernel(KnownCodes.circulant(2, 40, 1, 1), 1, Forcing.ENDLESS);
    cluster = new Cluster(checks, Symmetry.none(40), 3);
    cluster.add(0);
    assertThat(cluster.canClose(1)).isFalse();
    assertThat(cluster.canClose(5)).isFalse();
  }

  @Test
  void aClosedClusterGrowsIntoItsNeighboursIfTheChecksAreAll() {
    Matrix rows = Words.matrix(3, "111000 000111");
    for (boolean all : new boolean[] {true, false}) {
      checks =
          all
              ? SparseChecks.ofKernel(rows, 1, Forcing.ENDLESS)
              : SparseChecks.among(rows, 1, row -> true, Forcing.ENDLESS);
      cluster = new Cluster(checks, Symmetry.none(6), 4);
      cluster.add(0);
      cluster.add(1);
      assertThat(cluster.openCheck()).isEqualTo(-1);
      assertThat(cluster.frontier()).containsOnly(Counting.range(all ? 3 : 6));
    }
  }

  @Test
  void barsAreLiftedLatestFirst() {
    cluster = new Cluster(SparseChecks.none(5), Symmetry.none(5), 3);
    cluster.add(1);
    cluster.bar(2);
    cluster.bar(3);
    assertThat(IntStream.range(0, 5).filter(cluster::isFree)).containsExactly(4);
    cluster.lift(1);
    assertThat(cluster.bars()).isOne();
    assertThat(IntStream.range(0, 5).filter(cluster::isFree)).containsExactly(3, 4);
  }

  /** The checks allow (a, b) on both blocks, and each block's letters are "others", X and Z. */
  @Test
  void aClusterOfBlocksNeedNotGrowOnceAWordCancelsOneOfItsLetters() {
    Matrix h = Words.matrix(3, "1200 0012");
    SparseChecks checks = SparseChecks.ofKernel(h, 2, Forcing.ENDLESS);
    Systematic code = Systematic.of(LinearCode.ofParityCheck(h.stack(Words.matrix(3, "0010"))), 2);
    List<Boolean> ends = new ArrayList<>();
    for (int letter = 0; letter < 3; letter++) {
      Cluster cluster = new Cluster(checks, Symmetry.none(2), 2);
      cluster.add(letter);
      assertThat(IntStream.range(0, 3).filter(cluster::isFree)).isEmpty();
      cluster.add(3 + letter);
      List<SparseWord> words = new ArrayList<>();
      ends.add(cluster.solve(code, words::add));
      assertThat(words).map(SparseWord::weight).containsExactly(2);
    }
    assertThat(ends).as("the only word is X on both").containsExactly(false, false, true);
  }
}
