package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TheoremWitnessTest {
  private final GaloisField gf2 = GaloisField.of(2);

  @Test
  void pairsStayWithinTheorem3() {
    SplittableRandom random = new SplittableRandom(3);
    int tight = 0;
    for (int trial = 0; trial < 2500; trial++) {
      GaloisField field = GaloisField.of(2 + trial % 3);
      int n = random.nextInt(1, 11);
      Matrix shared = RandomCodes.matrix(random, field, random.nextInt(n / 2 + 1), n, 0.5);
      EaCssCode code =
          EaCssCode.of(overcode(random, shared).kernel(), overcode(random, shared).kernel());
      int bound = Math.min(n - 1, code.codeX().sum(code.codeZ()).dimension());
      Theorem3Witness witness = Theorem3Witness.of(code);
      boolean all = true;
      for (int i = 0; i < n; i++) {
        Optional<Theorem3Witness.Pair> pair = witness.pair(i);
        int[] unit = Matrix.identity(field, n).row(i);
        assertThat(pair.isEmpty())
            .isEqualTo(code.codeX().contains(unit) || code.codeZ().contains(unit));
        all &= pair.isPresent();
        if (pair.isPresent()) {
          assertThat(pair.get().check()).isTrue();
          assertThat(pair.get().helpers().length).isLessThanOrEqualTo(bound);
          tight += pair.get().helpers().length == bound && bound < n - 1 ? 1 : 0;
        }
      }
      assertThat(witness.recoverySets().isPresent()).isEqualTo(all);
    }
    assertThat(tight).isGreaterThan(100);
  }

  private static Matrix overcode(SplittableRandom random, Matrix g) {
    return g.stack(RandomCodes.matrix(random, g.field(), random.nextInt(3), g.columns(), 0.5));
  }

  @Test
  void wordsStayWithinTheorem4() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 600; trial++) {
      GaloisField field = GaloisField.of(new int[] {2, 3, 9, 13}[trial % 4]);
      int r = random.nextInt(1, 4);
      int n = (r + 1) * random.nextInt(1, 5);
      EaCssCode code = EaCssCode.of(blocks(random, field, n, r), blocks(random, field, n, r));
      int[][] sets = new int[n][];
      Arrays.setAll(
          sets, i -> IntStream.range(0, n).filter(j -> j != i && sameBlock(i, j, n, r)).toArray());
      Optional<Theorem4Witness> x = Theorem4Witness.inCodeX(code, sets);
      Optional<Theorem4Witness> z = Theorem4Witness.inCodeZ(code, sets);
      verify(code, x, true, r);
      verify(code, z, false, r);
      Optional<Integer> weight = Theorem4Witness.of(code, sets).map(Theorem4Witness::weight);
      assertThat(weight.orElse(n + 1))
          .isEqualTo(
              Math.min(
                  x.map(Theorem4Witness::weight).orElse(n + 1),
                  z.map(Theorem4Witness::weight).orElse(n + 1)));
      assertThat(2 * weight.orElse(0))
          .isLessThanOrEqualTo(n + code.c() - code.kappa() - 2 * ((code.kappa() + r - 1) / r) + 4);
    }
  }

  private static void verify(EaCssCode code, Optional<Theorem4Witness> found, boolean inX, int r) {
    LinearCode own = inX ? code.codeX() : code.codeZ();
    LinearCode other = inX ? code.codeZ() : code.codeX();
    assertThat(found.isEmpty()).isEqualTo(own.dimension() == 0);
    found.ifPresent(
        witness -> {
          boolean logical = code.kappa() > 0;
          int k = logical ? code.kappa() : own.dimension();
          int length = logical ? other.dimension() + code.c() : code.n();
          assertThat(witness.isInCodeX()).isEqualTo(inX);
          assertThat(own.contains(witness.word())).isTrue();
          assertThat(other.dual().contains(witness.word())).isEqualTo(!logical);
          assertThat(witness.partner().map(other::contains).orElse(false)).isEqualTo(logical);
          assertThat(witness.weight()).isBetween(1, length - k - (k + r - 1) / r + 2);
        });
  }

  /** Blocks are interleaved, so that the natural order of the qudits does not meet the bound. */
  private static boolean sameBlock(int i, int j, int n, int r) {
    return (i - j) % (n / (r + 1)) == 0;
  }

  private static Matrix blocks(SplittableRandom random, GaloisField field, int n, int r) {
    return Matrix.tabulate(
            field,
            n / (r + 1),
            n,
            (i, j) -> sameBlock(i, j, n, r) ? random.nextInt(1, field.order()) : 0)
        .stack(RandomCodes.matrix(random, field, random.nextInt(n / 2 + 1), n, 0.9));
  }

  @Test
  void aFrozenQuditNeedsNoSet() {
    EaCssCode code =
        EaCssCode.of(
            Matrix.of(gf2, new int[][] {{1, 0, 0}, {0, 1, 1}}),
            Matrix.of(gf2, new int[][] {{0, 1, 1}}));
    Theorem4Witness witness = Theorem4Witness.of(code, new int[][] {{}, {2}, {1}}).orElseThrow();
    assertThat(witness.isLogical()).isFalse();
    assertThat(witness.weight()).isLessThanOrEqualTo(2);
  }

  @Test
  void wrongSetsAreRefused() {
    Matrix h = Matrix.of(gf2, new int[][] {{1, 1, 1, 1}});
    EaCssCode code = EaCssCode.of(h, h);
    for (int[][] sets :
        new int[][][] {
          {{1}}, {{0}, {0}, {0}, {0}}, {{4}, {0}, {0}, {0}}, {{}, {}, {}, {}},
        }) {
      assertThatIllegalArgumentException().isThrownBy(() -> Theorem4Witness.of(code, sets));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Theorem4Witness.of(code, new int[][] {{1, 2, 3}, {1}, {0}, {0}}))
        .withMessage("a qudit cannot help itself");
    assertThatIllegalArgumentException().isThrownBy(() -> Theorem3Witness.of(code).pair(4));
  }

  @Test
  void twoRowsWithOnePivotArePreferred() {
    EaCssCode code = EaCssCode.of(Words.matrix(2, "101 011"), Words.matrix(2, "100 011"));
    assertThat(Theorem3Witness.of(code).pair(2).orElseThrow().helpers()).containsExactly(1);
  }

  /** The checks are pairs, so each qudit is recovered from its fellow. Core takes them sparse. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aLongSparseCodeHasItsWitnessesToo(int equalColumns) {
    int n = 520;
    Matrix hx = Matrix.tabulate(GaloisField.of(3), n / 2, n, (i, j) -> j / 2 == i ? 1 : 0);
    Matrix hz =
        hx.scaleColumns(
            IntStream.range(0, n).map(j -> j % 2 == 0 || j < equalColumns ? 1 : 2).toArray());
    EaCssCode code = EaCssCode.of(hx, hz);
    int[][] sets = IntStream.range(0, n).mapToObj(j -> new int[] {j ^ 1}).toArray(int[][]::new);
    for (Theorem4Witness witness :
        List.of(
            Theorem4Witness.inCodeX(code, sets).orElseThrow(),
            Theorem4Witness.inCodeZ(code, sets).orElseThrow())) {
      assertThat(witness.isLogical()).isEqualTo(equalColumns > 0);
      assertThat((witness.isInCodeX() ? hx : hz).syndrome(witness.word())).containsOnly(0);
    }
  }
}
