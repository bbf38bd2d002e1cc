package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Distances;
import org.eaqlrc.search.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockCodeTest {
  private final GaloisField f7 = GaloisField.of(7);

  private GrsCode block(int k, int... points) {
    return GrsCode.of(f7, k, points);
  }

  @Test
  void theMatrixHasFirstRowsDownTheDiagonal() {
    GrsCode scaled = GrsCode.of(f7, 3, new int[] {0, 3, 4}, new int[] {2, 1, 6});
    assertThat(BlockCode.matrix(List.of(block(3, 1, 2, 3), scaled)).toArray())
        .isDeepEqualTo(
            new int[][] {
              {1, 1, 1, 0, 0, 0}, {0, 0, 0, 2, 1, 6}, {1, 2, 3, 0, 3, 3}, {1, 4, 2, 0, 2, 5}
            });
  }

  @ParameterizedTest
  @CsvSource({"2,3", "2,5", "3,4"})
  void equalBlocksGiveAnOptimalCode(int k, int width) {
    List<GrsCode> blocks = Collections.nCopies(3, block(k, IntStream.range(0, width).toArray()));
    BlockCode code = BlockCode.of(blocks);
    assertThat(code.blocks()).isEqualTo(blocks);
    assertOptimal(code, 3, width - 1, k + 1);
  }

  private static void assertOptimal(BlockCode code, int u, int r, int d) {
    assertThat(new int[] {code.code().dimension(), code.distance(), code.locality()})
        .containsExactly(u * r - d + 2, d, r);
    assertThat(Distances.of(code.code(), Budget.unlimited().withThreads(1)).orElseThrow().range())
        .isEqualTo(Range.exactly(d));
  }

  @ParameterizedTest
  @CsvSource({"23,5,3", "29,6,3", "61,7,4", "83,9,5"})
  void theConditionOnUnionsIsDecidedAsItIsStated(int q, int d, int u) {
    SplittableRandom random = new SplittableRandom(q);
    int accepted = 0;
    for (int trial = 0; trial < 100; trial++) {
      List<GrsCode> blocks =
          Stream.generate(() -> random.ints(0, q).distinct().limit(d).toArray())
              .limit(u)
              .map(points -> GrsCode.of(GaloisField.of(q), d - 1, points))
              .toList();
      if (hasLargeUnions(blocks, d - 1, (d - 1) / 2)) {
        BlockCode code = BlockCode.of(blocks);
        if (accepted++ < 2 && d == 5) {
          assertOptimal(code, u, d - 1, d);
        }
      } else {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> BlockCode.of(blocks))
            .withMessageContaining("any t <= " + (d - 1) / 2 + " blocks");
      }
    }
    assertThat(accepted).isBetween(1, 99);
  }

  private static boolean hasLargeUnions(List<GrsCode> blocks, int r, int most) {
    return IntStream.range(1, 1 << blocks.size())
        .filter(set -> Integer.bitCount(set) <= most)
        .allMatch(
            set ->
                IntStream.range(0, blocks.size())
                        .filter(i -> (set >> i & 1) == 1)
                        .flatMap(i -> Arrays.stream(blocks.get(i).points()))
                        .distinct()
                        .count()
                    > (long) r * Integer.bitCount(set));
  }

  @Test
  void refusesWhatLemma7DoesNotCover() {
    GrsCode good = block(2, 1, 2, 3);
    for (List<GrsCode> blocks :
        List.of(
            List.of(block(1, 1, 2, 3)),
            List.of(block(3, 1, 2, 3)),
            List.of(good, block(2, 4, 5, 6)),
            List.of(block(3, 0, 1, 2, 3), block(3, 3, 4, 5, 6)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> BlockCode.of(blocks))
          .withMessageStartingWith("Lemma 7 needs");
    }
    for (List<GrsCode> blocks :
        List.of(
            List.<GrsCode>of(),
            List.of(block(0, 1, 2)),
            List.of(good, block(2, 1, 2, 3, 4)),
            List.of(good, block(3, 1, 2, 3)),
            List.of(good, block(2, 1, 2, 7)),
            List.of(good, GrsCode.of(GaloisField.of(5), 2, good.points())))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> BlockCode.matrix(blocks))
          .withMessageContaining("block");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockCode.matrix(Collections.nCopies(500_000, good)))
        .withMessageContaining("500001 x 1500000");
  }
}
