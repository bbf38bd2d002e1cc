package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Hints;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySets;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalitySearchTest {
  private final List<Progress> reports = new ArrayList<>();

  private RecoverySets search(Matrix hx, Matrix hz, Tuning tuning, int stopAt) {
    EaCssCode code = EaCssCode.of(hx, hz);
    return Forcing.sets(code, Counting.range(code.n()), Forcing.until(stopAt, reports), tuning);
  }

  @Test
  void aScaledCodeTakesTheStepsOfTheCodeAlone() {
    Matrix h = KnownCodes.reedSolomon(13, 12, 6);
    Tuning tuning = Forcing.only(Method.COLUMN_SUBSETS);
    search(h, h, tuning, 99);
    List<Progress> alone = List.copyOf(reports);
    assertThat(alone).startsWith(new Progress("locality", 0, 6, 0));
    reports.clear();
    assertThat(search(h, KnownCodes.twisted(h, 1), tuning, 99).locality())
        .contains(Range.exactly(6));
    assertThat(reports).isEqualTo(alone);
  }

  @Test
  void theGivenRowsArePairedEvenWithNoTime() {
    EaCssCode toric = KnownCodes.toric(3, 4);
    assertThat(RecoverySets.of(toric, Budget.of(Duration.ZERO)).locality())
        .contains(new Range(0, 5));
  }

  /** The dual of the [63,45] BCH code has distance 16, and no sweep here passes weight 4. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void guessesFindSmallSetsLongBeforeSweeps(boolean equal) {
    Matrix h =
        KnownCodes.random(2, 18, 18, 3)
            .multiply(KnownCodes.bch(6, 3))
            .selectColumns(Counting.shuffled(63, 1));
    Matrix other = equal ? h : h.stack(KnownCodes.random(2, 1, 63, 1));
    Tuning idle = Forcing.only(Method.COLUMN_SUBSETS);
    assertThat(search(h, other, idle, 4).locality().orElseThrow().upper()).isGreaterThan(15);
    Tuning guessing = new Tuning(idle.methods(), 1, 2, 1 << 20);
    assertThat(search(h, other, guessing, 4).locality().orElseThrow().upper()).isEqualTo(15);
  }

  /** HZ has a glut of light words, and none of them could make a set smaller than HX's word. */
  @Test
  void theSideThatCanCloseAQuditAloneIsSweptAlone() {
    Matrix heavy = Matrix.tabulate(GaloisField.of(2), 1, 40, (i, j) -> 1);
    Matrix crowded = KnownCodes.random(2, 34, 40, 1);
    assertThat(search(heavy, crowded, Tuning.DEFAULT, 99).locality()).contains(Range.exactly(39));
    assertThat(search(crowded, heavy, Tuning.DEFAULT, 99).locality()).contains(Range.exactly(39));
    assertThat(reports).hasSizeLessThan(8);
  }

  @Test
  void aHintOfExactlyTheLeastSizeIsAcceptedAndOneMoreIsRefused() {
    EaCssCode code = EaCssCode.of(Words.matrix(2, "1111"), Words.matrix(2, "1111"));
    assertThat(
            RecoverySets.of(code, Budget.unlimited(), Hints.none().withRecoverySizeAtLeast(3))
                .locality())
        .contains(Range.exactly(3));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                RecoverySets.of(code, Budget.unlimited(), Hints.none().withRecoverySizeAtLeast(4)))
        .withMessageEndingWith("at least 4 helpers, but one has 3");
  }

  private static LocalitySearch of(Matrix hx, Matrix hz, Tuning tuning) {
    return Forcing.locality(hx, hz, 1, tuning);
  }

  @Test
  void codesWithTheSameSupportsAreOneSide() {
    Matrix h = KnownCodes.reedSolomon(13, 12, 6);
    for (Matrix other : List.of(h.stack(h), KnownCodes.twisted(h, 1))) {
      LocalitySearch search = of(h, other, Tuning.DEFAULT);
      assertThat(search.z).isSameAs(search.x);
    }
  }

  @Test
  void aHintedPairOfScaledCodesCountsByItsFirstWord() {
    Matrix h = Words.matrix(3, "11110 11101");
    Matrix scaled = h.scaleColumns(1, 2, 1, 2, 2);
    Hints hints = Hints.none().withDualWords(h.combineRows(1, 2), scaled.row(0));
    assertThat(
            RecoverySets.of(EaCssCode.of(h, scaled), Budget.of(Duration.ZERO), hints)
                .get(3)
                .orElseThrow()
                .helpers())
        .containsExactly(4);
  }

  /** At first no row lies within a row of the other matrix, and then all do. */
  @Test
  void theNextSideIsOneThatCanCloseAQuditElseTheOneBehindElseTheCheaper() {
    Matrix few = KnownCodes.circulant(5, 24, 1, 1, 1, 1).selectRows(0, 4, 8, 12, 16, 20);
    Matrix many = KnownCodes.circulant(5, 24, 1, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 2);
    for (boolean fewInX : new boolean[] {true, false}) {
      LocalitySearch search =
          fewInX ? of(few, many, Tuning.DEFAULT) : of(many, few, Tuning.DEFAULT);
      DualSide cheap = fewInX ? search.x : search.z;
      DualSide dear = fewInX ? search.z : search.x;
      cheap.seen = 3;
      dear.seen = 3;
      assertThat(search.nextSide(9)).isSameAs(cheap);
      cheap.seen = 9;
      dear.seen = 8;
      assertThat(search.nextSide(9)).isSameAs(dear);
    }
    Matrix within = Words.matrix(5, "110000 001100 000011");
    Matrix around = Words.matrix(5, "111100 001111 110011");
    LocalitySearch search = of(around, within, Tuning.DEFAULT);
    search.x.seen = 2;
    assertThat(search.nextSide(3)).isSameAs(search.x);
    search.x.seen = 3;
    assertThat(search.nextSide(3)).isSameAs(search.z);
    search = of(within, around, Tuning.DEFAULT);
    search.z.seen = 2;
    assertThat(search.nextSide(3)).isSameAs(search.z);
  }

  /** The ranges close as soon as a sweep shows that no word is lighter than the best union. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneSideAloneCanShowThatASetIsLeast(boolean heavyInX) {
    Matrix heavy = KnownCodes.reedSolomon(13, 12, 8);
    Matrix light = KnownCodes.reedSolomon(13, 12, 3);
    Tuning tuning = Forcing.only(Method.COLUMN_SUBSETS);
    LocalitySearch search = heavyInX ? of(heavy, light, tuning) : of(light, heavy, tuning);
    assertThat(search.run())
        .map(Optional::orElseThrow)
        .map(set -> new Range(set.lower(), set.x().unionWeight(set.z()) - 1))
        .containsOnly(Range.exactly(8));
    assertThat(List.of(search.x.seen, search.z.seen))
        .isEqualTo(heavyInX ? List.of(8, 0) : List.of(0, 8));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void guessesGetTheirShareOfTheWorkOfSweeps(boolean equal) {
    Matrix h = KnownCodes.reedSolomon(17, 16, 8);
    LocalitySearch search =
        of(
            h,
            equal ? h : KnownCodes.reedSolomon(17, 16, 7),
            new Tuning(EnumSet.of(Method.COLUMN_SUBSETS), 1, 0.5, 1 << 20));
    search.run();
    assertThat(search.guessed).isBetween(0.4 * search.swept, 0.5 * search.swept + 1);
    assertThat(search.guessed / search.trial).isBetween(1e3, 1e5);
    assertThat(search.x.list.offers()).as("words are listed only to be paired").isZero();
  }

  /** Each row space hides one light word, and the two have the same support. */
  @Test
  void sweepsFindAPairThatNoRowShows() {
    Matrix hx = Forcing.planted(251, 14, 20, 4).kernel();
    Matrix inside = Words.matrix(251, "00000000000000001234");
    Matrix mixed =
        KnownCodes.random(251, 6, 6, 7).multiply(KnownCodes.random(251, 5, 20, 5).stack(inside));
    RecoverySets sets =
        Forcing.sets(
            EaCssCode.of(hx, mixed),
            new int[] {19},
            Forcing.threads(1),
            Forcing.only(Method.COLUMN_SUBSETS));
    assertThat(sets.get(19).orElseThrow().helpers()).containsExactly(16, 17, 18);
  }

  /** Every four positions hold a dual word, so all sets tie, and the first in order is 0, 1, 2. */
  @Test
  void aHintOutranksAGivenRowWhichOutranksAWordFoundLater() {
    Matrix h = KnownCodes.reedSolomon(7, 6, 3).echelonForm().matrix();
    Tuning tuning = Forcing.only(Method.COLUMN_SUBSETS);
    assertThat(search(h, h, tuning, 99).get(5).orElseThrow().helpers()).containsExactly(0, 3, 4);
    Hints hints = Hints.none().withDualWords(h.row(2), h.row(2));
    assertThat(
            RecoverySets.of(EaCssCode.of(h, h), Budget.unlimited(), hints)
                .get(5)
                .orElseThrow()
                .helpers())
        .containsExactly(2, 3, 4);
  }
}
