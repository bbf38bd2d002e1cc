package org.eaqlrc.analysis.internal;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * When eliminations and checks have to end. They have no range to give, as a search has, so they
 * may go on for a moment after they first find the budget exhausted.
 */
public final class Grace implements BooleanSupplier {
  private static final long NANOS = 2_000_000_000L;

  private final Budget budget;
  private @Nullable Long noticed;

  private Grace(Budget budget) {
    this.budget = budget;
  }

  /** Runs the work under that limit. */
  public static <T> T after(Budget budget, Supplier<T> work) {
    return Halt.when(new Grace(budget), work);
  }

  @Override
  public synchronized boolean getAsBoolean() {
    if (noticed == null && budget.isExhausted()) {
      noticed = System.nanoTime();
    }
    return noticed != null && System.nanoTime() - noticed >= NANOS;
  }
}
