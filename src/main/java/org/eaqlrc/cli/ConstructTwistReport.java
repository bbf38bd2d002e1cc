package org.eaqlrc.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.family.Twist;
import org.eaqlrc.family.TwistSurvey;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** What construct twist says where it has no one code to report on. */
final class ConstructTwistReport {
  private ConstructTwistReport() {}

  static List<String> text(EaCssCode code, TwistSurvey survey) {
    Twist twist = survey.twist();
    List<String> lines = new ArrayList<>();
    lines.add("c = " + twist.found() + " for a nonsingular diagonal D; as given, c = " + code.c());
    lines.add("");
    lines.add(
        ("  CX " + classical(code.n(), code.kX(), survey.dX()))
            + ("   CZ " + classical(code.n(), code.kZ(), survey.dZ()))
            + survey.locality().map(r -> "   locality " + r).orElse("   no locality"));
    lines.add("");
    for (TwistSurvey.Entry entry : survey.entries()) {
      lines.add(
          String.format(
              Locale.ROOT, "  c = %-4d kappa = %-4d %s", entry.c(), entry.kappa(), verdict(entry)));
    }
    lines.add("");
    Range found = twist.found();
    Range possible = twist.possible();
    if (possible.lower() < found.lower()) {
      lines.add(unsettled(new Range(possible.lower(), found.lower() - 1)));
    }
    if (found.upper() < possible.upper()) {
      lines.add(unsettled(new Range(found.upper() + 1, possible.upper())));
    }
    if (possible.lower() > 0) {
      lines.add(impossible("< " + possible.lower(), twist.obstacle(possible.lower() - 1)));
    }
    lines.add(impossible("> " + possible.upper(), twist.obstacle(possible.upper() + 1)));
    lines.add("  With the same --seed, --c C --out DIR writes the code of a listed value.");
    return lines;
  }

  private static String unsettled(Range values) {
    return "  None found for c = " + values + " in the time; one may exist. See --time-limit.";
  }

  private static String impossible(String values, Optional<String> obstacle) {
    return "  None exists for c " + values + ": " + obstacle.orElseThrow() + ".";
  }

  private static String classical(int n, int k, Optional<Range> d) {
    return "[" + n + "," + k + d.map(range -> "," + range).orElse("") + "]";
  }

  private static String verdict(TwistSurvey.Entry entry) {
    return switch (entry.verdict()) {
      case OPTIMAL -> "optimal";
      case NOT_OPTIMAL -> "not optimal";
      case NO_BOUND -> "Theorem 4 does not apply";
      case UNKNOWN -> "not settled in the time";
    };
  }

  static Map<String, @Nullable Object> json(EaCssCode code, TwistSurvey survey, long seed) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("q", code.field().order());
    json.put("n", code.n());
    json.put("kX", code.kX());
    json.put("kZ", code.kZ());
    Map<String, List<Integer>> ranges = new LinkedHashMap<>();
    put(json, ranges, "dX", survey.dX());
    put(json, ranges, "dZ", survey.dZ());
    put(json, ranges, "locality", survey.locality());
    if (!ranges.isEmpty()) {
      json.put("ranges", ranges);
    }
    json.put("seed", seed);
    json.put("found", ends(survey.twist().found()));
    json.put("possible", ends(survey.twist().possible()));
    json.put("values", survey.entries().stream().map(ConstructTwistReport::json).toList());
    json.put("complete", survey.isComplete());
    return json;
  }

  private static void put(
      Map<String, @Nullable Object> json,
      Map<String, List<Integer>> ranges,
      String key,
      Optional<Range> value) {
    json.put(key, value.filter(Range::isExact).map(Range::lower).orElse(null));
    value.filter(range -> !range.isExact()).ifPresent(range -> ranges.put(key, ends(range)));
  }

  private static Map<String, @Nullable Object> json(TwistSurvey.Entry entry) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("c", entry.c());
    json.put("kappa", entry.kappa());
    json.put(
        "optimal",
        switch (entry.verdict()) {
          case OPTIMAL -> true;
          case NOT_OPTIMAL -> false;
          case NO_BOUND, UNKNOWN -> null;
        });
    json.put("verdict", words(entry.verdict()));
    return json;
  }

  static Map<String, Object> json(Twist twist, int c, long seed) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("family", "twist");
    json.put("statement", "Section 5.1");
    json.put("c", c);
    json.put("seed", seed);
    json.put("outcome", words(twist.outcome(c)));
    twist.obstacle(c).ifPresent(reason -> json.put("reason", reason));
    json.put("found", ends(twist.found()));
    json.put("possible", ends(twist.possible()));
    return json;
  }

  static String failure(Twist twist, int c) {
    Range found = twist.found();
    return twist
            .obstacle(c)
            .map(reason -> "No D gives c = " + c + "; none exists: " + reason + ".")
            .orElse("No D for c = " + c + " in the time; none found, but one may exist.")
        + (" The nearest value found is c = " + (c < found.lower() ? found.lower() : found.upper()))
        + ".";
  }

  private static List<Integer> ends(Range range) {
    return List.of(range.lower(), range.upper());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
