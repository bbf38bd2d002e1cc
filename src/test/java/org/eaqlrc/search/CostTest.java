package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Tuning.Method;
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
      agree(Work.of(List.of(new Level(code, shape, Sweep.NEVER))), shape.cost(), 1.35);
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
    for (int slack : new int[] {0, 2}) {
      double work =
          Work.of(
              meter ->
                  new Completion(code, code.row(0), meter)
                      .within(slack, Tuning.DEFAULT, word -> {}));
      agree(work, Completion.cost(code, code.row(0), slack), 1.2);
    }
    DualSide side = new DualSide(LinearCode.ofParityCheck(h), h, Tuning.DEFAULT, Forcing.ENDLESS);
    Pairing pairing = new Pairing(side, side, new BestPairs(n), Tuning.DEFAULT, Forcing.ENDLESS);
    agree(Work.of(List.of(pairing.sharedSets(1, 1))), pairing.sharedSetCost(), 3);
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
    SparseChecks none = SparseChecks.none(420);
    Systematic wide = Forcing.kernelOf(Matrix.zero(GaloisField.of(2), 0, 330));
    Systematic narrower = Forcing.kernelOf(Matrix.zero(GaloisField.of(2), 0, 320));
    assertThat(
            ColumnSubsets.plan(tall, none, Symmetry.none(420), 100, Tuning.DEFAULT, Forcing.ENDLESS)
                .cost())
        .isEqualTo(Sweep.NEVER);
    assertThat(ZeroSets.plan(wide, 1, Tuning.DEFAULT).cost()).isEqualTo(Sweep.NEVER);
    assertThat(ZeroSets.plan(narrower, 1, Tuning.DEFAULT).cost()).isLessThan(1e12);
  }
}
