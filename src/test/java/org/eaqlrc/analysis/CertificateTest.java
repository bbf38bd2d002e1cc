package org.eaqlrc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.eaqlrc.analysis.Json.json;
import static org.eaqlrc.analysis.Json.leaves;
import static org.eaqlrc.analysis.Json.read;
import static org.eaqlrc.analysis.Json.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Certificate.FormatException;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.family.BlockFamily;
import org.eaqlrc.search.Budget;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.TestVectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CertificateTest {
  private static final ObjectNode EXAMPLE_2 = json(Analysis.of(TestVectors.eaCss().get(1).code()));

  static Stream<ObjectNode> certificates() {
    Matrix steane = TestVectors.eaCss().get(2).matrix("hx");
    Matrix redundant = steane.stack(steane.selectRows(0)).stack(Matrix.zero(steane.field(), 1, 7));
    return Stream.of(
        json(Analysis.of(TestVectors.eaCss().get(0).code())),
        EXAMPLE_2,
        json(
            Analysis.of(BlockFamily.construct(GaloisField.of(13), 3, 3, 2, 1), Budget.unlimited())),
        json(Analysis.of(EaCssCode.of(redundant, steane))),
        json(Analysis.of(StabilizerCode.of(TestVectors.stabilizer().get(0).matrix("generators")))));
  }

  @ParameterizedTest(name = "certificate {index}")
  @MethodSource("certificates")
  void everySingleChangeIsRejected(ObjectNode certificate) {
    assertThat(isAccepted(certificate)).isTrue();
    for (String pointer : leaves(certificate)) {
      JsonNode old = certificate.at(pointer);
      for (Object other :
          old.isInt() ? List.of(old.asInt() - 1, old.asInt() + 1) : List.of(!old.asBoolean())) {
        // None of these holds a sparse matrix.
        boolean harmless = pointer.equals("/version") && other.equals(2);
        assertThat(isAccepted(with(certificate, pointer, other)))
            .as(pointer + " = " + other)
            .isEqualTo(harmless);
      }
    }
  }

  /**
   * In a degenerate code a changed witness can be another true one, such as the unit word of
   * another zero column. A changed claim, matrix or rank witness never can.
   */
  @Property(seed = "6", tries = 250)
  void changesToDegenerateAndUnfinishedCertificatesAreRejected(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int q = random.nextInt(2, 6);
    EaCssCode code = RandomCodes.eaCss(random, GaloisField.of(q), random.nextInt(1, 10));
    Budget budget = random.nextBoolean() ? Budget.unlimited() : Budget.of(Duration.ZERO);
    ObjectNode certificate =
        json(
            random.nextBoolean()
                ? Analysis.of(code, budget)
                : Analysis.of(StabilizerCode.of(code), budget));
    assertThat(isAccepted(certificate)).isTrue();
    for (String part : List.of("/claims", "/upperBounds", "/h", "/gen", "/witnesses/ranks")) {
      List<String> pointers = leaves(certificate).stream().filter(p -> p.startsWith(part)).toList();
      if (!pointers.isEmpty()) {
        String pointer = pointers.get(random.nextInt(pointers.size()));
        JsonNode old = certificate.at(pointer);
        Object other =
            old.isInt()
                ? (Object) (old.asInt() + (random.nextBoolean() ? 1 : -1))
                : (Object) !old.asBoolean();
        assertThat(isAccepted(with(certificate, pointer, other))).as(pointer).isFalse();
        assertThat(isAccepted(with(certificate, pointer, null))).as(pointer).isFalse();
      }
    }
  }

  @Test
  void onlyTheFalseClaimIsNamed() {
    for (String key :
        List.of(
            "q",
            "n",
            "kX",
            "c",
            "kappa",
            "dZ",
            "delta",
            "locality",
            "localityBound",
            "singletonBound")) {
      int wrong = EXAMPLE_2.get("claims").get(key).asInt() + 1;
      assertThat(read(with(EXAMPLE_2, "/claims/" + key, wrong)).check())
          .filteredOn(verdict -> verdict.status() == Verdict.Status.REJECTED)
          .extracting(Verdict::claim)
          .containsExactly(key);
    }
  }

  /** Shor's code has stabilizers of weight 2, which must not pass for its distance. */
  @Test
  void aStabilizerIsNoWitnessOfDelta() {
    ObjectNode shor =
        TestVectors.eaCss().stream()
            .filter(vector -> vector.toString().contains("shor"))
            .map(vector -> json(Analysis.of(vector.code())))
            .findFirst()
            .orElseThrow();
    String side = shor.at("/claims/dX").asInt() == 2 ? "dX" : "dZ";
    ObjectNode forged = with(shor, "/witnesses/words/delta", shor.at("/witnesses/words/" + side));
    assertThat(rejected(with(forged, "/claims/delta", 2))).containsExactly("delta");
    assertThat(rejected(with(shor, "/claims/pure", true))).containsExactly("pure");
  }

  @Test
  void aHeavierWitnessCannotRaiseADistanceThatTheFileRefutes() {
    Map<String, Object> heavy =
        Map.of(
            "in",
            "CX",
            "word",
            Map.of("positions", List.of(1, 2, 3, 4), "values", List.of(1, 12, 1, 12)));
    ObjectNode forged = with(with(EXAMPLE_2, "/witnesses/words/dX", heavy), "/claims/dX", 4);
    assertThat(forged.at("/witnesses/words/delta/in").asText()).isEqualTo("CX");
    assertThat(rejected(forged)).containsExactly("dX");
  }

  @Test
  void aNumberThatNothingChecksIsRefused() {
    for (String pointer :
        List.of("/note", "/claims/rate", "/upperBounds/delta", "/witnesses/ranks/hx/m")) {
      assertThatExceptionOfType(FormatException.class)
          .isThrownBy(() -> read(with(EXAMPLE_2, pointer, 1)))
          .withMessageContaining("does not belong here");
    }
  }

  private static List<String> rejected(ObjectNode json) {
    return read(json).check().stream()
        .filter(verdict -> verdict.status() == Verdict.Status.REJECTED)
        .map(Verdict::claim)
        .toList();
  }

  private static boolean isAccepted(ObjectNode json) {
    try {
      return read(json).check().stream().allMatch(Verdict::isAccepted);
    } catch (FormatException e) {
      return false;
    }
  }
}
