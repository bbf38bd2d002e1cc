package org.eaqlrc.search.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.methods.Tuning;
import org.junit.jupiter.api.Test;

class LightestWordsTest {
  private final LinearCode all = LinearCode.ofGenerator(Matrix.identity(GaloisField.of(3), 4));

  /** On both sides the multiples of 1000 are the stabilizers. */
  private DistanceSide side(int index) {
    LinearCode other = LinearCode.ofParityCheck(Words.matrix(3, "1000"));
    return new DistanceSide(
        new Space("side", all, 1, other, 1, false), index, Tuning.DEFAULT, Forcing.ENDLESS);
  }

  @Test
  void theOutcomeDoesNotDependOnTheOrderOfOffers() {
    List<DistanceSide> sides = List.of(side(0), side(1));
    String[] offers = {"1110", "1100", "2000", "1111", "0022", "1200", "0101", "0110"};
    for (int seed = 0; seed < 12; seed++) {
      LightestWords words = new LightestWords();
      for (int k : Counting.shuffled(offers.length, seed)) {
        words.offer(sides.get(k % 2), Words.of(offers[k]));
      }
      LightestWords copy = words.copy();
      assertThat(Stream.of(copy.of(sides.get(0)), copy.of(sides.get(1)), copy.logical()))
          .map(Words::text)
          .containsExactly("1000", "1100", "0101");
      assertThat(copy.logicalSide()).isZero();
    }
  }

  @Test
  void aWordImprovesIfItIsLighterAndOfTheRightKind() {
    DistanceSide side = side(1);
    LightestWords words = new LightestWords();
    words.offer(side, Words.of("0110"));
    assertThat(words.isImprovedBy(side, Words.of("1000"))).isTrue();
    assertThat(words.isImprovedBy(side, Words.of("0011"))).isFalse();
    words.offer(side, Words.of("1000"));
    assertThat(words.target(side)).isOne();
    assertThat(words.isImprovedBy(side, Words.of("2000"))).isFalse();
    assertThat(words.isImprovedBy(side, Words.of("0100"))).isTrue();
    assertThat(words.copy().logicalSide()).isOne();
  }

  /** The word 11000 is a stabilizer, and 00111 is logical. */
  @Test
  void whereOnlyLogicalWordsCountNoOtherSteersTheSearch() {
    LinearCode code = LinearCode.ofGenerator(Words.matrix(2, "11000 00111"));
    LinearCode partners = LinearCode.ofGenerator(Words.matrix(2, "00100"));
    DistanceSide only =
        new DistanceSide(
            new Space("x", code, 1, partners, 3, true), 0, Tuning.DEFAULT, Forcing.ENDLESS);
    LightestWords known = new LightestWords();
    known.offer(only, Words.of("00111"));
    assertThat(known.isImprovedBy(only, Words.of("11000"))).isFalse();
    known.offer(only, Words.of("11000"));
    assertThat(known.target(only)).isEqualTo(2);
  }
}
