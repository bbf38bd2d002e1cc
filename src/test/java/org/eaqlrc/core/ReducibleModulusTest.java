package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReducibleModulusTest {
  /** Modulo (x^2 + x + 1)(x^3 + x + 1), x has order 21: a true cycle, but of no field. */
  @Test
  @Tag("breaks-contract")
  void aCycleWithEntriesBeyondItsLengthIsRefused() {
    int[] powers =
        IntStream.iterate(1, a -> a < 16 ? 2 * a : (2 * a) ^ 0b110001).limit(22).toArray();
    assertThat(powers[21]).isOne();
    int[] cycle = IntStream.of(powers).limit(21).toArray();
    assertThatIllegalArgumentException().isThrownBy(() -> FieldArithmetic.ofPowers(2, cycle));
  }
}
