package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class ScalingTest {
  @Test
  void findsAScalingExactlyWhereThereIsOne() {
    Matrix h = KnownCodes.blocks(13, 3, 3, 3);
    Systematic code = Forcing.kernelOf(h);
    Systematic twisted = Forcing.kernelOf(KnownCodes.twisted(h, 1));
    Scaling scaling = Scaling.between(code, twisted);
    assertThat(twisted.contains(scaling.apply(code.row(5), true))).isTrue();
    assertThat(code.contains(scaling.apply(twisted.row(5), false))).isTrue();
    Systematic first = Forcing.kernelOf(KnownCodes.random(251, 3, 6, 1));
    assertThat(Scaling.between(first, Forcing.kernelOf(KnownCodes.random(251, 3, 6, 2)))).isNull();
  }

  @Test
  void codesWithOtherZerosOrOtherInformationSetsHaveNone() {
    assertThat(Scaling.between(of("1011 0110"), of("1011 0111"))).isNull();
    assertThat(Scaling.between(of("1011 0111"), of("1011 0110"))).isNull();
    assertThat(Scaling.between(of("1100 0011"), of("1010 0101"))).isNull();
    assertThat(Scaling.between(of("1100"), of("1010"))).isNull();
    Scaling parts = Scaling.between(of("1100 0011"), of("1200 0013"));
    assertThat(of("1200 0013").contains(parts.apply(Words.of("1111"), true))).isTrue();
    assertThat(parts.apply(Words.of("1111"), true).values).doesNotContain(0);
  }

  private static Systematic of(String generator) {
    return Systematic.of(LinearCode.ofGenerator(Words.matrix(5, generator)));
  }

  /** Each pair has the same A, on other positions. */
  @Test
  void theFormsMustListThePositionsAlike() {
    Systematic code = of("1100");
    Systematic moved = code.preferring(new int[] {1, 0, 2, 3}, Forcing.ENDLESS);
    Systematic other = of("0110").preferring(new int[] {1, 0, 2, 3}, Forcing.ENDLESS);
    Systematic turned =
        of("1010")
            .preferring(new int[] {2, 0, 1, 3}, Forcing.ENDLESS)
            .preferring(Counting.range(4), Forcing.ENDLESS);
    assertThat(Scaling.between(of("1000"), of("0100"))).isNull();
    assertThat(Scaling.between(code, moved)).isNull();
    assertThat(Scaling.between(moved, other)).isNull();
    assertThat(Scaling.between(code, turned)).isNull();
  }
}
