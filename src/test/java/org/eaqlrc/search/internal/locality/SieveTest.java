package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SieveTest {
  private static SparseWord on(int n, int... positions) {
    int[] word = new int[n];
    Arrays.stream(positions).forEach(j -> word[j] = 1);
    return SparseWord.of(word);
  }

  private static Systematic spanOf(Matrix generator) {
    return Systematic.of(LinearCode.ofGenerator(generator));
  }

  @Test
  void itAdmitsExactlyTheSlacksThatBruteForceDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = random.nextInt(6, 26);
      Matrix generator = KnownCodes.random(2, random.nextInt(1, 6), n, trial);
      SparseWord given = Words.random(random, 2, n, 0.3);
      int least =
          Words.span(generator).stream()
              .mapToInt(word -> Words.union(word, given) - given.weight())
              .min()
              .orElse(n + 1);
      Sieve sieve = new Sieve(spanOf(generator));
      for (int slack = 0; slack <= Math.min(least + 1, 9); slack++) {
        assertThat(sieve.admits(given, slack, Forcing.ENDLESS)).isEqualTo(slack >= least);
      }
    }
  }

  /** Every way in which a set can lie in the two halves, with an odd or even number of others. */
  @ParameterizedTest
  @CsvSource({"9", "10"})
  void everySetOfPositionsIsMet(int n) {
    for (int set = 1; set < 1 << (n - 1); set++) {
      int bits = 2 * set + 1;
      Sieve sieve =
          new Sieve(spanOf(Matrix.tabulate(GaloisField.of(2), 1, n, (i, j) -> bits >> j & 1)));
      int size = Integer.bitCount(set);
      assertThat(sieve.admits(on(n, 0), size, Forcing.ENDLESS)).isTrue();
      assertThat(sieve.admits(on(n, 0), size - 1, Forcing.ENDLESS)).isFalse();
    }
  }

  @Test
  void moreChecksThanALongHoldsHideNoWord() {
    Sieve sieve = new Sieve(Forcing.kernelOf(Forcing.planted(2, 100, 130, 9)));
    SparseWord given = on(130, 3, 50, 121, 122, 123, 129);
    assertThat(sieve.admits(given, 5, Forcing.ENDLESS)).isTrue();
    assertThat(sieve.admits(given, 4, Forcing.ENDLESS)).isFalse();
    assertThat(sieve.chance(62, 0)).isEqualTo(0.25);
    assertThat(sieve.chance(50, 1)).isEqualTo(81.0 / (1 << 14));
    assertThat(sieve.chance(62, 1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0,1.1", "1,1.3", "4,1.6", "5,1.6", "6,1.6"})
  void itsEstimateIsNearItsWork(int slack, double factor) {
    Sieve sieve = new Sieve(Forcing.random(2, 60, 100));
    SparseWord given = on(100, Counting.range(20));
    double work = Work.of(meter -> assertThat(sieve.admits(given, slack, meter)).isFalse());
    assertThat(work / sieve.cost(20, slack)).isBetween(1 / (slack < 2 ? 1.5 : factor), factor);
  }

  @Test
  void itsTableIsHeldToAPowerOfTwoAndToItsMemory() {
    Sieve sieve = new Sieve(Forcing.random(2, 60, 120));
    // 1 + 50 + C(50, 2) = 1276 sums, in more than four times as many slots.
    assertThat(sieve.bytes(20, 4)).isEqualTo(8192 * Integer.BYTES);
    assertThat(sieve.bytes(21, 3)).isEqualTo(8192 * Integer.BYTES);
    assertThat(sieve.bytes(20, 11)).isEqualTo(64 << 20);
    assertThat(sieve.cost(20, 10)).isLessThan(Nanos.NEVER);
    assertThat(sieve.cost(20, 11)).isEqualTo(Nanos.NEVER);
    assertThat(sieve.cost(20, 8) / (Counting.chooseUpTo(50, 4) + Counting.chooseUpTo(100, 4)))
        .isBetween(
            2 * (Nanos.SIEVE_SUM + Nanos.NEAR_MISS), 2.01 * (Nanos.SIEVE_SUM + Nanos.NEAR_MISS));
  }

  @Test
  void aCompleterSievesBinaryCodesWhereThatIsCheaper() {
    Systematic code = Forcing.kernelOf(Forcing.planted(2, 45, 90, 8));
    Completer completer = new Completer(code, Tuning.DEFAULT);
    SparseWord given = on(90, 1, 2, 3, 82, 83, 84, 85);
    List<SparseWord> words = new ArrayList<>();
    completer.within(given, 3, Forcing.ENDLESS, words::add);
    assertThat(words).as("not even the rows are built").isEmpty();
    completer.within(given, 4, Forcing.ENDLESS, words::add);
    assertThat(words).anyMatch(word -> Words.union(word, given) == 11);
    Sieve sieve = new Sieve(code);
    assertThat(completer.cost(7, 4, Forcing.ENDLESS) / sieve.cost(7, 4)).isBetween(1.00001, 1.1);
    assertThat(completer.bytes(7, 11)).isEqualTo(sieve.bytes(7, 4));
    assertThat(completer.bytes(7, 5)).isEqualTo(sieve.bytes(7, 0));
    assertThat(completer.cost(7, 1, Forcing.ENDLESS) / sieve.cost(7, 1)).isBetween(1.0, 1.1);
    // Past the number of checks, every word would pass the sieve.
    SparseWord heavy = on(90, Counting.range(46));
    assertThat(completer.cost(46, 1, Forcing.ENDLESS)).isEqualTo(Completion.cost(code, heavy, 1));
    assertThat(Work.of(meter -> completer.within(heavy, 1, meter, word -> {})))
        .as("so none is sieved")
        .isEqualTo(
            Work.of(
                meter -> new Completion(code, heavy, meter).within(1, Tuning.DEFAULT, word -> {})));
  }

  @Test
  void theLeastCostIsAFloorThatASlackOfZeroNearlyMeets() {
    for (Systematic code : List.of(Forcing.random(2, 45, 90), Forcing.random(3, 20, 30))) {
      Completer completer = new Completer(code, Tuning.DEFAULT);
      for (int weight = 1; weight < 9; weight++) {
        double least = completer.leastCost(weight);
        assertThat(completer.cost(weight, 0, Forcing.ENDLESS)).isBetween(least, 1.2 * least);
        for (int slack = 1; slack < 6; slack++) {
          assertThat(completer.cost(weight, slack, Forcing.ENDLESS)).isGreaterThan(least);
        }
      }
    }
  }

  @Test
  void otherCodesAreCompletedByThePlannersChoice() {
    Systematic ternary = Forcing.random(3, 20, 30);
    Completer completer = new Completer(ternary, Tuning.DEFAULT);
    List<SparseWord> words = new ArrayList<>();
    completer.within(on(30, 0), 1, Forcing.ENDLESS, words::add);
    assertThat(words).hasSize(10);
    assertThat(completer.bytes(1, 4)).isZero();
    assertThat(completer.cost(1, 9, Forcing.ENDLESS))
        .isBetween(Nanos.PLAN_COMPLETION, Completion.cost(ternary, on(30, 0), 9) / 100);
  }
}
