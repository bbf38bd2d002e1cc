package org.eaqlrc.sim;

import java.util.random.RandomGenerator;
import org.eaqlrc.algebra.GaloisField;

/** Random gates, operators and stabilizer states. */
final class RandomStates {
  private RandomStates() {}

  static Gate gate(RandomGenerator random, GaloisField field, int qudits) {
    int target = random.nextInt(qudits);
    int element = random.nextInt(field.order());
    return switch (random.nextInt(8)) {
      case 0 -> Gate.x(target, element);
      case 1 -> Gate.z(target, element);
      case 2 -> Gate.multiply(target, random.nextInt(1, field.order()));
      case 3 -> Gate.phase(target, element);
      case 4, 5 -> Gate.fourier(target);
      default -> Gate.add((target + random.nextInt(1, qudits)) % qudits, target, element);
    };
  }

  static Pauli pauli(RandomGenerator random, GaloisField field, int qudits) {
    return Pauli.of(field, random.ints(2L * qudits, 0, field.order()).toArray())
        .withPhase(random.nextInt(4 * field.characteristic()));
  }

  /** A state that may be mixed, and whose stabilizer need not be F_q-linear. */
  static Tableau state(RandomGenerator random, GaloisField field, int qudits) {
    Tableau state = Tableau.zero(field, qudits);
    for (int step = 0; step < 12 * qudits; step++) {
      state.apply(gate(random, field, qudits));
    }
    state.measure(pauli(random, field, qudits), random);
    if (random.nextBoolean()) {
      state.dephase(pauli(random, field, qudits));
    }
    return state;
  }
}
