package org.eaqlrc.io.internal.audit;

import java.util.Locale;
import java.util.Map;
import org.eaqlrc.audit.AuditResult.Point;

/** The audited codes against Theorem 4's bound, as inline SVG. */
final class BoundPlot {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 420;
  private static final int LEFT = 52;
  private static final int BOTTOM = 52;
  private static final int MARGIN = 16;
  private static final int TICK = 4;

  private final StringBuilder svg = new StringBuilder();
  private final int most;

  private BoundPlot(int most) {
    this.most = most;
  }

  static String of(Map<Point, Long> points) {
    int largest =
        points.keySet().stream().mapToInt(p -> Math.max(p.bound(), p.twiceDelta())).max().orElse(0);
    BoundPlot plot = new BoundPlot((Math.min(largest, 200) / TICK + 1) * TICK);
    plot.axes();
    points.forEach(plot::mark);
    return "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"Twice the distance against the"
        .concat(" bound of Theorem 4\">%s</svg>")
        .formatted(WIDTH, HEIGHT, plot.svg);
  }

  private double x(double value) {
    return LEFT + value * (WIDTH - LEFT - MARGIN) / most;
  }

  private double y(double value) {
    return HEIGHT - BOTTOM - value * (HEIGHT - BOTTOM - MARGIN) / most;
  }

  private void axes() {
    add("<path class='beyond' d='M%.1f %.1fV%.1fH%.1fZ'/>", x(0), y(0), y(most), x(most));
    for (int t = 0; t <= most; t += TICK) {
      add("<path class='grid' d='M%.1f %.1fV%.1f'/>", x(t), y(0), y(most));
      add("<path class='grid' d='M%.1f %.1fH%.1f'/>", x(0), y(t), x(most));
      label(x(t), y(0) + 20, "middle", Integer.toString(t));
      label(x(0) - 8, y(t) + 5, "end", Integer.toString(t));
    }
    add("<path class='edge' d='M%.1f %.1fL%.1f %.1f'/>", x(0), y(0), x(most), y(most));
    label(x(most * 0.06), y(most * 0.9), "start", "ruled out by Theorem 4");
    label(x(most / 2.0), HEIGHT - 8, "middle", "n + c − κ − 2⌈κ/r⌉ + 4");
    label(2, y(most / 2.0) - 12, "start", "2δ");
  }

  private void label(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  private void mark(Point point, long pairs) {
    double radius = 2 + 1.1 * Math.log10((double) pairs);
    add(
        "<circle class='%s' cx='%.1f' cy='%.1f' r='%.1f'><title>%s %s: 2δ = %d, bound %d</title>"
            + "</circle>",
        point.twiceDelta() > point.bound() ? "wrong" : point.pure() ? "pure" : "impure",
        x(point.bound()),
        y(point.twiceDelta()),
        point.pure() ? radius : radius + 4,
        Summary.count(pairs),
        point.pure() ? "pure" : "impure",
        point.twiceDelta(),
        point.bound());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
