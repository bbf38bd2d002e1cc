package org.eaqlrc.io;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.family.BlockParameters;
import org.eaqlrc.family.Parameters;
import org.eaqlrc.family.Selection;
import org.eaqlrc.search.Range;

/** The lines of a table. A row holds numbers and fixed words only, so no row needs escaping. */
final class TableLayout {
  private static final List<String> KEYS =
      List.of("family", "q", "n", "kappa", "d", "c", "r", "locality", "u", "s", "beyondTheorem");

  /** More rows than this do not fit on a page, so they cannot float. */
  private static final int PAGE = 40;

  private final Table table;
  private final int digits;
  private final boolean floats;

  TableLayout(Table table) {
    this.table = table;
    digits = Integer.toString(longest()).length();
    floats = table.format() == Table.Format.LATEX && table.rows().skip(PAGE).findAny().isEmpty();
  }

  private int longest() {
    return Math.min(table.selection().n().upper(), Bounds.MAX_LENGTH);
  }

  String head() {
    return switch (table.format()) {
      case TEXT ->
          oneLine(table.caption().isEmpty() ? title(false) : table.caption())
              + "\n\n"
              + aligned("code", "r", "locality", "u", "s", "from");
      case CSV -> String.join(",", KEYS) + "\n";
      case JSONL -> "";
      case LATEX -> latexHead();
    };
  }

  String row(Parameters row) {
    boolean block = row instanceof BlockParameters;
    String u = row instanceof BlockParameters member ? Integer.toString(member.u()) : "";
    String s = row instanceof BlockParameters member ? Integer.toString(member.s()) : "";
    String from = (row.isBeyondTheorem() ? "beyond " : "") + row.statement();
    String family = block ? "block" : "mds";
    return switch (table.format()) {
      case TEXT ->
          aligned(
              row.label(),
              Integer.toString(row.r()),
              Integer.toString(row.leastLocality()),
              block ? u : "-",
              block ? s : "-",
              from);
      case CSV -> String.join(",", values(row, family, u, s)) + "\n";
      case JSONL -> json(values(row, '"' + family + '"', block ? u : "null", block ? s : "null"));
      case LATEX ->
          ("$" + row.label().replace("[[", "[\\![").replace("]]_", "]\\!]_{") + "}$ & ")
              + (row.r() + " & " + row.leastLocality() + " & ")
              + (block ? u + " & " + s : "-- & --")
              + (" & " + from.replace("Theorem ", "Theorem~") + " \\\\\n");
    };
  }

  String foot(long count) {
    return switch (table.format()) {
      case TEXT ->
          ("\n" + count + (count == 1 ? " code." : " codes."))
              + " r is the theorem's locality, and locality is the least one.\n";
      case CSV, JSONL -> "";
      case LATEX -> floats ? "\\bottomrule\n\\end{tabular}\n\\end{table}\n" : "\\end{longtable}\n";
    };
  }

  private static List<String> values(Parameters row, String family, String u, String s) {
    return List.of(
        family,
        Integer.toString(row.field().order()),
        Integer.toString(row.n()),
        Integer.toString(row.kappa()),
        Integer.toString(row.d()),
        Integer.toString(row.c()),
        Integer.toString(row.r()),
        Integer.toString(row.leastLocality()),
        u,
        s,
        Boolean.toString(row.isBeyondTheorem()));
  }

  private static String json(List<String> values) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < KEYS.size(); i++) {
      line.append(i == 0 ? "{\"" : ",\"").append(KEYS.get(i)).append("\":").append(values.get(i));
    }
    return line.append("}\n").toString();
  }

  private String aligned(String code, String r, String locality, String u, String s, String from) {
    int width = 4 * digits + "[[,,;]]_".length() + Integer.toString(table.field().order()).length();
    return (code + " ".repeat(width - code.length()))
        + (right(r, digits) + right(locality, Math.max(digits, "locality".length())))
        + (right(u, digits) + right(s, digits) + "  " + from + "\n");
  }

  private static String right(String cell, int width) {
    return " ".repeat(2 + width - cell.length()) + cell;
  }

  private String latexHead() {
    String caption =
        ("\\caption{" + (table.caption().isEmpty() ? title(true) : escape(table.caption())) + "}")
            + (table.label().isEmpty() ? "" : "\\label{" + table.label() + "}");
    String names =
        """
        \\toprule
        $[\\![n,\\kappa,d;c]\\!]_q$ & $r$ & Least locality & $u$ & $s$ & From \\\\
        \\midrule
        """;
    if (floats) {
      return "% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\n"
          + (caption + "\n\\begin{tabular}{lrrrrl}\n" + names);
    }
    return "% Needs \\usepackage{booktabs,longtable}\n\\begin{longtable}{lrrrrl}\n"
        + (caption + " \\\\\n" + names + "\\endfirsthead\n")
        + (names + "\\endhead\n\\bottomrule\n\\endfoot\n");
  }

  private String title(boolean latex) {
    Selection selection = table.selection();
    List<String> limits = new ArrayList<>();
    addLimit(limits, "n", selection.n());
    addLimit(limits, "d", selection.d());
    addLimit(limits, "r", selection.r());
    addLimit(limits, "c", selection.c());
    if (latex) {
      limits.replaceAll(limit -> "$" + limit.replace("<=", "\\le").replace(">=", "\\ge") + "$");
    }
    return ("Pure optimal EAQLRCs of arXiv:2607.27091 over " + table.field())
        + (limits.isEmpty() ? "" : " with " + String.join(", ", limits))
        + ".";
  }

  private static void addLimit(List<String> limits, String name, Range range) {
    if (range.isExact()) {
      limits.add(name + " = " + range.lower());
    } else if (range.upper() != Integer.MAX_VALUE) {
      limits.add((range.lower() > 0 ? range.lower() + " <= " : "") + name + " <= " + range.upper());
    } else if (range.lower() > 0) {
      limits.add(name + " >= " + range.lower());
    }
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    oneLine(text)
        .codePoints()
        .forEach(
            letter ->
                escaped.append(
                    switch (letter) {
                      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '|' -> "\\textbar{}";
                      default -> Character.toString(letter);
                    }));
    return escaped.toString();
  }
}
