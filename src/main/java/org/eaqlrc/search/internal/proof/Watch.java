package org.eaqlrc.search.internal.proof;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eaqlrc.core.Stop;

/** A thread that raises core's flag when time is over. Closing it raises the flag too. */
public final class Watch implements AutoCloseable {
  private static final long INTERVAL_NANOS = 10_000_000;

  public final Stop stop = new Stop();

  public Watch(BooleanSupplier over) {
    Thread watcher = new Thread(() -> watch(over), "eaqlrc-proof-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch(BooleanSupplier over) {
    while (!stop.isRequested()) {
      LockSupport.parkNanos(INTERVAL_NANOS);
      if (over.getAsBoolean()) {
        stop.request();
      }
    }
  }

  @Override
  public void close() {
    stop.request();
  }
}
