package org.eaqlrc.search.internal.methods;

import java.util.EnumSet;
import java.util.Set;
import org.eaqlrc.search.internal.scheduler.Runner;

/**
 * The choices that change a search's speed and never its values. Tests turn them so that small
 * codes take the paths of large ones.
 *
 * @param methods the exhaustive methods to choose among
 * @param grain work, in nanoseconds, that is too small to plan; other thresholds are multiples
 * @param guessing the work given to random information sets, as a share of the exhaustive work
 * @param listBytes the memory for each list of light dual words
 */
public record Tuning(Set<Method> methods, double grain, double guessing, long listBytes) {
  public static final Tuning DEFAULT =
      new Tuning(EnumSet.allOf(Method.class), 20_000, 0.06, 48L << 20);

  /** The work that one unit should hold. */
  public double unitCost() {
    return 20 * grain;
  }

  /** The least work for which threads or shares are worth their start. */
  public double parallelCost() {
    return Runner.PARALLEL_NANOS / DEFAULT.grain * grain;
  }

  /** The most work of one share in a sweep that is still cut as in version 0.1.0. */
  public double firstCutCost() {
    return 250_000 * grain;
  }

  /** This tuning with the methods of that version alone. */
  Tuning firstCut() {
    Set<Method> first =
        EnumSet.of(
            Method.SHORTEST_CYCLES,
            Method.CLUSTERS,
            Method.COLUMN_SUBSETS,
            Method.ZERO_SETS,
            Method.BROUWER_ZIMMERMANN);
    first.retainAll(methods);
    return new Tuning(first, grain, guessing, listBytes);
  }

  /** Whether a preparation of this cost may pay, where the search would else cost so much. */
  boolean isWorth(double preparation, double otherwise) {
    return otherwise > preparation * grain / DEFAULT.grain;
  }
}
