package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySets;

/** Confirms a construction by searches that get no hint, and so use no theorem. */
final class Searched {
  private Searched() {}

  static void confirm(Construction made, int n, int kappa, int d, int c, int r, int least) {
    Parameters promised = made.parameters();
    String name = promised.toString();
    EaCssCode code = made.code();
    assertThat(new int[] {code.n(), code.kappa(), code.c()}).as(name).containsExactly(n, kappa, c);
    assertThat(new int[] {promised.n(), promised.kappa(), promised.d(), promised.c(), promised.r()})
        .containsExactly(n, kappa, d, c, r);
    Budget budget = Budget.unlimited().withThreads(1);
    CssDistances distances = CssDistances.of(code, budget);
    assertThat(
            new Range[] {
              distances.delta().orElseThrow().range(),
              distances.dX().orElseThrow().range(),
              distances.dZ().orElseThrow().range()
            })
        .as(name)
        .containsOnly(Range.exactly(d), Range.exactly(made.distanceAtLeast()));
    RecoverySets sets = RecoverySets.of(code, budget);
    for (int i = 0; i < n; i++) {
      assertThat(sets.get(i).orElseThrow().size()).as(name).isEqualTo(Range.exactly(least));
    }
    assertThat(made.distanceAtLeast()).isEqualTo(d);
    assertThat(made.recoveryAtLeast()).isEqualTo(least);
    for (int locality : new int[] {r, least}) {
      int ceiling = (kappa + locality - 1) / locality;
      assertThat(2 * d).as(name).isEqualTo(n + c - kappa - 2 * ceiling + 4);
    }
    assertThat(made.isAcceptedByCore()).as(name).isTrue();
  }
}
