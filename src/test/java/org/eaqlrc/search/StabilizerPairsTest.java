package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilizerPairsTest {
  /** Its generators give each qudit a set of all five others. */
  private static StabilizerPairs heavy() {
    return new StabilizerPairs(StabilizerCodes.of("XXXXXX", "ZZZZZZ"), new int[] {0, 1, 5});
  }

  private static List<int[]> labels(String... strings) {
    return Arrays.asList(StabilizerCodes.of(strings).generators().toArray());
  }

  @Test
  void aPairMustBeIndependentOnTheQudit() {
    StabilizerPairs goal = heavy();
    goal.offer(labels("XXIIII", "XZIIII", "ZIXIII"));
    assertThat(Stream.of(0, 1, 5).map(goal::size))
        .containsExactly(new Range(0, 2), new Range(0, 1), new Range(0, 5));
    assertThat(goal.pair(1).toArray())
        .isDeepEqualTo(labels("XXIIII", "XZIIII").toArray(int[][]::new));
    goal.clear(1);
    assertThat(goal.openQudits()).containsExactly(0, 5);
    assertThat(goal.progress(0.5)).isEqualTo(new Progress("locality", 1, 5, 0.5));
    assertThat(labels("XXIIII", "XXXIII", "IXIIII", "IIXXXI", "IXXXXX", "XXXXXX"))
        .map(goal::wants)
        .containsExactly(true, false, false, false, true, false);
    goal.clear(4);
    assertThat(goal.isDone()).isFalse();
    goal.clear(5);
    assertThat(goal.isDone()).isTrue();
  }

  @Test
  void keptLabelsMeetAcrossCallsAndOfferedOnesDoNot() {
    StabilizerPairs goal = heavy();
    goal.offer(labels("XXIIII"));
    goal.offer(labels("ZZIIII"));
    assertThat(goal.size(0).upper()).isEqualTo(5);
    assertThat(goal.keep(labels("XXIIII"), work -> true)).isTrue();
    assertThat(goal.keep(labels("ZZIIII"), work -> false)).isFalse();
    assertThat(goal.size(0).upper()).isOne();
  }

  @Test
  void aLabelIsComparedOnceWithEachKeptOneThatCouldStillHelp() {
    Matrix generators = Words.matrix(3, "111111000000 000000111111");
    StabilizerPairs goal = new StabilizerPairs(StabilizerCode.of(generators), new int[] {0});
    List<Long> work = new ArrayList<>();
    Matrix rows =
        Words.matrix(
            3,
            "111110000000 111101000000 110000000000 000000101100 000000202200 000000100010 000000100001 010000000000 000000110000");
    goal.keep(Arrays.asList(rows.toArray()), steps -> work.add(steps - 30 * 6));
    // The fourth meets three, and rules out two of them. The fifth is its multiple.
    assertThat(work).containsExactly(0L, 0L, 0L, 26L, 0L, 22L, 22L, 22L);
    assertThat(goal.size(0).upper()).isOne();
  }

  @Test
  void anOfferComparesOnlyTheLightestFewOnEachQudit() {
    for (int decoys : new int[] {23, 24}) {
      int n = 90;
      StabilizerPairs goal = new StabilizerPairs(allOnes(n), new int[] {0});
      List<int[]> labels =
          new ArrayList<>(List.of(label(n, 0, 87, 88, 89), label(n, n, n + 87, n + 88, n + 89)));
      IntStream.range(0, decoys).forEach(k -> labels.add(label(n, 0, 2 * k + 1, 2 * k + 2)));
      goal.offer(labels);
      assertThat(goal.size(0).upper()).isEqualTo(decoys == 23 ? 3 : 5);
    }
  }

  private static int[] label(int n, int... ones) {
    int[] label = new int[2 * n];
    IntStream.of(ones).forEach(k -> label[k] = 1);
    return label;
  }

  /** A union of 4 rules out the labels of weight 4, and a quarter of the room must come free. */
  @ParameterizedTest
  @CsvSource({"0,false", "2,false", "3,true"})
  void aFullListMakesRoomOnlyIfBetterPairsHaveRuledOutMuchOfIt(int heavy, boolean room) {
    int n = 40;
    StabilizerPairs goal = new StabilizerPairs(allOnes(n), new int[] {0}, 8);
    List<int[]> labels =
        IntStream.rangeClosed(1, 8)
            .mapToObj(k -> label(n, 0, k, k + 10, k <= heavy ? k + 20 : 0))
            .toList();
    assertThat(goal.keep(labels, work -> true)).isTrue();
    goal.offer(List.of(label(n, 0, 31, 32), label(n, n, n + 33)));
    List<Long> work = new ArrayList<>();
    assertThat(goal.keep(List.of(label(n, n, n + 38, n + 39)), work::add)).isEqualTo(room);
    assertThat(work).isEqualTo(room ? List.of(30L * n + 20 + 2 * 5) : List.of());
  }

  private static StabilizerCode allOnes(int n) {
    return StabilizerCode.of(
        Matrix.tabulate(GaloisField.of(2), 2, 2 * n, (i, j) -> j / n == i ? 1 : 0));
  }
}
