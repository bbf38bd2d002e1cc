package org.eaqlrc.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PauliTest {
  private final GaloisField two = GaloisField.of(2);
  private final GaloisField five = GaloisField.of(5);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void algebraMatchesMatrices(int q) {
    GaloisField field = GaloisField.of(q);
    int p = field.characteristic();
    SplittableRandom random = new SplittableRandom(q);
    int qudits = q < 8 ? 2 : 1;
    for (int round = 0; round < 20; round++) {
      Pauli a = RandomStates.pauli(random, field, qudits);
      Pauli b = RandomStates.pauli(random, field, qudits);
      Dense left = Dense.of(a);
      Dense right = Dense.of(b);
      Dense product = left.times(right);
      assertThat(Dense.of(a.multiply(b)).isCloseTo(product)).isTrue();
      assertThat(right.times(left).scale(1, a.commutator(b) / (double) p).isCloseTo(product))
          .isTrue();
      assertThat(Dense.of(a.inverse()).isCloseTo(left.adjoint())).isTrue();
      assertThat(Dense.of(a.power(3)).isCloseTo(left.times(left).times(left))).isTrue();
      assertThat(Pauli.observable(field, a.label()).power(p))
          .isEqualTo(Pauli.of(field, new int[2 * qudits]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {65_521, 65_536, 59_049})
  void powersAddInTheLargestFields(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < 20; round++) {
      Pauli a = RandomStates.pauli(random, GaloisField.of(q), 3);
      int j = random.nextInt() / 2;
      int k = random.nextInt() / 2;
      assertThat(a.power(j).multiply(a.power(k))).isEqualTo(a.power(j + k));
    }
  }

  @Test
  void observablesHaveTheUsualPhases() {
    assertThat(Pauli.observable(two, 1, 1)).hasToString("i^1 X0(1) Z0(1)");
    assertThat(Pauli.observable(two, 1, 1, 1, 1).phase()).isEqualTo(2);
    assertThat(Pauli.observable(five, 0, 2, 4, 3)).hasToString("w^3 Z0(4) X1(2) Z1(3)");
    assertThat(Pauli.of(five, 0, 0)).hasToString("I");
  }

  @Test
  void isAnImmutableValue() {
    int[] label = {1, 2};
    Pauli pauli = Pauli.of(five, label);
    label[0] = 4;
    pauli.label()[1] = 4;
    Pauli same = Pauli.single(five, 1, 0, 1, 2);
    assertThat(pauli)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(same.withPhase(1))
        .isNotEqualTo(Pauli.of(five, 1, 3))
        .isNotEqualTo(Pauli.of(GaloisField.of(7), 1, 2))
        .doesNotHaveSameHashCodeAs(same.withPhase(1));
    assertThat(pauli.withPhase(-1).padTo(2)).isEqualTo(Pauli.of(five, 1, 0, 2, 0).withPhase(4));
  }

  @Test
  void refusesWhatIsNoOperator() {
    Pauli x = Pauli.of(two, 1, 0);
    assertThatIllegalArgumentException().isThrownBy(() -> Pauli.of(two, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Pauli.of(two, 1, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Pauli.single(two, 2, 2, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> x.multiply(Pauli.of(five, 1, 0)));
    assertThatIllegalArgumentException().isThrownBy(() -> x.commutator(x.padTo(2)));
    assertThatIllegalArgumentException().isThrownBy(() -> x.padTo(0));
    assertThatIllegalArgumentException().isThrownBy(() -> x.x(1));
    assertThatIllegalArgumentException().isThrownBy(() -> x.z(-1));
  }

  @Test
  void anOperatorIsKnownByItsLabelAndShowsOnlyItsFactors() {
    assertThat(Pauli.of(five, 1, 0))
        .isNotEqualTo(Pauli.of(five, 0, 1))
        .isNotEqualTo(Pauli.of(five, 1, 0).withPhase(1))
        .hasToString("X0(1)");
  }
}
