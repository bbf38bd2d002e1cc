package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the search for recovery sets expects of its sweeps and lists, and what they then take. */
class LocalityCostTest {
  private final Tuning subsets = new Tuning(EnumSet.of(Method.COLUMN_SUBSETS), 1, 0.5, 1 << 20);
  private final Runner runner = new Runner(Forcing.threads(1), 1, fraction -> {});

  private static DualSide side(Matrix h, int width, Tuning tuning) {
    return new DualSide(
        LinearCode.ofParityCheck(h), h.selectRows(), width, tuning, Forcing.ENDLESS);
  }

  private void list(DualSide side, int weight) {
    int n = side.code().n;
    side.sweep(
        side.literalSweep(weight),
        IntStream.generate(() -> n + 1).limit(n).toArray(),
        true,
        runner);
  }

  private static LocalitySearch search(Matrix hx, Matrix hz, Tuning tuning) {
    return Forcing.locality(hx, hz, 1, tuning);
  }

  @ParameterizedTest
  @CsvSource({"3,1,6,16,9", "3,2,7,8,6"})
  void aRandomCodeHasAboutTheWordsThatAreExpected(int q, int width, int rows, int n, int weight) {
    Matrix h = KnownCodes.random(q, rows, width * n, 1);
    long words =
        Words.span(h).stream()
            .filter(word -> SparseWord.of(word.toArray(), width).weight() == weight)
            .count();
    assertThat(side(h, width, subsets).words(weight) * (q - 1) / words).isBetween(0.8, 1.25);
  }

  @Test
  void listingAddsItsWordsToTheCostOfASweep() {
    DualSide side = side(KnownCodes.random(5, 6, 12, 1), 1, subsets);
    side.seen = 4;
    assertThat(side.costTo(5, false)).isEqualTo(side.nextSweep(5).cost());
    assertThat(side.costTo(5, true))
        .isEqualTo(side.costTo(5, false) + Nanos.LIST_WORD * side.words(5));
    assertThat(side.costTo(4, true)).isZero();
  }

  /** A general code has one list where a CSS code has two. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aListHoldsTheWordsThatItSaysItHasRoomFor(int width) {
    WordList list =
        side(KnownCodes.random(3, 2, 8, 1), width, new Tuning(subsets.methods(), 1, 0, 24_000))
            .list;
    int held = 0;
    while (list.add(
        new SparseWord(
            999,
            IntStream.range(held, held + 10).toArray(),
            IntStream.generate(() -> 1).limit(10).toArray()))) {
      held++;
    }
    // An entry takes 160 bytes, and 8 more for each position.
    assertThat(held).isEqualTo(width * 24_000 / (160 + 80 * width));
    assertThat(List.of(list.hasRoomFor(held, 10), list.hasRoomFor(held + 1, 10)))
        .containsExactly(true, false);
  }

  @Test
  void aListIsPlannedOnlyWhileItWouldFit() {
    DualSide side =
        side(KnownCodes.random(2, 10, 16, 1), 1, new Tuning(subsets.methods(), 1, 0, 10_000));
    assertThat(List.of(side.couldList(3), side.couldList(7))).containsExactly(true, false);
    list(side, 3);
    double few = side.words(3);
    assertThat(few)
        .isEqualTo((double) side.list.sorted().stream().filter(word -> word.weight() == 3).count());
    double many = side.words(6);
    list(side, 6);
    list(side, 6);
    assertThat(side.couldList(3)).isFalse();
    assertThat(side.words(6)).as("a list that overflowed counts nothing").isEqualTo(many);
  }

  /** Every row of an MDS code is a lightest word, so the target stays. */
  @Test
  void theCostToCloseIsThatOfTheSweepsAndGuessesThatFollow() {
    Matrix h = KnownCodes.reedSolomon(13, 12, 6).echelonForm().matrix();
    LocalitySearch search = search(h, h, subsets);
    double expected = search.costToClose(6);
    search.run();
    assertThat(expected).isCloseTo(1.5 * search.swept, withinPercentage(1e-6));
    assertThat(search.costToClose(6)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3,8,16,7", "2,24,48,14"})
  void twoCodesAreBothListedAndPairedUnlessTheBridgeIsCheaper(int q, int rows, int n, int target) {
    LocalitySearch search =
        search(KnownCodes.random(q, rows, n, 1), KnownCodes.random(q, rows, n, 2), subsets);
    double plain =
        search.x.costTo(target, true)
            + search.z.costTo(target, true)
            + new Pairing(search.x, search.z, new BestPairs(n), subsets, Forcing.ENDLESS)
                .lookupCost(target, target);
    assertThat(search.costToClose(target) / (1.5 * plain))
        .isBetween(q == 2 ? 0 : 0.9999, q == 2 ? 0.5 : 1.0001);
  }

  @Test
  void aGeneralCodeIsListedOnce() {
    StabilizerCode code = StabilizerCodes.fiveQudit(GaloisField.of(3));
    LocalitySearch search = LocalitySearch.of(code, Counting.range(5), Forcing.threads(1), subsets);
    double lookups =
        new Pairing(search.x, search.z, new BestPairs(5), subsets, Forcing.ENDLESS)
            .lookupCost(4, 4);
    assertThat(search.costToClose(4))
        .isCloseTo(1.5 * (search.x.costTo(4, true) + lookups), withinPercentage(1e-6));
  }

  @Test
  void theBridgeSparesSweepsAndChangesNoSize() {
    Matrix hx = KnownCodes.random(2, 24, 48, 1);
    Matrix hz = KnownCodes.random(2, 24, 48, 2);
    LocalitySearch bridged = search(hx, hz, new Tuning(EnumSet.allOf(Method.class), 1, 0, 1 << 22));
    List<Integer> sizes = bridged.run().stream().map(set -> set.orElseThrow().lower()).toList();
    assertThat(search(hx, hz, Tuning.DEFAULT).run())
        .map(set -> set.orElseThrow().lower())
        .isEqualTo(sizes);
    assertThat(Math.max(bridged.x.seen, bridged.z.seen)).isLessThan(Collections.max(sizes));
    assertThat(bridged.x.list.offers()).isPositive();
  }

  /** The first twenty rows are all Z on qudit 0, and only the last has X there. */
  @Test
  void aGeneralCodeHasASetWithNoTimeAtAll() {
    Matrix generators =
        Matrix.tabulate(
            GaloisField.of(2),
            21,
            44,
            (i, j) -> (i < 20 ? j == 22 || j == 23 + i : j == 0 || j == 21) ? 1 : 0);
    List<Optional<Recovery>> sets =
        LocalitySearch.of(
                StabilizerCode.of(generators), new int[] {0}, Budget.of(Duration.ZERO), subsets)
            .run();
    assertThat(sets.get(0).orElseThrow().z().support).containsExactly(0, 21);
  }

  @Test
  void shortListsArePairedOnlyIfBothAreWholeAndTheWorkIsWorthPlanning() {
    for (int spoiled = 0; spoiled < 4; spoiled++) {
      Tuning tuning = new Tuning(subsets.methods(), spoiled == 1 ? 1e15 : 1, 0, 1 << 20);
      DualSide x = side(Words.matrix(2, "1100 0011"), 1, subsets);
      DualSide z = side(Words.matrix(2, "1010 0101"), 1, subsets);
      list(x, 2);
      list(z, 2);
      if (spoiled > 1) {
        DualSide side = spoiled == 2 ? x : z;
        side.list = new WordList(200, null);
        side.list.add(side.code().row(0));
        side.list.add(side.code().row(1));
      }
      BestPairs best = new BestPairs(4);
      new Pairing(x, z, best, tuning, Forcing.ENDLESS)
          .guessFromLists(4, new int[] {5, 5, 5, 5}, 1e12, runner);
      assertThat(IntStream.range(0, 4).map(best::union))
          .containsOnly(spoiled == 0 ? 3 : BestPairs.NONE);
    }
  }
}
