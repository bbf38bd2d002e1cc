package org.eaqlrc.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.Distances;
import org.eaqlrc.search.Hints;
import org.eaqlrc.search.MinimumWeight;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySets;

/**
 * Every value of c that a diagonal matrix was found for, and whether it makes the code optimal. D
 * changes no support, so dX, dZ and the locality are searched for once.
 */
public final class TwistSurvey {
  /** Whether a code meets Theorem 4. */
  public enum Verdict {
    /** It meets the bound. */
    OPTIMAL,
    /** It falls short of the bound. */
    NOT_OPTIMAL,
    /** The bound does not apply: the code has no distance, or no locality of at least 1. */
    NO_BOUND,
    /** Time ran out first. */
    UNKNOWN
  }

  /**
   * The code {@code twist().code(c)}. Another D with the same c can have another delta only where
   * one of the two codes is impure.
   *
   * @param c the number of shared pairs
   * @param kappa the number of logical qudits
   * @param verdict whether the code is optimal
   */
  public record Entry(int c, int kappa, Verdict verdict) {}

  private final EaCssCode code;
  private final Optional<Range> dX;
  private final Optional<Range> dZ;
  private final Optional<Range> locality;
  private final Twist twist;
  private final List<Entry> entries;

  private TwistSurvey(EaCssCode code, long seed, Budget budget) {
    this.code = code;
    Optional<GrsCode> grsX = GrsCode.recognise(code.codeX());
    Optional<GrsCode> grsZ = GrsCode.recognise(code.codeZ());
    dX = distance(code.codeX(), grsX, budget.share(0.15));
    dZ = distance(code.codeZ(), grsZ, budget.share(0.15));
    // The dual of an MDS code has a word on every k + 1 positions, and none on fewer.
    locality =
        grsX.isPresent() && grsZ.isPresent()
            ? Optional.of(Range.exactly(Math.max(code.kX(), code.kZ())))
            : RecoverySets.of(code, budget.share(0.3)).locality();
    twist = Twist.search(code, seed, budget.share(0.8));
    List<Entry> list = new ArrayList<>();
    for (int c = twist.found().lower(); c <= twist.found().upper(); c++) {
      int kappa = EaCss.kappa(code.n(), code.kX(), code.kZ(), c);
      Budget share = budget.share(1.0 / (twist.found().upper() - c + 1));
      list.add(new Entry(c, kappa, verdict(c, kappa, share)));
    }
    entries = List.copyOf(list);
  }

  /** Surveys the pair of codes. */
  public static TwistSurvey of(EaCssCode code, long seed, Budget budget) {
    return new TwistSurvey(code, seed, budget);
  }

  private static Optional<Range> distance(LinearCode code, Optional<GrsCode> grs, Budget budget) {
    return grs.map(mds -> Range.exactly(mds.distance()))
        .or(() -> Distances.of(code, budget).map(MinimumWeight::range));
  }

  private Verdict verdict(int c, int kappa, Budget budget) {
    Optional<Range> least = Stream.concat(dX.stream(), dZ.stream()).reduce(Range::min);
    if (least.isEmpty() || locality.isEmpty() || locality.get().upper() == 0) {
      return Verdict.NO_BOUND;
    }
    if (!locality.get().isExact()) {
      return Verdict.UNKNOWN;
    }
    int bound = Bounds.singleton(code.n(), kappa, c, locality.get().lower());
    if (kappa == 0) {
      return compare(least.get(), bound);
    }
    // Delta is at least the lesser classical distance, and at most n.
    Verdict verdict = compare(new Range(least.get().lower(), code.n()), bound);
    if (verdict != Verdict.UNKNOWN || budget.isExhausted()) {
      return verdict;
    }
    Hints hints =
        Hints.none()
            .withDistanceXAtLeast(dX.orElseThrow().lower())
            .withDistanceZAtLeast(dZ.orElseThrow().lower());
    CssDistances distances = CssDistances.of(twist.code(c).orElseThrow(), budget, hints);
    return compare(distances.delta().orElseThrow().range(), bound);
  }

  /** Where the lower end meets the bound, Theorem 4 itself closes the range. */
  static Verdict compare(Range delta, int bound) {
    if (2 * delta.lower() == bound) {
      return Verdict.OPTIMAL;
    }
    boolean reachable = bound % 2 == 0 && 2 * delta.lower() < bound && bound <= 2 * delta.upper();
    return reachable ? Verdict.UNKNOWN : Verdict.NOT_OPTIMAL;
  }

  /** The search over D, which gives the matrices and says what is known of other values. */
  public Twist twist() {
    return twist;
  }

  /** The values of c that were found, rising. */
  public List<Entry> entries() {
    return entries;
  }

  /** The distance of CX; empty for the zero code. */
  public Optional<Range> dX() {
    return dX;
  }

  /** The distance of CZ, whatever D is; empty for the zero code. */
  public Optional<Range> dZ() {
    return dZ;
  }

  /** The locality, whatever D is; empty if a qudit has no recovery set. */
  public Optional<Range> locality() {
    return locality;
  }

  /** Whether every value of c is settled, and every verdict. */
  public boolean isComplete() {
    return twist.found().equals(twist.possible())
        && entries.stream().noneMatch(entry -> entry.verdict() == Verdict.UNKNOWN);
  }
}
