package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class RangeTest {
  @Test
  void rangesCombineEndByEnd() {
    Range wide = new Range(1, 9);
    Range narrow = new Range(3, 5);
    assertThat(wide.min(narrow)).hasToString("1..5");
    assertThat(wide.max(narrow)).hasToString("3..9");
    assertThat(Range.exactly(4)).hasToString("4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Range(2, 1))
        .withMessage("the range from 2 to 1 is empty");
  }
}
