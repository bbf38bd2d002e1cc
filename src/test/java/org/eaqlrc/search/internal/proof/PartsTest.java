package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

/** How a proof is cut into parts, and how one part ends the others. */
class PartsTest {
  @Test
  void aPartThatShowsNothingStopsCore() {
    Parts parts = new Parts(Forcing.threads(3), "test", 0);
    assertThat(List.of(parts.threads(), parts.onOneThread().threads())).containsExactly(3, 1);
    assertThat(parts.all(3, 0, k -> k)).containsExactly(0, 1, 2);
    assertThat(parts.stop.isRequested()).isFalse();
    assertThat(parts.all(3, 0, k -> k == 1 ? null : k)).isNull();
    assertThat(parts.stop.isRequested() && parts.metWord()).isTrue();
  }

  @Test
  void closingStopsCoreAndSoDoesTheEndOfTheBudget() {
    Parts closed = new Parts(Forcing.threads(1), "test", 0);
    closed.close();
    Watch watch = new Watch(() -> false);
    watch.close();
    assertThat(closed.stop.isRequested() && watch.stop.isRequested()).isTrue();
    Parts late = new Parts(Budget.of(Duration.ZERO), "test", 0);
    assertThat(late.all(1, 0, k -> k)).isNull();
    assertThat(late.stop.isRequested() && !late.metWord()).isTrue();
  }

  @Test
  void theDearestCaseIsCutFirstAndRunsFirst() {
    Matrix h = KnownCodes.toric(2, 5).hx();
    Tree tree = new Tree(Task.of(h, h.selectRows(), 1));
    Cases idle = new Cases(new int[50]);
    Cases busy = new Cases(IntStream.range(0, 50).map(j -> j == 0 ? 1 : Tree.FREE).toArray());
    List<Cases> roots = List.of(idle, busy);
    assertThat(Cases.cut(roots, 3, tree, 5, 2)).isSameAs(roots);
    assertThat(Cases.cut(roots, 4, tree, 5, 2)).hasSize(3).doesNotContain(busy).endsWith(idle);
    List<Cases> many = Cases.cut(roots, 12, tree, 5, 2);
    assertThat(many).hasSize(11).map(each -> -tree.nanos(List.of(each.pattern), 5, 8)).isSorted();
    assertThat(Cases.cut(roots, 12, tree, 1, 2))
        .as("no case has any work")
        .containsExactlyInAnyOrder(idle, busy);
  }

  @Test
  void anOrbitIsWalkedOnceFromPositionsThatAreReached() {
    BitSet seen = new BitSet();
    assertThat(Step.orbit(0, List.of(new int[] {1, 0, 2, 3}, new int[] {0, 2, 1, 3}), seen))
        .containsExactly(new Step(0, 0, 1), new Step(1, 1, 2));
    assertThat(seen.stream()).containsExactly(0, 1, 2);
  }

  @Test
  void coreGetsEachRowOnceAndRowsAsTheyAre() {
    Matrix rows = org.eaqlrc.search.Words.matrix(2, "110 000 010 110 100");
    Matrix distinct = Rows.lightestFirst(rows);
    assertThat(distinct).isEqualTo(rows.selectRows(2, 4, 0));
    assertThat(Rows.combining(distinct, rows.selectRows(0))).isDeepEqualTo(new int[][] {{0, 0, 1}});
  }

  /** The first four qudits need three helpers, and the others two. */
  @Test
  void singleWordsShowTheSmallerSizesThoughALargerOneFails() {
    Matrix h = org.eaqlrc.search.Words.matrix(2, "1111000 0000111");
    SingleWords words = new SingleWords(h, h.kernel());
    int[] right = {3, 0, 0, 0, 2, 0, 0};
    int[] wrong = {4, 0, 0, 0, 2, 0, 0};
    double reading = words.nanos(new int[7]);
    assertThat(reading).isEqualTo(7 * words.task.copyNanos() / Costs.COMPARED_FASTER);
    assertThat(words.nanos(right))
        .isGreaterThan(words.nanos(new int[] {3, 0, 0, 0, 0, 0, 0}))
        .isGreaterThan(2 * reading);
    assertThat(words.prove(right, Forcing.threads(1))).isEqualTo(right);
    assertThat(words.prove(wrong, Forcing.threads(1))).containsExactly(0, 0, 0, 0, 2, 0, 0);
    assertThat(words.nanos(wrong)).isNaN();
    assertThat(words.nanos(right)).isPositive();
  }

  /** With these checks no light word passes, but neither do the code's own. */
  @Test
  void coreRefusesBoundsFromChecksThatAreNotTheCodes() {
    Matrix h = org.eaqlrc.search.Words.matrix(2, "1100");
    Matrix all = Matrix.identity(h.field(), 4);
    int[] sizes = {3, 0, 0, 0};
    Matrix both = Matrix.identity(h.field(), 8);
    for (StandIn forged :
        List.of(
            new SingleWords(h, all),
            new WordPairs(List.of(h, h), all, all),
            new WordPairs(List.of(Labels.css(h, h)), both, both))) {
      assertThat(forged.prove(sizes, Forcing.threads(1))).containsOnly(0);
    }
  }

  @Test
  void theWatchAsksUntilTimeIsOver() throws InterruptedException {
    AtomicInteger asked = new AtomicInteger();
    BlockingQueue<Thread> asking = new LinkedBlockingQueue<>();
    try (Watch watch =
        new Watch(() -> asking.add(Thread.currentThread()) && asked.incrementAndGet() == 2)) {
      Thread watcher = asking.take();
      assertThat(watcher.isDaemon()).isTrue();
      watcher.join();
      assertThat(watch.stop.isRequested()).isTrue();
      assertThat(asked).hasValue(2);
    }
  }

  @Test
  void aProofThatRanOutOfTimeMayBeTriedAgain() {
    Matrix h = org.eaqlrc.search.Words.matrix(2, "1111");
    SingleWords words = new SingleWords(h, h.kernel());
    int[] sizes = {3, 3, 3, 3};
    assertThat(words.prove(sizes, Budget.of(Duration.ZERO))).containsOnly(0);
    assertThat(words.nanos(sizes)).isPositive();
  }
}
