package org.eaqlrc.search.internal.proof;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eaqlrc.core.Stop;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.scheduler.Steps;
import org.jspecify.annotations.Nullable;

/** Runs the parts of a proof on the scheduler, and stops core when the budget ends. */
final class Parts implements AutoCloseable {

  final Stop stop;
  private final Budget budget;
  private final Runner runner;
  private final AtomicBoolean metWord;

  /** The progress speaks of a proof that the quantity is at least this value. */
  Parts(Budget budget, String quantity, int value) {
    this.budget = budget;
    stop = new Watch(budget::isExhausted).stop;
    metWord = new AtomicBoolean();
    runner =
        new Runner(
            budget,
            Runner.PARALLEL_NANOS,
            done -> budget.report(new Progress(quantity, value, value, done)));
  }

  private Parts(Parts outer) {
    budget = outer.budget.withThreads(1);
    stop = outer.stop;
    metWord = outer.metWord;
    runner = new Runner(budget, Runner.PARALLEL_NANOS, done -> {});
  }

  /** The same run, for work that is inside a part or around many. It reports no progress. */
  Parts onOneThread() {
    return new Parts(this);
  }

  int threads() {
    return budget.threads();
  }

  /** Every part's result, or null as soon as one is not shown. That stops the whole run. */
  <T> @Nullable List<T> all(int count, double nanos, IntFunction<@Nullable T> part) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    Job job =
        new Steps(
            count,
            (unit, meter) -> {
              meter.poll();
              T result = part.apply(unit);
              if (result == null) {
                metWord.compareAndSet(false, !stop.isRequested());
                stop.request();
                throw new Meter.Stop();
              }
              results.set(unit, result);
            });
    try {
      runner.all(job, nanos);
    } catch (Meter.Stop stopped) {
      stop.request();
      return null;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Whether a part ran to its end and showed nothing, which means that the bound is false. */
  boolean metWord() {
    return metWord.get();
  }

  @Override
  public void close() {
    stop.request();
  }
}
