package org.eaqlrc.search;

import java.util.function.BooleanSupplier;

/** Counts one thread's work, in rough nanoseconds, and now and then asks whether to go on. */
final class Meter {
  private static final long INTERVAL = 100_000;

  private final BooleanSupplier over;
  private long credit = INTERVAL;

  /** Unwinds a search that is no longer wanted. It never leaves the package. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  Meter(BooleanSupplier over) {
    this.over = over;
  }

  void spend(long work) {
    credit -= work;
    if (credit < 0) {
      poll();
    }
  }

  void poll() {
    credit = INTERVAL;
    if (over.getAsBoolean()) {
      throw new Stop();
    }
  }
}
