package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which proofs are begun. Each reports its progress as it begins. */
class EffortTest {
  private final List<Progress> begun = new ArrayList<>();
  private final Budget budget =
      Forcing.threads(1)
          .withProgress(
              report -> {
                if (report.fraction() == 0) {
                  begun.add(report);
                }
              });
  private final Prover prover = new Prover();

  private Effort effort(double nanos) {
    return new Effort(budget, nanos);
  }

  @Test
  void theLimitIsOnTimeAndItsCeilingOnWork() {
    Effort four = new Effort(Forcing.threads(4), 100);
    assertThat(List.of(four.allows(400), four.allows(401))).containsExactly(true, false);
    assertThat(List.of(four.atMost(40).allows(40), four.atMost(40).allows(41)))
        .containsExactly(true, false);
    four.budget().cancel();
    assertThat(four.allows(0)).isFalse();
  }

  @Test
  void theHeapMustHoldSeveralSquareMatrices() {
    int side = (int) Math.sqrt(Runtime.getRuntime().maxMemory() / (double) Integer.BYTES);
    assertThat(List.of(Costs.fits(side / 8), Costs.fits(side / 2))).containsExactly(true, false);
  }

  /** Core ties its problem to the code by square matrices, however easy the search is. */
  @Test
  void aLongCodeCostsItsSquareBeforeAnySearch() {
    Matrix h = KnownCodes.circulant(2, 100, 1, 1).selectRows(0);
    assertThat(prover.exceeds(Words.nonzero(h, 1), 1, effort(4 * Costs.ENTRY * 100 * 100)))
        .isFalse();
    int[] sizes = new int[100];
    sizes[0] = 1;
    assertThat(prover.needs(List.of(h, h), sizes, effort(16 * Costs.ENTRY * 100 * 100))).isFalse();
    assertThat(begun).isEmpty();
    assertThat(prover.needs(List.of(h, h), sizes, effort(1e7))).isTrue();
  }

  @Test
  void aDearSearchIsNotBegun() {
    Matrix h = KnownCodes.golay(2);
    int[] sizes = IntStream.generate(() -> 7).limit(24).toArray();
    assertThat(prover.exceeds(Words.nonzero(h, 1), 7, effort(2e4))).isFalse();
    assertThat(prover.needs(List.of(h, h), sizes, effort(5e4))).isFalse();
    assertThat(begun).isEmpty();
  }

  @Test
  void nothingIsProvedOrRefutedTwice() {
    Words words = Words.nonzero(KnownCodes.reedSolomon(7, 6, 3), 1);
    for (int round = 0; round < 2; round++) {
      assertThat(IntStream.of(3, 2, 4, 5).mapToObj(w -> prover.exceeds(words, w, effort(1e9))))
          .containsExactly(true, true, false, false);
    }
    assertThat(begun).map(Progress::lower).containsExactly(4, 5);
  }

  /** The heavier row space alone shows the bound, in one search for all qudits. */
  @ParameterizedTest
  @CsvSource({"5,5", "5,2", "2,5"})
  void singleWordsSpareThePairsWhereTheySuffice(int kX, int kZ) {
    List<Matrix> code =
        List.of(KnownCodes.reedSolomon(11, 10, kX), KnownCodes.reedSolomon(11, 10, kZ));
    int[] sizes = IntStream.generate(() -> 5).limit(10).toArray();
    assertThat(prover.needs(code, sizes, effort(1e9))).isTrue();
    assertThat(begun).hasSizeLessThanOrEqualTo(3);
    begun.clear();
    assertThat(new Prover().needs(code, sizes, effort(10 * Costs.PLAN))).isTrue();
  }

  @Test
  void onlyTheQuditsThatAreStillOpenAreSearchedAgain() {
    Matrix h = org.eaqlrc.search.Words.matrix(2, "1111000 0000111");
    assertThat(prover.needs(List.of(h, h), new int[] {3, 0, 0, 0, 0, 0, 0}, effort(1e9))).isTrue();
    assertThat(prover.needs(List.of(h, h), new int[] {3, 0, 0, 0, 2, 0, 0}, effort(1e9))).isTrue();
    assertThat(begun).map(Progress::lower).containsExactly(3, 2);
  }

  @Test
  void estimatesCountTheEntriesThatCoreVisits() {
    Matrix h = KnownCodes.random(2, 300, 400, 1);
    Task task = Task.of(h, KnownCodes.random(2, 200, 400, 2), 1);
    assertThat(task.copyNanos() / Costs.ENTRY / (500 * 400)).isBetween(1.0, 1.1);
    assertThat(task.planningNanos() / Costs.ELIMINATION / (300 * 300 * 400)).isBetween(1.0, 1.1);
    // Each nonzero entry, and each factor of a logical, adds a row of 400 entries.
    double rows = h.weight() + task.logicals.weight() + 200 * 300;
    assertThat(task.symmetryNanos() / Costs.multiplyAdd(h) / (rows * 400)).isBetween(1.01, 1.1);
    // Of 10 checks, 8 are left below the first two of three columns, and each has 40 entries.
    Matrix few = KnownCodes.random(251, 10, 40, 1);
    Plan columns = new ColumnPlan(Task.of(few, KnownCodes.random(251, 4, 40, 2), 1), 3);
    assertThat(columns.nanos() / Costs.multiplyAdd(few) / (Counting.choose(41, 3) * (8 + 4) * 40))
        .isBetween(1.001, 1.05);
  }
}
