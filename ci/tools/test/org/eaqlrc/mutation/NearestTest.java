package org.eaqlrc.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitest.classinfo.ClassName;
import org.pitest.coverage.TestInfo;

class NearestTest {
  private final List<TestInfo> tests =
      List.of(test("b.FarTest", 20), test("a.OtherTest", 45), test("a.WalkTest", 95));

  private static TestInfo test(String type, int millis) {
    return new TestInfo(type, type, millis, Optional.empty(), 1);
  }

  private List<String> within(long millis) {
    return Nearest.within(millis, ClassName.fromString("a.Walk$Step"), tests).stream()
        .map(TestInfo::getName)
        .toList();
  }

  @Test
  void nearTestsComeFirstAndOthersFillTheTime() {
    assertThat(within(175)).containsExactly("a.WalkTest", "a.OtherTest", "b.FarTest");
    assertThat(within(149)).containsExactly("a.WalkTest", "b.FarTest");
  }

  @Test
  void aMutantThatIsReachedAlwaysMeetsATest() {
    assertThat(within(1)).containsExactly("a.WalkTest");
  }
}
