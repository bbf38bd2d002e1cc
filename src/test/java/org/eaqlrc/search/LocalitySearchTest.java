package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Tuning.Method;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalitySearchTest {
  private final List<Progress> reports = new ArrayList<>();

  private RecoverySets search(Matrix hx, Matrix hz, Tuning tuning, int stopAt) {
    EaCssCode code = EaCssCode.of(hx, hz);
    return new RecoverySets(
        code, Counting.range(code.n()), Forcing.until(stopAt, reports), Hints.none(), tuning);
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
}
