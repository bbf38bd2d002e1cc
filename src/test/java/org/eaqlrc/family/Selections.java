package org.eaqlrc.family;

import java.util.SplittableRandom;
import org.eaqlrc.search.Range;

/** Random selections, and what they mean. */
final class Selections {
  private Selections() {}

  static Selection random(SplittableRandom random, int longest, int bound) {
    return new Selection(
        range(random, longest).min(Range.exactly(longest)),
        range(random, bound),
        range(random, bound),
        range(random, bound));
  }

  private static Range range(SplittableRandom random, int bound) {
    int lower = random.nextInt(bound);
    return random.nextBoolean() ? Selection.ANY : new Range(lower, lower + random.nextInt(bound));
  }

  static boolean holds(Selection selection, Parameters p) {
    return holds(selection.n(), p.n())
        && holds(selection.d(), p.d())
        && holds(selection.r(), p.r())
        && holds(selection.c(), p.c());
  }

  private static boolean holds(Range range, int value) {
    return range.lower() <= value && value <= range.upper();
  }
}
