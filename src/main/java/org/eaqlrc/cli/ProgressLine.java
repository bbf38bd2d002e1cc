package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.eaqlrc.search.Progress;

/** One ASCII line on a terminal that shows the range that a search has reached. */
final class ProgressLine {
  private static final long PERIOD_NANOS = 250_000_000;
  private static final int BAR = 20;

  private final PrintWriter terminal;
  private final long start = System.nanoTime();
  private long lastDrawn = start;
  private int width;

  ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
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

  synchronized void show(Progress progress) {
    long now = System.nanoTime();
    if (now - lastDrawn < PERIOD_NANOS) {
      return;
    }
    lastDrawn = now;
    int filled = Math.max(0, Math.min(BAR, (int) (progress.fraction() * BAR)));
    draw(
        "[%s%s] %d <= %s <= %d   %d s"
            .formatted(
                "#".repeat(filled),
                ".".repeat(BAR - filled),
                progress.lower(),
                progress.quantity(),
                progress.upper(),
                (now - start) / 1_000_000_000));
  }

  synchronized void erase() {
    if (width > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.flush();
    width = line.length();
  }
}
