package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.io.InputException;

/** Pauli strings such as XZZXI, -X_Z or X Z Z X I, read as (A|B). Signs change no parameter. */
final class PauliParser {
  private static final Pattern COMMENT = Pattern.compile("(?:[#%]|//).*", Pattern.DOTALL);
  private static final Pattern LABEL =
      Pattern.compile("(?i)^\\s*+(?:\\w++ *+(?::?=|:)|[gsm]_?\\d++(?=[\\s,;]))");
  private static final Pattern WRAPPING =
      Pattern.compile(
          "(?i)(?:stim\\.)?Pauli(?:String|List)?\\(|[\\[\\]()<>{}\"',;\\t\u27e8\u27e9]");
  private static final Pattern WORD = Pattern.compile("[^ ]++");
  private static final Pattern STRING =
      Pattern.compile("([+-]?+(?:i(?=[IXYZ_]++$)(?=.*[IXYZ]))?+)([IXYZ_ixyz]++)");

  private final RawMatrix raw;
  private int open;
  private int lines;
  private int lineOfList;

  private PauliParser(RawMatrix raw) {
    this.raw = raw;
  }

  /** Whether the first line with any word in it holds Pauli strings only. */
  static boolean isNext(Cursor in) throws IOException {
    String text = in.ahead(1000);
    if (!text.matches("(?is).*[ixyz_].*")) {
      return false;
    }
    List<String> words =
        text.lines()
            .map(PauliParser::words)
            .filter(w -> !w.isEmpty())
            .findFirst()
            .orElse(List.of());
    // A row like z z z holds a field's generator.
    boolean generator = String.join(" ", words).matches("([xyz])(?: \\1)*+");
    return !words.isEmpty()
        && !generator
        && words.stream()
            .limit(20)
            .allMatch(word -> STRING.matcher(word.replace("|", "")).matches());
  }

  private static List<String> words(String line) {
    String text = LABEL.matcher(COMMENT.matcher(line).replaceFirst("")).replaceFirst("");
    text =
        WRAPPING.matcher(text).replaceAll(" ").replaceAll("(?<! ) *+[\u2297*] *+|(?<=[+-]) ++", "");
    return WORD.matcher(text).results().limit(Limits.SIDE + 1L).map(r -> r.group()).toList();
  }

  static void parse(Cursor in, RawMatrix raw) throws IOException {
    raw.format = "Pauli strings";
    raw.layout = "leftmost letter first";
    raw.dialect = RawMatrix.Dialect.PATTERN;
    raw.stabilizer = true;
    raw.pauli = true;
    PauliParser parser = new PauliParser(raw);
    while (in.peek() != Cursor.END) {
      int line = in.line();
      parser.line(in.readLine(), line);
    }
    if (parser.open != 0) {
      throw in.error("the brackets do not match; is the file truncated?");
    }
    if (parser.lines > 1 && parser.lineOfList > 0) {
      throw raw.error(
          parser.lineOfList,
          "these could be several generators or parts of one; put commas between generators, and"
              + " no spaces inside them");
    }
  }

  private void line(String text, int line) throws InputException {
    raw.header.comment(text, line);
    String code = COMMENT.matcher(text).replaceFirst("");
    open +=
        (int)
            (code.chars().filter(c -> c == '[').count()
                - code.chars().filter(c -> c == ']').count());
    List<String> words = words(text);
    if (words.isEmpty()) {
      return;
    }
    lines++;
    if (words.get(0).matches("[+-]?.") && words.stream().skip(1).allMatch(w -> w.length() == 1)) {
      generator(String.join("", words), line);
      return;
    }
    if (words.size() > 1 && code.indexOf(',') < 0 && code.indexOf(';') < 0 && lineOfList == 0) {
      lineOfList = line;
    }
    for (String word : words) {
      generator(word, line);
    }
  }

  private void generator(String word, int line) throws InputException {
    Matcher string = STRING.matcher(word);
    if (!string.matches()) {
      throw raw.error(
          line,
          RawMatrix.quote(word)
              + (Entry.isEllipsis(word)
                  ? " was cut short with '...'; write it in full"
                  : " is not a Pauli string of I, X, Y, Z and _"));
    }
    String letters = string.group(2).toUpperCase(Locale.ROOT);
    int n = letters.length();
    if (raw.rows > 0 && 2 * n != raw.columns) {
      throw raw.error(
          line, "this string has " + n + " letters, but the first has " + raw.columns / 2);
    }
    raw.setSize(raw.rows + 1L, 2L * n, line);
    if (string.group(1).matches(".*[-i].*") && !raw.notes.contains("signs ignored")) {
      raw.notes.add("signs ignored");
    }
    for (int j = 0; j < n; j++) {
      char letter = letters.charAt(j);
      if (letter == 'X' || letter == 'Y') {
        raw.put(raw.rows - 1, j, raw.digit(1, line));
      }
      if (letter == 'Z' || letter == 'Y') {
        raw.put(raw.rows - 1, n + j, raw.digit(1, line));
      }
      if (letter == 'Y' && raw.lineOfY == 0) {
        raw.lineOfY = line;
      }
    }
  }
}
