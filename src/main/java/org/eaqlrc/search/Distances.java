package org.eaqlrc.search;

import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.search.internal.distance.DistanceSearch;
import org.eaqlrc.search.internal.methods.Tuning;

/** The minimum distance of a classical code. */
public final class Distances {
  private Distances() {}

  /** The minimum distance, with a word of that weight; empty for the zero code. */
  public static Optional<MinimumWeight> of(LinearCode code, Budget budget) {
    Optional<MinimumWeight> distance =
        MinimumWeight.of(DistanceSearch.of(code, budget, Tuning.DEFAULT).run().distance(true));
    assert Witnesses.isChecked(code, distance);
    return distance;
  }
}
