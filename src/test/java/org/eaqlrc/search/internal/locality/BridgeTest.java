package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unions past both lists, against all pairs of words. */
class BridgeTest {
  private static final int CODES = Integer.getInteger("search.codes", 60);
  private final Tuning eager = new Tuning(EnumSet.allOf(Method.class), 1, 0, 1 << 22);

  private final Runner runner = new Runner(Forcing.threads(1), 1, fraction -> {});
  private DualSide x;
  private DualSide z;
  private BestPairs best;
  private Pairing pairing;
  private int[] open;

  private Bridge bridge(Matrix hx, Matrix hz, int weightX, int weightZ, Tuning tuning) {
    int n = hx.columns();
    open = IntStream.generate(() -> n + 1).limit(n).toArray();
    x = new DualSide(LinearCode.ofParityCheck(hx), hz, 1, tuning, Forcing.ENDLESS);
    z = new DualSide(LinearCode.ofParityCheck(hz), hx, 1, tuning, Forcing.ENDLESS);
    x.sweep(x.literalSweep(weightX), open, true, runner);
    z.sweep(z.literalSweep(weightZ), open, true, runner);
    best = new BestPairs(n);
    pairing = new Pairing(x, z, best, tuning, Forcing.ENDLESS);
    Lazy<NearPairs> near = new Lazy<>(() -> new NearPairs(hx, hz, Forcing.ENDLESS));
    return new Bridge(x, z, pairing, near, best, tuning, Forcing.ENDLESS);
  }

  /** The words up to this weight, with repeats if the rows are dependent. */
  private static long[] span(Matrix h, int most) {
    long[] rows = new long[h.rows()];
    Arrays.setAll(
        rows, i -> IntStream.range(0, h.columns()).mapToLong(j -> (long) h.get(i, j) << j).sum());
    LongStream.Builder words = LongStream.builder();
    long word = 0;
    for (int step = 1; step < 1 << rows.length; step++) {
      word ^= rows[Integer.numberOfTrailingZeros(step)];
      if (Long.bitCount(word) <= most) {
        words.add(word);
      }
    }
    return words.build().toArray();
  }

  /** The least union through each position, by trying all pairs of words up to this weight. */
  private static int[] leastUnions(Matrix hx, Matrix hz, int most) {
    long[] covered = new long[hx.columns() + 1];
    long[] wordsZ = span(hz, most);
    for (long a : span(hx, most)) {
      for (long b : wordsZ) {
        covered[Long.bitCount(a | b)] |= a & b;
      }
    }
    return IntStream.range(0, hx.columns())
        .map(
            j ->
                IntStream.range(0, covered.length)
                    .filter(union -> (covered[union] >> j & 1) != 0)
                    .findFirst()
                    .orElse(BestPairs.NONE))
        .toArray();
  }

  @Test
  void everyUnionIsFoundFromListsOfAnyWeights() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 5 * CODES; trial++) {
      int n = random.nextInt(10, 24);
      double density = trial % 2 == 0 ? 0.5 : 0.25;
      Matrix hx = RandomCodes.matrix(random, GaloisField.of(2), 7, n, density);
      Matrix hz = RandomCodes.matrix(random, GaloisField.of(2), 6, n, density);
      hz = trial % 5 == 0 ? hz.stack(hx.selectRows(0)) : hz;
      if (hx.rank() == 0 || hz.rank() == 0) {
        continue;
      }
      int[] least = leastUnions(hx, hz, n);
      int union = Math.max(3, Math.min(n - 1, least[trial % n]));
      int weightX = Math.max(1, union - random.nextInt(1, 5));
      int weightZ = Math.max(1, union - random.nextInt(1, 5));
      bridge(hx, hz, weightX, weightZ, Tuning.DEFAULT).exhaust(union, open, runner);
      for (int j = 0; j < n; j++) {
        assertThat(Math.min(best.union(j), union + 1)).isEqualTo(Math.min(least[j], union + 1));
        if (best.union(j) != BestPairs.NONE) {
          assertThat(x.code().contains(best.wordX(j)) && z.code().contains(best.wordZ(j))).isTrue();
        }
      }
    }
  }

  /** Each word is one heavier than its list, which is as far apart as two such words can be. */
  @Test
  void thePairThatJustEscapesBothListsIsFound() {
    Matrix hx = Matrix.tabulate(GaloisField.of(2), 1, 12, (i, j) -> j < 7 ? 1 : 0);
    Matrix hz = Matrix.tabulate(GaloisField.of(2), 1, 12, (i, j) -> j >= 3 && j < 9 ? 1 : 0);
    // Unit words make each position of x + z count, and lie on no pair that is through position 4.
    Matrix identity = Matrix.identity(GaloisField.of(2), 12);
    hx = hx.stack(identity.selectRows(0, 1));
    hz = hz.stack(identity.selectRows(7, 8));
    bridge(hx, hz, 4, 3, Tuning.DEFAULT).exhaust(5, open, runner);
    assertThat(best.union(4)).isEqualTo(5);
  }

  @Test
  void wholeSearchesCrossItAndFindWhatBruteForceFindsOnAnyThreads() {
    int bridged = 0;
    for (int trial = 0; trial < CODES / 10; trial++) {
      int n = 46 + trial % 3;
      Matrix hx = KnownCodes.random(2, 23 + trial % 2, n, trial);
      Matrix hz = KnownCodes.random(2, 23, n, trial + 1000);
      LocalitySearch search = Forcing.locality(hx, hz, 1, eager);
      List<Recovery> sets = search.run().stream().map(Optional::orElseThrow).toList();
      int[] least =
          leastUnions(hx, hz, sets.stream().mapToInt(Recovery::lower).max().orElseThrow() + 1);
      assertThat(sets.stream().mapToInt(set -> set.lower() + 1).toArray()).isEqualTo(least);
      assertThat(sets.stream().mapToInt(set -> set.x().unionWeight(set.z())).toArray())
          .isEqualTo(least);
      assertThat(Forcing.locality(hx, hz, 3, eager).run())
          .map(set -> Arrays.toString(set.orElseThrow().z().support))
          .isEqualTo(sets.stream().map(set -> Arrays.toString(set.z().support)).toList());
      int target = Arrays.stream(least).max().orElseThrow() - 1;
      bridged += Math.max(search.x.seen, search.z.seen) < target ? 1 : 0;
    }
    assertThat(bridged).isGreaterThan(CODES / 30);
  }

  @Test
  void itIsCrossedOnceNoSweepWouldMakeItCheaper() {
    Matrix hx = KnownCodes.random(2, 36, 72, 1);
    Matrix hz = KnownCodes.random(2, 36, 72, 2);
    Bridge far = bridge(hx, hz, 11, 11, eager);
    assertThat(far.reach(0, 16)).as("as far as is cheap beside a sweep").isBetween(12, 13);
    assertThat(far.reach(14, 16)).isEqualTo(14);
    assertThat(far.reach(3, 11)).as("the lists reach it").isEqualTo(3);
    double before = far.costTo(16);
    assertThat(before).isLessThan((x.costTo(16, true) + z.costTo(16, true)) / 2);
    Bridge near = bridge(hx, hz, 14, 13, eager);
    assertThat(near.reach(0, 16)).isEqualTo(16);
    assertThat(near.costTo(16)).isBetween(before / 5, 2 * before);
    for (DualSide side : List.of(x, z)) {
      WordList whole = side.list;
      side.list = new WordList(-1, null);
      assertThat(near.reach(0, 16)).as("a list is not whole").isZero();
      assertThat(near.costTo(16)).isEqualTo(Nanos.NEVER);
      side.list = whole;
    }
    assertThat(bridge(hx, hz, 3, 3, Tuning.DEFAULT).reach(2, 4))
        .as("sweeps are cheap")
        .isEqualTo(2);
  }

  /** Completing both lists up to these weights, and then the pairs of heavier words. */
  private double crossing(NearPairs near, int union, int weightX, int weightZ) {
    double cost = near.cost(2 * union - weightX - weightZ - 2, union);
    for (DualSide side : List.of(x, z)) {
      Completer other = (side.equals(x) ? z : x).completer();
      for (int weight = side.equals(x) ? weightX : weightZ; weight > 0; weight--) {
        double words = side.words(weight);
        cost += words > 0.1 ? words * other.cost(weight, union - weight, Forcing.ENDLESS) : 0;
      }
    }
    return cost;
  }

  @ParameterizedTest
  @CsvSource({"4,4", "9,9", "12,9", "9,12", "12,11", "13,13"})
  void itsPlanIsTheCheapestAsTheShorterListGrows(int listedX, int listedZ) {
    Matrix hx = KnownCodes.random(2, 36, 72, 1);
    Matrix hz = KnownCodes.random(2, 35, 72, 2);
    Tuning roomy = new Tuning(eager.methods(), 1, 0, 1L << 40);
    Bridge bridge = bridge(hx, hz, listedX, listedZ, roomy);
    NearPairs near = new NearPairs(hx, hz, Forcing.ENDLESS);
    int listed = Math.max(x.seen, z.seen);
    double sweep = Math.min(x.listingCost(x.seen + 1), z.listingCost(z.seen + 1));
    assertThat(bridge.reach(1, listed)).isEqualTo(1);
    int cheap = 1;
    for (int union = listed + 1; union <= 17; union++) {
      double now = crossing(near, union, x.seen, z.seen);
      double least = now;
      for (int both = Math.min(x.seen, z.seen); both < union; both++) {
        for (int ahead = 0; ahead < 2 && both + ahead < union; ahead++) {
          int weightX = Math.max(x.seen, both + ahead);
          int weightZ = Math.max(z.seen, both);
          double sweeps = x.costTo(weightX, true) + z.costTo(weightZ, true);
          least = Math.min(least, sweeps + crossing(near, union, weightX, weightZ));
        }
      }
      assertThat(bridge.costTo(union)).isCloseTo(least, withinPercentage(1e-6));
      cheap = now < sweep / 4 ? union : cheap;
      boolean pays = now == least && now < x.costTo(union, true) + z.costTo(union, true);
      assertThat(bridge.reach(1, union)).as("union %d", union).isEqualTo(pays ? union : cheap);
    }
  }

  @Test
  void itServesShortBinaryCodesAlone() {
    assertThat(Bridge.fits(LinearCode.ofParityCheck(KnownCodes.random(2, 1, 1024, 1)), 1)).isTrue();
    assertThat(Bridge.fits(LinearCode.ofParityCheck(KnownCodes.random(2, 1, 1025, 1)), 1))
        .isFalse();
    assertThat(Bridge.fits(LinearCode.ofParityCheck(KnownCodes.random(2, 1, 8, 1)), 2)).isFalse();
    assertThat(Bridge.fits(LinearCode.ofParityCheck(KnownCodes.random(4, 1, 8, 1)), 1)).isFalse();
  }

  @Test
  void shortListsGiveUpperBoundsIfTheWorkPaysForIt() {
    Matrix hx = KnownCodes.random(2, 11, 24, 1);
    Matrix hz = KnownCodes.random(2, 11, 24, 2);
    bridge(hx, hz, 7, 6, eager);
    double cost = pairing.lookupCost(7, 6);
    int words = x.list.sorted().size();
    assertThat(cost).isEqualTo(words * (Nanos.LOOKUP + z.list.sorted().size() * Nanos.LOOKUP_WORD));
    pairing.guessFromLists(24, open, cost, runner);
    assertThat(best.union(0)).isEqualTo(BestPairs.NONE);
    pairing.guessFromLists(24, open, cost + 1, runner);
    BestPairs all = new BestPairs(24);
    x.list.sorted().forEach(a -> z.list.sorted().forEach(b -> all.offer(a, b)));
    assertThat(IntStream.range(0, 24).map(best::union).toArray())
        .isEqualTo(IntStream.range(0, 24).map(all::union).toArray());
  }
}
