package org.eaqlrc.search.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class WordsTest {
  /** Proofs are kept by their words, so two questions must never pass for one. */
  @Test
  void wordsAreEqualOnlyInEveryPart() {
    Matrix a = KnownCodes.random(5, 2, 4, 1);
    Matrix b = KnownCodes.random(5, 2, 4, 2);
    Words same = new Words(KnownCodes.random(5, 2, 4, 1), b, 1);
    assertThat(new Words(a, b, 1))
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(new Words(b, b, 1))
        .isNotEqualTo(new Words(a, a, 1))
        .isNotEqualTo(new Words(a, b, 2))
        .isNotEqualTo(null);
  }
}
