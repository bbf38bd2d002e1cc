package org.eaqlrc.search.internal.methods;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.levels.Level;
import org.eaqlrc.search.internal.levels.LevelShape;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.DisjointSets;
import org.eaqlrc.search.internal.structure.Divisibility;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plans rest on estimates, and time limits on the work that searches count. The two are written
 * apart, so each can judge the other.
 */
class CostTest {
  private static Sweep sweep(Method method, Matrix checks, int weight) {
    return Forcing.planner(checks, new Tuning(EnumSet.of(method), 200, 0, 1 << 20)).at(weight);
  }

  /** What a method answers when it is first asked. */
  static Sweep plain(Method method, Systematic code, int limit) {
    Planner planner = Forcing.planner(code, Tuning.DEFAULT);
    return requireNonNull(
        method.planning.plan(
            new Request(planner, limit, SparseChecks.none(code.n), Symmetry.none(code.n), null)));
  }

  private static void agree(double work, double estimate, double factor) {
    assertThat(work / estimate).isBetween(1 / factor, factor);
  }

  private static double work(Method method, Matrix checks, int weight, double factor) {
    Sweep sweep = Forcing.planner(checks, new Tuning(EnumSet.of(method), 20_000, 0, 0)).at(weight);
    agree(Work.of(sweep), sweep.cost(), factor);
    return sweep.cost();
  }

  @Test
  void columnSubsets() {
    for (int[] size : new int[][] {{6, 20, 4}, {12, 16, 6}, {20, 30, 3}, {8, 12, 8}}) {
      work(Method.COLUMN_SUBSETS, KnownCodes.random(251, size[0], size[1], 1), size[2], 1.6);
    }
    work(Method.COLUMN_SUBSETS, KnownCodes.blocks(61, 5, 9, 6), 4, 1.6);
    work(Method.COLUMN_SUBSETS, KnownCodes.toric(3, 6).hx(), 5, 1.3);
  }

  @Test
  void zeroSets() {
    for (int[] size : new int[][] {{26, 30, 20}, {15, 20, 12}, {4, 16, 3}, {57, 60, 50}}) {
      work(Method.ZERO_SETS, KnownCodes.random(251, size[0], size[1], 1), size[2], 1.4);
    }
  }

  @Test
  void clusters() {
    work(Method.CLUSTERS, KnownCodes.toric(2, 8).hx(), 10, 1.5);
    work(Method.CLUSTERS, KnownCodes.product(KnownCodes.circulant(3, 8, 1, 1, 2)).hx(), 6, 1.3);
    work(Method.CLUSTERS, KnownCodes.random(5, 6, 12, 1), 4, 1.4);
  }

  @Test
  void shortestCycles() {
    work(Method.SHORTEST_CYCLES, KnownCodes.toric(2, 12).hx(), 11, 1.6);
    work(Method.SHORTEST_CYCLES, KnownCodes.toric(3, 10).hx(), 4, 3);
    work(Method.SHORTEST_CYCLES, KnownCodes.toric(2, 6).hx(), 12, 2.5);
  }

  @Test
  void levels() {
    int[][] cases = {
      {2, 40, 80, 4, 5},
      {2, 188, 208, 4, 60},
      {2, 400, 420, 3, 150},
      {4, 100, 110, 3, 55},
      {2, 30, 60, 2, 5},
      {2, 30, 60, 1, 5}
    };
    for (int[] size : cases) {
      Systematic code = Forcing.random(size[0], size[1], size[2]);
      LevelShape shape = LevelShape.best(code, code.density(), size[3], size[4]);
      agree(Work.of(List.of(new Level(code, shape, Nanos.NEVER))), shape.cost(), 1.35);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,100,200", "7,30,60"})
  void preparations(int q, int checks, int n) {
    Matrix h = KnownCodes.random(q, checks, n, 1);
    Systematic code = Forcing.kernelOf(h);
    int[] order = Counting.shuffled(n, 1);
    agree(Work.of(meter -> code.preferring(order, meter)), code.eliminationCost(), 1.5);
    agree(
        Work.of(meter -> new DisjointSets(code, meter)),
        BrouwerZimmermann.preparationCost(code),
        1.5);
    agree(Work.of(meter -> Symmetry.of(List.of(code), meter)), Symmetry.cost(code), 3);
  }

  @Test
  void unitsHoldAboutTheirShareAndTogetherTheWhole() {
    Matrix dense = KnownCodes.random(251, 8, 16, 1);
    for (Method method : List.of(Method.COLUMN_SUBSETS, Method.ZERO_SETS, Method.CLUSTERS)) {
      Sweep sweep =
          sweep(method, method == Method.CLUSTERS ? KnownCodes.toric(3, 6).hx() : dense, 6);
      List<Job> jobs = sweep.jobs().get();
      agree(jobs.get(0).units() * 4000.0, sweep.cost(), 2);
      agree(Work.of(jobs), sweep.cost(), 2.5);
    }
  }

  @Test
  void workersClaimTheMemoryOfTheirColumns() {
    Matrix h = KnownCodes.random(251, 20, 50, 1);
    // Each depth holds 50 columns, one entry shorter than the last, at four bytes an entry.
    agree(
        sweep(Method.COLUMN_SUBSETS, h, 5).jobs().get().get(0).bytes(),
        200 * (20 + 19 + 18 + 17),
        1.1);
    agree(
        sweep(Method.ZERO_SETS, h, 5).jobs().get().get(0).bytes(),
        200 * IntStream.rangeClosed(2, 30).sum(),
        1.1);
  }

  @Test
  void columnsThatCannotFitAreNeverPlanned() {
    Systematic tall = Forcing.random(2, 419, 420);

    Systematic wide = Forcing.kernelOf(Matrix.zero(GaloisField.of(2), 0, 330));
    Systematic narrower = Forcing.kernelOf(Matrix.zero(GaloisField.of(2), 0, 320));
    assertThat(plain(Method.COLUMN_SUBSETS, tall, 100).cost()).isEqualTo(Nanos.NEVER);
    assertThat(plain(Method.ZERO_SETS, wide, 1).cost()).isEqualTo(Nanos.NEVER);
    assertThat(plain(Method.ZERO_SETS, narrower, 1).cost()).isLessThan(1e12);
  }

  /** With nothing to choose, a sweep reads each entry of its matrix about once. */
  @Test
  void theLeastSweepsCostTheirMatrix() {
    Systematic code = Forcing.random(251, 30, 100);
    agree(plain(Method.COLUMN_SUBSETS, code, 2).cost(), 4 * 30 * 100, 1.1);
    work(Method.COLUMN_SUBSETS, KnownCodes.random(251, 4, 100, 1), 2, 2.2);
    Systematic line = Forcing.random(65_521, 298, 300);
    agree(plain(Method.ZERO_SETS, line, 9).cost(), 4 * 4 * 300 + 65_521 / 8.0, 1.05);
  }

  @Test
  void aSweepThatMeetsManyWordsCountsThem() {
    Systematic code = Forcing.random(2, 200, 210);
    LevelShape all = new LevelShape(3, 200, 1, 0, 1, 0);
    assertThat(Work.of(List.of(new Level(code, all, 1))) / 120)
        .as("for each of the words")
        .isBetween(100 + 3 * code.redundancy.rowCost(), 250.0);
    Systematic parallel =
        Forcing.kernelOf(
            Matrix.tabulate(GaloisField.of(251), 4, 40, (i, j) -> j < 4 && i != j ? 0 : 1));
    Sweep pairs = plain(Method.COLUMN_SUBSETS, parallel, 2);
    assertThat(Work.of(pairs))
        .as("630 pairs, each solved in 2 * 2 * 4 steps")
        .isGreaterThan(630 * 16);
  }

  /** Planning is work too, and a time limit must be able to stop it. */
  @Test
  void everyPreparationCountsItsWork() {
    Matrix checks = KnownCodes.toric(2, 6).hx();
    Systematic code = Forcing.kernelOf(checks);
    Systematic golay = Forcing.kernelOf(KnownCodes.golay(2));
    assertThat(Work.of(meter -> ShortestCycles.of(code, checks, meter))).isEqualTo(36 * 72);
    assertThat(Work.of(meter -> Divisibility.of(golay, meter))).isGreaterThanOrEqualTo(66 * 12);

    Systematic dense = Forcing.random(5, 6, 12);
    assertThat(
            Work.of(
                meter ->
                    new TreeSampler(dense, SparseChecks.none(12), Symmetry.none(12), 1, meter)
                        .clusters()))
        .isGreaterThan(48 * 200);
    SparseChecks sparse = SparseChecks.ofKernel(checks, 1, Forcing.ENDLESS);
    assertThat(
            Work.of(meter -> new TreeSampler(code, sparse, Symmetry.none(72), 6, meter).subsets(4)))
        .isGreaterThan(48 * 30);
  }

  @Test
  void estimatesStopJustPastNever() {
    Systematic code = Forcing.random(251, 60, 120);
    Symmetry none = Symmetry.none(120);
    TreeSampler sampler = new TreeSampler(code, SparseChecks.none(120), none, 50, Forcing.ENDLESS);
    assertThat(sampler.subsets(0)).isZero();
    assertThat(plain(Method.COLUMN_SUBSETS, code, 50).cost())
        .isBetween(Nanos.NEVER, 1e3 * Nanos.NEVER);
    assertThat(plain(Method.ZERO_SETS, code, 60).cost()).isBetween(Nanos.NEVER, 1e3 * Nanos.NEVER);
  }

  @Test
  void aClusterWithFewStepsLeftCostsMoreToVisit() {
    SparseChecks checks = SparseChecks.ofKernel(KnownCodes.toric(2, 6).hx(), 1, Forcing.ENDLESS);
    int[] costs = new int[3];
    for (int k = 0; k < 3; k++) {
      Cluster cluster = new Cluster(checks, Symmetry.none(72), 5 + k);
      cluster.add(0);
      cluster.add(15);
      costs[k] = cluster.visitCost();
    }
    // Four checks of four positions are open. With three steps left they are tallied and cleared.
    assertThat(costs[0] - costs[1]).isEqualTo(2 * 4 * 4);
    assertThat(costs[1]).isEqualTo(costs[2]).isGreaterThan(30 + 2 * 4);
  }

  @Test
  void noSupportIsSolvedForThatTheChecksRuleOut() {
    Matrix checks = KnownCodes.circulant(2, 60, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
    assertThat(Work.of(sweep(Method.CLUSTERS, checks, 2))).isLessThan(200);
  }

  /** Each block has two columns, and a support is met from its first alone. */
  @Test
  void columnSubsetsOfBlocks() {
    Systematic code = Systematic.of(LinearCode.ofParityCheck(KnownCodes.random(251, 12, 28, 1)), 2);
    Sweep sweep = plain(Method.COLUMN_SUBSETS, code, 4);
    agree(Work.of(sweep), sweep.cost(), 1.5);
    assertThat(Work.offers(sweep.jobs().get())).isEmpty();
  }

  @Test
  void theLeastClustersCostTheirPositions() {
    Matrix ring = KnownCodes.circulant(2, 301, 1, 1);
    for (Method method : List.of(Method.CLUSTERS, Method.LIGHTEST_CLUSTERS)) {
      Sweep sweep = sweep(method, ring, 1);
      agree(sweep.cost(), 500 + 5 * 301, 1.1);
      assertThat(Work.of(sweep)).isZero();
    }
  }

  /** Units split a tree above its last choice, and never into more than it has. */
  @Test
  void theFinestUnitsAreTheBranchesOfATree() {
    Matrix dense = KnownCodes.random(251, 6, 10, 1);
    Matrix sparse = Forcing.bicycle(new SplittableRandom(4), 3, 5, 3).hx();
    assertThat(finestUnits(Method.COLUMN_SUBSETS, dense, 5)).isEqualTo(10 * 10);
    assertThat(finestUnits(Method.ZERO_SETS, KnownCodes.random(251, 5, 10, 1), 3)).isEqualTo(4 * 4);
    assertThat(finestUnits(Method.CLUSTERS, sparse, 4)).isEqualTo(30 * 5 * 5);
    assertThat(finestUnits(Method.LIGHTEST_CLUSTERS, sparse, 4)).isEqualTo(30 * 3 * 3);
  }

  private static long finestUnits(Method method, Matrix checks, int weight) {
    Tuning finest = new Tuning(EnumSet.of(method), 1e-9, 0, 0);
    return Forcing.planner(checks, finest).at(weight).jobs().get().get(0).units();
  }

  /** A limit can end a sweep that finds a word at every step. */
  @Test
  void zeroSetsCountTheWordsThatTheySolveFor() {
    Systematic code = Forcing.random(251, 4, 16);
    Sweep sweep = plain(Method.ZERO_SETS, code, 5);
    assertThat(Work.of(sweep) / Work.offers(sweep.jobs().get()).size()).isGreaterThan(10 * 10 * 16);
  }

  @Test
  void eachPreparationIsMadeOnceForAllWeightsAndBothCuts() {
    Planner planner = Forcing.planner(Forcing.random(2, 4, 8), Tuning.DEFAULT);
    assertThat(planner.prepared(String.class, planner.code, () -> "first")).isEqualTo("first");
    assertThat(planner.firstCut().prepared(String.class, planner.code, () -> "second"))
        .isEqualTo("first");
    assertThat(planner.prepared(String.class, planner.tuning, () -> "other")).isEqualTo("other");
  }
}
