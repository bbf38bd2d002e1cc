package org.eaqlrc.analysis;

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

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.core.Bounds;
import org.jspecify.annotations.Nullable;

/** The quantities that core's bounds compute from others. They exist for CSS codes only. */
final class Derivation {
  static final List<Quantity> QUANTITIES = List.of(TRIVIAL, SINGLETON_BOUND, OPTIMAL, THEOREM_5);
  static final List<String> CONDITIONS = List.of("sameParameters", "optimalLrcs", "equalCeilings");

  private Derivation() {}

  /** What the quantity needs. Where no bound exists, the distances cannot change that. */
  static List<Quantity> inputs(Quantity quantity, Values known) {
    boolean unbounded = known.has(SINGLETON_BOUND) && known.get(SINGLETON_BOUND) == null;
    return switch (quantity) {
      case TRIVIAL -> List.of(LOCALITY, LOCALITY_BOUND);
      case SINGLETON_BOUND -> List.of(N, C, KAPPA, LOCALITY);
      case OPTIMAL -> unbounded ? List.of(SINGLETON_BOUND) : List.of(SINGLETON_BOUND, DELTA);
      default ->
          unbounded ? List.of(SINGLETON_BOUND) : List.of(SINGLETON_BOUND, K_X, K_Z, D_X, D_Z);
    };
  }

  /** Adds each quantity whose inputs are all there. */
  static void complete(Values known) {
    for (Quantity quantity : QUANTITIES) {
      if (known.quantities().containsAll(inputs(quantity, known))) {
        known.put(quantity, value(quantity, known));
      }
    }
  }

  static @Nullable Object value(Quantity quantity, Values known) {
    if (inputs(quantity, known).stream().anyMatch(input -> known.get(input) == null)) {
      return null;
    }
    int r = known.required(LOCALITY);
    if (quantity == TRIVIAL) {
      return r == known.required(LOCALITY_BOUND);
    }
    if (r == 0) {
      return null;
    }
    int n = known.required(N);
    int kappa = known.required(KAPPA);
    return switch (quantity) {
      case SINGLETON_BOUND -> Bounds.singleton(n, kappa, known.required(C), r);
      case OPTIMAL -> Bounds.isOptimal(n, kappa, known.required(DELTA), known.required(C), r);
      default -> conditions(known, n, kappa, r);
    };
  }

  private static Map<String, Boolean> conditions(Values known, int n, int kappa, int r) {
    int kX = known.required(K_X);
    int kZ = known.required(K_Z);
    int dX = known.required(D_X);
    int dZ = known.required(D_Z);
    Map<String, Boolean> conditions = new LinkedHashMap<>();
    conditions.put(CONDITIONS.get(0), Bounds.haveSameParameters(kX, dX, kZ, dZ));
    conditions.put(CONDITIONS.get(1), Bounds.areOptimalLrcs(n, kX, dX, kZ, dZ, r));
    conditions.put(CONDITIONS.get(2), Bounds.haveEqualCeilings(kX, kZ, kappa, r));
    return Collections.unmodifiableMap(conditions);
  }
}
