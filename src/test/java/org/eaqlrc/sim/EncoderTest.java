package org.eaqlrc.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncoderTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9})
  void encodesTheInputOnAlicesQuditsAlone(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < 25; round++) {
      StabilizerCode code = StabilizerCodes.random(random, field, random.nextInt(1, 7));
      Encoder encoder = Encoder.of(code);
      int n = code.n();
      assertThat(encoder.circuit()).allMatch(gate -> gate.control() < n && gate.target() < n);
      int[] input = random.ints(code.kappa(), 0, q).toArray();
      Tableau state = Tableau.zero(field, n + code.c());
      for (int k = 0; k < input.length; k++) {
        state.apply(Gate.x(k, input[k]));
      }
      for (int k = 0; k < code.c(); k++) {
        state.apply(Gate.fourier(n + k));
        state.apply(Gate.add(n + k, n - code.c() + k, 1));
      }
      encoder.circuit().forEach(state::apply);
      for (int i = 0; i < code.generators().rows(); i++) {
        Pauli stabilizer = encoder.stabilizer(code.generators().row(i));
        assertThat(stabilizer.label()).isEqualTo(code.extendedStabilizer().row(i));
        assertThat(state.isStabilizedBy(stabilizer)).isTrue();
      }
      for (int k = 0; k < input.length; k++) {
        Pauli logical = Pauli.observable(field, code.logicalZ().row(k)).padTo(state.qudits());
        assertThat(state.peek(logical)).hasValue(field.trace(input[k]));
      }
      Tableau whole = encoder.codeState();
      assertThat(encoder.stateGenerators())
          .hasSize(field.degree() * (n + code.c() + code.kappa()))
          .allMatch(whole::isStabilizedBy);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9})
  void everyExtendedStabilizerOfAnEaCssCodeHasPhaseOne(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < 20; round++) {
      EaCssCode code = RandomCodes.eaCss(random, field, random.nextInt(1, 7));
      Tableau state = Encoder.of(StabilizerCode.of(code)).codeState();
      Matrix extended = code.extendedStabilizer();
      int[] label = extended.combineRows(random.ints(extended.rows(), 0, q).toArray());
      assertThat(state.isStabilizedBy(Pauli.of(field, label).padTo(state.qudits()))).isTrue();
    }
  }

  @Test
  void aDependentGeneratorTakesTheSignThatTheOthersForce() {
    Encoder encoder = Encoder.of(StabilizerCodes.of("XX", "YY", "ZZ"));
    GaloisField two = GaloisField.of(2);
    assertThat(encoder.stabilizer(1, 1, 1, 1)).isEqualTo(Pauli.observable(two, 1, 1, 1, 1));
    assertThat(encoder.stabilizer(0, 0, 1, 1)).isEqualTo(Pauli.of(two, 0, 0, 1, 1).withPhase(2));
    assertThatIllegalArgumentException().isThrownBy(() -> encoder.stabilizer(1, 0, 0, 0));
  }

  /** The stated generators must be independent over GF(p), or they would fix a larger space. */
  @Test
  void eachGeneratorComesWithItsMultiplesByABasisOfTheField() {
    List<Pauli> generators =
        Encoder.of(StabilizerCodes.fiveQudit(GaloisField.of(4))).stateGenerators();
    assertThat(generators).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void noGateIsIdleAndACssCodeNeedsNoPhases(int q) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < 10; round++) {
      assertThat(Encoder.of(StabilizerCodes.random(random, field, 5)).circuit())
          .noneMatch(gate -> gate.element() == (gate.kind() == Gate.Kind.MULTIPLY ? 1 : 0));
      assertThat(Encoder.of(StabilizerCode.of(RandomCodes.eaCss(random, field, 5))).circuit())
          .noneMatch(gate -> gate.kind() == Gate.Kind.PHASE);
    }
    assertThat(Encoder.of(StabilizerCode.of(Matrix.zero(field, 0, 6))).circuit()).isEmpty();
  }
}
