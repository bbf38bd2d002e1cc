package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static final double LARGE = 1e12;

  /** A job whose unit u does something, and then offers a word of length u. */
  private record Counted(long units, LongConsumer action) implements Job {
    @Override
    public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
      return unit -> {
        action.accept(unit);
        sink.accept(SparseWord.of(new int[(int) unit]));
      };
    }
  }

  private static Runner runner(Budget budget) {
    return new Runner(budget, Tuning.DEFAULT, fraction -> {});
  }

  @Test
  void runsEachChosenUnitOfEachJobOnce() {
    Queue<Integer> met = new ConcurrentLinkedQueue<>();
    runner(Forcing.threads(3))
        .all(
            List.of(new Counted(3, unit -> {}), new Counted(4, unit -> {})),
            LARGE,
            unit -> unit != 4,
            word -> met.add(word.length));
    assertThat(met).containsExactlyInAnyOrder(0, 1, 2, 0, 2, 3);
  }

  @Test
  void theEarliestUnitWinsEvenIfItIsSlowest() {
    CompletableFuture<Void> second = new CompletableFuture<>();
    Job job =
        new Counted(
            9,
            unit ->
                (unit == 0 ? second : CompletableFuture.completedFuture(null))
                    .orTimeout(60, TimeUnit.SECONDS)
                    .join());
    Runner.Hit hit =
        runner(Forcing.threads(2))
            .first(List.of(job), LARGE, word -> second.complete(null) || word.length == 0);
    assertThat(hit.unit()).isZero();
  }

  @Test
  void aFailureInAnyThreadReachesTheCaller() {
    Job job = new Counted(50, unit -> List.of(1).get(unit == 31 ? 1 : 0));
    assertThatThrownBy(() -> runner(Forcing.threads(4)).first(List.of(job), LARGE, word -> false))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aCancelledRunNeverPassesForAWholeOne() {
    Budget budget = Forcing.threads(2);
    Job job = new Counted(Long.MAX_VALUE, unit -> budget.cancel());
    assertThatThrownBy(() -> runner(budget).first(List.of(job), LARGE, word -> false))
        .isInstanceOf(Meter.Stop.class);
  }

  /** Neither search could end, so they return only because the listener cancels them. */
  @Test
  void progressNarrowsAndCancellationLeavesRanges() {
    EaCssCode code =
        EaCssCode.of(KnownCodes.random(2, 150, 300, 1), KnownCodes.random(2, 150, 300, 2));
    Queue<Progress> reports = new ConcurrentLinkedQueue<>();
    CssDistances distances = CssDistances.of(code, cancelledAt(9, reports));
    assertThat(reports).extracting(Progress::quantity).contains("dX", "dZ");
    assertThat(SearchPropertiesTest.ranges(distances))
        .allMatch(range -> range.get().lower() >= 6 && !range.get().isExact());
    Range locality = RecoverySets.of(code, cancelledAt(7, reports)).locality().orElseThrow();
    assertThat(locality.lower()).isBetween(7, locality.upper() - 1);
    assertThat(reports).extracting(Progress::quantity).contains("locality");
    assertThat(reports)
        .allMatch(
            report ->
                report.lower() < report.upper()
                    && report.fraction() >= 0
                    && report.fraction() <= 1);
  }

  private static Budget cancelledAt(int lower, Queue<Progress> reports) {
    Budget budget = Forcing.threads(2);
    return budget.withProgress(
        progress -> {
          reports.add(progress);
          if (progress.lower() >= lower) {
            budget.cancel();
          }
        });
  }
}
