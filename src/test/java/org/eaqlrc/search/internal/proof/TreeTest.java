package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampled estimate of core's branching search, against a walk of the whole tree. */
class TreeTest {
  /** What the search does below this pattern, from its description and with nothing kept. */
  private static double walk(Task task, int[] pattern, int w) {
    int[] syndrome = task.checks.syndrome(word(pattern));
    int check = IntStream.range(0, syndrome.length).filter(i -> syndrome[i] != 0).min().orElse(-1);
    int[] child = pattern.clone();
    double nanos = 0;
    for (int j : check < 0 ? new int[0] : task.checks.support(check)) {
      for (int value = 1; pattern[j] == Tree.FREE && value < task.checks.field().order(); value++) {
        child[j] = value;
        if (SparseWord.of(word(child), task.width).weight() <= w) {
          int edges = SparseWord.weightOf(task.checks.stack(task.logicals).column(j));
          nanos += Costs.NODE + Costs.EDGE * edges + Costs.SCAN * check;
          nanos += canBeMended(task, word(child), w) ? walk(task, child, w) : 0;
        }
      }
      child[j] = Math.max(0, pattern[j]);
    }
    return nanos;
  }

  /** Only the first checks count, as far as they keep to the first position of each block. */
  private static boolean canBeMended(Task task, int[] word, int w) {
    Matrix pruning =
        task.checks.selectRows(
            IntStream.range(0, task.checks.rows())
                .takeWhile(i -> IntStream.of(task.checks.support(i)).allMatch(j -> j < task.n))
                .toArray());
    int most =
        IntStream.range(0, task.n)
            .map(j -> SparseWord.weightOf(pruning.column(j)))
            .max()
            .orElseThrow();
    return SparseWord.weightOf(pruning.syndrome(word))
        <= most * (w - SparseWord.weightOf(Arrays.copyOf(word, task.n)));
  }

  private static int[] word(int[] pattern) {
    return IntStream.of(pattern).map(value -> Math.max(0, value)).toArray();
  }

  private static int[] start(Task task, int... ones) {
    int[] pattern = new int[task.length()];
    Arrays.fill(pattern, Tree.FREE);
    IntStream.of(ones).forEach(j -> pattern[j] = 1);
    return pattern;
  }

  @ParameterizedTest
  @CsvSource({"2,1", "3,1", "2,2", "3,2"})
  void aSampleThatHoldsEveryNodeIsExact(int q, int width) {
    SplittableRandom random = new SplittableRandom(q);
    GaloisField field = GaloisField.of(q);
    for (int trial = 0; trial < 8; trial++) {
      Matrix h = RandomCodes.matrix(random, field, 6, 7, 0.3);
      if (width == 2) {
        Matrix edge = Matrix.tabulate(field, 1, 14, (i, j) -> j == 1 || j == 7 ? 1 : 0);
        h =
            h.augment(Matrix.zero(field, 6, 7))
                .stack(edge)
                .stack(RandomCodes.matrix(random, field, 4, 14, 0.3));
      }
      Task task = Task.of(h, RandomCodes.matrix(random, field, 1, 7 * width, 0.5), width);
      List<int[]> starts =
          List.of(start(task, 0), start(task, 2, 7 * width - 5), start(task, 1, 7 * width - 1));
      for (int w = 2; w <= 4; w++) {
        double whole = 0;
        for (int[] start : starts) {
          whole += walk(task, start, w);
        }
        assertThat(new Tree(task).nanos(starts, w, 100_000))
            .isCloseTo(whole, withinPercentage(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,6,7", "7,3,3"})
  void aSmallSampleComesClose(int q, int side, int w) {
    Matrix h = KnownCodes.toric(q, side).hx();
    Task task = Task.of(h, h.selectRows(), 1);
    List<int[]> starts = List.of(start(task, 0));
    assertThat(new Tree(task).nanos(starts, w, 24) / walk(task, starts.get(0), w))
        .isBetween(0.75, 1.33);
  }

  @Test
  void fewOfManyPatternsAreTakenFromTheMiddleOfTheirShares() {
    Matrix h = KnownCodes.toric(2, 4).hx();
    Task task = Task.of(h, h.selectRows(), 1);
    int[] idle = start(task);
    int[] busy = start(task, 0);
    assertThat(new Tree(task).nanos(List.of(idle, busy, idle, idle, busy, idle), 2, 2))
        .isCloseTo(6 * walk(task, busy, 2), withinPercentage(1e-6));
  }

  @Test
  void itBranchesOnTheFirstFreePositionOfTheFirstFailedCheck() {
    Matrix h = org.eaqlrc.search.Words.matrix(2, "11000 01011");
    Task task = Task.of(h, h.selectRows(), 1);
    Tree tree = new Tree(task);
    assertThat(Stream.of(start(task, 0), start(task, 0, 1), start(task, 2)))
        .map(tree::branch)
        .containsExactly(1, 3, -1);
  }
}
