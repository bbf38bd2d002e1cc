package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.search.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
  private static final Progress LONG =
      new Progress("delta", 14, 18, 0.25, Optional.of(Duration.ofMinutes(7)));

  private long now;
  private int columns = 80;

  @Test
  void aNarrowTerminalGetsAShorterFormAndNeverAPartOfOne() {
    assertThat(
            IntStream.rangeClosed(0, 80)
                .mapToObj(room -> ProgressLine.text(LONG, 12, room))
                .distinct())
        .containsExactly(
            "",
            "14..18",
            "14..18 ~7 min",
            "delta 14..18 ~7 min",
            "14 <= delta <= 18, about 7 min to close",
            "14 <= delta <= 18   12 s, about 7 min to close",
            "[#####...............] 14 <= delta <= 18   12 s, about 7 min to close");
    for (int room = 0; room <= 80; room++) {
      assertThat(ProgressLine.text(LONG, 12, room)).hasSizeLessThanOrEqualTo(room);
    }
    assertThat(ProgressLine.text(new Progress("dX", 2, 5, 1), 3, 79))
        .isEqualTo("[####################] 2 <= dX <= 5   3 s");
  }

  @ParameterizedTest
  @CsvSource({
    "PT0S, about 1 s",
    "PT41.6S, about 42 s",
    "PT119S, about 119 s",
    "PT2M, about 2 min",
    "PT2H40M, about 3 h",
    "P2D, about 2 days",
    "P800D, about 2 years",
    "P36500D, over 100 years"
  })
  void timesAreRounded(Duration time, String text) {
    assertThat(ProgressLine.roughly(time)).isEqualTo(text);
  }

  @Test
  void theWidthIsThatOfSttyOrElseOfTheEnvironment() {
    assertThat(ProgressLine.columns("24 37\n", "100")).isEqualTo(37);
    assertThat(ProgressLine.columns("0 0\n", "100")).isEqualTo(100);
    assertThat(ProgressLine.columns("", "wide")).isEqualTo(80);
    assertThat(ProgressLine.columns("", null)).isEqualTo(80);
  }

  @Test
  void itIsDrawnFourTimesASecondFollowsAResizeAndIsErased() {
    StringWriter screen = new StringWriter();
    ProgressLine line = new ProgressLine(new PrintWriter(screen), () -> now, () -> columns);
    now += 200_000_000;
    line.show(LONG);
    line.erase();
    assertThat(screen.toString()).isEmpty();
    now += 50_000_000;
    line.show(LONG);
    assertThat(screen.toString()).isEqualTo("\r" + ProgressLine.text(LONG, 0, 79) + "\r");
    screen.getBuffer().setLength(0);
    columns = 19;
    now += 2_000_000_000;
    line.show(LONG);
    line.erase();
    assertThat(screen.toString()).isEqualTo("\r14..18 ~7 min     \r\r" + " ".repeat(13) + "\r");
  }
}
