package org.eaqlrc.search.internal.scheduler;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Progress;

/**
 * The time that a search still needs: the planned cost of what is left, at the pace at which its
 * runs so far have worked off theirs. It is only reported, and steers nothing.
 */
public final class Forecast {
  /** A cost of some centuries, past which no further step need be planned. */
  public static final double HORIZON = 1e19;

  /** The planned cost from which a search is long enough to plan all its steps ahead. */
  private static final double LONG_NANOS = 1e8;

  /** A shorter measurement says more of the compiler than of the search. */
  private static final long MEASURED_NANOS = 500_000_000;

  private final LongSupplier clock;

  /** The planned cost of all that has been run, and the time that it took. */
  private double work;

  private long nanos;

  /** The work at which the search would close; negative until it is known. */
  private double goal = -1;

  private long lastReading;

  public Forecast() {
    this(System::nanoTime);
  }

  Forecast(LongSupplier clock) {
    this.clock = clock;
  }

  /** Notes the cost of the next step and, in a long search, of all that is left with it. */
  public void expect(double step, DoubleSupplier left) {
    if (work + step >= LONG_NANOS) {
      goal = work + Math.min(HORIZON, left.getAsDouble());
    }
  }

  /** A runner whose runs are measured, and reported with this range. */
  public Runner runner(Budget budget, double parallelNanos, String quantity, int lower, int upper) {
    return new Runner(
        budget,
        parallelNanos,
        fraction -> budget.report(new Progress(quantity, lower, upper, fraction, timeToClose())),
        this);
  }

  /** A run starts. The time since the last went into planning, which is not to come again. */
  synchronized void resume() {
    lastReading = clock.getAsLong();
  }

  /** The run has worked off so much more. */
  synchronized void advance(double cost) {
    long now = clock.getAsLong();
    nanos += now - lastReading;
    lastReading = now;
    work += cost;
  }

  synchronized Optional<Duration> timeToClose() {
    if (goal < 0 || nanos < MEASURED_NANOS || work == 0) {
      return Optional.empty();
    }
    double left = Math.min(HORIZON, Math.max(0, goal - work) * nanos / work);
    return Optional.of(Duration.ofMillis((long) (left / 1e6)));
  }
}
