package org.eaqlrc.io.internal.matrix.form;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.internal.matrix.raw.RawMatrix;
import org.eaqlrc.io.internal.matrix.source.Cursor;

/**
 * A page of codetables.de on a quantum code, as text or HTML: the steps of a construction, and then
 * the stabilizer matrix (A|B). The page calls a code on qudits of dimension q one over GF(q^2).
 */
public final class CodeTablesForm implements Form {
  private static final int WINDOW = 1 << 16;
  private static final Pattern CONSTRUCTION =
      pattern("Construction of a \\[\\[(\\d{1,9})[,;] ?(\\d{1,9})[,;] ?\\d++([,;] ?\\d++)?]]");
  private static final Pattern STEP =
      pattern(
          "(?m)(?:\\[\\d++]: ++|^ *+(?=.*GF\\(\\d++\\^))\\[\\[.*?quantum code over GF\\((\\d{1,5})(?:\\^(\\d{1,2}))?\\)");
  private static final Pattern MATRIX = pattern("\\s*+stabili[sz]er matrix:");

  /** Not in a comment: a file of any form may quote such a page there. */
  private static final Pattern ROWS_BELOW =
      pattern("(?m)^(?![ \\t\"]*+(?:[#%]|//)).*?stabili[sz]er matrix:\\s*+\\[[^\\]]*\\|");

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  @Override
  public boolean isNext(Reading reading) throws IOException {
    String text = reading.text().ahead(WINDOW);
    if (!text.contains("[[")) {
      return false;
    }
    // Without the number of its step, the line may be a title, whose field an option confirms.
    Matcher step = STEP.matcher(text);
    return step.find()
        && (step.group().contains("]:")
            || reading.options().field().filter(f -> f.degree() > 1).isEmpty())
        && ROWS_BELOW.matcher(text).find();
  }

  @Override
  public void read(Reading reading) throws IOException {
    Cursor in = reading.text();
    RawMatrix raw = reading.raw();
    MatchResult code = null;
    MatchResult step = null;
    int stepLine = 0;
    while (in.peek() != Cursor.END) {
      int line = in.line();
      String text = in.readLine();
      Matcher construction = CONSTRUCTION.matcher(text);
      Matcher nextStep = STEP.matcher(text);
      if (MATRIX.matcher(text).lookingAt()) {
        if (raw.rows > 0) {
          throw raw.error(line, "a second matrix starts here; give each code a file of its own");
        }
        rows(in, raw);
      } else if (raw.rows > 0 && text.matches("\\s*+\\[[^\\]]*\\|.*")) {
        throw raw.error(line, "these rows stand apart from the stabilizer matrix; remove them");
      } else if (raw.rows == 0 && construction.find()) {
        code = construction.toMatchResult();
      } else if (raw.rows == 0 && nextStep.find()) {
        step = nextStep.toMatchResult();
        stepLine = line;
      }
    }
    if (step == null || !raw.halved) {
      throw raw.error(0, "expected a construction, and below it rows like [1 0|0 1]");
    }
    field(step, raw, stepLine);
    if (code != null) {
      checkSize(code, raw);
    }
    raw.format = "codetables.de";
    raw.layout = "blocks (A|B)";
    raw.stabilizer = true;
  }

  private static void rows(Cursor in, RawMatrix raw) throws IOException {
    Scanner scanner = new Scanner(in, raw);
    Rows rows = new Rows(raw, false);
    while (scanner.gap(true) == '[') {
      in.next();
      scanner.gap(true);
      while (scanner.peek() != ']') {
        if (scanner.peek() == Cursor.END) {
          throw in.error("the file ends inside a bracket; is it truncated?");
        }
        rows.add(scanner.entry(true), in.line());
        scanner.gap(true);
        rows.separator(scanner.bar ? '|' : ' ', in.line());
      }
      rows.end(in.line());
      in.next();
    }
  }

  private static void field(MatchResult step, RawMatrix raw, int line) throws InputException {
    int exponent = step.group(2) == null ? 1 : Integer.parseInt(step.group(2));
    double root = Math.sqrt(Math.pow(Integer.parseInt(step.group(1)), exponent));
    if (root != Math.rint(root)) {
      throw raw.error(line, "expected a quantum code over GF(q^2), for qudits of dimension q");
    }
    raw.header.field("GF(" + (long) root + ")", line);
  }

  private static void checkSize(MatchResult code, RawMatrix raw) throws InputException {
    int n = Integer.parseInt(code.group(1));
    int k = Integer.parseInt(code.group(2));
    if (raw.columns != 2 * n || raw.rows < n - k) {
      throw raw.error(
          0,
          ("the page is about a [[" + n + "," + k + "]] code, but its matrix is ")
              + (raw.rows + " x " + raw.columns + "; is it truncated?"));
    }
  }
}
