package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearPairsTest {
  private static List<String> pairs(NearPairs near, int apart, int union, double units) {
    List<String> pairs = new ArrayList<>();
    near.within(apart, union, units, (x, z) -> pairs.add(Words.text(x) + " " + Words.text(z)))
        .runAll(Forcing.ENDLESS, word -> {});
    return pairs;
  }

  /** The second code is the first with a little noise, so that it has near pairs at any length. */
  @ParameterizedTest
  @CsvSource({"8,0.4", "12,0.3", "64,0.04", "100,0.03", "150,0.02"})
  void everyNearPairIsGivenOnceHoweverTheWorkIsCut(int n, double noise) {
    SplittableRandom random = new SplittableRandom(n);
    GaloisField field = GaloisField.of(2);
    for (int trial = 0; trial < 7; trial++) {
      Matrix hx = KnownCodes.random(2, 5, n, trial);
      Matrix errors = RandomCodes.matrix(random, field, 5, n, noise);
      int kept = trial % 3;
      Matrix hz =
          Matrix.tabulate(field, 5, n, (i, j) -> hx.get(i, j) ^ (i < kept ? 0 : errors.get(i, j)));
      int apart = trial % 7;
      int union = n / 2 + trial % 2;
      Set<String> all = new HashSet<>();
      List<String> wanted = new ArrayList<>();
      List<SparseWord> wordsZ = Words.span(hz);
      List<String> textsZ = wordsZ.stream().map(Words::text).toList();
      for (SparseWord x : Words.span(hx)) {
        String text = Words.text(x);
        boolean light = IntStream.of(x.support).filter(j -> j < 128).count() <= union;
        for (int k = 0; k < wordsZ.size(); k++) {
          SparseWord z = wordsZ.get(k);
          int size = x.unionWeight(z);
          String pair = text + " " + textsZ.get(k);
          if (light) {
            all.add(pair);
          }
          if (size <= union && 2 * size - x.weight() - z.weight() <= apart) {
            wanted.add(pair);
          }
        }
      }
      NearPairs near = new NearPairs(hx, hz, Forcing.ENDLESS);
      List<String> given = pairs(near, apart, union, 1);
      assertThat(Set.copyOf(given)).hasSameSizeAs(given);
      assertThat(wanted).allMatch(Set.copyOf(given)::contains);
      assertThat(given)
          .filteredOn(p -> p.indexOf('1') < n && p.lastIndexOf('1') > n)
          .allMatch(all::contains);
      assertThat(pairs(near, apart, union, 200).stream().sorted().toList())
          .isEqualTo(given.stream().sorted().toList());
    }
  }

  /** The two codes fill the space and share nothing, so each difference is that of one pair. */
  @ParameterizedTest
  @CsvSource({"0,56", "2,56", "3,176", "5,638"})
  void noPairIsFurtherApartThanAskedOrThanTwo(int apart, int count) {
    Matrix identity = Matrix.identity(GaloisField.of(2), 10);
    NearPairs near =
        new NearPairs(
            identity.selectRows(0, 1, 2, 3),
            identity.selectRows(4, 5, 6, 7, 8, 9),
            Forcing.ENDLESS);
    assertThat(pairs(near, apart, 10, 30)).hasSize(count);
    assertThat(near.cost(apart, 10) / count / Nanos.LIST_WORD).isBetween(1.01, 1.1);
  }

  @Test
  void theEstimateCountsSumsAndDoublesWithEachSharedDimension() {
    Matrix hx = KnownCodes.random(2, 30, 130, 1);
    Matrix hz = KnownCodes.random(2, 30, 130, 2);
    NearPairs near = new NearPairs(hx, hz.stack(hx.selectRows(0, 1)), Forcing.ENDLESS);
    double sums = 4 * (1 + 60 + 1770 + 34_220 + 487_635);
    Job job = near.within(4, 3, 32, (x, z) -> {});
    assertThat(job.units()).isEqualTo(32);
    assertThat(job.bytes()).isEqualTo(8 * 60 * 60);
    assertThat(Work.of(List.of(job)) / sums).isBetween(0.98, 1.02);
    assertThat(near.cost(4, 3) / sums / Nanos.NEAR_PAIR).isBetween(1.0, 1.01);
    assertThat(near.cost(4, 45) / near.cost(4, 3)).isBetween(6.0, 12.0);
    Matrix shared = KnownCodes.random(2, 25, 130, 3);
    assertThat(new NearPairs(shared, shared, Forcing.ENDLESS).cost(2, 3)).isEqualTo(Nanos.NEVER);
  }

  /** In sparse codes a sum of few rows is light, and so is nearly always built. */
  @Test
  void theEstimateAllowsForThePairsThatPassTheFilter() {
    Matrix identity = Matrix.identity(GaloisField.of(2), 100);
    NearPairs near =
        new NearPairs(
            identity.selectRows(Counting.range(10)),
            identity.selectRows(97, 98, 99),
            Forcing.ENDLESS);
    double work = Work.of(List.of(near.within(3, 3, 1, (x, z) -> {})));
    assertThat(near.cost(3, 3) / work).isBetween(1.0, 1.5);
  }
}
