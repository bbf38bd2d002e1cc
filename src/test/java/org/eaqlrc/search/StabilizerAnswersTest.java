package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;

/** The methods that find whole answers, on dense codes whose given rows are far from the best. */
class StabilizerAnswersTest {
  private final GaloisField two = GaloisField.of(2);

  /** Every sum of the rows of a binary matrix, with X in the low half of an int. */
  private static int[] span(Matrix rows) {
    int[] labels = {0};
    for (int[] row : rows.toArray()) {
      int bits = IntStream.range(0, row.length).map(k -> row[k] << k).sum();
      labels =
          IntStream.concat(IntStream.of(labels), IntStream.of(labels).map(u -> u ^ bits)).toArray();
    }
    return labels;
  }

  private static int support(int label, int n) {
    return (label | label >>> n) & ((1 << n) - 1);
  }

  private static void run(StabilizerCode code, StabilizerGoal goal, StabilizerMethod method) {
    StabilizerSearch.run(code.generators().selectRows(), goal, List.of(method), Forcing.threads(1));
  }

  /** Random generators on 13 qubits, which commute with a stabilizer of this weight. */
  private StabilizerCode impure(int seed, int weight) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix light = Matrix.tabulate(two, 1, 26, (i, j) -> j >= 13 - weight && j < 13 ? 1 : 0);
    Matrix commuting = Labels.checks(light).kernel();
    Matrix rows = RandomCodes.matrix(random, two, 13 + seed % 3, 25, 0.5).multiply(commuting);
    return StabilizerCode.of(
        StabilizerCodes.rotate(random, seed % 2 == 0 ? rows.stack(light) : rows));
  }

  @Test
  void supportsFindTheLightestLabelAndTheLightestLogicalOne() {
    int[] improved = new int[2];
    for (int seed = 0; seed < 24; seed++) {
      StabilizerCode code = impure(seed, 2 + seed / 2 % 3);
      Set<Integer> stabilizers =
          IntStream.of(span(Labels.checks(code.generators().stack(code.normalizer())).kernel()))
              .boxed()
              .collect(Collectors.toSet());
      int[] unseen = span(code.normalizer());
      int lightest =
          IntStream.of(unseen)
              .skip(1)
              .map(u -> Integer.bitCount(support(u, 13)))
              .min()
              .orElseThrow();
      int delta =
          IntStream.of(unseen)
              .filter(u -> !stabilizers.contains(u))
              .map(u -> Integer.bitCount(support(u, 13)))
              .min()
              .orElse(lightest);
      StabilizerLightest goal = new StabilizerLightest(code);
      improved[0] += goal.delta().upper() > delta ? 1 : 0;
      improved[1] += goal.lightestWeight() > lightest && lightest < delta ? 1 : 0;
      run(code, goal, new StabilizerSupports(code, goal));
      assertThat(List.of(goal.minimumWeight(), goal.delta()))
          .containsExactly(Range.exactly(lightest), Range.exactly(delta));
    }
    assertThat(improved).as("cases that the first rows do not settle").doesNotContain(0);
  }

  @Test
  void helpersFindTheLeastSets() {
    int improved = 0;
    for (int seed = 0; seed < 6; seed++) {
      StabilizerCode code = StabilizerCode.of(KnownCodes.random(2, 9 + seed % 3, 20, seed + 10));
      int[] labels = span(code.generators());
      int[] forK =
          IntStream.of(labels).filter(u -> (u & 0x401) == 0x400).map(u -> support(u, 10)).toArray();
      int least =
          IntStream.of(labels)
              .filter(u -> (u & 0x401) == 1)
              .flatMap(g -> IntStream.of(forK).map(k -> Integer.bitCount(support(g, 10) | k) - 1))
              .min()
              .orElseThrow();
      StabilizerPairs goal = new StabilizerPairs(code, new int[] {0});
      improved += goal.size(0).upper() > least ? 1 : 0;
      run(code, goal, new StabilizerHelpers(code, code.normalizer(), goal));
      assertThat(goal.size(0)).isEqualTo(Range.exactly(least));
    }
    assertThat(improved).isGreaterThan(3);
  }

  @Test
  void aDistanceGoalWantsOnlyWhatImprovesIt() {
    StabilizerLightest goal =
        new StabilizerLightest(
            StabilizerCodes.of(
                "ZZIIIIIII",
                "IZZIIIIII",
                "IIIZZIIII",
                "IIIIZZIII",
                "IIIIIIZZI",
                "IIIIIIIZZ",
                "XXXXXXIII",
                "IIIXXXXXX"));
    assertThat(List.of(goal.minimumWeight(), goal.delta()))
        .containsExactly(new Range(1, 2), new Range(1, 3));
    assertThat(goal.heaviest()).isEqualTo(2);
    // The goal trusts that a label is in the normalizer, and asks only if it is logical.
    assertThat(
            Stream.of(
                StabilizerCodes.of("IIIIIIIII", "ZZIIIIIII", "ZIIZIIIII", "ZIIIIIIII", "ZIIZIIZII")
                    .generators()
                    .toArray()))
        .map(goal::wants)
        .containsExactly(true, false, true, true, false);
  }

  @Test
  void aTaskThatIsToldToStopDoesSoAtOnce() {
    StabilizerCode code = StabilizerCode.of(KnownCodes.random(2, 44, 80, 1));
    List<Function<StabilizerPairs, StabilizerMethod>> methods =
        List.of(
            goal -> new StabilizerHelpers(code, code.normalizer(), goal),
            goal -> new StabilizerSupports(code, new StabilizerLightest(code)),
            goal -> new StabilizerClusters(code.generators(), code.generators()),
            goal -> new StabilizerInformationSets(code.generators(), goal, Budget.unlimited()));
    for (Function<StabilizerPairs, StabilizerMethod> maker : methods) {
      StabilizerPairs goal = new StabilizerPairs(code, new int[] {0});
      StabilizerMethod method = maker.apply(goal);
      Budget budget = Forcing.threads(1);
      AtomicInteger reports = new AtomicInteger();
      StabilizerMethod far =
          new StabilizerMethod() {
            @Override
            public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
              List<Consumer<StabilizerSearch.Worker>> all =
                  method.tasks(method instanceof StabilizerInformationSets ? 14 : 8);
              return List.of(
                  all.get(method instanceof StabilizerInformationSets ? all.size() - 1 : 0));
            }

            @Override
            public boolean lists() {
              return method.lists();
            }
          };
      Budget counting =
          budget.withProgress(
              report -> {
                if (reports.incrementAndGet() == 3) {
                  budget.cancel();
                }
              });
      StabilizerSearch.run(code.generators().selectRows(), goal, List.of(far), counting);
      assertThat(reports).as("%s", method.getClass()).hasValue(3);
    }
  }

  /** The set {0, 1, 5} holds the stabilizer, and comes before the logical operator's support. */
  @Test
  void aStabilizerDoesNotEndTheWalkThatMeetsIt() {
    Matrix planted =
        StabilizerCodes.of("XIIIIXIIIIIIIIIIIIIIIIII", "XIIIIIIIIIIIIIIIIIZIIIZI").generators();
    Matrix commuting = Labels.checks(planted).kernel();
    int hidden = 0;
    for (int seed = 0; seed < 4; seed++) {
      StabilizerCode code =
          StabilizerCode.of(
              KnownCodes.random(2, 28, 46, seed).multiply(commuting).stack(planted.selectRows(0)));
      StabilizerLightest goal = new StabilizerLightest(code);
      hidden += goal.delta().upper() > 3 ? 1 : 0;
      run(code, goal, new StabilizerSupports(code, goal));
      assertThat(List.of(goal.minimumWeight(), goal.delta()))
          .containsExactly(Range.exactly(2), Range.exactly(3));
    }
    assertThat(hidden).isPositive();
  }

  @Test
  void supportsAndHelpersFindAnswersAndKeepNoLists() {
    StabilizerCode code = StabilizerCodes.fiveQudit(two);
    assertThat(new StabilizerSupports(code, new StabilizerLightest(code)).lists()).isFalse();
    assertThat(
            new StabilizerHelpers(code, code.normalizer(), new StabilizerPairs(code, new int[] {0}))
                .lists())
        .isFalse();
  }
}
