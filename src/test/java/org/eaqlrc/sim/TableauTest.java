package org.eaqlrc.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eaqlrc.algebra.GaloisField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableauTest {
  private static int qudits(int q) {
    return q < 4 ? 3 : 2;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void gatesMatchTheDenseSimulator(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    Tableau tableau = Tableau.zero(field, qudits(q));
    Dense dense = Dense.zeroState(field, qudits(q));
    for (int step = 1; step <= 120; step++) {
      Gate gate = RandomStates.gate(random, field, qudits(q));
      tableau.apply(gate);
      dense = dense.apply(gate);
      if (step % 8 == 0) {
        Pauli error = RandomStates.pauli(random, field, qudits(q));
        tableau.apply(error);
        dense = dense.conjugate(Dense.of(error));
        assertThat(Dense.of(tableau).isCloseTo(dense)).as("step %d", step).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void measurementsMatchTheDenseSimulator(int q) {
    GaloisField field = GaloisField.of(q);
    int p = field.characteristic();
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < (q < 8 ? 24 : 9); round++) {
      Tableau tableau = RandomStates.state(random, field, qudits(q));
      Pauli operator = RandomStates.pauli(random, field, qudits(q));
      if (round % 3 == 0) {
        operator = operator.power(p);
        for (Pauli stabilizer : tableau.stabilizers()) {
          operator = operator.multiply(stabilizer.power(random.nextInt(p)));
        }
        operator = operator.withPhase(random.nextInt(4));
      } else if (round % 3 == 1) {
        tableau.erase(0);
        operator = RandomStates.pauli(random, field, 1).padTo(qudits(q));
      }
      checkMeasurement(tableau, operator, random);
    }
  }

  private static void checkMeasurement(Tableau tableau, Pauli operator, SplittableRandom random) {
    int p = tableau.field().characteristic();
    boolean imaginary = operator.power(p).phase() != 0;
    Dense observable = Dense.of(operator).scale(1, imaginary ? -0.25 : 0);
    Dense before = Dense.of(tableau);
    int shots = 200;
    int[] counts = new int[p];
    for (int shot = 0; shot < shots; shot++) {
      Tableau after = tableau.copy();
      int outcome = after.measure(operator, random);
      if (counts[outcome]++ == 0) {
        Dense projected = before.conjugate(observable.projector(outcome));
        assertThat(Dense.of(after).isCloseTo(projected.scale(1 / projected.trace(), 0))).isTrue();
      }
    }
    for (int s = 0; s < p; s++) {
      double chance = observable.projector(s).times(before).trace();
      double deviation = Math.sqrt(Math.abs(chance * (1 - chance)) / shots);
      assertThat(counts[s] / (double) shots).isCloseTo(chance, within(4 * deviation + 1e-9));
      assertThat(tableau.peek(operator).equals(OptionalInt.of(s))).isEqualTo(chance > 0.99);
    }
    assertThat(tableau.isStabilizedBy(operator))
        .isEqualTo(Dense.of(operator).times(before).isCloseTo(before));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void erasureIsTheUniformPauliMixture(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    int n = qudits(q);
    for (int round = 0; round < (q < 8 ? 6 : 2); round++) {
      Tableau state = RandomStates.state(random, field, n);
      int qudit = round % n;
      Dense before = Dense.of(state);
      Dense mixture = new Dense(field, n);
      Tableau twirled = state.copy();
      for (int k = 0; k < q * q; k++) {
        Pauli error = Pauli.single(field, n, qudit, k % q, k / q);
        mixture = mixture.plus(before.conjugate(Dense.of(error)));
        twirled.dephase(error);
      }
      state.erase(qudit);
      assertThat(Dense.of(state).isCloseTo(before.erase(qudit))).isTrue();
      assertThat(Dense.of(state).isCloseTo(mixture.scale(1.0 / (q * q), 0))).isTrue();
      assertThat(state.isSameState(twirled)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 65_521, 65_536, 59_049})
  void statesAreEqualByTheirStabilizersAndPhases(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < (q < 10 ? 20 : 2); round++) {
      Tableau state = RandomStates.state(random, field, 5);
      Tableau other = state.copy();
      other.isolate(2);
      assertThat(other.isSameState(state)).isTrue();
      assertThat(other.stabilizers().stream().filter(s -> s.x(2) + s.z(2) > 0).count())
          .isLessThanOrEqualTo(2L * field.degree());
      Pauli error = RandomStates.pauli(random, field, 5);
      boolean harmless = state.stabilizers().stream().allMatch(s -> s.commutator(error) == 0);
      other.apply(error);
      assertThat(other.isSameState(state)).isEqualTo(harmless);
      other.dephase(error);
      assertThat(other.isSameState(state)).isEqualTo(harmless);
      assertThat(other.entropy()).isEqualTo(state.entropy() + (harmless ? 0 : 1));
    }
  }

  @Test
  void statesThatShareRowsMayStillDiffer() {
    GaloisField field = GaloisField.of(3);
    Tableau zero = Tableau.zero(field, 2);
    Tableau plus = zero.copy();
    plus.apply(Gate.fourier(1));
    assertThat(plus.isSameState(zero)).isFalse();
    Tableau first = zero.copy();
    first.erase(1);
    Tableau second = first.copy();
    second.measure(Pauli.single(field, 2, 1, 1, 0), new SplittableRandom(1));
    second.erase(0);
    assertThat(first.isSameState(second)).isFalse();
    assertThat(zero.isSameState(Tableau.zero(field, 1))).isFalse();
    assertThat(zero.isSameState(Tableau.zero(GaloisField.of(5), 2))).isFalse();
    assertThat(Tableau.zero(field, 0).stabilizers()).isEmpty();
  }

  @Test
  void refusesWhatDoesNotFit() {
    GaloisField field = GaloisField.of(3);
    Tableau state = Tableau.zero(field, 2);
    Pauli small = Pauli.of(field, 1, 0);
    SplittableRandom random = new SplittableRandom(1);
    ThrowingCallable[] calls = {
      () -> Tableau.zero(field, -1),
      () -> Tableau.zero(field, Integer.MAX_VALUE),
      () -> state.apply(Gate.x(2, 1)),
      () -> state.apply(Gate.add(2, 0, 1)),
      () -> state.apply(Gate.add(0, 2, 1)),
      () -> state.apply(Gate.z(0, 3)),
      () -> state.apply(small),
      () -> state.measure(small, random),
      () -> state.peek(small),
      () -> state.dephase(small),
      () -> state.erase(2),
      () -> Gate.multiply(0, 0),
      () -> Gate.add(1, 1, 1),
      () -> Gate.add(-1, 1, 1),
      () -> Gate.add(1, -1, 1),
      () -> Gate.x(0, -1),
      () -> new Gate(Gate.Kind.X, 0, 1, 1),
      () -> new Gate(Gate.Kind.FOURIER, 0, 0, 2),
      () -> LocalView.of(state, 2),
      () -> LocalView.of(state, 1).apply(small),
      () -> LocalView.of(state, 1).measure(small, random)
    };
    for (ThrowingCallable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call);
    }
    assertThat(state.isSameState(Tableau.zero(field, 2))).isTrue();
  }
}
