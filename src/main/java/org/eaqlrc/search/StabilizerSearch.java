package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eaqlrc.algebra.Matrix;

/**
 * Clears weight after weight, each with the method that promises the least work. Work is counted
 * and not timed, and results are merged in a fixed order, so a search that finishes gives the same
 * witnesses on any number of threads.
 */
final class StabilizerSearch {
  private static final int BATCH = 32;
  private static final long POLL = 1 << 16;
  private static final double PARALLEL_WORK = 1e6;
  private static final int MOST_ENTRIES = 1 << 21;

  private final Matrix basis;
  private final StabilizerGoal goal;
  private final Budget budget;
  private final List<Candidate> candidates = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final AtomicLong spent = new AtomicLong();
  private final ForkJoinPool pool;
  private double allowance;
  private volatile boolean overflowed;

  /** A method, with what its past runs say of its next. */
  private static final class Candidate {
    final StabilizerMethod method;
    double work = 1000;
    double growth = 4;
    int weight = 1;

    Candidate(StabilizerMethod method) {
      this.method = method;
    }

    /**
     * A guess counts fourfold, since a run that is given up is wasted. Past the next weight it is
     * hopeful, so that a method that fell behind early is tried again.
     */
    double estimate(int next) {
      OptionalDouble known = method.work(next);
      if (known.isEmpty()) {
        return 4 * work * (next == weight ? 1 : growth * Math.pow(2, next - weight - 1));
      }
      return known.getAsDouble() == 0 ? 0 : known.getAsDouble() + 4 * work;
    }

    /** Of a method whose own work is known, only what the goal added to it is remembered. */
    void record(int cleared, double used) {
      double known = method.work(cleared).orElse(-1);
      if (known != 0) {
        growth = cleared == weight + 1 ? Math.max(2, Math.min(8, used / work)) : 4;
        weight = cleared;
        work = Math.max(1000, used - 2 * Math.max(0, known));
      }
    }
  }

  /** What a task reports to. */
  final class Worker {
    private final List<int[]> found = new ArrayList<>();
    private final Progress progress;
    private long unreported;
    private boolean stopped;

    private Worker(Progress progress) {
      this.progress = progress;
    }

    /** Counts this much work, and says whether the task may go on. */
    boolean spend(long work) {
      unreported += work;
      if (unreported >= POLL) {
        budget.report(progress);
        flush();
      }
      return !stopped;
    }

    /** Hands the label to the goal, if it is wanted. */
    void emit(int[] label) {
      spend(4L * label.length);
      if (goal.wants(label)) {
        found.add(label);
        if ((long) found.size() * label.length > MOST_ENTRIES) {
          overflowed = true;
        }
      }
    }

    private void flush() {
      stopped = spent.addAndGet(unreported) > allowance || overflowed || budget.isExhausted();
      unreported = 0;
    }
  }

  private StabilizerSearch(Matrix basis, StabilizerGoal goal, Budget budget) {
    this.basis = basis;
    this.goal = goal;
    this.budget = budget;
    pool = new ForkJoinPool(budget.threads());
  }

  /** Searches the span of the basis. One of the methods must find whole answers. */
  static void run(
      Matrix basis, StabilizerGoal goal, List<StabilizerMethod> methods, Budget budget) {
    StabilizerSearch search = new StabilizerSearch(basis, goal, budget);
    methods.forEach(method -> search.candidates.add(new Candidate(method)));
    try {
      for (int weight = 1; search.isOpen(); weight++) {
        search.clear(weight);
      }
    } finally {
      search.pool.shutdown();
    }
  }

  private boolean isOpen() {
    return !goal.isDone() && !budget.isExhausted();
  }

  private void clear(int weight) {
    while (isOpen()) {
      candidates.sort(Comparator.comparingDouble(candidate -> candidate.estimate(weight)));
      Candidate best = candidates.get(0);
      double estimate = best.estimate(weight);
      sample(estimate / 16);
      allowance =
          candidates.size() == 1
              ? Double.POSITIVE_INFINITY
              : Math.max(estimate, candidates.get(1).estimate(weight) / 4)
                  + 2 * best.method.work(weight).orElse(0);
      if (attempt(best.method, weight, estimate >= PARALLEL_WORK)) {
        best.record(weight, spent.doubleValue());
        best.method.finished(weight);
        goal.clear(weight);
        return;
      }
      if (overflowed) {
        candidates.removeIf(candidate -> candidate.method.lists());
      }
      best.weight = weight;
      best.work = allowance;
      best.growth = 2;
    }
  }

  /** Random information sets find light labels long before any method reaches their weight. */
  private void sample(double work) {
    double each = (basis.rows() + 1.0) * basis.columns() * (100 + basis.rows() / 4.0);
    for (int i = 0; i < Math.min(work / each - 0.01, 4096) && isOpen(); i++) {
      goal.offer(StabilizerInformationSets.randomBasis(basis, random));
      budget.report(goal.progress(0));
    }
  }

  private boolean attempt(StabilizerMethod method, int weight, boolean parallel) {
    spent.set(0);
    overflowed = false;
    List<Consumer<Worker>> tasks = method.tasks(weight);
    for (int from = 0; from < tasks.size(); from += BATCH) {
      if (!isOpen()) {
        return false;
      }
      Progress progress = goal.progress((double) from / tasks.size());
      budget.report(progress);
      List<Worker> workers =
          work(tasks.subList(from, Math.min(tasks.size(), from + BATCH)), progress, parallel);
      if (budget.isExhausted()) {
        workers.forEach(worker -> goal.offer(worker.found));
        return false;
      }
      if (overflowed || spent.get() > allowance) {
        return false;
      }
      for (Worker worker : workers) {
        if (!method.lists()) {
          goal.offer(worker.found);
        } else if (!goal.keep(worker.found, worker::spend)) {
          overflowed = !worker.stopped;
          return false;
        }
        worker.flush();
      }
    }
    return true;
  }

  private List<Worker> work(List<Consumer<Worker>> tasks, Progress progress, boolean parallel) {
    List<Worker> workers = new ArrayList<>();
    List<ForkJoinTask<?>> running = new ArrayList<>();
    for (Consumer<Worker> task : tasks) {
      Worker worker = new Worker(progress);
      workers.add(worker);
      Runnable job =
          () -> {
            worker.flush();
            if (!worker.stopped) {
              task.accept(worker);
              worker.flush();
            }
          };
      if (parallel && budget.threads() > 1) {
        running.add(pool.submit(job));
      } else {
        job.run();
      }
    }
    running.forEach(ForkJoinTask::join);
    return workers;
  }
}
