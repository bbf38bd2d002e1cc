package org.eaqlrc.search.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Distances;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.words.Knowledge;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that carries one side over to the other, against a search of each side alone. */
class ExchangeTest {
  private final Tuning eager =
      new Tuning(EnumSet.of(Method.LIGHTEST_CLUSTERS, Method.CLUSTERS), 1e-3, 0, 0);

  /** Dense checks on one side spoil the exchange, though the graph of the sparse ones keeps it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void bothSidesGetTheirOwnDistanceAndWord(int denseChecks) {
    SplittableRandom random = new SplittableRandom(5);
    int exchanged = 0;
    for (int trial = 0; trial < 24; trial++) {
      EaCssCode given = Forcing.bicycle(random, 3, random.nextInt(7, 11), 3);
      int[] order = Counting.shuffled(given.n(), trial);
      Matrix dense = RandomCodes.matrix(random, given.field(), denseChecks, given.n(), 0.6);
      EaCssCode code =
          EaCssCode.of(
              given.hx().selectColumns(order), given.hz().stack(dense).selectColumns(order));
      DistanceSearch search =
          DistanceSearch.of(code, Knowledge.none(), Forcing.threads(1), eager).run();
      for (boolean inX : List.of(true, false)) {
        var classical = inX ? code.codeX() : code.codeZ();
        LeastWeight found = search.distance(inX).orElseThrow();
        assertThat(found.range())
            .isEqualTo(Distances.of(classical, Forcing.threads(1)).orElseThrow().range());
        assertThat(classical.contains(found.word().toArray(1))).isTrue();
      }
      exchanged += search.finished().stream().anyMatch(s -> s.contains("exchange")) ? 1 : 0;
    }
    assertThat(exchanged > 0).isEqualTo(denseChecks == 0);
  }

  /** With checks of weight 8, the first rows of one side are seldom as light as the other's. */
  @Test
  void theWordsOfOneSideServeTheOtherAtOnce() {
    SplittableRandom random = new SplittableRandom(6);
    int carried = 0;
    for (int trial = 0; trial < 16; trial++) {
      EaCssCode code = Forcing.bicycle(random, 3, 9, 4);
      DistanceSearch search = DistanceSearch.of(code, Knowledge.none(), Forcing.threads(1), eager);
      if (upper(search, true) == upper(search, false) || carried == 2) {
        continue;
      }
      search.run();
      if (search.finished().stream().anyMatch(sweep -> sweep.contains("exchange"))) {
        carried++;
        assertThat(search.distance(true).orElseThrow().range())
            .isEqualTo(search.distance(false).orElseThrow().range());
        assertThat(code.codeX().contains(search.distance(true).orElseThrow().word().toArray()))
            .isTrue();
        assertThat(code.codeZ().contains(search.distance(false).orElseThrow().word().toArray()))
            .isTrue();
        assertThat(search.finished())
            .map(sweep -> sweep.split(" [a-z]")[0])
            .doesNotHaveDuplicates();
      }
    }
    assertThat(carried).isPositive();
  }

  private static int upper(DistanceSearch search, boolean inX) {
    return search.distance(inX).orElseThrow().range().upper();
  }
}
