package org.eaqlrc.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void readsBothTimesOfEachFamily() {
    String table =
        """
        | Code | delta | Time | Locality | Time |
        |---|---|---|---|---|
        | Golay [24,12]_2 | 8 | 56.4 ms | 7 | 21.9 ms |
        | BCH [127,85]_2 | 11..13 | 5000 ms | 31 | 340 ms |
        """;

    assertThat(Comparison.familyTimes(table))
        .containsExactly(
            entry("delta of Golay [24,12]_2", 56.4),
            entry("locality of Golay [24,12]_2", 21.9),
            entry("delta of BCH [127,85]_2", 5000.0),
            entry("locality of BCH [127,85]_2", 340.0));
  }

  @Test
  void oneDisturbedRoundDoesNotDecide() {
    Turns turns = new Turns();
    turns.add(100, 105);
    turns.add(100, 300);
    turns.add(200, 190);

    assertThat(turns.cells()).isEqualTo("100 ms | 190 ms | 1.05 | 0.95 to 3.00");
  }

  @Test
  void marksWhatIsMoreThanATenthSlower() {
    Turns turns = new Turns();
    turns.add(10, 11);
    turns.add(10, 12);

    assertThat(turns.cells()).isEqualTo("10 ms | 11.5 ms | 1.15 **SLOWER** | 1.10 to 1.20");
  }
}
