package org.eaqlrc.search;

import java.util.Optional;
import org.eaqlrc.code.EaCssCode;

/** The distances dX, dZ and delta of an EA-CSS code. They do not depend on the thread count. */
public final class CssDistances {
  private final Optional<MinimumWeight> dX;
  private final Optional<MinimumWeight> dZ;
  private final Optional<MinimumWeight> delta;
  private final boolean deltaIsInCodeX;

  private CssDistances(EaCssCode code, Budget budget, Hints hints) {
    dX = Subsets.lightest(code.codeX(), null, hints.lowerX, budget);
    dZ = Subsets.lightest(code.codeZ(), null, hints.lowerZ, budget);
    Optional<MinimumWeight> x = dX;
    Optional<MinimumWeight> z = dZ;
    if (code.kappa() > 0) {
      x = Subsets.lightest(code.codeX(), code.logicalX(), hints.lowerX, budget);
      z = Subsets.lightest(code.codeZ(), code.logicalZ(), hints.lowerZ, budget);
    }
    deltaIsInCodeX =
        x.isPresent() && (z.isEmpty() || x.get().range().upper() <= z.get().range().upper());
    Optional<MinimumWeight> lighter = deltaIsInCodeX ? x : z;
    delta =
        x.isEmpty() || z.isEmpty()
            ? lighter
            : Optional.of(
                new MinimumWeight(
                    x.get().range().min(z.get().range()).lower(),
                    SparseWord.of(lighter.orElseThrow().word())));
  }

  /** Searches for the three distances. */
  public static CssDistances of(EaCssCode code, Budget budget) {
    return of(code, budget, Hints.none());
  }

  /** Searches for the three distances, with outside knowledge. */
  public static CssDistances of(EaCssCode code, Budget budget, Hints hints) {
    return new CssDistances(code, budget, hints);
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
