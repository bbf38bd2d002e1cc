package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.words.SparseWord;
import org.junit.jupiter.api.Test;

class LightRowsTest {
  @Test
  void eachPositionKeepsItsLightestRowsAsFarAsPairingThemIsCheap() {
    Matrix triangle = Matrix.tabulate(GaloisField.of(2), 40, 41, (i, j) -> j < 40 - i ? 1 : 0);
    LightRows rows = LightRows.of(triangle, 1);
    // The row of weight w comes after w - 1 others: 10 * 11 * 19 is past the effort of 2048.
    assertThat(rows.through(0))
        .map(SparseWord::weight)
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(rows.through(40)).isEmpty();
    BestPairs best = new BestPairs(41);
    rows.offerAlone(best);
    assertThat(IntStream.of(0, 7, 39, 40).map(best::union))
        .containsExactly(1, 8, 40, BestPairs.NONE);
  }

  @Test
  void neighboursWithTheSameRowsArePairedOnce() {
    LightRows x = LightRows.of(Words.matrix(2, "111100 000011"), 1);
    LightRows z = LightRows.of(Words.matrix(2, "110000 001111"), 1);
    BestPairs best = new BestPairs(6);
    assertThat(Work.of(meter -> x.offerWith(z, best, meter))).isEqualTo(10 * (4 + 4 + 2));
    assertThat(IntStream.range(0, 6).map(best::union)).containsExactly(4, 4, 6, 6, 4, 4);
  }

  /** A row as heavy as the best union may still tie with it, and come first. */
  @Test
  void aRowAsHeavyAsEveryUnionIsStillOffered() {
    BestPairs best = new BestPairs(2);
    best.offer(Words.of("12"), Words.of("12"));
    LightRows rows = LightRows.of(Words.matrix(3, "11"), 1);
    rows.offerWith(rows, best, Forcing.ENDLESS);
    assertThat(Words.text(best.wordX(0))).isEqualTo("11");
  }

  @Test
  void rowsOfBlocksAreOrderedByTheirBlocks() {
    assertThat(LightRows.of(Words.matrix(2, "111000 110110"), 2).through(0))
        .map(SparseWord::weight)
        .containsExactly(2, 3);
  }
}
