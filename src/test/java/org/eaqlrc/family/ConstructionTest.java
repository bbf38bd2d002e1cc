package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.GaloisField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7, 8, 9})
  void coreAcceptsEveryMdsCode(int q) {
    assertThat(MdsFamily.constructible(GaloisField.of(q), Selection.all()))
        .isNotEmpty()
        .allMatch(member -> member.construct().isAcceptedByCore());
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 13, 16, 17, 25})
  void coreAcceptsEveryShortBlockCode(int q) {
    assertThat(BlockFamily.admissible(GaloisField.of(q), Selection.upToLength(24)))
        .isNotEmpty()
        .allMatch(member -> member.construct().isAcceptedByCore());
  }
}
