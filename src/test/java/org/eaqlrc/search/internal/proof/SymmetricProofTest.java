package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.core.LowerBound;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;

/** Proofs that search one position of each orbit, and have core carry the bound to the others. */
class SymmetricProofTest {
  private int sought;

  /** The logical operators of a toric code, whose distance is its side. */
  private static Task toric(int q, int side) {
    EaCssCode code = KnownCodes.toric(q, side);
    return Task.of(
        code.hx(), Rows.completing(code.hx(), Rows.lightestFirst(code.hz().kernel())), 1);
  }

  private Task with(Task task, List<int[]> images) {
    return new Task(
        task.checks,
        task.logicals,
        1,
        () -> {
          sought++;
          return images;
        });
  }

  private static Plan plan(Task task, int w, List<int[]> images) {
    return new BranchingPlan(task, w, new Tree(task), images);
  }

  private static LowerBound run(Plan plan) {
    try (Parts parts = new Parts(Forcing.threads(1), "test", 0)) {
      return plan.run(parts);
    }
  }

  @Test
  void aBoundIsCarriedByTrueSymmetriesAlone() {
    Task task = toric(3, 3);
    assertThat(task.symmetries()).isNotEmpty();
    assertThat(run(plan(task, 2, task.symmetries())).weight()).isEqualTo(2);
    assertThat(run(plan(task, 3, task.symmetries()))).isNull();
    Task forged = with(task, List.of(Counting.shuffled(18, 1), task.symmetries().get(0)));
    assertThat(run(plan(forged, 2, forged.symmetries()))).isNull();
  }

  @Test
  void aSymmetryOfBlocksMovesBothOfTheirPositions() {
    Matrix h = Labels.checks(StabilizerCodes.fiveQudit(GaloisField.of(2)).generators());
    Task task = Task.of(h, Matrix.identity(h.field(), 10), 2);
    assertThat(task.symmetries()).isNotEmpty();
    assertThat(IntStream.range(0, task.symmetries().size()).mapToObj(task::checked))
        .doesNotContainNull();
    assertThat(run(plan(task, 2, task.symmetries())).weight()).isEqualTo(2);
  }

  /** It starts on each position of the logical, with the earlier ones zero. */
  @Test
  void aPlanCostsItsSearchesItsSymmetriesAndItsCopies() {
    Matrix h = KnownCodes.circulant(2, 12, 1, 1, 0, 1);
    Matrix logical = Matrix.tabulate(h.field(), 1, 12, (i, j) -> j % 6 == 2 ? 1 : 0);
    int[] turn = IntStream.range(0, 12).map(j -> (j + 6) % 12).toArray();
    Task task = with(Task.of(h, logical, 1), List.of(turn));
    int[] first = IntStream.range(0, 12).map(j -> j == 2 ? 1 : Tree.FREE).toArray();
    int[] second = IntStream.range(0, 12).map(j -> j == 8 ? 1 : j == 2 ? 0 : Tree.FREE).toArray();
    Tree tree = new Tree(task);
    assertThat(plan(task, 6, List.of()).nanos() - 3 * task.copyNanos())
        .isCloseTo(tree.nanos(List.of(first, second), 6, 1000), withinPercentage(1));
    assertThat(
            plan(task, 6, task.symmetries()).nanos() - 3 * task.copyNanos() - task.symmetryNanos())
        .isCloseTo(tree.nanos(List.of(first), 6, 1000), withinPercentage(1));
  }

  @Test
  void symmetriesAreSoughtForADearSearchAndKeptIfTheyPay() {
    Task plain = toric(2, 6);
    Task task = with(plain, plain.symmetries());
    BranchingPlan.of(task, 5);
    BranchingPlan.of(
        with(
            Task.of(plain.checks, Matrix.identity(plain.checks.field(), 72).selectRows(0), 1),
            List.of()),
        24);
    assertThat(sought).isZero();
    double without = plan(task, 20, List.of()).nanos();
    assertThat(BranchingPlan.of(task, 20).nanos()).isLessThan(without / 2);
    int[] idle = Counting.range(72);
    int[] outside =
        IntStream.range(0, 72)
            .filter(j -> SparseWord.weightOf(plain.logicals.column(j)) == 0)
            .toArray();
    int last =
        IntStream.range(0, 72).filter(j -> Arrays.binarySearch(outside, j) < 0).max().orElseThrow();
    idle[last] = outside[0];
    idle[outside[0]] = last;
    assertThat(BranchingPlan.of(with(plain, List.of(idle)), 20).nanos()).isEqualTo(without);
  }

  /** Each qudit of a toric code needs the five others of two checks. */
  @Test
  void oneSearchForPairsServesAnOrbitFromItsLargestSize() {
    EaCssCode code = KnownCodes.toric(2, 5);
    WordPairs pairs = new WordPairs(List.of(code.hx(), code.hz()), code.hz(), code.hx());
    int[] sizes = new int[50];
    assertThat(pairs.estimate(sizes)).isZero();
    sizes[7] = 5;
    double one = pairs.estimate(sizes);
    assertThat(one).isGreaterThan(2 * pairs.task.planningNanos());
    sizes[9] = 5;
    assertThat(pairs.estimate(sizes)).isEqualTo(2 * one);
    Arrays.fill(sizes, 5);
    sizes[0] = 4;
    assertThat(pairs.estimate(sizes)).isBetween(one + pairs.task.symmetryNanos(), 25 * one);
    assertThat(pairs.prove(sizes, Forcing.threads(1))).isEqualTo(sizes);
    sizes[3] = 6;
    assertThat(pairs.prove(sizes, Forcing.threads(1))[3]).isZero();
    assertThat(pairs.nanos(sizes)).as("it is not tried again").isNaN();
  }
}
