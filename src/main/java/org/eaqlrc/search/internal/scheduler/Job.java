package org.eaqlrc.search.internal.scheduler;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.SparseWord;

/** Work in numbered units. What a unit finds, and in what order, depends on its number alone. */
public interface Job {
  long units();

  /** The memory that each worker needs. */
  default long bytes() {
    return 0;
  }

  /** Its size beside the other jobs of a run, by which progress is counted. */
  default double size() {
    return (double) units();
  }

  /** One thread's state, which runs the units it is given. It is spent once it has thrown. */
  LongConsumer worker(Meter meter, Consumer<SparseWord> sink);

  /** Runs every unit on this thread. */
  default void runAll(Meter meter, Consumer<SparseWord> sink) {
    LongConsumer worker = null;
    for (long unit = 0; unit < units(); unit++) {
      worker = worker == null ? worker(meter, sink) : worker;
      worker.accept(unit);
    }
  }
}
