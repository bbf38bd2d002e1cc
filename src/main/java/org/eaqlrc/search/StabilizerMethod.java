package org.eaqlrc.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** One way to clear a weight for a {@link StabilizerGoal}. */
interface StabilizerMethod {
  /** Independent pieces of work that together clear this weight. */
  List<Consumer<StabilizerSearch.Worker>> tasks(int weight);

  /** Whether the tasks list labels, which the goal must keep, or find whole answers. */
  boolean lists();

  /** The work of those tasks, in steps of about a nanosecond, where it is known beforehand. */
  default OptionalDouble work(int weight) {
    return OptionalDouble.empty();
  }

  /** Tells the method that all the tasks for this weight have run. */
  default void finished(int weight) {}
}
