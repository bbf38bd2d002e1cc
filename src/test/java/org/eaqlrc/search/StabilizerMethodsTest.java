package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method on its own, with no help from random sampling, against a list of all labels. */
class StabilizerMethodsTest {
  private final Budget oneThread = Budget.unlimited().withThreads(1);

  @ParameterizedTest
  @CsvSource({"2,9,50", "3,6,25", "4,5,12", "5,4,12", "9,3,8"})
  void eachMethodFindsTheDistance(int q, int n, int rounds) {
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < rounds; round++) {
      StabilizerCode code = code(random, GaloisField.of(q), n);
      Matrix normalizer = code.normalizer();
      if (normalizer.rows() == 0) {
        continue;
      }
      Set<List<Integer>> stabilizers = BruteForce.span(code.generators());
      Set<List<Integer>> unseen = BruteForce.span(normalizer);
      int lightest =
          unseen.stream()
              .mapToInt(u -> Integer.bitCount(support(u)))
              .filter(w -> w > 0)
              .min()
              .orElseThrow();
      int delta =
          unseen.stream()
              .filter(u -> !stabilizers.contains(u))
              .mapToInt(u -> Integer.bitCount(support(u)))
              .min()
              .orElse(lightest);
      List<Function<StabilizerLightest, StabilizerMethod>> methods =
          List.of(
              goal -> new StabilizerSupports(code, goal),
              goal -> new StabilizerClusters(code.generators(), normalizer.selectRows()),
              goal -> new StabilizerInformationSets(normalizer, goal, oneThread));
      for (Function<StabilizerLightest, StabilizerMethod> method : methods) {
        StabilizerLightest goal = new StabilizerLightest(code);
        runAlone(code, goal, method.apply(goal));
        assertThat(goal.delta()).isEqualTo(Range.exactly(delta));
        assertThat(goal.minimumWeight()).isEqualTo(Range.exactly(lightest));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,9,30", "3,6,20", "4,5,12", "5,4,12", "9,3,8"})
  void eachMethodFindsTheLeastRecoverySets(int q, int n, int rounds) {
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < rounds; round++) {
      StabilizerCode code = code(random, GaloisField.of(q), n);
      Set<List<Integer>> stabilizers = BruteForce.span(code.generators());
      int[] qudits = IntStream.range(0, n).filter(j -> code.undetectedError(j).isEmpty()).toArray();
      int[] least = IntStream.of(qudits).map(j -> leastSize(stabilizers, n, j)).toArray();
      Matrix normalizer = code.normalizer();
      int half = normalizer.rows() / 2;
      Matrix first = normalizer.selectRows(IntStream.range(0, half).toArray());
      List<Function<StabilizerPairs, StabilizerMethod>> methods =
          List.of(
              goal -> new StabilizerHelpers(code, normalizer, goal),
              goal -> new StabilizerClusters(first, normalizer),
              goal -> new StabilizerInformationSets(code.generators(), goal, oneThread));
      for (Function<StabilizerPairs, StabilizerMethod> method : methods) {
        StabilizerPairs goal = new StabilizerPairs(code, qudits);
        runAlone(code, goal, method.apply(goal));
        for (int k = 0; k < qudits.length; k++) {
          assertThat(goal.size(qudits[k])).isEqualTo(Range.exactly(least[k]));
        }
      }
    }
  }

  @Test
  void packedLabelsAddAndWeighAcrossWords() {
    SplittableRandom random = new SplittableRandom(1);
    for (int q : new int[] {2, 8, 9}) {
      Matrix rows = RandomCodes.matrix(random, GaloisField.of(q), 2, 2 * 150, 0.2);
      StabilizerPacking packing = new StabilizerPacking(rows);
      long[] u = packing.points(rows.selectRows(0)).get(0);
      long[] v = packing.points(rows.selectRows(1)).get(0);
      int[] sum = rows.combineRows(1, 1);
      int weight = (int) IntStream.range(0, 150).filter(j -> sum[j] + sum[150 + j] > 0).count();
      assertThat(packing.unpack(packing.add(u, v, new long[packing.length()]))).isEqualTo(sum);
      assertThat(packing.isLight(u, v, weight)).isTrue();
      assertThat(packing.isLight(u, v, weight - 1)).isFalse();
    }
  }

  /** Sampling draws on the basis that it is given, so an empty one leaves the method unaided. */
  private void runAlone(StabilizerCode code, StabilizerGoal goal, StabilizerMethod method) {
    StabilizerSearch.run(code.generators().selectRows(), goal, List.of(method), oneThread);
  }

  /** A code with about n generators, so that both they and the normalizer can be listed. */
  private static StabilizerCode code(SplittableRandom random, GaloisField field, int n) {
    int rank = random.nextInt(n - 1, n + 2);
    int c = random.nextInt(Math.max(0, rank - n), rank / 2 + 1);
    Matrix standard = StabilizerCodes.standard(field, n, rank - 2 * c, c);
    Matrix rows = StabilizerCodes.scramble(random, standard, n * random.nextInt(2, 12));
    return StabilizerCode.of(StabilizerCodes.mix(rows));
  }

  private static int leastSize(Set<List<Integer>> stabilizers, int n, int qudit) {
    int[] forG = supports(stabilizers, qudit, n + qudit);
    return IntStream.of(supports(stabilizers, n + qudit, qudit))
        .flatMap(k -> IntStream.of(forG).map(g -> Integer.bitCount(g | k) - 1))
        .min()
        .orElseThrow();
  }

  private static int[] supports(Set<List<Integer>> labels, int one, int zero) {
    return labels.stream()
        .filter(label -> label.get(one) == 1 && label.get(zero) == 0)
        .mapToInt(StabilizerMethodsTest::support)
        .distinct()
        .toArray();
  }

  private static int support(List<Integer> label) {
    int n = label.size() / 2;
    int support = 0;
    for (int k = 0; k < label.size(); k++) {
      support |= label.get(k) == 0 ? 0 : 1 << k % n;
    }
    return support;
  }
}
