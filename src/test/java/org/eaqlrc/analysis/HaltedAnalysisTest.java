package org.eaqlrc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.SubsystemCode;
import org.eaqlrc.io.AnalysisReport;
import org.eaqlrc.io.RecoveryGraph;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Range;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limit is made to fall at one point after another, by count and not by the clock. */
class HaltedAnalysisTest {
  private static final int SIDE = 16;
  private static final Budget ALL = Budget.unlimited().withThreads(1);

  private static EaCssCode toric() {
    return KnownCodes.toric(2, SIDE);
  }

  private static Analysis analyse(String kind, EaCssCode code) {
    Analysis.Option quick = Analysis.Option.NO_PROVE;
    return switch (kind) {
      case "css" -> Analysis.of(code, ALL, quick);
      case "general" -> Analysis.of(StabilizerCode.of(code), ALL, quick);
      default ->
          Analysis.of(
              SubsystemCode.of(StabilizerCode.of(code).generators()),
              ALL,
              quick,
              Analysis.Option.SKIP_DISTANCE);
    };
  }

  private static <T> T endedAfter(long polls, Supplier<T> work) {
    AtomicLong left = new AtomicLong(polls);
    return Halt.when(() -> left.decrementAndGet() < 0, work);
  }

  @ParameterizedTest
  @ValueSource(strings = {"css", "general", "gauge"})
  void whereverItIsEndedEveryRangeHoldsTheTrueValue(String kind) {
    Map<Quantity, Integer> truth =
        Map.of(
            Quantity.KAPPA, 2,
            Quantity.C, 0,
            Quantity.K_X, SIDE * SIDE + 1,
            Quantity.D_X, 4,
            Quantity.DELTA, SIDE,
            Quantity.LOCALITY, 5);
    boolean complete = false;
    for (long polls = 0; !complete; polls = 2 * polls + 700) {
      EaCssCode code = toric();
      Analysis analysis = endedAfter(polls, () -> analyse(kind, code));
      truth.forEach(
          (quantity, value) ->
              analysis
                  .range(quantity)
                  .ifPresent(range -> assertThat(value).isBetween(range.lower(), range.upper())));
      complete = analysis.isComplete();
      assertThat(polls > 0 || !complete).isTrue();
      assertThat(analysis.kappa()).isEqualTo(2);
      assertThat(analysis.toMap()).containsKey("kappa");
      assertThat(AnalysisReport.text(analysis)).contains("[[512,");
      assertThat(analysis.certificate().checkWitnesses()).noneMatch(Verdict::isRefuted);
    }
  }

  @Test
  void anEndedCheckRefutesNothingThatIsTrueAndProvesNothingThatIsFalse() {
    Map<String, Object> json = analyse("css", toric()).certificate().toMap();
    Map<String, Object> forged = new HashMap<>(json);
    Map<Object, Object> claims = new HashMap<>((Map<?, ?>) json.get("claims"));
    claims.put("kappa", 3);
    forged.put("claims", claims);
    assertThat(check(json, 0))
        .filteredOn(verdict -> verdict.claim().equals("kappa"))
        .extracting(Verdict::status)
        .containsExactly(Verdict.Status.UNWITNESSED);
    for (long polls = 0; polls < 3000; polls = 3 * polls + 1) {
      assertThat(check(json, polls)).noneMatch(Verdict::isRefuted);
      assertThat(check(forged, polls))
          .noneMatch(verdict -> verdict.claim().equals("kappa") && verdict.isAccepted());
    }
  }

  private static List<Verdict> check(Map<String, Object> json, long polls) {
    Certificate certificate = Certificate.fromMap(json);
    return endedAfter(polls, () -> certificate.check());
  }

  @Test
  void withoutRecoverySetsThereIsNoDrawing() {
    EaCssCode code = toric();
    Analysis analysis = endedAfter(0, () -> analyse("css", code));
    assertThat(analysis.isUnfinished(Quantity.KAPPA)).isTrue();
    assertThat(analysis.evidence(Quantity.KAPPA)).contains(Evidence.COMPUTED);
    assertThatIllegalArgumentException().isThrownBy(() -> RecoveryGraph.svg(analysis, ""));
  }

  @Test
  void aShareThatIsEndedInItsEliminationsStillJoins() {
    EaCssCode code = toric();
    Budget none = Budget.of(Duration.ZERO);
    AnalysisShare ended = endedAfter(0, () -> AnalysisShare.of(code, 1, 2, none));
    assertThat(ended.isComplete()).isFalse();
    List<AnalysisShare> shares =
        List.of(AnalysisShare.fromMap(ended.toMap()), AnalysisShare.of(code, 2, 2, ALL));
    Range delta =
        AnalysisShare.join(shares, ALL, Analysis.Option.NO_PROVE)
            .range(Quantity.DELTA)
            .orElseThrow();
    assertThat(delta.lower()).isLessThan(SIDE);
    assertThat(delta.upper()).isGreaterThanOrEqualTo(SIDE);
  }
}
