package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.sparse;
import static org.eaqlrc.core.Slow.word;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseRankTest {
  private final int[][] u = rows("31 20 11");
  private final int[][] r = rows("0121 3100");

  @Test
  void everyEntryIsChecked() {
    int[][] m = product(u, r);
    for (int[][] part : new int[][][] {m, u, r}) {
      assertThat(pinsDown(() -> accepts(m, u, r, word("10"), word("20")), part)).isTrue();
    }
  }

  /** The rank is counted as the number of different words that the rows of M span. */
  @Property(seed = "33", tries = 300)
  void anAcceptedWitnessHasTheRankOfTheProduct(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] left = Slow.matrix(random, 2, 2);
    int[][] right = Slow.matrix(random, 2, 2);
    int[][] m = product(left, right);
    long words =
        IntStream.range(0, 25)
            .mapToObj(y -> Arrays.toString(Slow.times(new int[] {y / 5, y % 5}, m, 2)))
            .distinct()
            .count();
    for (int k = 0; k < 16; k++) {
      int[] rows = {k & 1, k >> 1 & 1};
      int[] columns = {k >> 2 & 1, k >> 3};
      boolean triangular =
          left[rows[0]][0] * left[rows[1]][1] * right[0][columns[0]] * right[1][columns[1]] != 0
              && left[rows[0]][1] + right[1][columns[0]] == 0;
      assertThat(accepts(m, left, right, rows, columns)).isEqualTo(triangular);
      assertThat(!triangular || words == 25).isTrue();
    }
  }

  @Test
  void takesAnySizesAndPositions() {
    int[][] m = product(u, r);
    for (int[] rows : new int[][] {{1}, {1, 0, 0}, {-1, 0}, {1, 3}}) {
      assertThat(accepts(m, u, r, rows, word("20"))).isFalse();
    }
    for (int[] columns : new int[][] {{2}, {2, 0, 0}, {-1, 0}, {2, 4}}) {
      assertThat(accepts(m, u, r, word("10"), columns)).isFalse();
    }
    assertThat(accepts(m, u, rows("0121"), word("10"), word("20"))).isFalse();
  }

  @Test
  void aStoppedCheckShowsNothing() {
    Stop stop = new Stop();
    stop.request();
    assertThat(
            SparseRank.isCertificate(
                sparse(product(u, r)), sparse(u), sparse(r), word("10"), word("20"), stop))
        .isFalse();
  }

  private static int[][] product(int[][] a, int[][] b) {
    return Arrays.stream(a).map(y -> Slow.times(y, b, b[0].length)).toArray(int[][]::new);
  }

  private static boolean accepts(int[][] m, int[][] u, int[][] r, int[] rows, int[] columns) {
    return SparseRank.isCertificate(sparse(m), sparse(u), sparse(r), rows, columns, new Stop());
  }
}
