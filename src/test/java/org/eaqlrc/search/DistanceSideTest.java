package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.EnumSet;
import java.util.List;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Tuning.Method;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class DistanceSideTest {
  private static DistanceSide side(Matrix hx, Matrix hz, Method method) {
    return new DistanceSide(
        "dX",
        0,
        LinearCode.ofParityCheck(hx),
        LinearCode.ofParityCheck(hz),
        1,
        new Tuning(EnumSet.of(method), 1e-6, 0, 0),
        Forcing.ENDLESS);
  }

  /** A rotation of the even-weight code would take the stabilizer 11000 to a logical operator. */
  @Test
  void aSymmetryMustPreserveTheStabilizersToo() {
    Matrix even = Words.matrix(2, "11111");
    assertThat(
            side(even, Words.matrix(2, "00000"), Method.CLUSTERS).planner.at(2).symmetry().orbits())
        .isOne();
    assertThat(
            side(even, Words.matrix(2, "11000"), Method.CLUSTERS).planner.at(2).symmetry().orbits())
        .isGreaterThan(1);
  }

  @Test
  void checksThatAreAGraphAreSweptAsOne() {
    EaCssCode toric = KnownCodes.toric(3, 3);
    assertThat(side(toric.hx(), toric.hz(), Method.SHORTEST_CYCLES).planner.at(2).method())
        .isEqualTo("shortest-cycles");
  }

  @Test
  void theFirstWordsAreTheLightestRowAndTheLightestLogicalOne() {
    Matrix rows = Words.matrix(2, "100000000 010100000 001011000 000000111");
    assertThat(side(rows.kernel(), rows.selectRows(0, 1), Method.CLUSTERS).firstWords())
        .map(SparseWord::weight)
        .containsExactly(1, 3);
  }

  @Test
  void aWordFromOutsideIsCheckedBeforeItIsUsed() {
    Systematic code = Forcing.kernelOf(Words.matrix(3, "111"));
    for (String word : List.of("000", "1200", "420", "110")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DistanceSide.requireWordOf(code, Words.of(word), "no word"))
          .withMessage("no word");
    }
  }
}
