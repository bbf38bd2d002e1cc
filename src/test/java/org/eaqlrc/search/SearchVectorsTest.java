package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.testing.TestVectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class SearchVectorsTest {
  static List<TestVectors.Case> cases() {
    return TestVectors.eaCss();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheValuesOfAnIndependentProgram(TestVectors.Case vector) {
    EaCssCode code = vector.code();
    JsonNode expected = vector.expected();
    CssDistances distances = CssDistances.of(code, Budget.unlimited());
    assertThat(distances.dX().map(MinimumWeight::range)).isEqualTo(range(expected.get("dX")));
    assertThat(distances.dZ().map(MinimumWeight::range)).isEqualTo(range(expected.get("dZ")));
    assertThat(distances.delta().map(MinimumWeight::range)).isEqualTo(range(expected.get("delta")));
    RecoverySets sets = RecoverySets.of(code, Budget.unlimited());
    assertThat(sets.locality()).isEqualTo(range(expected.get("locality")));
    for (int i = 0; i < code.n(); i++) {
      assertThat(sets.get(i).map(RecoverySet::size))
          .isEqualTo(range(expected.get("recoverySetSizes").get(i)));
    }
  }

  private static Optional<Range> range(JsonNode value) {
    return value.isNull() ? Optional.empty() : Optional.of(Range.exactly(value.asInt()));
  }
}
