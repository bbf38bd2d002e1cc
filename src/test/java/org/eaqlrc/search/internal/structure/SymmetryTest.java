package org.eaqlrc.search.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;

class SymmetryTest {
  private static Symmetry of(Matrix... checks) {
    return Symmetry.of(Stream.of(checks).map(Forcing::kernelOf).toList(), Forcing.ENDLESS);
  }

  @Test
  void itFindsTheUsualSymmetries() {
    assertThat(of(KnownCodes.bch(5, 2)).orbits()).isEqualTo(1);
    assertThat(of(KnownCodes.reedMuller(2, 5)).orbits()).isEqualTo(1);
    assertThat(of(KnownCodes.golay(2)).orbits()).isEqualTo(2);
    assertThat(of(KnownCodes.toric(3, 4).hx()).orbits()).isEqualTo(2);
    assertThat(of(KnownCodes.random(5, 6, 12, 1)).orbits()).isEqualTo(12);
    assertThat(of(Words.matrix(5, "1111"), Words.matrix(5, "1122")).orbits()).isEqualTo(2);
    assertThat(of(Words.matrix(5, "121212")).generators)
        .containsExactly(new int[] {2, 3, 4, 5, 0, 1});
    assertThat(of(Words.matrix(5, "111111")).generators).hasSize(1);
  }

  /** The extended Golay code, with its fixed position first. */
  @Test
  void orbitsComeLargestFirst() {
    Symmetry symmetry = of(KnownCodes.golay(3).selectColumns(11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
    assertThat(symmetry.order).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0);
    assertThat(IntStream.range(0, 12).filter(symmetry::leads)).containsExactly(0, 1);
    assertThat(new int[] {symmetry.size(0), symmetry.size(1), symmetry.orbitOf(0)})
        .containsExactly(11, 1, 1);
  }

  @Test
  void setsAreCountedAndSharedByOrbits() {
    Symmetry symmetry = of(Words.matrix(5, "111222333"));
    assertThat(symmetry.subsets(3)).isEqualTo(28 + 10 + 1);
    assertThat(Symmetry.none(31).subsets(3)).isEqualTo(4495);
    assertThat(symmetry.balancedOrder()).containsExactly(0, 3, 6, 1, 4, 7, 2, 5, 8);
    assertThat(of(Words.matrix(5, "11112")).balancedOrder()).containsExactly(0, 1, 2, 3, 4);
    // The shares are 1, 1, 1, 1/3, 1/3, 1/3, 0, 0, 0.
    assertThat(
            IntStream.rangeClosed(1, 9).map(w -> symmetry.leastMeeting(new int[] {3, 6, 7, 8}, w)))
        .containsExactly(1, 2, 3, 3, 3, 4, 4, 4, 4);
  }

  @Test
  void aPermutationThatMapsIntoALargerCodeIsNotOnto() {
    Systematic small = Forcing.kernelOf(Words.matrix(2, "1100 0011 0110"));
    Systematic large = Forcing.kernelOf(Words.matrix(2, "1111"));
    assertThat(Symmetry.maps(Counting.range(4), List.of(small), List.of(large), Forcing.ENDLESS))
        .isFalse();
  }

  @Test
  void listingAGroupCountsItsWork() {
    Symmetry turns =
        Symmetry.of(
            List.of(Forcing.kernelOf(KnownCodes.circulant(2, 31, 1, 0, 1, 0, 0, 1))),
            Forcing.ENDLESS);
    assertThat(Work.of(meter -> turns.elements(100, meter))).isGreaterThanOrEqualTo(31 * 31);
  }
}
