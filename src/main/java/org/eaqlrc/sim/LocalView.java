package org.eaqlrc.sim;

import java.util.random.RandomGenerator;
import org.eaqlrc.algebra.internal.Require;

/**
 * What a recovery may do to a state: measure and apply Pauli operators on some of its qudits. It
 * gives no way to read the tableau. An operator on a smaller register acts on the first qudits.
 */
public final class LocalView {
  private final Tableau state;
  private final boolean[] reachable;

  private LocalView(Tableau state, boolean[] reachable) {
    this.state = state;
    this.reachable = reachable;
  }

  /** The view of this state that reaches only these qudits. */
  public static LocalView of(Tableau state, int... qudits) {
    boolean[] reachable = new boolean[state.qudits()];
    for (int qudit : qudits) {
      reachable[Require.index(qudit, reachable.length, "qudit")] = true;
    }
    return new LocalView(state, reachable);
  }

  /** Measures the operator, as {@link Tableau#measure} does. */
  public int measure(Pauli operator, RandomGenerator random) {
    return state.measure(reach(operator), random);
  }

  /** Applies the operator. */
  public void apply(Pauli operator) {
    state.apply(reach(operator));
  }

  private Pauli reach(Pauli operator) {
    Pauli padded = operator.padTo(reachable.length);
    for (int qudit : padded.support()) {
      if (!reachable[qudit]) {
        throw new IllegalArgumentException("qudit " + qudit + " is outside this view");
      }
    }
    return padded;
  }
}
