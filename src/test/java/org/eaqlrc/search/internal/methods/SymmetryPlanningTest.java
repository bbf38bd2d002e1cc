package org.eaqlrc.search.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.structure.TannerGraph;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

/** When the planner pays for a search of the Tanner graph, and for lightest clusters. */
class SymmetryPlanningTest {
  private final Matrix bicycle = Forcing.bicycle(new SplittableRandom(4), 5, 6, 3).hx();

  private static Tuning tuning(double grain, Method... methods) {
    return new Tuning(Set.of(methods), grain, 0, 0);
  }

  private static boolean widens(Matrix checks, Tuning tuning) {
    boolean[] asked = {false};
    Forcing.planner(checks, tuning)
        .widening(
            known -> {
              asked[0] = true;
              return known;
            })
        .at(6);
    return asked[0];
  }

  @Test
  void theGraphIsSearchedForASweepThatCostsFourTimesAsMuch() {
    Planner planner = Forcing.planner(bicycle, Tuning.DEFAULT);
    double both = TannerGraph.cost(2.0 * bicycle.weight());
    assertThat(List.of(planner.repaysGraph(3.9 * both), planner.repaysGraph(4.1 * both)))
        .containsExactly(false, true);
    assertThat(Forcing.planner(KnownCodes.random(251, 6, 12, 1), Tuning.DEFAULT).repaysGraph(1e20))
        .isFalse();
    Planner unread =
        new Planner(
            planner.code,
            () -> {
              throw new AssertionError("the checks were read for a cheap sweep");
            },
            () -> Symmetry.none(60),
            Tuning.DEFAULT,
            Forcing.ENDLESS);
    assertThat(unread.repaysGraph(3.9 * TannerGraph.cost(60))).isFalse();
  }

  @Test
  void moreSymmetriesAreSoughtOnlyWhereTheSweepCanUseThem() {
    Matrix cyclic = KnownCodes.circulant(2, 31, 1, 0, 1, 0, 0, 1);
    Matrix toric = KnownCodes.toric(2, 5).hx();
    assertThat(widens(bicycle, tuning(1e-3, Method.CLUSTERS))).isTrue();
    assertThat(widens(bicycle, tuning(20_000, Method.CLUSTERS))).as("a cheap sweep").isFalse();
    assertThat(widens(cyclic, tuning(1e-3, Method.CLUSTERS))).as("one orbit").isFalse();
    assertThat(widens(cyclic, tuning(1e-3, Method.LIGHTEST_CLUSTERS))).isTrue();
    assertThat(widens(toric, tuning(1e-3, Method.CLUSTERS))).isTrue();
    assertThat(widens(toric, tuning(1e-3, Method.CLUSTERS, Method.SHORTEST_CYCLES))).isFalse();
  }

  private static Sweep lightest(Planner planner, Matrix checks, String rival, double cost) {
    Symmetry none = Symmetry.none(checks.columns());
    return LightestClusters.plan(
        new Request(
            planner,
            8,
            SparseChecks.ofKernel(checks, 1, Forcing.ENDLESS),
            none,
            new Sweep(rival, 8, cost, none, List::of)));
  }

  @Test
  void lightestClustersServeDistancesOfCodesThatAreNoGraph() {
    Planner planner = Forcing.planner(bicycle, Tuning.DEFAULT);
    double sampling = planner.samplingCost(8);
    assertThat(lightest(planner, bicycle, "any", 17 * sampling)).isNotNull();
    assertThat(lightest(planner, bicycle, "any", 15 * sampling)).isNull();
    assertThat(lightest(Forcing.planner(planner.code, Tuning.DEFAULT), bicycle, "any", 1e20))
        .as("locality needs every light word")
        .isNull();
    Matrix toric = KnownCodes.toric(2, 5).hx();
    assertThat(lightest(Forcing.planner(toric, Tuning.DEFAULT), toric, "any", 1e20)).isNull();
  }

  @Test
  void lightestClustersAreNeverDearerThanPlainOnes() {
    Planner planner = Forcing.planner(bicycle, Forcing.only(Method.LIGHTEST_CLUSTERS));
    assertThat(lightest(planner, bicycle, Clusters.NAME, 100).cost()).isLessThan(100);
    assertThat(lightest(planner, bicycle, "any", 100).cost()).isGreaterThan(100);
  }

  @Test
  void samplingTakesASmallShareOfTheSweepThatItForesees() {
    Systematic code = Forcing.kernelOf(bicycle);
    SparseChecks checks = SparseChecks.ofKernel(bicycle, 1, Forcing.ENDLESS);
    double[] cost = new double[1];
    double sampling =
        Work.of(
            meter ->
                cost[0] =
                    new Planner(
                            code,
                            () -> checks,
                            () -> Symmetry.none(60),
                            Forcing.only(Method.LIGHTEST_CLUSTERS),
                            meter)
                        .forDistances(bicycle, List::of)
                        .at(10)
                        .cost());
    assertThat(sampling / cost[0]).isBetween(1 / 100.0, 1 / 40.0);
  }

  /** Here every sweep counts as cheap, so only the doubt about deep samples holds one back. */
  @Test
  void sampledSweepsGrowByShortStepsOnceTheyAreDeep() {
    Matrix checks = KnownCodes.circulant(2, 41, 1, 1);
    Planner sampled = Forcing.planner(checks, tuning(1e12, Method.LIGHTEST_CLUSTERS));
    assertThat(IntStream.of(0, 18, 22, 28).map(seen -> sampled.next(seen, 30).weight()))
        .containsExactly(18, 22, 26, 30);
    assertThat(Forcing.planner(checks, tuning(1e12, Method.CLUSTERS)).next(0, 30).weight())
        .isEqualTo(30);
  }

  /** It alone can always run within its memory. */
  @Test
  void ofHopelessSweepsTheLevelsAreTaken() {
    Planner planner = Forcing.planner(Forcing.random(2, 210, 420), Tuning.DEFAULT);
    assertThat(planner.at(200).cost()).isGreaterThanOrEqualTo(Nanos.NEVER);
    assertThat(planner.at(200).method()).startsWith("brouwer");
    assertThat(planner.costFrom(198, 205))
        .as("planning ends past the horizon")
        .isLessThan(2 * Nanos.NEVER);
  }
}
