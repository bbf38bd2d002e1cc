package org.eaqlrc.search.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.words.SparseWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cut by stabilizers, on a chain of checks whose only word is positions 2 to 11. */
class DescentTest {
  private final List<Integer> closed = new ArrayList<>();

  private Descent descent(int... stabilizer) {
    Matrix h =
        Matrix.tabulate(
            GaloisField.of(2),
            13,
            14,
            (i, j) ->
                i < 2
                    ? (j == i ? 1 : 0)
                    : i > 10 ? (j == i + 1 ? 1 : 0) : j == i || j == i + 1 ? 1 : 0);
    SparseChecks checks = SparseChecks.ofKernel(h, 1, Forcing.ENDLESS);
    SparseWord word = new SparseWord(14, stabilizer, new int[] {1, 1, 1, 1});
    Descent.Branches all =
        new Descent.Branches() {
          @Override
          public int first(int size, int count, int work) {
            return 0;
          }

          @Override
          public int stride(int size) {
            return 1;
          }

          @Override
          public void close(int[] members, int size) {
            closed.add(members[0]);
          }
        };
    return new Descent(
        checks, new Overlaps(checks, List.of(word)), new int[14][0][], 10, Forcing.ENDLESS, all);
  }

  /** From position 2, the anchor is positions 2 to 5. */
  @ParameterizedTest
  @CsvSource({
    "0,1,9,12,true",
    "8,9,12,13,true",
    "0,8,9,12,false",
    "0,5,9,12,true",
    "0,6,9,12,false",
    "7,8,9,12,false",
    "2,8,9,12,false"
  })
  void aWordCoversAtMostHalfAndThenTheFirstPositionOrOneOfTheAnchor(
      int a, int b, int c, int d, boolean met) {
    descent(a, b, c, d).run(new int[][] {{2}});
    assertThat(closed).hasSize(met ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void anAnchorLiftsTheTieOnlyWhileItLasts(int anchored) {
    Descent descent = descent(0, anchored, 7, 12);
    for (int root : new int[] {2, 11, 2, 11}) {
      descent.run(new int[][] {{root}});
    }
    assertThat(closed).containsExactly(2, 2);
  }

  @Test
  void theFirstPositionMayBeTheOneThatMakesUpTheHalf() {
    descent(4, 5, 12, 13).run(new int[][] {{11}});
    assertThat(closed).containsExactly(11);
  }
}
