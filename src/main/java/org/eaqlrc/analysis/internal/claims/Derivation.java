package org.eaqlrc.analysis.internal.claims;

import static org.eaqlrc.analysis.Quantity.C;
import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.KAPPA;
import static org.eaqlrc.analysis.Quantity.K_X;
import static org.eaqlrc.analysis.Quantity.K_Z;
import static org.eaqlrc.analysis.Quantity.LOCALITY;
import static org.eaqlrc.analysis.Quantity.LOCALITY_BOUND;
import static org.eaqlrc.analysis.Quantity.N;
import static org.eaqlrc.analysis.Quantity.OPTIMAL;
import static org.eaqlrc.analysis.Quantity.SINGLETON_BOUND;
import static org.eaqlrc.analysis.Quantity.THEOREM_5;
import static org.eaqlrc.analysis.Quantity.TRIVIAL;

import java.util.List;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Conditions;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Undecided;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** The quantities that follow from others. Those of the paper's bounds exist for CSS codes only. */
public final class Derivation {
  private Derivation() {}

  /** What the quantity needs. Where no bound exists, the distances cannot change that. */
  public static List<Quantity> inputs(Quantity quantity, Claims known) {
    boolean unbounded = known.isNone(SINGLETON_BOUND);
    return switch (quantity) {
      case TRIVIAL -> List.of(LOCALITY, LOCALITY_BOUND);
      case SINGLETON_BOUND -> List.of(N, C, KAPPA, LOCALITY);
      case OPTIMAL -> unbounded ? List.of(SINGLETON_BOUND) : List.of(SINGLETON_BOUND, DELTA);
      default ->
          unbounded ? List.of(SINGLETON_BOUND) : List.of(SINGLETON_BOUND, K_X, K_Z, D_X, D_Z);
    };
  }

  /** Adds each quantity whose inputs were all sought. It is unfinished if one of them is. */
  public static void complete(Claims known) {
    for (Quantity quantity : List.of(TRIVIAL, SINGLETON_BOUND, OPTIMAL, THEOREM_5)) {
      List<Quantity> inputs = inputs(quantity, known);
      if (inputs.stream().allMatch(known::isFinished)) {
        known.put(quantity, value(quantity, known));
      } else if (quantity == SINGLETON_BOUND) {
        known
            .range(LOCALITY)
            .map(r -> singleton(known, r))
            .ifPresent(range -> known.put(quantity, new Count(range, null, false)));
      } else if (inputs.stream().allMatch(input -> known.get(input).isPresent())) {
        known.put(quantity, new Undecided());
      }
    }
  }

  /** Without c and kappa, it is only known that both are from 0 to n. */
  private static Range singleton(Claims known, Range r) {
    int n = of(known, N);
    return known.isFinished(KAPPA)
        ? new Range(singleton(known, r.lower()), singleton(known, r.upper()))
        : new Range(Bounds.singleton(n, n, 0, 1), Bounds.singleton(n, 0, n, 1));
  }

  /** The right side of Theorem 4 at this locality, or at 1 if that is greater. */
  public static int singleton(Claims known, int r) {
    return Bounds.singleton(of(known, N), of(known, KAPPA), of(known, C), Math.max(1, r));
  }

  /** The size of the largest group less the number of erasures; null if a qudit has none. */
  public static @Nullable Range groupLocality(Sets groups, Claims known) {
    Range size = groups.largest();
    int e = of(known, Quantity.ERASURES);
    return size == null ? null : new Range(Math.max(size.lower(), e) - e, size.upper() - e);
  }

  /** The value that finished inputs give. */
  public static Statement value(Quantity quantity, Claims known) {
    if (inputs(quantity, known).stream().anyMatch(known::isNone)
        || (quantity != TRIVIAL && of(known, LOCALITY) == 0)) {
      return Count.of(null, null);
    }
    int r = of(known, LOCALITY);
    return switch (quantity) {
      case TRIVIAL -> new Answer(r == of(known, LOCALITY_BOUND), null);
      case SINGLETON_BOUND -> Count.of(singleton(known, r), null);
      case OPTIMAL ->
          new Answer(
              Bounds.isOptimal(of(known, N), of(known, KAPPA), of(known, DELTA), of(known, C), r),
              null);
      default -> conditions(known, r);
    };
  }

  private static Conditions conditions(Claims known, int r) {
    int kX = of(known, K_X);
    int kZ = of(known, K_Z);
    int dX = of(known, D_X);
    int dZ = of(known, D_Z);
    return new Conditions(
        List.of(
            Bounds.haveSameParameters(kX, dX, kZ, dZ),
            Bounds.areOptimalLrcs(of(known, N), kX, dX, kZ, dZ, r),
            Bounds.haveEqualCeilings(kX, kZ, of(known, KAPPA), r)));
  }

  private static int of(Claims known, Quantity quantity) {
    return known.number(quantity).orElseThrow();
  }
}
