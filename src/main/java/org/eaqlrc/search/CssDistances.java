package org.eaqlrc.search;

import java.util.Optional;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.internal.distance.DistanceSearch;
import org.eaqlrc.search.internal.methods.Tuning;

/** The distances dX, dZ and delta of an EA-CSS code. They do not depend on the thread count. */
public final class CssDistances {
  private final Optional<MinimumWeight> dX;
  private final Optional<MinimumWeight> dZ;
  private final Optional<MinimumWeight> delta;
  private final boolean deltaIsInCodeX;

  CssDistances(EaCssCode code, DistanceSearch search) {
    dX = MinimumWeight.of(search.distance(true));
    dZ = MinimumWeight.of(search.distance(false));
    delta = MinimumWeight.of(search.delta());
    deltaIsInCodeX = search.deltaIsInCodeX();
    assert Witnesses.areChecked(code, this);
  }

  /** Searches for the three distances. */
  public static CssDistances of(EaCssCode code, Budget budget) {
    return of(code, budget, Hints.none());
  }

  /** Searches for the three distances, with outside knowledge. */
  public static CssDistances of(EaCssCode code, Budget budget, Hints hints) {
    return new CssDistances(
        code, DistanceSearch.of(code, hints.knowledge(), budget, Tuning.DEFAULT).run());
  }

  /** The distance of CX; empty for the zero code. */
  public Optional<MinimumWeight> dX() {
    return dX;
  }

  /** The distance of CZ; empty for the zero code. */
  public Optional<MinimumWeight> dZ() {
    return dZ;
  }

  /**
   * The distance of Lemma 3: the least weight of a word of CX or CZ that is not a stabilizer. For
   * kappa = 0 it is the lesser of the classical distances that exist, and empty if neither does.
   */
  public Optional<MinimumWeight> delta() {
    return delta;
  }

  /** Whether the word of {@link #delta} was found in CX rather than in CZ. */
  public boolean deltaIsInCodeX() {
    return deltaIsInCodeX;
  }
}
