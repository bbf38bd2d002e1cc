package org.eaqlrc.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eaqlrc.algebra.internal.Require;

/**
 * What a search may spend: time, counted from when the budget is made, and threads. A search whose
 * budget runs out returns the range that it has reached. Budgets derived from one another are
 * cancelled together.
 */
public final class Budget {
  private static final long UNLIMITED = Long.MAX_VALUE;

  private final long start;
  private final long nanos;
  private final int threads;
  private final Consumer<Progress> listener;
  private final AtomicBoolean cancelled;

  private Budget(
      long start, long nanos, int threads, Consumer<Progress> listener, AtomicBoolean cancelled) {
    this.start = start;
    this.nanos = nanos;
    this.threads = threads;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** No time limit, and every core. */
  public static Budget unlimited() {
    return of(Duration.ofNanos(UNLIMITED));
  }

  /** This much time from now, and every core. */
  public static Budget of(Duration limit) {
    Require.that(!limit.isNegative(), "a time limit cannot be negative");
    return new Budget(
        System.nanoTime(),
        limit.compareTo(Duration.ofNanos(UNLIMITED)) < 0 ? limit.toNanos() : UNLIMITED,
        Runtime.getRuntime().availableProcessors(),
        progress -> {},
        new AtomicBoolean());
  }

  /** This budget on so many threads. */
  public Budget withThreads(int count) {
    Require.that(count >= 1, "a search needs at least one thread");
    return new Budget(start, nanos, count, listener, cancelled);
  }

  /** This budget with a listener, which any of a search's threads may call. */
  public Budget withProgress(Consumer<Progress> consumer) {
    return new Budget(start, nanos, threads, consumer, cancelled);
  }

  /** A budget for this share, from 0 to 1, of the time that is left. */
  public Budget share(double fraction) {
    Require.that(fraction >= 0 && fraction <= 1, "a share must be from 0 to 1");
    long left = nanos == UNLIMITED ? UNLIMITED : (long) (nanosLeft() * fraction);
    return new Budget(System.nanoTime(), left, threads, listener, cancelled);
  }

  /** This budget, ending after so much more time at the latest. */
  public Budget atMost(Duration limit) {
    long left = Math.min(nanosLeft(), of(limit).nanos);
    return new Budget(System.nanoTime(), left, threads, listener, cancelled);
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** The time that is left: zero once cancelled, and centuries where there is no limit. */
  public Duration remaining() {
    return Duration.ofNanos(nanosLeft());
  }

  /** Whether time has run out or the budget was cancelled. */
  public boolean isExhausted() {
    return nanosLeft() == 0;
  }

  /** Ends the searches that run on this budget. Any thread may call it. */
  public void cancel() {
    cancelled.set(true);
  }

  /** Passes this to the listener. */
  public void report(Progress progress) {
    listener.accept(progress);
  }

  private long nanosLeft() {
    return cancelled.get() ? 0 : Math.max(0, nanos - (System.nanoTime() - start));
  }
}
