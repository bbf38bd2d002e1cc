package org.eaqlrc.io;

import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.GROUP_LOCALITY;
import static org.eaqlrc.analysis.Quantity.K_X;
import static org.eaqlrc.analysis.Quantity.K_Z;
import static org.eaqlrc.analysis.Quantity.LOCALITY;
import static org.eaqlrc.analysis.Quantity.LOCALITY_BOUND;
import static org.eaqlrc.analysis.Quantity.RECOVERY_SETS;
import static org.eaqlrc.analysis.Quantity.SINGLETON_BOUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.Evidence;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.search.Range;

/** An analysis as ASCII text: a first line for a paper, and then the reasons. */
public final class AnalysisReport {
  private static final List<String> CONDITIONS =
      List.of(
          "1) CX and CZ have the same parameters",
          "2) both meet the bound of Lemma 2",
          "3) ceil(kX/r) = ceil(kZ/r) = ceil(kappa/r)");

  private final Analysis analysis;
  private final List<String> lines = new ArrayList<>();

  private AnalysisReport(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The report. Its wording may change between releases; scripts should read the JSON. */
  public static String text(Analysis analysis) {
    AnalysisReport report = new AnalysisReport(analysis);
    report.headline();
    report.values();
    report.bounds();
    report.recoverySets();
    report.groups();
    report.evidence();
    return String.join("\n", report.lines) + "\n";
  }

  private void headline() {
    List<String> parts = new ArrayList<>(List.of(analysis.parameters()));
    analysis.isPure().ifPresent(pure -> parts.add(pure ? "pure" : "impure"));
    if (sought(LOCALITY)) {
      parts.add(analysis.range(LOCALITY).map(r -> "locality " + r).orElse("no locality"));
    }
    analysis.isOptimal().ifPresent(optimal -> parts.add(optimal ? "optimal" : "not optimal"));
    if (sought(GROUP_LOCALITY)) {
      int delta = analysis.number(Quantity.ERASURES).orElseThrow() + 1;
      parts.add(
          analysis
              .range(GROUP_LOCALITY)
              .map(r -> "(" + r + "," + delta + ")-locality")
              .orElse("no (r," + delta + ")-locality"));
    }
    lines.add(String.join("   ", parts));
    if (!analysis.isComplete()) {
      lines.add("  Unfinished: a..b is the range known when the search stopped. See --time-limit.");
    }
    lines.add("");
  }

  private void values() {
    if (sought(K_X)) {
      lines.add(
          "  CX %s   CZ %s   c = rank(HX HZ^T) = %s"
              .formatted(classical(K_X, D_X), classical(K_Z, D_Z), show(Quantity.C)));
      logicalWeights();
    } else if (sought(Quantity.GAUGE_QUDITS)) {
      lines.add("  Subsystem code [[n,kappa,gauge qudits,delta]]: delta is the dressed distance.");
    } else {
      lines.add("  General generators: the paper proves its two bounds for CSS codes only.");
    }
    if (analysis.number(Quantity.KAPPA).orElse(-1) == 0 && sought(DELTA)) {
      lines.add("  kappa = 0, so delta counts stabilizers too (Lemma 3).");
    }
  }

  private void logicalWeights() {
    List<Quantity> both = List.of(Quantity.LOGICAL_WEIGHT_X, Quantity.LOGICAL_WEIGHT_Z);
    if (analysis.number(Quantity.KAPPA).orElse(0) > 0 && both.stream().anyMatch(this::sought)) {
      List<String> weights =
          both.stream().map(weight -> sought(weight) ? show(weight) : "?").toList();
      lines.add(
          "  Least logical weights   X "
              + weights.get(0)
              + "   Z "
              + weights.get(1)
              + (weights.contains("?") ? "   (--logical-weights seeks both)" : ""));
    }
  }

  private String classical(Quantity dimension, Quantity distance) {
    String d = analysis.range(distance).map(range -> "," + range).orElse("");
    return "[" + analysis.n() + "," + show(dimension) + d + "]";
  }

  private void bounds() {
    if (sought(LOCALITY_BOUND)) {
      bound("Theorem 3", "r <= min(n - 1, dim(CX + CZ))", theorem3());
    }
    if (sought(SINGLETON_BOUND)) {
      bound("Theorem 4", "2 delta <= n + c - kappa - 2 ceil(kappa/r) + 4", theorem4());
    }
    analysis.theorem5Conditions().ifPresent(this::theorem5);
  }

  private String theorem3() {
    if (analysis.range(LOCALITY_BOUND).isEmpty()) {
      return "needs dX, dZ >= 2";
    }
    return (sought(LOCALITY) ? show(LOCALITY) : "r")
        + " <= "
        + show(LOCALITY_BOUND)
        + analysis.isTrivial().map(trivial -> trivial ? "   trivial" : "   nontrivial").orElse("");
  }

  private String theorem4() {
    if (analysis.range(SINGLETON_BOUND).isEmpty()) {
      return "needs a locality r >= 1";
    }
    return analysis
            .range(DELTA)
            .map(delta -> new Range(2 * delta.lower(), 2 * delta.upper()).toString())
            .orElse("2 delta")
        + " <= "
        + show(SINGLETON_BOUND)
        + analysis.isOptimal().map(met -> met ? "   met" : "   not met").orElse("");
  }

  private void theorem5(List<Boolean> holds) {
    for (int i = 0; i < holds.size(); i++) {
      bound(i == 0 ? "Theorem 5" : "", CONDITIONS.get(i), holds.get(i) ? "holds" : "fails");
    }
    if (!analysis.isPure().orElse(true)) {
      lines.add("              The code is impure, so these do not decide whether it is optimal.");
    }
  }

  private void bound(String theorem, String statement, String result) {
    lines.add("  %-9s   %-46s   %s".formatted(theorem, statement, result));
  }

  private void recoverySets() {
    if (lacksSets(analysis)) {
      lines.add("");
      lines.add("  Time ran out before it was known which qudits have a recovery set.");
    } else if (sought(RECOVERY_SETS)) {
      lines.add("");
      IntStream.range(0, analysis.n())
          .forEach(i -> lines.add("  qudit " + (i + 1) + " " + recovery(analysis, i)));
    }
  }

  /** Whether the search for recovery sets was ended before it had any. */
  static boolean lacksSets(Analysis analysis) {
    return analysis.range(RECOVERY_SETS).isPresent();
  }

  private void groups() {
    if (!sought(Quantity.GROUPS)) {
      return;
    }
    lines.add("");
    if (analysis.range(Quantity.GROUPS).isPresent()) {
      lines.add("  Time ran out before it was known which qudits have a group.");
      return;
    }
    lines.add("  Groups for " + show(Quantity.ERASURES) + " erasures:");
    for (int i = 0; i < analysis.n(); i++) {
      Optional<Range> size = analysis.groupSize(i);
      String group =
          analysis.group(i).map(set -> "in " + set(set, size.orElseThrow())).orElse("has no group");
      lines.add("  qudit " + (i + 1) + " " + group);
    }
  }

  /** How a qudit is recovered, in words that follow its number. */
  static String recovery(Analysis analysis, int qudit) {
    Range size = analysis.recoverySize(qudit).orElse(null);
    if (size == null) {
      return "has no recovery set";
    }
    return "from " + set(analysis.recoverySet(qudit).orElseThrow(), size);
  }

  private static String set(List<Integer> qudits, Range size) {
    return qudits.stream()
            .map(j -> Integer.toString(j + 1))
            .collect(Collectors.joining(",", "{", "}"))
        + (size.isExact() ? "" : "   least size " + size);
  }

  private void evidence() {
    lines.add("");
    for (Evidence label : Evidence.values()) {
      List<String> keys =
          Stream.of(Quantity.values())
              .filter(quantity -> analysis.evidence(quantity).orElse(null) == label)
              .map(Quantity::key)
              .toList();
      if (!keys.isEmpty()) {
        lines.add("  %-9s   %s".formatted(label, String.join(" ", keys)));
      }
      if (!keys.isEmpty() && label == Evidence.THEOREM) {
        analysis.theorems().forEach(reason -> lines.add("              (" + reason + ")"));
      }
      if (!keys.isEmpty() && label == Evidence.SEARCHED && analysis.isComplete()) {
        lines.add("              (that nothing smaller exists is not proved; see --prove)");
      }
      if (!keys.isEmpty() && label == Evidence.COMPUTED) {
        lines.add("              (too long to check in this time; --time-limit 0 checks them)");
      }
    }
  }

  private boolean sought(Quantity quantity) {
    return analysis.evidence(quantity).isPresent();
  }

  private String show(Quantity quantity) {
    return analysis.range(quantity).map(Range::toString).orElse("none");
  }
}
