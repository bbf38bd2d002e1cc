package org.eaqlrc.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The milliseconds of one piece of work on two builds, round by round. */
final class Turns {
  /** A ratio past this is marked. */
  private static final double TOLERANCE = 1.1;

  private final List<Double> before = new ArrayList<>();
  private final List<Double> now = new ArrayList<>();
  private final List<Double> ratios = new ArrayList<>();

  void add(double earlier, double later) {
    before.add(earlier);
    now.add(later);
    ratios.add(later / earlier);
  }

  /** The median time of each build, the median of the rounds' ratios, and their range. */
  String cells() {
    double ratio = median(ratios);
    return String.format(
        Locale.ROOT,
        "%s ms | %s ms | %.2f%s | %.2f to %.2f",
        Benchmarks.figure(median(before)),
        Benchmarks.figure(median(now)),
        ratio,
        ratio > TOLERANCE ? " **SLOWER**" : "",
        Collections.min(ratios),
        Collections.max(ratios));
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
