package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.search.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MdsFamilyTest {
  private static boolean inTheorem(int q, int n, int d, int c) {
    List<Integer> triple = List.of(n, d, c);
    return q >= 3
        && (2 <= d && d <= n && n <= q + 1)
        && (Math.max(0, 2 * d - n - 1) <= c && c <= d - 1)
        && !triple.equals(List.of(q + 1, 2, 1))
        && !triple.equals(List.of(q + 1, q + 1, q))
        && !(q % 2 == 0 && triple.equals(List.of(q + 1, q / 2 + 1, 0)));
  }

  private static List<MdsParameters> theorem(GaloisField field) {
    int q = field.order();
    List<MdsParameters> all = new ArrayList<>();
    for (int n = -1; n <= q + 2; n++) {
      for (int d = -1; d <= q + 2; d++) {
        for (int c = -1; c <= q + 2; c++) {
          assertThat(MdsFamily.violation(field, n, d, c).isEmpty())
              .isEqualTo(inTheorem(q, n, d, c));
          if (inTheorem(q, n, d, c)) {
            all.add(new MdsParameters(field, n, d, c));
          }
        }
      }
    }
    return all;
  }

  private static void confirm(Construction made, int n, int d, int c) {
    Searched.confirm(made, n, n + c - 2 * d + 2, d, c, n - d + 1, n - d + 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9})
  void everyAdmissibleCodeHasItsParameters(int q) {
    GaloisField field = GaloisField.of(q);
    List<MdsParameters> all = theorem(field);
    assertThat(MdsFamily.admissible(field, Selection.all())).containsExactlyElementsOf(all);
    assertThat(MdsFamily.constructible(field, Selection.all()))
        .hasSize(all.size() + (q == 2 ? 0 : q == 4 ? 3 : 2));
    for (MdsParameters member : all) {
      Construction made = member.construct();
      confirm(made, member.n(), member.d(), member.c());
      assertThat(made.isBeyondTheorem()).isFalse();
      assertThat(made.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 2 | 1 | (q + 1, 2, 1)
          3 | 4 | 3 | (q + 1, q + 1, q)
          4 | 2 | 1 | (q + 1, 2, 1)
          4 | 3 | 0 | (q + 1, q/2 + 1, 0)
          4 | 5 | 4 | (q + 1, q + 1, q)
          7 | 2 | 1 | (q + 1, 2, 1)
          8 | 9 | 8 | (q + 1, q + 1, q)
          9 | 2 | 1 | (q + 1, 2, 1)
          """)
  void excludedTriplesThatExistSaySo(int q, int d, int c, String triple) {
    GaloisField field = GaloisField.of(q);
    Construction made = MdsFamily.construct(field, q + 1, d, c);
    confirm(made, q + 1, d, c);
    assertThat(made.isBeyondTheorem()).isTrue();
    assertThat(made.toString()).endsWith(" beyond Theorem 6");
    assertThat(made.notes())
        .containsExactly(
            "This code goes beyond Theorem 6, which excludes (n, d, c) = " + triple + ".");
    assertThat(MdsFamily.violation(field, q + 1, d, c))
        .contains("Theorem 6 needs (n, d, c) != " + triple);
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 16, 25, 27})
  void fullLengthCodesNeedNoPairs(int q) {
    Selection unassisted =
        new Selection(Range.exactly(q + 1), Selection.ANY, Selection.ANY, Range.exactly(0));
    assertThat(MdsFamily.admissible(GaloisField.of(q), unassisted))
        .hasSize((q - 1) / 2)
        .allMatch(member -> member.construct().isAcceptedByCore());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 3 | 2 | 0 | q >= 3, but q = 2; no parameters are admissible over this field; the least field that admits the given ones is GF(3)
          5 | 5 | 1 | 0 | d >= 2, but d = 1; the nearest admissible parameters are (q, n, d, c) = (5, 5, 2, 0)
          5 | 3 | 4 | 3 | d <= n, but d = 4 and n = 3; the nearest admissible parameters are (q, n, d, c) = (5, 4, 4, 3)
          5 | 9 | 3 | 1 | n <= q + 1 = 6, but n = 9; the nearest admissible parameters are (q, n, d, c) = (5, 6, 3, 1); the least field that admits the given ones is GF(8)
          5 | 5 | 4 | 1 | c >= max(0, 2d - n - 1) = 2, but c = 1; the nearest admissible parameters are (q, n, d, c) = (5, 5, 4, 2)
          5 | 5 | 3 | 3 | c <= d - 1 = 2, but c = 3; the nearest admissible parameters are (q, n, d, c) = (5, 5, 3, 2)
          """)
  void refusalsNameTheHypothesisAndTheNearest(int q, int n, int d, int c, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MdsFamily.construct(GaloisField.of(q), n, d, c))
        .withMessage("Theorem 6 needs " + message);
  }

  @Test
  void theOpenTripleIsNotCalledImpossible() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MdsFamily.construct(GaloisField.of(8), 9, 5, 0))
        .withMessageContainingAll(
            "(q + 1, q/2 + 1, 0) for even q",
            "MDS [10,5,6] code over GF(8)",
            "not shown",
            "(8, 9, 5, 1)");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8})
  void nothingAdmissibleIsNearerThanTheNearest(int q) {
    GaloisField field = GaloisField.of(q);
    List<MdsParameters> all = theorem(field);
    int[] values = {Integer.MIN_VALUE, 0, 1, 2, 3, q / 2 + 1, q, q + 1, q + 3, Integer.MAX_VALUE};
    for (int n : values) {
      for (int d : values) {
        for (int c : values) {
          MdsParameters nearest = MdsFamily.nearest(field, n, d, c).orElseThrow();
          assertThat(nearest.isBeyondTheorem()).isFalse();
          assertThat(gap(nearest, n, d, c))
              .isEqualTo(all.stream().mapToLong(p -> gap(p, n, d, c)).min().orElseThrow());
        }
      }
    }
  }

  @Test
  void ofTwoEquallyNearTheOneWithTheSameDistanceIsChosen() {
    GaloisField field = GaloisField.of(7);
    assertThat(MdsFamily.nearest(field, 8, 2, 1)).contains(new MdsParameters(field, 8, 2, 0));
  }

  @Test
  void theMatricesAreThoseOfTheManual() {
    GaloisField field = GaloisField.of(5);
    // For n = q the dual's multipliers are equal, and t = 0 changes none.
    assertThat(MdsFamily.construct(field, 5, 2, 0).code().hz().row(0)).containsOnly(4);
    // For 2(d - 1) = n the rows generate CZ, and t = 1 changes the first multiplier.
    assertThat(MdsFamily.construct(field, 4, 3, 1).code().codeZ())
        .isEqualTo(GrsCode.of(field, 2, new int[] {0, 1, 2, 3}, new int[] {2, 1, 1, 1}).code());
  }

  private static long gap(MdsParameters p, long n, long d, long c) {
    return Math.abs(p.n() - n) + Math.abs(p.d() - d) + Math.abs(p.c() - c);
  }

  @Test
  void selectionsAgreeWithFiltering() {
    GaloisField field = GaloisField.of(9);
    List<MdsParameters> all = theorem(field);
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 300; trial++) {
      Selection selection = Selections.random(random, 11, 11);
      assertThat(MdsFamily.admissible(field, selection).toList())
          .isEqualTo(all.stream().filter(p -> Selections.holds(selection, p)).toList());
    }
  }

  @Test
  void theLoopVisitsOnlyDistancesThatHaveASelectedCode() {
    Selection five = new Selection(Selection.ANY, Selection.ANY, Selection.ANY, Range.exactly(5));
    assertThat(MdsFamily.distances(five, 12)).containsExactly(6, 7, 8, 9);
  }

  @Test
  void billionMembersOfOneLengthAreNotHeldInMemory() {
    Selection longest =
        new Selection(Range.exactly(65_537), Selection.ANY, Selection.ANY, Selection.ANY);
    Iterator<MdsParameters> members =
        MdsFamily.admissible(GaloisField.of(65_536), longest).iterator();
    assertThat(members.next().label()).isEqualTo("[[65537,65535,2;0]]_65536");
    assertThat(members.next().label()).isEqualTo("[[65537,65533,3;0]]_65536");
  }
}
