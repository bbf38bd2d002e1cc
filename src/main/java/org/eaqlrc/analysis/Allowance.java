package org.eaqlrc.analysis;

import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Budget;

/**
 * How much checking an analysis can afford, in entries that core visits. Checking is cubic and
 * unpacked, so for a long code it would outlast the elimination many times over. An entry is taken
 * as a nanosecond, and counting them keeps the labels independent of the machine's load.
 */
final class Allowance {
  private static final double ALWAYS_AFFORDABLE = 2e9;
  private static final double SHARE_OF_TIME_LIMIT = 0.1;

  private double left;

  Allowance(double entries) {
    left = entries;
  }

  /** The entries that may go to ranks, and as many again to recovery sets. */
  static double entriesFor(Budget budget) {
    return Math.max(ALWAYS_AFFORDABLE, SHARE_OF_TIME_LIMIT * budget.remaining().toNanos());
  }

  /** The entries visited in checking R = T M and M = U R. */
  static double rankCost(Matrix m, int rank) {
    return 2.0 * rank * m.rows() * m.columns();
  }

  /** Spends so many entries, and says whether they were there. */
  boolean spend(double entries) {
    left -= entries;
    return left >= 0;
  }
}
