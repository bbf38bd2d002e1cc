package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In an MDS code every choice of groups is as good as any, so the best plan has a closed form. */
class ListingPlanTest {
  private static Task task(Matrix h, int width) {
    return Task.of(h, Matrix.identity(h.field(), h.columns()), width);
  }

  /** The words on w blocks that touch at most so many of a group's own, of k in its set. */
  private static double words(double values, int k, int own, int depth, int w) {
    double words = 0;
    for (int inside = 0; inside <= depth; inside++) {
      for (int outside = 0; inside + outside <= w; outside++) {
        words +=
            Counting.choose(own, inside)
                * Counting.choose(k - own, outside)
                * Math.pow(values, inside + outside);
      }
    }
    return words;
  }

  /** The time of the depths that list the fewest words, among all for three groups. */
  private static double best(Task task, int k, int w) {
    int q = task.checks.field().order();
    double fewest = Double.MAX_VALUE;
    int used = 0;
    for (int first = -1; first <= w; first++) {
      for (int second = -1; second <= first && first + second < w; second++) {
        int[] depths = {first, second, w - 2 - first - second};
        double sum = 0;
        for (int group = 0; group < 3; group++) {
          int own = Math.min(k, task.n - group * k);
          sum +=
              own <= 0 && depths[group] >= 0
                  ? Double.MAX_VALUE
                  : words(Math.pow(q, task.width) - 1, k, own, depths[group], w);
        }
        if (sum < fewest) {
          fewest = sum;
          used = (int) IntStream.of(depths).filter(depth -> depth >= 0).count();
        }
      }
    }
    double eliminations = used * Math.pow(task.checks.rows(), 2);
    return Costs.multiplyAdd(task.checks) * task.length() * (fewest / (q - 1) + eliminations);
  }

  @ParameterizedTest
  @CsvSource({
    "12,6,1,5",
    "12,4,1,7",
    "12,4,1,1",
    "11,4,1,7",
    "13,6,1,6",
    "7,4,1,3",
    "12,2,2,4",
    "10,2,2,3",
    "6,6,1,0"
  })
  void theDepthsListTheFewestWords(int length, int k, int width, int w) {
    Task task = task(KnownCodes.reedSolomon(13, length, k * width), width);
    Plan plan = ListingPlan.of(task, w);
    assertThat(plan.nanos()).isCloseTo(best(task, k, w), withinPercentage(1e-6));
  }

  @Test
  void groupsThatAreUsedAndUnusedStillShowTheDistance() {
    Task task = task(KnownCodes.reedSolomon(11, 10, 3), 1);
    try (Parts parts = new Parts(Forcing.threads(1), "test", 0)) {
      assertThat(ListingPlan.of(task, 7).run(parts).weight()).isEqualTo(7);
      assertThat(ListingPlan.of(task, 8).run(parts)).isNull();
    }
  }

  /** Two disjoint information sets of a binary code are there, but in few orders. */
  @Test
  void otherOrdersAreTriedAsFarAsThePlanIsWorthThem() {
    int dear = 0;
    int cheap = 0;
    for (int seed = 0; seed < 2; seed++) {
      Task task = task(KnownCodes.random(2, 30, 60, seed), 1);
      dear += ListingPlan.of(task, 15).nanos() < 1.001 * best(task, 30, 15) ? 1 : 0;
      cheap += ListingPlan.of(task, 5).nanos() < 1.001 * best(task, 30, 5) ? 1 : 0;
    }
    assertThat(dear).isEqualTo(2);
    assertThat(cheap).isLessThan(2);
  }
}
