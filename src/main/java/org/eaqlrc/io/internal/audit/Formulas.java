package org.eaqlrc.io.internal.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ledger's ASCII mathematics, which stands between dollar signs, as MathML or plain text. */
final class Formulas {
  private static final Pattern TOKEN = Pattern.compile("\\[\\[|]]|<=|>=|[A-Za-z]+|\\d+|\\S");
  private static final Set<String> FUNCTIONS = Set.of("min", "max", "dim", "rank", "tr");
  private static final Map<String, String> LETTERS =
      Map.of("kappa", "κ", "delta", "δ", "theta", "θ", "ell", "ℓ", "perp", "⊥");
  private static final Map<String, String> OPERATORS =
      Map.of("<=", "≤", ">=", "≥", "cap", "∩", "-", "−");
  private static final Set<String> RELATIONS = Set.of("<=", ">=", "=", "<", ">");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Formulas(String formula) {
    TOKEN.matcher(formula).results().map(MatchResult::group).forEach(tokens::add);
  }

  static String plain(String text) {
    return text.replace("$", "");
  }

  /** HTML in which the text stays text, and each formula is MathML. */
  static String html(String text) {
    StringBuilder html = new StringBuilder();
    String[] parts = text.split("\\$", -1);
    for (int i = 0; i < parts.length; i++) {
      html.append(i % 2 == 0 ? escape(parts[i]) : new Formulas(parts[i]).math());
    }
    return html.toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Browsers do not break a line inside a math element, so one ends after each relation. */
  private String math() {
    StringBuilder math = new StringBuilder("<math>");
    while (!tokens.isEmpty()) {
      boolean relation = RELATIONS.contains(tokens.peek());
      math.append(scripted()).append(relation ? "</math><wbr><math>" : "");
    }
    return math + "</math>";
  }

  private String scripted() {
    String base = atom();
    String below = accept("_") ? atom() : "";
    String above = "";
    if (accept("^")) {
      above = accept("(") ? "<mrow>" + upTo(")") + "</mrow>" : atom();
    }
    String tag = (below.isEmpty() ? "" : "sub") + (above.isEmpty() ? "" : "sup");
    return tag.isEmpty() ? base : "<m" + tag + ">" + base + below + above + "</m" + tag + ">";
  }

  private String atom() {
    String token = tokens.isEmpty() ? "" : tokens.remove();
    if (token.equals("ceil") && accept("(")) {
      return fenced("⌈", upTo(")"), "⌉");
    }
    if (token.equals("floor") && accept("(")) {
      return fenced("⌊", upTo(")"), "⌋");
    }
    if (token.equals("(")) {
      return fenced("(", upTo(")"), ")");
    }
    if (token.matches("\\d+")) {
      return "<mn>" + token + "</mn>";
    }
    if (token.equals("/") || token.matches("[\\[\\]]+")) {
      return tight(token);
    }
    if (FUNCTIONS.contains(token) || LETTERS.containsKey(token) || token.matches("[A-Za-z]")) {
      return "<mi>" + LETTERS.getOrDefault(token, token) + "</mi>";
    }
    return "<mo>" + escape(OPERATORS.getOrDefault(token, token)) + "</mo>";
  }

  private String upTo(String end) {
    StringBuilder inside = new StringBuilder();
    while (!tokens.isEmpty() && !accept(end)) {
      inside.append(scripted());
    }
    return inside.toString();
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }

  private static String fenced(String open, String inside, String close) {
    return "<mrow>" + tight(open) + inside + tight(close) + "</mrow>";
  }

  private static String tight(String symbol) {
    return "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" + symbol + "</mo>";
  }
}
