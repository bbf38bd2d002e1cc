package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.RankFactorization.isRankCertificate;
import static org.eaqlrc.core.RankFactorization.showsRank;
import static org.eaqlrc.core.Slow.F;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rejects;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.word;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RankFactorizationTest {
  private final int[][] m = rows("2041 0103 2144");
  private final int[][] u = rows("20 01 21");
  private final int[][] r = rows("1023 0103");
  private final int[] pivots = word("01");
  private final int[][] t = rows("300 010");

  @Test
  void everyEntryIsChecked() {
    for (int[][] part : new int[][][] {m, u, r, t, {pivots}}) {
      assertThat(pinsDown(() -> isRankCertificate(F, m, 4, u, r, pivots, t), part)).isTrue();
    }
  }

  @Test
  void theCheckThatCanBeStoppedIsAsStrict() {
    Stop stop = new Stop();
    for (int[][] part : new int[][][] {m, u, r, t, {pivots}}) {
      assertThat(pinsDown(() -> showsRank(F, m, 4, u, r, pivots, t, stop), part)).isTrue();
    }
    assertThat(showsRank(F, m, 4, rows("20 01"), r, pivots, t, stop)).isFalse();
    stop.request();
    assertThat(showsRank(F, m, 4, u, r, pivots, t, stop)).isFalse();
  }

  @Test
  void rejectsAnInnerSizeAboveTheRank() {
    assertThat(isRankCertificate(F, rows("11"), 2, rows("11"), rows("10 01"), pivots, rows("1 1")))
        .isFalse();
  }

  @Test
  void takesAnyShapesAndEntries() {
    int[][] none = {};
    assertThat(isRankCertificate(F, none, 0, none, none, new int[0], none)).isTrue();
    assertThat(isRankCertificate(F, none, -1, none, none, new int[0], none)).isFalse();
    assertThat(isRankCertificate(F, m, 4, rows("20 01"), r, pivots, t)).isFalse();
    assertThat(isRankCertificate(F, m, 4, u, r, pivots, rows("300"))).isFalse();
    assertThat(isRankCertificate(F, m, 4, u, r, word("0"), t)).isFalse();
    assertThat(isRankCertificate(F, rows("2041 0103 214"), 4, u, r, pivots, t)).isFalse();
    assertThat(isRankCertificate(F, m, 4, u, rows("1023 010"), pivots, t)).isFalse();
    assertThat(isRankCertificate(F, m, 4, rows("70 01 21"), r, pivots, t)).isFalse();
    assertThat(isRankCertificate(F, m, 4, u, r, pivots, rows("800 010"))).isFalse();
    rejects(() -> RankFactorization.of(F, m, 4, u, r, word("02"), t));
  }

  @Test
  void laterChangesToTheArraysDoNotReachIt() {
    RankFactorization factors = RankFactorization.of(F, m, 4, u, r, pivots, t);
    Stream.of(m, u, r, t, new int[][] {pivots})
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.fill(row, 4));
    assertThat(factors.field()).isSameAs(F);
    assertThat(factors.rank()).isEqualTo(2);
    assertThat(factors.left(2, 0)).isEqualTo(2);
    assertThat(factors.right(1, 3)).isEqualTo(3);
    assertThat(factors.transform(0, 0)).isEqualTo(3);
    assertThat(factors.pivot(1)).isEqualTo(1);
  }

  @Test
  @Tag("breaks-contract")
  void rejectsPositionsOutsideTheFactors() {
    RankFactorization factors = RankFactorization.of(F, m, 4, u, r, pivots, t);
    rejects(
        () -> factors.left(3, 0),
        () -> factors.left(0, 2),
        () -> factors.right(2, 0),
        () -> factors.right(0, 4),
        () -> factors.transform(2, 0),
        () -> factors.transform(0, 3),
        () -> factors.pivot(2));
  }
}
