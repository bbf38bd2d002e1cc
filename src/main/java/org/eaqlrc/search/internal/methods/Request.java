package org.eaqlrc.search.internal.methods;

import java.util.List;
import java.util.function.BiFunction;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * What a method is asked: to meet the words of a code up to a limit. Each is asked twice, first
 * with nothing prepared, and again if the best answer is dear enough to look for a better one.
 *
 * @param rival the best sweep so far; null at the first asking
 */
record Request(
    Planner planner, int limit, SparseChecks checks, Symmetry symmetry, @Nullable Sweep rival) {
  Systematic code() {
    return planner.code;
  }

  Tuning tuning() {
    return planner.tuning;
  }

  Meter meter() {
    return planner.meter;
  }

  boolean isFirst() {
    return rival == null;
  }

  /** Whether a preparation of this cost may pay. */
  boolean repays(double preparation) {
    return rival != null && tuning().isWorth(preparation, rival.cost());
  }

  /** A sweep of one job, which is made for about the number of units that the cost calls for. */
  Sweep sweep(String method, double cost, Symmetry used, BiFunction<Request, Double, Job> job) {
    Double units = cost / tuning().unitCost();
    return new Sweep(method, limit, cost, used, () -> List.of(job.apply(this, units)));
  }
}
