package org.eaqlrc.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.eaqlrc.search.Progress;
import org.jspecify.annotations.Nullable;

/** One ASCII line on a terminal: the range that a search has reached, and the time to close it. */
final class ProgressLine {
  private static final long SECOND = 1_000_000_000;
  private static final long PERIOD_NANOS = SECOND / 4;

  /** The terminal is measured again after this long, since its window may have been resized. */
  private static final long MEASURE_NANOS = 2 * SECOND;

  private static final int BAR = 20;
  private static final int USUAL_COLUMNS = 80;

  private final PrintWriter terminal;
  private final LongSupplier clock;
  private final IntSupplier ruler;
  private final long start;
  private long lastDrawn;
  private long lastMeasured;

  /** The characters that fit. The last column stays empty, as some terminals wrap on filling it. */
  private int room;

  private int width;

  ProgressLine(PrintWriter terminal) {
    this(terminal, System::nanoTime, () -> columns(sttySize(), System.getenv("COLUMNS")));
  }

  ProgressLine(PrintWriter terminal, LongSupplier clock, IntSupplier ruler) {
    this.terminal = terminal;
    this.clock = clock;
    this.ruler = ruler;
    start = clock.getAsLong();
    lastDrawn = start;
    lastMeasured = start - MEASURE_NANOS;
  }

  /** Java cannot ask this of stderr, so the launcher says, or else the file system does. */
  static boolean stderrIsTerminal() {
    try {
      return Boolean.getBoolean("eaqlrc.terminal")
          || Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }

  /** Nor can Java ask for the terminal's rows and columns. Empty where stty cannot tell. */
  private static String sttySize() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/stderr"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      return "";
    }
  }

  /** The width by stty, which says 0 of a terminal that has none, or else by the environment. */
  static int columns(String sttySize, @Nullable String variable) {
    for (String text : List.of(sttySize.replaceFirst("^\\d+ ", "").strip(), "" + variable)) {
      if (text.matches("[1-9]\\d{0,4}")) {
        return Integer.parseInt(text);
      }
    }
    return USUAL_COLUMNS;
  }

  synchronized void show(Progress progress) {
    long now = clock.getAsLong();
    if (now - lastDrawn < PERIOD_NANOS) {
      return;
    }
    lastDrawn = now;
    if (now - lastMeasured >= MEASURE_NANOS) {
      lastMeasured = now;
      room = ruler.getAsInt() - 1;
    }
    draw(text(progress, (now - start) / SECOND, room));
  }

  /** The fullest form that fits. None is cut short, since a part of a number is a wrong number. */
  static String text(Progress progress, long seconds, int room) {
    int filled = Math.max(0, Math.min(BAR, (int) (progress.fraction() * BAR)));
    String bar = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ";
    String range = progress.lower() + " <= " + progress.quantity() + " <= " + progress.upper();
    String spent = "   " + seconds + " s";
    String left = progress.timeToClose().map(ProgressLine::roughly).orElse("");
    String closing = left.isEmpty() ? "" : ", " + left + " to close";
    String bounds = progress.lower() + ".." + progress.upper();
    String brief = left.isEmpty() ? "" : " " + left.replace("about ", "~").replace("over ", ">");
    for (String line :
        List.of(
            bar + range + spent + closing,
            range + spent + closing,
            range + closing,
            progress.quantity() + " " + bounds + brief,
            bounds + brief,
            bounds)) {
      if (line.length() <= room) {
        return line;
      }
    }
    return "";
  }

  /** In the largest unit of which there are two. */
  static String roughly(Duration time) {
    List<String> names = List.of("years", "days", "h", "min");
    long[] seconds = {365 * 86_400, 86_400, 3600, 60};
    if (time.toSeconds() >= 100 * seconds[0]) {
      return "over 100 years";
    }
    for (int k = 0; k < seconds.length; k++) {
      if (time.toSeconds() >= 2 * seconds[k]) {
        return "about " + Math.round((double) time.toSeconds() / seconds[k]) + " " + names.get(k);
      }
    }
    return "about " + Math.max(1, time.plusMillis(500).toSeconds()) + " s";
  }

  synchronized void erase() {
    if (width > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    int stale = Math.min(width, room) - line.length();
    terminal.print("\r" + line + " ".repeat(Math.max(0, stale)) + "\r");
    terminal.flush();
    width = line.length();
  }
}
