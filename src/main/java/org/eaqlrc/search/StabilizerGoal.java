package org.eaqlrc.search;

import java.util.List;
import java.util.function.LongPredicate;

/**
 * What a search over the labels of a space wants. The search clears one weight after another, and
 * weight w is cleared once no answer on w qudits or fewer can have been missed. Only {@code offer}
 * and {@code keep} change a goal, and no worker runs while they do.
 */
interface StabilizerGoal {
  /** No heavier label can improve the answer. */
  int heaviest();

  /** Whether this label may improve the answer. */
  boolean wants(int[] label);

  /** Takes labels that need not be combined with those of another call. */
  void offer(List<int[]> labels);

  /**
   * Takes part of a list of all light labels, and reports the work of that to the meter. False
   * means that it could not hold them, or that the meter told it to stop.
   */
  boolean keep(List<int[]> labels, LongPredicate meter);

  /** Records that this weight is cleared. */
  void clear(int weight);

  /** Whether the answer is known. */
  boolean isDone();

  /** What is known so far. */
  Progress progress(double fraction);
}
