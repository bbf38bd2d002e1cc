package org.eaqlrc.search.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.DistanceShare;
import org.eaqlrc.search.Distances;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Hints;
import org.eaqlrc.search.MinimumWeight;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.structure.Scaling;
import org.eaqlrc.search.internal.words.Knowledge;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sweeps a search runs, as it names them for other shares and reports them. */
class DistanceSearchTest {
  private final Tuning subsets = Forcing.only(Method.COLUMN_SUBSETS);
  private final Matrix h = KnownCodes.reedSolomon(13, 12, 7);
  private final List<Progress> reports = new ArrayList<>();
  private final Budget budget = Forcing.threads(1).withProgress(reports::add);

  private DistanceSearch search(Matrix hx, Matrix hz, Tuning tuning) {
    return DistanceSearch.of(EaCssCode.of(hx, hz), Knowledge.none(), budget, tuning);
  }

  private static List<String> swept(DistanceSearch search) {
    return search.finished().stream()
        .map(sweep -> sweep.substring(0, sweep.lastIndexOf(' ')))
        .toList();
  }

  @Test
  void oneCodeOrItsScalingIsSweptOnce() {
    List<String> alone = swept(search(h, h.stack(h), subsets).run());
    assertThat(alone).allMatch(sweep -> sweep.startsWith("dX")).endsWith("dX 5");
    assertThat(swept(search(h, KnownCodes.twisted(h, 1), subsets).run())).isEqualTo(alone);
    assertThat(swept(search(h, KnownCodes.twisted(h, 1), subsets).run(0, 2)))
        .contains("dX 5", "dZ 5");
  }

  /** Every row of an MDS code is a lightest word, so no upper bound falls. */
  @ParameterizedTest
  @CsvSource({"false,1", "true,1", "false,3", "true,3"})
  void theCostToCloseIsThatOfTheSweepsThatFollow(boolean scaled, int shares) {
    Matrix hz = scaled ? KnownCodes.twisted(h, 1) : KnownCodes.reedSolomon(13, 12, 5);
    DistanceSearch search = search(h, hz, new Tuning(subsets.methods(), 1, 0.5, 0));
    double expected = search.costToClose(shares);
    double swept = search.run(0, shares).sides.stream().mapToDouble(side -> side.swept).sum();
    assertThat(expected).isCloseTo(1.5 * swept / shares, withinPercentage(25));
    assertThat(search.costToClose(shares)).isZero();
  }

  @Test
  void theCheaperSideGoesFirstAndEachReportsItsOwnRange() {
    List<String> swept = swept(search(KnownCodes.reedSolomon(13, 12, 5), h, subsets).run());
    assertThat(swept).startsWith("dZ 2").endsWith("dX 7").contains("dZ 5");
    assertThat(reports).contains(new Progress("dX", 1, 8, 0), new Progress("dZ", 1, 6, 0));
  }

  @Test
  void pastItsOwnDistanceASideReportsDelta() {
    EaCssCode toric = KnownCodes.toric(2, 10);
    search(toric.hx(), toric.hz(), Forcing.only(Method.CLUSTERS)).run();
    assertThat(reports.get(reports.size() - 1).quantity()).isEqualTo("delta");
    assertThat(reports)
        .allMatch(report -> report.lower() < report.upper())
        .allMatch(report -> report.upper() == (report.quantity().equals("delta") ? 10 : 4));
  }

  @Test
  void aWordOfOneCodeServesItsScalingAtOnce() {
    Matrix dense = KnownCodes.random(3, 15, 30, 1);
    EaCssCode code = EaCssCode.of(dense, KnownCodes.twisted(dense, 1));
    MinimumWeight least = Distances.of(code.codeZ(), Budget.unlimited()).orElseThrow();
    Budget none = Budget.of(Duration.ZERO);
    assertThat(CssDistances.of(code, none).dX().orElseThrow().range().upper())
        .isGreaterThan(least.range().upper());
    assertThat(
            CssDistances.of(code, none, Hints.none().withWordZ(least.word()))
                .dX()
                .orElseThrow()
                .range()
                .upper())
        .isEqualTo(least.range().upper());
  }

  @Test
  void guessesFindLightWordsLongBeforeSweeps() {
    LinearCode code = LinearCode.ofParityCheck(Forcing.planted(2, 35, 56, 7));
    int[] uppers = new int[2];
    for (int k = 0; k < 2; k++) {
      Tuning tuning = new Tuning(subsets.methods(), 1, k * 0.2, 0);
      uppers[k] =
          DistanceSearch.of(code, Forcing.until(4, reports), tuning)
              .run()
              .delta()
              .orElseThrow()
              .range()
              .upper();
    }
    assertThat(uppers[0]).isGreaterThan(7);
    assertThat(uppers[1]).isLessThanOrEqualTo(7);
  }

  @Test
  void sweepsWithOtherUnitsHaveOtherNames() {
    Set<String> names = new HashSet<>();
    for (int grain : new int[] {1, 100}) {
      List<String> sweeps =
          search(h, h, new Tuning(subsets.methods(), grain, 0, 0)).run().finished();
      names.add(sweeps.get(sweeps.size() - 1));
    }
    assertThat(names).hasSize(2).allMatch(name -> name.startsWith("dX 5 column-subsets/"));
  }

  @Test
  void onlyOneShareMeetsTheLightestWord() {
    Matrix checks = Forcing.planted(65_521, 6, 16, 6);
    EaCssCode code = EaCssCode.of(checks, checks);
    List<DistanceShare> shares =
        IntStream.rangeClosed(1, 3)
            .mapToObj(k -> Forcing.share(code, k, 3, budget, subsets))
            .toList();
    assertThat(shares)
        .filteredOn(share -> share.wordsX().get(0).stream().filter(a -> a != 0).count() == 6)
        .hasSize(1);
    assertThat(DistanceShare.join(code, shares).dX().orElseThrow().range())
        .isEqualTo(Range.exactly(6));
  }

  @Test
  void aSweepCountsForItsOwnSideAndForAScalingOfIt() {
    DistanceSearch other = search(h, KnownCodes.reedSolomon(13, 12, 5), subsets);
    DistanceSearch twin = search(h, KnownCodes.twisted(h, 1), subsets);
    for (DistanceSearch search : List.of(other, twin)) {
      search.accept("dZ 3 plan");
      assertThat(search.distance(false).orElseThrow().range().lower()).isEqualTo(4);
    }
    assertThat(other.distance(true).orElseThrow().range().lower()).isOne();
    assertThat(twin.distance(true).orElseThrow().range().lower()).isEqualTo(4);
    assertThatIllegalArgumentException().isThrownBy(() -> twin.accept("dZ 3"));
    assertThatIllegalArgumentException().isThrownBy(() -> twin.accept("dZ -3 plan"));
  }

  @Test
  void aZeroCodeTakesNoWord() {
    Matrix full = Matrix.identity(h.field(), 12);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                search(full, h, subsets)
                    .seed(true, List.of(Words.of("100000000000").toArray()), "not in CX"));
  }

  /**
   * One sweep would reach every weight, and the first word that it meets is seldom the lightest.
   */
  @Test
  void aSweepThatAWordEndedProvesNothing() {
    for (int seed = 0; seed < 10; seed++) {
      Matrix generator = KnownCodes.random(2, 6, 24, seed);
      Tuning whole = new Tuning(EnumSet.of(Method.ZERO_SETS), 1e15, 0, 0);
      DistanceSearch search =
          DistanceSearch.of(LinearCode.ofGenerator(generator), budget, whole).run();
      int least = Words.span(generator).stream().mapToInt(SparseWord::weight).min().orElseThrow();
      assertThat(search.delta().orElseThrow().range()).hasToString(Integer.toString(least));
      assertThat(swept(search)).containsExactly("dX " + (least - 1));
    }
  }

  @Test
  void equalCodesAreOneSideInEveryShare() {
    LinearCode code = LinearCode.ofParityCheck(h);
    assertThat(Scaling.isSame(code, LinearCode.ofParityCheck(KnownCodes.twisted(h, 1)))).isFalse();
    assertThat(search(h, h.stack(h), subsets).sides).hasSize(1);
  }

  /** No guess can improve on the rows of an MDS code, so each is paid for in full. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void guessesGetTheirShareOfTheWorkOfSweeps(int shares) {
    DistanceSearch search = search(h, h, new Tuning(subsets.methods(), 1, 8, 0)).run(0, shares);
    DistanceSide side = search.sides.get(0);
    double elimination = side.code.eliminationCost();
    assertThat(side.swept)
        .isCloseTo(
            swept(search).stream()
                .mapToDouble(sweep -> side.planner.at(Integer.parseInt(sweep.substring(3))).cost())
                .sum(),
            withinPercentage(1));
    assertThat(side.guessed).isBetween(0.8 * 8 * side.swept / shares, 8 * side.swept / shares);
    assertThat(side.guessed / side.trial).isBetween(elimination, 50 * elimination);
  }

  @Test
  void aGuessThatHelpsIsPaidForAloneAndPutsOffTheSweep() {
    LinearCode code = LinearCode.ofParityCheck(Forcing.planted(251, 12, 20, 2));
    Tuning eager = new Tuning(subsets.methods(), 1e15, 1e3, 0);
    DistanceSearch search = DistanceSearch.of(code, budget, eager).run();
    assertThat(swept(search)).containsExactly("dX 1");
    assertThat(reports.stream().map(Progress::upper).distinct()).containsExactly(13, 2);
    assertThat(search.sides.get(0).guessed)
        .isPositive()
        .isLessThanOrEqualTo(1e3 * search.sides.get(0).swept);
  }

  @Test
  void withNoGuessesEachRunIsASweep() {
    assertThat(swept(search(h, h, subsets).run()))
        .hasSize((int) reports.stream().filter(report -> report.fraction() == 0).count());
  }

  @Test
  void aHintedWordOfAScalingEndsTheSweepsOfBoth() {
    Matrix checks = Forcing.planted(251, 12, 20, 4);
    EaCssCode code = EaCssCode.of(checks, KnownCodes.twisted(checks, 1));
    int[] word = Distances.of(code.codeZ(), Budget.unlimited()).orElseThrow().word();
    DistanceSearch.of(
            code, new Knowledge(1, 1, 0, List.of(), List.of(word), List.of()), budget, subsets)
        .run();
    assertThat(reports).allMatch(report -> report.upper() == 4);
  }

  @Test
  void aReportStartsJustPastWhatWasSwept() {
    EaCssCode toric = KnownCodes.toric(2, 8);
    DistanceSearch search =
        search(toric.hx(), toric.hz(), new Tuning(EnumSet.of(Method.CLUSTERS), 1e15, 0, 0));
    search.accept("dX 5 plan");
    search.accept("dZ 3 plan");
    search.run();
    assertThat(reports)
        .filteredOn(report -> report.fraction() == 0)
        .startsWith(new Progress("delta", 4, 8, 0));
    reports.clear();
    search = search(h, KnownCodes.reedSolomon(13, 12, 5), subsets);
    search.accept("dX 1 plan");
    search.accept("dZ 7 plan");
    search.run();
    assertThat(reports).startsWith(new Progress("dX", 2, 6, 0));
    reports.clear();
    search = search(KnownCodes.reedSolomon(13, 12, 5), h, subsets);
    search.accept("dX 6 plan");
    search.accept("dZ 5 plan");
    search.run();
    assertThat(reports).startsWith(new Progress("dX", 7, 8, 0));
  }

  @Test
  void eachUnitHasOneShareAndNoPatternFavoursAny() {
    for (int share = 0; share < 4; share++) {
      LongPredicate mine = Runner.unitsOf(share, 4);
      assertThat(
              LongStream.range(0, 50)
                  .map(run -> LongStream.range(4 * run, 4 * run + 4).filter(mine).count()))
          .containsOnly(1L);
      assertThat(LongStream.range(0, 400).map(run -> 4 * run).filter(mine).count())
          .isBetween(70L, 130L);
    }
  }

  @Test
  void aScalingLacksOnlyTheWeightsBelowTheKnownWord() {
    Matrix dense = KnownCodes.random(3, 5, 10, 1);
    DistanceSearch search = search(dense, KnownCodes.twisted(dense, 1), subsets);
    search.accept("dX 9 plan");
    assertThat(search.sides.get(1).seen)
        .as("nothing is known past a word")
        .isEqualTo(search.distance(true).orElseThrow().range().upper() - 1);
  }

  @Test
  void aBoundOnEitherOfTwoEqualCodesHoldsForBoth() {
    Knowledge known = new Knowledge(1, 4, 0, List.of(), List.of(), List.of());
    DistanceSearch search = DistanceSearch.of(EaCssCode.of(h, h), known, budget, subsets);
    assertThat(search.distance(true).orElseThrow().range().lower()).isEqualTo(4);
  }

  @Test
  void unrelatedCodesCostBothTheirSweeps() {
    DistanceSearch search = search(h, h.selectColumns(Counting.shuffled(12, 1)), subsets);
    assertThat(search.costToClose(1))
        .isGreaterThan(1.2 * search.sides.get(0).planner.costFrom(0, 5));
  }

  /**
   * A share keeps to the plans of version 0.1.0 for as long as its own part of a sweep is short.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void laterMethodsJoinOnceASweepIsDear(int shares) {
    EaCssCode code = Forcing.bicycle(new SplittableRandom(4), 6, 7, 3);
    Tuning tuning = new Tuning(EnumSet.of(Method.CLUSTERS, Method.LIGHTEST_CLUSTERS), 0.1, 0, 0);
    DistanceSearch search = search(code.hx(), code.hx(), tuning).run(0, shares);
    Planner first = search.sides.get(0).firstCut;
    double cheap = shares == 1 ? tuning.parallelCost() : shares * tuning.firstCutCost();
    assertThat(search.finished())
        .anyMatch(sweep -> sweep.contains(" clusters") == shares > 1)
        .allMatch(
            sweep ->
                sweep.contains(" clusters")
                        == first.at(Integer.parseInt(sweep.split(" ")[1])).cost() <= cheap
                    || sweep.contains("divisibility"));
  }
}
