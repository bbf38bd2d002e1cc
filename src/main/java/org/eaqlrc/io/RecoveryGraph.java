package org.eaqlrc.io;

import java.util.List;
import java.util.Locale;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.Quantity;

/**
 * Draws which qudits recover which, as a grid: row i has the erased qudit on the diagonal and a
 * square for each helper. Unlike arrows, that stays readable for hundreds of qudits.
 */
public final class RecoveryGraph {
  private static final int LEFT = 64;
  private static final int TOP = 116;
  private static final int GRID = 720;
  private static final int LARGEST_CELL = 36;
  private static final int LABEL_ROOM = 24;
  private static final String HELPER = "#2b6cb0";
  private static final String ERASED = "#dd6b20";
  private static final String LOST = "#1a202c";

  private final Analysis analysis;
  private final int n;
  private final int cell;
  private final StringBuilder svg = new StringBuilder();

  private RecoveryGraph(Analysis analysis) {
    this.analysis = analysis;
    n = analysis.n();
    cell = Math.min(LARGEST_CELL, Math.max(2, GRID / n));
  }

  /** A self-contained SVG document, with this text, such as file names, under its title. */
  public static String svg(Analysis analysis, String caption) {
    Require.that(
        analysis.evidence(Quantity.RECOVERY_SETS).isPresent(),
        "there are no recovery sets to draw: the analysis left out the locality");
    Require.that(
        !AnalysisReport.lacksSets(analysis),
        "there are no recovery sets to draw: time ran out first");
    return new RecoveryGraph(analysis).draw(caption);
  }

  private String draw(String caption) {
    double side = (double) n * cell;
    double width = LEFT + Math.max(side, 520) + 24;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f"
            + " %2$.0f' font-family='sans-serif' font-size='12'>",
        width, TOP + side + 24);
    add("<title>Recovery sets of %s</title>", escape(analysis.parameters()));
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='%d' y='28' font-size='18'>%s</text>", LEFT, escape(analysis.toString()));
    add("<text x='%d' y='48' fill='#4a5568'>%s</text>", LEFT, escape(caption));
    legend(0, ERASED, "erased qudit");
    legend(
        120,
        HELPER,
        analysis.isUnfinished(Quantity.RECOVERY_SETS) ? "helper (best found)" : "helper");
    legend(270, LOST, "has no recovery set");
    add("<rect x='%d' y='%d' width='%3$.0f' height='%3$.0f' fill='#edf2f7'/>", LEFT, TOP, side);
    for (int i = 0; i < n; i++) {
      row(i);
    }
    labels();
    add("</svg>");
    return svg.toString();
  }

  private void legend(int offset, String colour, String meaning) {
    add("<rect x='%d' y='66' width='12' height='12' fill='%s'/>", LEFT + offset, colour);
    add("<text x='%d' y='77'>%s</text>", LEFT + offset + 18, meaning);
  }

  private void row(int qudit) {
    add("<g><title>qudit %d %s</title>", qudit + 1, AnalysisReport.recovery(analysis, qudit));
    List<Integer> helpers = analysis.recoverySet(qudit).orElse(null);
    squares(qudit, List.of(qudit), helpers == null ? LOST : ERASED);
    if (helpers != null && !helpers.isEmpty()) {
      squares(qudit, helpers, HELPER);
    }
    add("</g>");
  }

  private void squares(int row, List<Integer> columns, String colour) {
    int size = cell - (cell > 5 ? 1 : 0);
    svg.append("<path fill='").append(colour).append("' d='");
    for (int column : columns) {
      svg.append('M').append(LEFT + column * cell).append(' ');
      svg.append(TOP + row * cell).append('h').append(size).append('v').append(size);
      svg.append("h-").append(size).append('z');
    }
    svg.append("'/>\n");
  }

  private void labels() {
    int step = 1;
    for (int k = 0; step * cell < LABEL_ROOM; k++) {
      step = k % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (int i = step; i <= n; i += step) {
      double middle = (i - 0.5) * cell;
      add("<text x='%.0f' y='%d' text-anchor='middle'>%d</text>", LEFT + middle, TOP - 8, i);
      add("<text x='%d' y='%.0f' text-anchor='end'>%d</text>", LEFT - 8, TOP + middle + 4, i);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** Markup becomes text, and what XML cannot hold becomes the replacement character. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .map(c -> c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c)
        .forEach(
            c ->
                escaped.append(
                    c < 0x7F && "<>&'\"".indexOf(c) < 0 ? Character.toString(c) : "&#" + c + ";"));
    return escaped.toString();
  }
}
