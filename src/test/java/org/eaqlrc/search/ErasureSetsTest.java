package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.testing.LabelSpace;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Least helpers and least groups for several erasures. */
class ErasureSetsTest {
  private static StabilizerCode small(SplittableRandom random) {
    int q = random.nextInt(2, 5);
    GaloisField field = GaloisField.of(q);
    int n = random.nextInt(2, q == 2 ? 7 : 5);
    return random.nextBoolean()
        ? StabilizerCodes.random(random, field, n)
        : StabilizerCode.of(RandomCodes.eaCss(random, field, n));
  }

  private static int mask(int[] qudits) {
    return Arrays.stream(qudits).map(j -> 1 << j).sum();
  }

  @Property(seed = "17", tries = 200)
  void helpersMatchBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StabilizerCode code = small(random);
    int[] erased = random.ints(random.nextInt(1, 4), 0, code.n()).distinct().toArray();
    LabelSpace reference = new LabelSpace(code.generators());
    OptionalInt least = reference.helperCount(mask(erased));
    for (Budget budget : List.of(Budget.unlimited(), Budget.of(Duration.ZERO))) {
      Optional<LeastSet> found = LeastSet.ofHelpers(code, erased, budget);
      assertThat(found.isPresent()).isEqualTo(least.isPresent());
      found.ifPresent(
          set -> {
            assertThat(least.getAsInt()).isBetween(set.size().lower(), set.size().upper());
            assertThat(set.size().isExact() || budget.isExhausted()).isTrue();
            assertThat(mask(set.qudits()) & mask(erased)).isZero();
            assertThat(reference.recovers(mask(erased), mask(erased) | mask(set.qudits())))
                .isTrue();
          });
    }
  }

  @Test
  void helpersThatOnlyTheFullSearchFinds() {
    int improved = 0;
    for (int seed = 0; seed < 12; seed++) {
      Matrix standard = StabilizerCodes.standard(GaloisField.of(2), 8, 6, 1);
      StabilizerCode code =
          StabilizerCode.of(StabilizerCodes.scramble(new SplittableRandom(seed), standard, 40));
      List<Progress> reports = new ArrayList<>();
      Optional<LeastSet> found =
          LeastSet.ofHelpers(code, new int[] {0, 1}, Forcing.threads(1).withProgress(reports::add));
      OptionalInt least = new LabelSpace(code.generators()).helperCount(3);
      assertThat(found.map(set -> set.size().upper()).orElse(-1)).isEqualTo(least.orElse(-1));
      assertThat(reports)
          .allMatch(report -> report.lower() < report.upper() && report.upper() <= 6);
      improved += reports.stream().anyMatch(report -> report.upper() > least.orElse(9)) ? 1 : 0;
    }
    assertThat(improved).isPositive();
  }

  @Property(seed = "18", tries = 200)
  void groupsMatchBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StabilizerCode code = small(random);
    int e = random.nextInt(1, Math.min(code.n(), code.field().order() == 2 ? 3 : 2) + 1);
    assertGroupsAreLeast(code, e, Budget.unlimited());
  }

  /** In these codes no least recovery set grows into a least group. */
  @ParameterizedTest
  @ValueSource(ints = {28, 52, 87})
  void groupsThatOnlyTheFullSearchFinds(int seed) {
    Matrix standard = StabilizerCodes.standard(GaloisField.of(2), 7, 5, 1);
    StabilizerCode code =
        StabilizerCode.of(StabilizerCodes.scramble(new SplittableRandom(seed), standard, 35));
    Set<String> reported = new HashSet<>();
    assertGroupsAreLeast(
        code, 2, Forcing.threads(1).withProgress(report -> reported.add(report.quantity())));
    assertThat(reported).contains("group size");
  }

  /** The code has distance 3 and locality 3, so one more qudit makes a recovery set a group. */
  @Test
  void recoverySetsBoundTheGroupsOfACodeThatDetectsTheErasures() {
    StabilizerCode five = StabilizerCodes.fiveQudit(GaloisField.of(2));
    Matrix two =
        Matrix.tabulate(
            five.field(),
            10,
            20,
            (i, j) -> i / 5 == j / 5 % 2 ? five.generators().get(i % 5, j / 10 * 5 + j % 5) : 0);
    List<Integer> tried = new ArrayList<>();
    Budget budget =
        Forcing.threads(1)
            .withProgress(
                report -> tried.add(report.quantity().equals("group size") ? report.lower() : 0));
    Groups groups = Groups.of(StabilizerCode.of(two), 2, budget).orElseThrow();
    assertThat(groups.get(7).orElseThrow().qudits()).containsExactly(5, 6, 7, 8, 9);
    assertThat(groups.get(7).orElseThrow().size()).isEqualTo(Range.exactly(5));
    assertThat(tried).as("no size is left to try").containsOnly(0);
  }

  private static void assertGroupsAreLeast(StabilizerCode code, int e, Budget budget) {
    int[] all = new LabelSpace(code.generators()).groups(e);
    Groups groups = Groups.of(code, e, budget).orElseThrow();
    for (int i = 0; i < code.n(); i++) {
      int qudit = 1 << i;
      int[] holding = Arrays.stream(all).filter(set -> (set & qudit) != 0).toArray();
      assertThat(groups.get(i).map(LeastSet::size))
          .isEqualTo(
              Arrays.stream(holding)
                  .map(Integer::bitCount)
                  .boxed()
                  .min(Integer::compare)
                  .map(Range::exactly));
      groups.get(i).ifPresent(set -> assertThat(holding).contains(mask(set.qudits())));
    }
  }

  /** Both halves are prepared again, though either alone needs the other. */
  @Test
  void aBellPairIsItsOwnGroupForTwoErasures() {
    StabilizerCode code = StabilizerCodes.of("XXIII", "ZZIII", "IIZII");
    Groups two = Groups.of(code, 2, Budget.unlimited()).orElseThrow();
    assertThat(two.get(0).orElseThrow()).hasToString("[0, 1]");
    assertThat(two.get(2).orElseThrow().qudits()).containsExactly(0, 1, 2);
    assertThat(two.get(3)).isEmpty();
    assertThat(Groups.of(code, 4, Budget.unlimited()).orElseThrow().get(0)).isEmpty();
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    StabilizerCode code =
        StabilizerCodes.of("XXXXXXXX", "ZZZZZZZZ", "IXIXYZYZ", "IXZYIXZY", "IYXZXZIY");
    List<String> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Groups groups = Groups.of(code, 2, Budget.unlimited().withThreads(threads)).orElseThrow();
      results.add(IntStream.range(0, 8).mapToObj(groups::get).toList().toString());
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void noTimeLeavesOpenWhichQuditsHaveAGroup() {
    StabilizerCode code = StabilizerCodes.fiveQudit(GaloisField.of(2));
    assertThat(Groups.of(code, 2, Budget.of(Duration.ZERO))).isEmpty();
  }

  @Test
  void badArgumentsAreRefused() {
    StabilizerCode code = StabilizerCodes.fiveQudit(GaloisField.of(2));
    Budget budget = Budget.unlimited();
    for (int[] erased : new int[][] {{}, {1, 1}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> LeastSet.ofHelpers(code, erased, budget));
    }
    for (int e : new int[] {0, 6}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Groups.of(code, e, budget));
    }
    assertThat(Groups.of(code, 5, budget).orElseThrow().get(0)).isEmpty();
  }
}
