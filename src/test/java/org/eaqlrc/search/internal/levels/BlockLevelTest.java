package org.eaqlrc.search.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levels over blocks of two, where a row stands for any combination of a group. */
class BlockLevelTest {
  private static Systematic code(int q, int rows, int blocks) {
    return Systematic.of(LinearCode.ofGenerator(KnownCodes.random(q, rows, 2 * blocks, 1)), 2);
  }

  @ParameterizedTest
  @CsvSource({"3,5,0", "4,4,0", "4,4,1", "2,7,1"})
  void aLevelMeetsEachWordOnceForAllItsMultiples(int q, int rows, int zeroBlocks) {
    Systematic code = code(q, rows, 6);
    int slack = 5 - code.groups();
    Set<List<Integer>> expected = new HashSet<>();
    for (SparseWord entries : Words.span(KnownCodes.random(q, rows, 12, 1))) {
      SparseWord word = SparseWord.of(entries.toArray(), 2);
      long groups =
          IntStream.of(code.info)
              .filter(j -> entries.get(j) != 0)
              .map(code::blockOf)
              .distinct()
              .count();
      if (groups == 2 && word.weight() <= 2 + slack) {
        expected.add(BruteForce.word(word.monic(code.tables).toArray(2)));
      }
    }
    for (int tabled = 0; tabled < 2; tabled++) {
      List<List<Integer>> met =
          Work.offers(
                  List.of(new Level(code, new LevelShape(2, slack, tabled, zeroBlocks, 1, 0), 1)))
              .stream()
              .map(word -> BruteForce.word(word.monic(code.tables).toArray(2)))
              .toList();
      assertThat(Set.copyOf(met)).isNotEmpty().isEqualTo(expected);
      assertThat(zeroBlocks > 0 || tabled > 0 || met.size() == expected.size()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"2,24,44,3,18", "3,12,36,3,16", "7,20,20,1,6"})
  void theEstimateAgreesWithTheCountedWork(int q, int rows, int blocks, int level, int limit) {
    Systematic code = code(q, rows, blocks);
    LevelShape shape = LevelShape.best(code, code.density(), level, limit);
    assertThat(Work.of(List.of(new Level(code, shape, Nanos.NEVER))) / shape.cost())
        .isBetween(1 / 1.6, 1.6);
  }

  @Test
  void blocksWithTooManyValuesGetTheirRowsAndNoMore() {
    assertThat(Lanes.fit(code(256, 4, 4))).isTrue();
    Systematic large = code(257, 4, 4);
    assertThat(Lanes.fit(large)).isFalse();
    assertThat(LevelShape.best(large, 1, 2, 3).cost()).isEqualTo(Nanos.NEVER);
    assertThat(Work.offers(List.of(new Level(large, LevelShape.best(large, 1, 1, 3), 1))))
        .hasSize(4);
    assertThat(Forcing.planner(large, Forcing.only(Method.BROUWER_ZIMMERMANN)).at(2).method())
        .isEqualTo("none");
  }

  /** A block of two entries over GF(3) is zero one time in nine. */
  @Test
  void weightsAndDensitiesCountBlocks() {
    Systematic code = code(3, 20, 40);
    assertThat(code.density()).isBetween(0.86, 0.92);
    assertThat(IntStream.range(0, 20))
        .allMatch(i -> code.rowWeight(i) == Labels.weight(code.row(i).toArray(2)));
  }
}
