package org.eaqlrc.search.internal.scheduler;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * Hands numbered units to threads, in order. Where a word ends the run, it is the first in the
 * order of units and not the first in time, so the outcome is that of one thread.
 */
public final class Runner {
  /** The least work, in nanoseconds, for which a thread or a share is worth its start. */
  public static final double PARALLEL_NANOS = 4e6;

  public static final LongPredicate EVERY_UNIT = unit -> true;

  private static final long MEMORY = 192L << 20;
  private static final long REPORT_NANOS = 100_000_000;

  private final Budget budget;
  private final double parallelNanos;
  private final DoubleConsumer progress;
  private final Forecast forecast;

  /** The word that ended a run, and the unit that met it. */
  public record Hit(long unit, SparseWord word) {}

  public Runner(Budget budget, double parallelNanos, DoubleConsumer progress) {
    this(budget, parallelNanos, progress, new Forecast());
  }

  Runner(Budget budget, double parallelNanos, DoubleConsumer progress, Forecast forecast) {
    this.forecast = forecast;
    this.budget = budget;
    this.parallelNanos = parallelNanos;
    this.progress = progress;
  }

  /**
   * Runs until a word is wanted; null if none is.
   *
   * @throws Meter.Stop if the budget runs out first
   */
  public @Nullable Hit first(List<Job> jobs, double cost, Predicate<SparseWord> wanted) {
    return new Run(jobs, cost, EVERY_UNIT, wanted).on(threads(jobs, cost));
  }

  /**
   * Runs the chosen units to their end. Several threads may call the sink at once.
   *
   * @throws Meter.Stop if the budget runs out first
   */
  public void all(List<Job> jobs, double cost, LongPredicate chosen, Consumer<SparseWord> sink) {
    Predicate<SparseWord> never =
        word -> {
          sink.accept(word);
          return false;
        };
    new Run(jobs, cost, chosen, never).on(threads(jobs, cost));
  }

  /**
   * Runs a job that keeps its own results.
   *
   * @throws Meter.Stop if the budget runs out first
   */
  public void all(Job job, double cost) {
    all(List.of(job), cost, EVERY_UNIT, word -> {});
  }

  /** One of every so many units in a row, in an order that no pattern of their sizes follows. */
  public static LongPredicate unitsOf(int share, int shares) {
    return unit -> (unit + ((unit / shares * 0x9E3779B97F4A7C15L) >>> 40)) % shares == share;
  }

  /** A meter for long work inside a sink. */
  public Meter newMeter() {
    return new Meter(budget::isExhausted);
  }

  private int threads(List<Job> jobs, double cost) {
    double most = cost / parallelNanos + 1;
    long units = 0;
    for (Job job : jobs) {
      most = Math.min(most, MEMORY / (job.bytes() + 1.0));
      units += job.units();
    }
    return (int) Math.max(1, Math.min(most, (double) Math.min(units, budget.threads())));
  }

  private final class Run {
    private final List<Job> jobs;
    private final LongPredicate chosen;
    private final Predicate<SparseWord> wanted;
    private final double cost;
    private final AtomicLong next = new AtomicLong();
    private final AtomicLong reported = new AtomicLong(System.nanoTime());
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile @Nullable Hit hit;
    private volatile boolean abandoned;

    /** The share of the cost that the forecast has been told of. */
    private double done;

    Run(List<Job> jobs, double cost, LongPredicate chosen, Predicate<SparseWord> wanted) {
      this.jobs = jobs;
      this.chosen = chosen;
      this.wanted = wanted;
      this.cost = cost;
    }

    @Nullable Hit on(int threads) {
      progress.accept(0);
      forecast.resume();
      List<Thread> helpers = new ArrayList<>();
      for (int i = 1; i < threads; i++) {
        Thread helper = new Thread(() -> new Lane().run(), "eaqlrc-search-" + i);
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      new Lane().run();
      helpers.forEach(Runner::await);
      advanceTo(next.get());
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown instanceof RuntimeException exception) {
        throw exception;
      } else if (abandoned && hit == null) {
        throw new Meter.Stop();
      }
      return hit;
    }

    /** Notes that the units before this one are done, and gives their share of the run. */
    private synchronized double advanceTo(long unit) {
      double before = 0;
      double all = 0;
      long left = unit;
      for (Job job : jobs) {
        long passed = Math.min(left, job.units());
        before += job.size() * passed / Math.max(1, job.units());
        all += job.size();
        left -= passed;
      }
      double share = Math.max(done, all == 0 ? 1 : Math.min(1, before / all));
      forecast.advance((share - done) * cost);
      done = share;
      return share;
    }

    private synchronized void record(Hit found) {
      Hit earlier = hit;
      if (earlier == null || found.unit() < earlier.unit()) {
        hit = found;
      }
    }

    /** One thread's part of the run. */
    private final class Lane {
      private final Meter meter = new Meter(this::isOver);
      private long unit;

      void run() {
        try {
          work();
        } catch (Meter.Stop stop) {
          // Whatever stopped this unit, the run is not whole unless a hit makes the rest needless.
          if (hit == null) {
            abandoned = true;
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
          abandoned = true;
        }
      }

      private void work() {
        unit = next.getAndIncrement();
        long first = 0;
        for (Job job : jobs) {
          long end = first + job.units();
          LongConsumer worker = null;
          for (; unit < end && !isNeedless(); unit = next.getAndIncrement()) {
            meter.spend(50);
            if (chosen.test(unit)) {
              worker = worker == null ? job.worker(meter, this::offer) : worker;
              worker.accept(unit - first);
            }
          }
          first = end;
        }
      }

      private void offer(SparseWord word) {
        if (wanted.test(word)) {
          record(new Hit(unit, word));
          throw new Meter.Stop();
        }
        meter.spend(500 + 50L * word.weight());
      }

      private boolean isNeedless() {
        Hit earlier = hit;
        return abandoned || (earlier != null && earlier.unit() < unit);
      }

      private boolean isOver() {
        if (budget.isExhausted()) {
          abandoned = true;
        }
        long last = reported.get();
        long now = System.nanoTime();
        if (now - last > REPORT_NANOS && reported.compareAndSet(last, now)) {
          progress.accept(advanceTo(unit));
        }
        return isNeedless();
      }
    }
  }

  /** A search is ended through its budget, so an interrupt is only passed on. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
