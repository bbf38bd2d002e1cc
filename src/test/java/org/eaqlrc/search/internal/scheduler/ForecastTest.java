package org.eaqlrc.search.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.SparseWord;
import org.junit.jupiter.api.Test;

/** On a clock that only the tests move. */
class ForecastTest {
  private static final long SECOND = 1_000_000_000;

  private long now = 77 * SECOND;
  private final Forecast forecast = new Forecast(() -> now);
  private final List<Progress> reports = new ArrayList<>();
  private final Runner runner =
      forecast.runner(Forcing.threads(1).withProgress(reports::add), 1, "dX", 3, 9);

  private void run(double cost, long nanos) {
    runner.all(
        List.of(new Steps(1, (unit, meter) -> now += nanos)), cost, unit -> true, word -> {});
  }

  @Test
  void whatIsLeftIsScaledByTheMeasuredPaceAndPlanningIsNotMeasured() {
    run(1e9, 3 * SECOND);
    assertThat(forecast.timeToClose()).as("nothing is planned").isEmpty();
    forecast.expect(0, () -> 10e9);
    now += 50 * SECOND;
    run(2e9, 3 * SECOND);
    assertThat(reports)
        .containsExactly(
            new Progress("dX", 3, 9, 0),
            new Progress("dX", 3, 9, 0, Optional.of(Duration.ofSeconds(30))));
    assertThat(forecast.timeToClose()).contains(Duration.ofSeconds(16));
    run(9e9, SECOND);
    assertThat(forecast.timeToClose()).as("it overran").contains(Duration.ZERO);
  }

  @Test
  void aShortSearchIsNeitherPlannedAheadNorJudged() {
    run(4e7, SECOND / 4);
    forecast.expect(5e7, () -> fail("planned ahead"));
    forecast.expect(6e7, () -> 8e7);
    assertThat(forecast.timeToClose()).isEmpty();
    run(0, SECOND / 4);
    assertThat(forecast.timeToClose()).contains(Duration.ofSeconds(1));
  }

  @Test
  void timeWithoutWorkGivesNoPaceAndAnEstimateEndsAtTheHorizon() {
    forecast.expect(1e9, () -> Double.POSITIVE_INFINITY);
    run(0, SECOND);
    assertThat(forecast.timeToClose()).isEmpty();
    run(1, SECOND);
    assertThat(forecast.timeToClose()).contains(Duration.ofSeconds(10_000_000_000L));
  }

  private record Sized(long units, double size, LongConsumer step, long hit) implements Job {
    @Override
    public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
      return unit -> {
        step.accept(unit);
        if (unit == hit) {
          sink.accept(SparseWord.of(new int[] {1}));
        }
      };
    }
  }

  @Test
  void aRunThatAWordEndsCountsItsJobsByTheirSizes() {
    forecast.expect(1e9, () -> 10e9);
    List<Job> jobs =
        List.of(
            new Sized(0, 0, unit -> {}, -1),
            new Sized(50, 1, unit -> {}, -1),
            new Sized(4, 6, unit -> now += SECOND, 1),
            new Sized(9, 3, unit -> {}, -1));
    runner.first(jobs, 10e9, word -> true);
    assertThat(forecast.timeToClose()).as("4 of 10 parts took 2 s").contains(Duration.ofSeconds(3));
  }
}
