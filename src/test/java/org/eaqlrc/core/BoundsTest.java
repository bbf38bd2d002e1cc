package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Bounds.MAX_LENGTH;
import static org.eaqlrc.core.Slow.rejects;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoundsTest {
  @Test
  void ceilingIsTheLeastMultipleThatReaches() {
    for (int a = 0; a < 30; a++) {
      for (int r = 1; r < 12; r++) {
        assertThat(Bounds.ceilDiv(a, r)).isEqualTo((int) Math.ceil((double) a / r));
      }
    }
    assertThat(Bounds.ceilDiv(Integer.MAX_VALUE, Integer.MAX_VALUE)).isEqualTo(1);
    assertThat(Bounds.ceilDiv(Integer.MAX_VALUE, 2)).isEqualTo(1 << 30);
  }

  @Test
  void theFirstExampleMeetsEveryBound() {
    assertThat(Bounds.classicalSingleton(5, 3, 3)).isEqualTo(3);
    assertThat(EaCss.dimension(5, 2)).isEqualTo(3);
    assertThat(EaCss.kappa(5, 3, 3, 1)).isEqualTo(2);
    assertThat(Bounds.singleton(5, 2, 1, 3)).isEqualTo(6);
    for (int delta : new int[] {2, 3, 4, Integer.MIN_VALUE + 3}) {
      assertThat(Bounds.isOptimal(5, 2, delta, 1, 3)).isEqualTo(delta == 3);
    }
  }

  @Test
  void takesTheLeastAndGreatestParameters() {
    assertThat(Bounds.singleton(0, 0, 0, 1)).isEqualTo(4);
    assertThat(Bounds.singleton(MAX_LENGTH, MAX_LENGTH, 0, 1)).isEqualTo(4 - 2 * MAX_LENGTH);
    assertThat(Bounds.singleton(20, 7, 3, 3)).isEqualTo(14);
    assertThat(EaCss.dimension(0, 0)).isZero();
  }

  @Test
  void localityIsTheLesserOfTwoBounds() {
    assertThat(Bounds.locality(10, 4, 3, 2)).isEqualTo(5);
    assertThat(Bounds.locality(10, 8, 7, 5)).isEqualTo(9);
  }

  @Test
  void theCriterionNeedsEachCondition() {
    assertThat(Bounds.meetsCriterion(5, 3, 3, 3, 3, 2, 3)).isTrue();
    assertThat(Bounds.meetsCriterion(5, 3, 3, 2, 4, 2, 3)).isFalse();
    assertThat(Bounds.meetsCriterion(5, 3, 2, 3, 2, 2, 3)).isFalse();
    assertThat(Bounds.meetsCriterion(5, 3, 3, 3, 3, 0, 3)).isFalse();
    assertThat(Bounds.haveSameParameters(3, 3, 3, 2)).isFalse();
    assertThat(Bounds.haveSameParameters(3, 3, 2, 3)).isFalse();
    assertThat(Bounds.areOptimalLrcs(5, 3, 3, 2, 4, 3)).isTrue();
    assertThat(Bounds.areOptimalLrcs(5, 3, 2, 2, 4, 3)).isFalse();
    assertThat(Bounds.areOptimalLrcs(5, 3, 3, 2, 3, 3)).isFalse();
    assertThat(Bounds.haveEqualCeilings(4, 6, 5, 3)).isTrue();
    assertThat(Bounds.haveEqualCeilings(3, 6, 5, 3)).isFalse();
    assertThat(Bounds.haveEqualCeilings(4, 7, 5, 3)).isFalse();
  }

  @Test
  @Tag("breaks-contract")
  void rejectsParametersOutOfRange() {
    for (int bad : new int[] {-1, MAX_LENGTH + 1}) {
      rejects(
          () -> Bounds.classicalSingleton(bad, 1, 1),
          () -> Bounds.classicalSingleton(1, bad, 1),
          () -> Bounds.locality(bad, 1, 1, 1),
          () -> Bounds.locality(1, bad, 1, 1),
          () -> Bounds.locality(1, 1, bad, 1),
          () -> Bounds.locality(1, 1, 1, bad),
          () -> Bounds.singleton(bad, 1, 1, 1),
          () -> Bounds.singleton(1, bad, 1, 1),
          () -> Bounds.singleton(1, 1, bad, 1),
          () -> EaCss.kappa(bad, 1, 1, 1),
          () -> EaCss.kappa(1, bad, 1, 1),
          () -> EaCss.kappa(1, 1, bad, 1),
          () -> EaCss.kappa(1, 1, 1, bad));
    }
    rejects(
        () -> Bounds.ceilDiv(-1, 1),
        () -> Bounds.ceilDiv(1, 0),
        () -> EaCss.dimension(1, -1),
        () -> EaCss.dimension(1, 2));
  }
}
