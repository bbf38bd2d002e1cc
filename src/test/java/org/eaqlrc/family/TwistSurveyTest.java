package org.eaqlrc.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.family.TwistSurvey.Verdict.NOT_OPTIMAL;
import static org.eaqlrc.family.TwistSurvey.Verdict.NO_BOUND;
import static org.eaqlrc.family.TwistSurvey.Verdict.OPTIMAL;
import static org.eaqlrc.family.TwistSurvey.Verdict.UNKNOWN;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.family.TwistSurvey.Entry;
import org.eaqlrc.family.TwistSurvey.Verdict;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Range;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;

class TwistSurveyTest {
  private final Budget noLimit = Budget.unlimited().withThreads(1);

  @Test
  void inExample2TheValuesThatKeepTheCeilingAreOptimal() {
    EaCssCode code = BlockFamily.construct(GaloisField.of(13), 3, 3, 2, 1).code();
    TwistSurvey survey = TwistSurvey.of(code, 1, noLimit);
    assertThat(survey.entries())
        .containsExactly(
            new Entry(0, 2, NOT_OPTIMAL),
            new Entry(1, 3, NOT_OPTIMAL),
            new Entry(2, 4, OPTIMAL),
            new Entry(3, 5, OPTIMAL));
    assertThat(List.of(survey.dX(), survey.dZ(), survey.locality()))
        .allSatisfy(range -> assertThat(range).contains(Range.exactly(3)));
    assertThat(survey.isComplete()).isTrue();
  }

  @Test
  void verdictsAgreeWithTheDefinitions() {
    SplittableRandom random = new SplittableRandom(8);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int trial = 0; trial < 150; trial++) {
      EaCssCode code = RandomCodes.eaCss(random, GaloisField.of(3 + trial % 2), 2 + trial / 2 % 3);
      TwistSurvey survey = TwistSurvey.of(code, trial, noLimit);
      assertThat(survey.isComplete()).isTrue();
      for (Entry entry : survey.entries()) {
        EaCssCode twisted = survey.twist().code(entry.c()).orElseThrow();
        BruteForce truth = new BruteForce(twisted.hx(), twisted.hz());
        assertThat(entry).isEqualTo(new Entry(truth.c(), truth.kappa(), verdict(truth, code.n())));
        seen.add(entry.verdict());
      }
    }
    assertThat(seen).containsExactly(OPTIMAL, NOT_OPTIMAL, NO_BOUND);
  }

  private static Verdict verdict(BruteForce truth, int n) {
    List<OptionalInt> sizes = IntStream.range(0, n).mapToObj(truth::recoverySize).toList();
    int r = sizes.stream().mapToInt(size -> size.orElse(0)).max().orElseThrow();
    if (sizes.contains(OptionalInt.empty()) || r == 0 || truth.delta().isEmpty()) {
      return NO_BOUND;
    }
    int bound = n + truth.c() - truth.kappa() - 2 * ((truth.kappa() + r - 1) / r) + 4;
    return 2 * truth.delta().getAsInt() == bound ? OPTIMAL : NOT_OPTIMAL;
  }

  @Test
  void longGrsPairsNeedNoSearchForDistanceOrLocality() {
    EaCssCode code = MdsFamily.construct(GaloisField.of(41), 40, 21, 7).code();
    TwistSurvey survey = TwistSurvey.of(code, 1, Budget.of(Duration.ZERO));
    assertThat(survey.entries()).containsExactly(new Entry(7, 7, OPTIMAL));
    assertThat(survey.locality()).contains(Range.exactly(20));
    assertThat(survey.isComplete()).isFalse();
  }

  @Test
  void withNoTimeThereIsNoVerdict() {
    SplittableRandom random = new SplittableRandom(9);
    GaloisField field = GaloisField.of(2);
    EaCssCode code =
        EaCssCode.of(
            RandomCodes.matrix(random, field, 40, 80, 0.5),
            RandomCodes.matrix(random, field, 40, 80, 0.5));
    TwistSurvey survey = TwistSurvey.of(code, 1, Budget.of(Duration.ZERO));
    assertThat(survey.entries()).extracting(Entry::verdict).containsExactly(UNKNOWN);
    assertThat(survey.isComplete()).isFalse();
  }

  @Test
  void aRangeOfDistancesGivesAVerdictOnlyWhereItSettlesOne() {
    assertThat(IntStream.rangeClosed(4, 12).mapToObj(b -> TwistSurvey.compare(new Range(3, 5), b)))
        .containsExactly(
            NOT_OPTIMAL,
            NOT_OPTIMAL,
            OPTIMAL,
            NOT_OPTIMAL,
            UNKNOWN,
            NOT_OPTIMAL,
            UNKNOWN,
            NOT_OPTIMAL,
            NOT_OPTIMAL);
  }
}
