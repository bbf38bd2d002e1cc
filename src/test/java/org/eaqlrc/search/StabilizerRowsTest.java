package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;

class StabilizerRowsTest {
  @Test
  void cleaningLeavesTheLabelsThatAvoidTheQudit() {
    SplittableRandom random = new SplittableRandom(1);
    GaloisField field = GaloisField.of(3);
    for (int trial = 0; trial < 40; trial++) {
      Matrix pivots = RandomCodes.matrix(random, field, trial % 4, 6, 0.5);
      Matrix carried = RandomCodes.matrix(random, field, trial % 3, 6, 0.5);
      StabilizerRows rows = new StabilizerRows(pivots, carried);
      int rank = pivots.selectColumns(1, 4).rank();
      int all = pivots.stack(carried).selectColumns(1, 4).rank();
      assertThat(List.of(rows.pivotRank(1), rows.rank(1))).containsExactly(rank, all);
      StabilizerRows cleaned = rows.clean(1);
      assertThat(List.of(cleaned.size(), cleaned.pivotRank(1), cleaned.rank(1)))
          .containsExactly(rows.size() - rank, 0, all - rank);
    }
  }

  @Test
  void rowsThatAStepLeavesAloneAreSharedAndCostLittle() {
    StabilizerRows rows =
        new StabilizerRows(Words.matrix(2, "110000 101000"), Words.matrix(2, "011000"));
    StabilizerRows cleaned = rows.clean(0);
    assertThat(cleaned.row(0)).containsExactly(0, 1, 1, 0, 0, 0);
    assertThat(cleaned.row(1)).isSameAs(rows.row(2));
    assertThat(cleaned.clean(0).work()).isBetween(2L, 10L);
    assertThat(cleaned.work()).isBetween(6L * 3, 6L * 6);
  }
}
