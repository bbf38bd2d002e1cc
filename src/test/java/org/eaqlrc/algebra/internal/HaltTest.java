package org.eaqlrc.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class HaltTest {
  private static boolean isEnded(Runnable work) {
    return !Halt.when(() -> true, () -> Halt.finishes(work));
  }

  @Test
  void everyLargeEliminationAndProductIsEndedAndCanBeRunAgain() {
    Matrix dense = KnownCodes.random(2, 256, 256, 1);
    Matrix sparse = KnownCodes.toric(2, 17).hx();
    Matrix sum = Matrix.tabulate(sparse.field(), 256, sparse.rows(), (i, j) -> 1);
    assertThat(isEnded(dense::rank)).isTrue();
    assertThat(isEnded(dense::rankCertificate)).isTrue();
    assertThat(isEnded(() -> dense.multiply(dense))).isTrue();
    assertThat(isEnded(() -> sum.multiply(sparse))).isTrue();
    assertThat(isEnded(() -> Triangular.of(sparse, Double.POSITIVE_INFINITY))).isTrue();
    assertThat(isEnded(sparse::rank)).isTrue();
    assertThat(Halt.attempt(sparse::rank)).contains(17 * 17 - 1);
  }

  @Test
  void smallWorkIsNeverEnded() {
    assertThat(isEnded(KnownCodes.random(2, 255, 256, 1)::rank)).isFalse();
  }

  @Test
  void anOuterLimitHoldsInsideAnotherAndNeitherOutlivesItsWork() {
    for (boolean outer : new boolean[] {false, true}) {
      for (boolean inner : new boolean[] {false, true}) {
        boolean due =
            Halt.when(() -> outer, () -> Halt.when(() -> inner, () -> Halt.due().getAsBoolean()));
        assertThat(due).isEqualTo(outer || inner);
        assertThat(Halt.due().getAsBoolean()).isFalse();
      }
    }
  }
}
