package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.F;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rejects;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.word;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WitnessCheckersTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void theDefectIsMinusTheProduct() {
    int[][] hx = Slow.matrix(random, 2, 6);
    int[][] hz = Slow.matrix(random, 3, 6);
    int[][] m = new int[2][3];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 3; j++) {
        m[i][j] = Math.floorMod(-Slow.dot(hx[i], hz[j]), Slow.P);
      }
    }
    assertThat(pinsDown(() -> EaCss.isDefect(F, hx, hz, m), m)).isTrue();
    assertThat(pinsDown(() -> EaCss.commutes(F, hx, hz, m, rows("100 010 001")), m)).isTrue();
  }

  @Test
  void aLogicalOperatorHasAPartner() {
    int[][] h = rows("1400");
    int[][] other = rows("1144");
    assertThat(EaCss.isLogical(F, h, other, word("1100"), word("1010"), 2)).isTrue();
    assertThat(EaCss.isLogical(F, h, other, word("1100"), word("1010"), 3)).isFalse();
    assertThat(EaCss.isLogical(F, h, other, word("1200"), word("1010"), 2)).isFalse();
    assertThat(EaCss.isLogical(F, h, other, word("1100"), word("1000"), 2)).isFalse();
    assertThat(EaCss.isLogical(F, h, other, word("1144"), word("1010"), 4)).isFalse();
    assertThat(EaCss.isCodewordOfWeight(F, h, word("0000"), 0)).isFalse();
  }

  private static boolean isPaired(String yX, String yZ, int i, int r) {
    return EaCss.isPairedSupport(
        F, rows("1100"), rows("1010"), word(yX), word(yZ), word("2200"), word("3030"), i, r);
  }

  @Test
  void pairedSupportsCountTheUnion() {
    for (int i = 0; i < 4; i++) {
      for (int r = 1; r < 4; r++) {
        assertThat(isPaired("2", "3", i, r)).isEqualTo(i == 0 && r == 2);
      }
    }
    assertThat(isPaired("1", "3", 0, 2)).isFalse();
    assertThat(isPaired("2", "1", 0, 2)).isFalse();
  }

  @Test
  void aFrozenQuditHasAStabilizerOfItsOwn() {
    int[][] h = rows("110 010");
    assertThat(EaCss.isFrozen(F, h, rows("001"), word("14"), word("100"), 0)).isTrue();
    assertThat(EaCss.isFrozen(F, h, rows("001"), word("14"), word("100"), 1)).isFalse();
    assertThat(EaCss.isFrozen(F, h, rows("101"), word("14"), word("100"), 0)).isFalse();
    assertThat(EaCss.isFrozen(F, h, rows("001"), word("10"), word("110"), 0)).isFalse();
    assertThat(EaCss.isFrozen(F, h, rows("001"), word("10"), word("100"), 0)).isFalse();
  }

  @Test
  void symplecticProducts() {
    int[][] a = Slow.matrix(random, 3, 4);
    int[][] b = Slow.matrix(random, 3, 4);
    int[][] m = new int[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        m[i][j] = Math.floorMod(Slow.dot(a[i], b[j]) - Slow.dot(b[i], a[j]), Slow.P);
      }
    }
    assertThat(pinsDown(() -> Symplectic.isGram(F, a, b, m), m)).isTrue();
    assertThat(Symplectic.commutes(F, rows("11 00"), rows("00 14"))).isTrue();
    assertThat(Symplectic.commutes(F, rows("00 11 00"), rows("00 00 11"))).isFalse();
  }

  @Test
  void aRecoveryPairCountsEachQuditThatItTouches() {
    int[][] pair = rows("110000 001000 000100 100010");
    for (int r = 3; r < 6; r++) {
      assertThat(Symplectic.isRecoveryPair(pair[0], pair[1], pair[2], pair[3], 0, r))
          .isEqualTo(r == 4);
    }
    int[][] one = rows("1 0 0 1");
    assertThat(pinsDown(() -> Symplectic.isRecoveryPair(one[0], one[1], one[2], one[3], 0, 0), one))
        .isTrue();
  }

  @Test
  void reedSolomonColumnsArePowersOfDistinctPoints() {
    int[] points = word("0245");
    int[] multipliers = word("1234");
    int[][] g = rows("1230 0420 0334");
    assertThat(pinsDown(() -> ReedSolomon.isGenerator(F, g, points, multipliers), g)).isTrue();
    assertThat(ReedSolomon.isGenerator(F, rows("11 22"), word("22"), word("11"))).isFalse();
    assertThat(ReedSolomon.isGenerator(F, rows("111"), word("122"), word("111"))).isFalse();
    assertThat(ReedSolomon.isGenerator(F, rows("0 0"), word("2"), word("0"))).isFalse();
    assertThat(ReedSolomon.isGenerator(F, rows("1"), word("6"), word("1"))).isFalse();
    assertThat(ReedSolomon.isGenerator(F, rows("1"), new int[] {-1}, word("1"))).isFalse();
  }

  @Test
  @Tag("breaks-contract")
  void rejectsSizesThatDoNotFit() {
    int[][] one = rows("1");
    int[][] tall = rows("1 1");
    int[][] wide = rows("11");
    int[] x = word("1");
    int[] xx = word("11");
    rejects(
        () -> EaCss.isDefect(F, one, one, tall),
        () -> EaCss.isDefect(F, one, one, wide),
        () -> EaCss.commutes(F, one, one, tall, one),
        () -> EaCss.commutes(F, one, one, one, tall),
        () -> isPaired("2", "3", 4, 2),
        () -> EaCss.isFrozen(F, one, one, x, x, 1),
        () -> Symplectic.isGram(F, one, tall, one),
        () -> Symplectic.isGram(F, one, one, tall),
        () -> Symplectic.isGram(F, one, one, wide),
        () -> Symplectic.commutesWithAll(F, one, tall, x, x),
        () -> Symplectic.commutes(F, new int[0][], one),
        () -> Symplectic.isRecoveryPair(x, xx, x, x, 0, 0),
        () -> Symplectic.isRecoveryPair(x, x, xx, x, 0, 0),
        () -> Symplectic.isRecoveryPair(x, x, x, xx, 0, 0),
        () -> Symplectic.isRecoveryPair(x, x, x, x, 1, 0),
        () -> ReedSolomon.isGenerator(F, one, x, xx),
        () -> ReedSolomon.isGenerator(F, wide, x, x));
  }
}
