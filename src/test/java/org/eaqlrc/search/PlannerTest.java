package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What makes the searches quick, judged by counted work and never by a clock. */
class PlannerTest {
  static Stream<Arguments> choices() {
    return Stream.of(
        Arguments.of("brouwer-zimmermann", KnownCodes.random(2, 50, 100, 1), 11),
        Arguments.of("brouwer-zimmermann", KnownCodes.random(2, 380, 400, 1), 140),
        Arguments.of("brouwer-zimmermann", KnownCodes.random(9, 15, 30, 1), 9),
        Arguments.of("brouwer-zimmermann", KnownCodes.bch(7, 3), 6),
        Arguments.of("column-subsets", KnownCodes.random(65521, 7, 30, 1), 6),
        Arguments.of("zero-sets", KnownCodes.random(251, 30, 36, 1), 27),
        Arguments.of("checked-subsets", KnownCodes.blocks(121, 6, 9, 8), 5),
        Arguments.of("clusters", KnownCodes.bicycle288().hx(), 10),
        Arguments.of("clusters", KnownCodes.product(KnownCodes.circulant(3, 8, 1, 1, 2)).hx(), 8),
        Arguments.of("shortest-cycles", KnownCodes.toric(2, 18).hx(), 17));
  }

  @ParameterizedTest(name = "{0} up to {2}")
  @MethodSource("choices")
  void picksTheFittingMethodAndForeseesItsWork(String method, Matrix checks, int weight) {
    Sweep sweep = Forcing.planner(checks, Tuning.DEFAULT).at(weight);
    assertThat(sweep.method()).startsWith(method);
    AtomicInteger polls = new AtomicInteger();
    Meter meter = new Meter(() -> polls.incrementAndGet() < 0);
    long units = 0;
    for (Job job : sweep.jobs().get()) {
      job.runAll(meter, word -> {});
      units += job.units();
      assertThat(job.bytes()).isBetween(0L, 80L << 20);
    }
    assertThat(polls.get() * 1e5).isBetween(sweep.cost() / 5, sweep.cost() * 5);
    assertThat(sweep.cost()).isBetween(2e5, 1e8);
    assertThat((double) units).isBetween(sweep.cost() / 4e6, 2000.0);
  }

  @Test
  void sweepsGrowGeometricallyUpToTheTarget() {
    Planner planner = Forcing.planner(KnownCodes.random(2, 66, 132, 1), Tuning.DEFAULT);
    double total = 0;
    int count = 0;
    int seen = 0;
    for (; seen < 15; count++) {
      Sweep sweep = planner.next(seen, 15);
      total += sweep.cost();
      seen = sweep.weight();
    }
    assertThat(seen).isEqualTo(15);
    assertThat(count).isBetween(4, 9);
    assertThat(total).isLessThan(1.3 * planner.at(15).cost());
    assertThat(planner.at(15).cost()).isLessThan(Counting.choose(66, 7) / 2);
  }

  @Test
  void findsTheUsualSymmetries() {
    assertThat(orbits(KnownCodes.bch(5, 2))).isEqualTo(1);
    assertThat(orbits(KnownCodes.reedMuller(2, 5))).isEqualTo(1);
    assertThat(orbits(KnownCodes.golay(2))).isEqualTo(2);
    assertThat(orbits(KnownCodes.golay(3).selectColumns(11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)))
        .isEqualTo(2);
    assertThat(orbits(KnownCodes.toric(3, 4).hx())).isEqualTo(2);
    assertThat(orbits(KnownCodes.random(5, 6, 12, 1))).isEqualTo(12);
  }

  private static int orbits(Matrix checks) {
    return Symmetry.of(List.of(Forcing.kernelOf(checks)), Forcing.ENDLESS).orbits();
  }

  @Test
  void aCyclicCodeNeedsOneInformationSet() {
    Systematic code = Forcing.kernelOf(KnownCodes.bch(5, 2));
    Symmetry symmetry = Symmetry.of(List.of(code), Forcing.ENDLESS);
    assertThat(symmetry.leastMeeting(code.info, 6)).isEqualTo(6 * 21 / 31);
    assertThat(symmetry.subsets(3)).isEqualTo(30 * 29 / 2);
    assertThat(Symmetry.none(31).subsets(3)).isEqualTo(4495);
  }

  @Test
  void findsTheDivisorsOfSelfOrthogonalCodesOnly() {
    Matrix hexacode =
        Matrix.of(
            GaloisField.of(4),
            new int[][] {{1, 0, 0, 1, 2, 2}, {0, 1, 0, 2, 1, 2}, {0, 0, 1, 2, 2, 1}});
    assertThat(divisor(KnownCodes.golay(2))).isEqualTo(4);
    assertThat(divisor(KnownCodes.golay(3))).isEqualTo(3);
    assertThat(divisor(hexacode)).isEqualTo(2);
    assertThat(divisor(KnownCodes.reedMuller(3, 5))).isEqualTo(2);
    assertThat(divisor(KnownCodes.bch(4, 1))).isEqualTo(1);
    // Each row has a divisible weight here, but some sum has not.
    assertThat(divisor(generated(2, new int[][] {{1, 0, 1, 1, 1, 0, 0}, {0, 1, 0, 0, 1, 1, 1}})))
        .isEqualTo(2);
    assertThat(divisor(generated(3, new int[][] {{1, 0, 1, 1, 0}, {0, 1, 0, 1, 1}}))).isEqualTo(1);
    assertThat(divisor(generated(4, new int[][] {{1, 0, 1, 0, 0}, {0, 1, 2, 0, 0}}))).isEqualTo(1);
  }

  private static Matrix generated(int q, int[][] rows) {
    return Matrix.of(GaloisField.of(q), rows).kernel();
  }

  private static int divisor(Matrix checks) {
    return Divisibility.of(Forcing.kernelOf(checks), Forcing.ENDLESS);
  }

  @Test
  void informationSetsAreDisjointButForTheirDeficits() {
    int whole = 0;
    for (int seed = 0; seed < 20; seed++) {
      Matrix checks = KnownCodes.random(2, 30, 45, seed);
      DisjointSets sets = new DisjointSets(Forcing.kernelOf(checks), Forcing.ENDLESS);
      for (int count = 1; count <= sets.forms.size(); count++) {
        long covered =
            sets.forms.stream()
                .limit(count)
                .flatMapToInt(form -> Arrays.stream(form.info))
                .distinct()
                .count();
        assertThat(covered)
            .isGreaterThanOrEqualTo(
                15L * count - sets.deficits.stream().limit(count).mapToInt(d -> d).sum());
        assertThat(checks.syndrome(sets.forms.get(count - 1).row(seed % 15).toArray()))
            .containsOnly(0);
      }
      whole += sets.deficits.equals(List.of(0, 0, 0)) ? 1 : 0;
    }
    assertThat(whole).isGreaterThanOrEqualTo(18);
  }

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
  void randomInformationSetsFindTheLightestWords() {
    Systematic code = Forcing.kernelOf(KnownCodes.bch(6, 5));
    InformationSets trials = InformationSets.costing(code, 11, 0, 1e6);
    assertThat(trials.units() * trials.trialCost()).isBetween(5e5, 1e6);
    assertThat(Forcing.wordsOf(List.of(trials), code)).hasSizeGreaterThan(100);
    assertThat(InformationSets.costing(code, 11, 0, 100).units()).isZero();
  }
}
