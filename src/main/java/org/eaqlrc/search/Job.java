package org.eaqlrc.search;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Work in numbered units. What a unit finds, and in what order, depends on its number alone. */
interface Job {
  long units();

  /** The memory that each worker needs. */
  default long bytes() {
    return 0;
  }

  /** One thread's state, which runs the units it is given. It is spent once it has thrown. */
  LongConsumer worker(Meter meter, Consumer<SparseWord> sink);

  /** Runs every unit on this thread. */
  default void runAll(Meter meter, Consumer<SparseWord> sink) {
    LongConsumer worker = worker(meter, sink);
    for (long unit = 0; unit < units(); unit++) {
      worker.accept(unit);
    }
  }
}
