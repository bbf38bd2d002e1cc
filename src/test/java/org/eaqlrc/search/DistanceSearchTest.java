package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Tuning.Method;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

/** Which sweeps a search runs, as it names them for other shares and reports them. */
class DistanceSearchTest {
  private final Tuning subsets = Forcing.only(Method.COLUMN_SUBSETS);
  private final Matrix h = KnownCodes.reedSolomon(13, 12, 7);
  private final List<Progress> reports = new ArrayList<>();
  private final Budget budget = Forcing.threads(1).withProgress(reports::add);

  private DistanceSearch search(Matrix hx, Matrix hz, Tuning tuning) {
    return DistanceSearch.of(EaCssCode.of(hx, hz), Hints.none(), budget, tuning);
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

  /** Random checks with one more column, which makes a word of this weight far from any row. */
  private static Matrix planted(int q, int checks, int n, int weight) {
    Matrix random = KnownCodes.random(q, checks, n - 1, 1);
    Matrix some = random.selectColumns(IntStream.range(n - weight, n - 1).toArray());
    return random.augment(some.multiply(Matrix.tabulate(some.field(), weight - 1, 1, (i, j) -> 1)));
  }

  @Test
  void guessesFindLightWordsLongBeforeSweeps() {
    LinearCode code = LinearCode.ofParityCheck(planted(2, 35, 56, 7));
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
    Matrix checks = planted(65_521, 6, 16, 6);
    EaCssCode code = EaCssCode.of(checks, checks);
    List<DistanceShare> shares =
        IntStream.rangeClosed(1, 3)
            .mapToObj(k -> DistanceShare.of(code, k, 3, budget, subsets))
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
                    .seed(true, List.of(Words.of("100000000000")), "not in CX"));
  }
}
