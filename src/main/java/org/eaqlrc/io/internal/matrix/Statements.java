package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The program text around a bracketed matrix. Only forms with a known meaning pass, so that a
 * transpose, a factor or another modulus is never dropped.
 */
final class Statements {
  static final Pattern PROMPT =
      Pattern.compile("(?i)[ \\t]*+(?:gap>|sage:|julia>|>>>|>>|>|(?:In |Out)\\[\\d+]:)[ \\t]*+");

  private static final int WINDOW = 1000;
  private static final String ORDER = "(\\d+(?: ?(?:\\^|\\*\\*|,) ?\\d+)?)";
  private static final String FIELD =
      "(?:galois\\.)?(?:GF|FiniteField|GaloisField)\\( ?"
          + ORDER
          + "(?: ?, ?(?:names? ?= ?)?['\"]\\w+['\"])?"
          + "(?: ?, ?(?:modulus|irreducible_poly) ?= ?['\"]?([^()'\"]+)['\"]?)? ?\\)";
  private static final String NAME = "[a-z_][\\w.]*+";
  private static final String ASSIGN = NAME + "(?:<\\w+>)? ?:?= ?";
  private static final String ONE =
      "(?:Z\\(" + ORDER + "\\)(\\^0)?|One\\((?:GF\\(" + ORDER + "\\)|\\w+)\\))";

  private static final Pattern DECLARATION = pattern(ASSIGN + FIELD + "[ ;]*+");
  private static final Pattern DISPLAY = pattern("z = Z\\(" + ORDER + "\\) *+$");
  private static final Pattern EXTENSION =
      pattern(ASSIGN + "ext ?< ?GF\\((\\d{1,5})\\) ?\\| ?([^>]*?\\^(\\d{1,2})[^>]*?) ?>[ ;]*+");
  private static final Pattern RING =
      pattern(ASSIGN + "(?:PolynomialRing\\(GF\\(\\d+\\)\\)|GF\\(\\d+\\)\\[])[ ;]*+");
  private static final Pattern TARGET =
      pattern("(?:" + NAME + " ?(?::?=|:)|return\\b|(\\{)\\s*+\"[^\"]*+\"\\s*+[:;])");
  private static final Pattern CALL =
      pattern(
          "(?:(?:np|numpy|sympy)\\.)?(?:array|asarray|matrix|ImmutableMatrix|tensor|GF|F)\\(\\s*+"
              + "(?:(?:"
              + FIELD
              + "|(ZZ|Integers\\(\\))|("
              + NAME
              + "))\\s*+[,;]\\s*+)?"
              + "(?:(\\d{1,18})\\s*+[,;]\\s*+(\\d{1,18})\\s*+[,;])?");
  private static final Pattern FACTOR = pattern(ONE + " ?\\*");
  private static final Pattern FACTOR_AFTER = pattern("\\*\\s*+" + ONE);
  private static final Pattern OPEN = pattern("[\\[{(]");
  private static final Pattern KEYWORD =
      pattern(
          "[,;]\\s*+(?:dtype ?= ?['\"]?[\\w.<>|]++['\"]?|order ?= ?"
              + ORDER
              + "|shape ?= ?\\((\\d{1,18})[,;] ?(\\d{1,18})\\))");
  private static final Pattern LAST_WORDS = pattern("(?:return \\w++;|gap>|sage:|>>>|>)");
  private static final Pattern UNIVERSE = pattern("(?:[a-z]\\w*+|GF\\(" + ORDER + "\\)) ?\\|");

  private final Cursor in;
  private final RawMatrix raw;
  private int calls;
  private boolean object;

  Statements(Cursor in, RawMatrix raw) {
    this.in = in;
    this.raw = raw;
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile("\\s*+" + regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  }

  private @Nullable Matcher take(Pattern pattern) throws IOException {
    Matcher matcher = pattern.matcher(in.ahead(WINDOW));
    if (!matcher.lookingAt()) {
      return null;
    }
    in.skip(matcher.end());
    return matcher;
  }

  /** Takes a statement that declares the field. */
  boolean declaration() throws IOException {
    int line = in.line();
    Matcher match = take(DECLARATION);
    if (match != null) {
      field(match, line);
    } else if ((match = take(DISPLAY)) != null) {
      raw.header.field("GF(" + match.group(1) + ")", line);
    } else if ((match = take(EXTENSION)) != null) {
      raw.header.field(match.group(1) + "^" + match.group(3), line);
      raw.header.modulus(match.group(2), line);
    }
    return match != null || take(RING) != null;
  }

  private void field(Matcher match, int line) throws InputException {
    raw.header.field("GF(" + match.group(1) + ")", line);
    if (match.group(2) != null) {
      raw.header.modulus(match.group(2).strip(), line);
    }
  }

  /** Whether a bracket comes next, perhaps in an assignment or a known call. */
  boolean opensList() throws IOException {
    String text = in.ahead(WINDOW);
    int at = 0;
    for (Pattern part : List.of(TARGET, FACTOR, CALL, CALL)) {
      Matcher matcher = part.matcher(text).region(at, text.length());
      at = matcher.lookingAt() ? matcher.end() : at;
    }
    return OPEN.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Takes what stands before the first bracket. */
  void open() throws IOException {
    Matcher match = take(TARGET);
    object = match != null && match.group(1) != null;
    factor(take(FACTOR));
    while (calls < 2 && (match = take(CALL)) != null) {
      calls++;
      boolean numpy = match.group().matches("(?is).*(array|tensor|np\\.|numpy\\.).*");
      raw.format = numpy ? "NumPy" : raw.format;
      if (match.group(1) != null) {
        field(match, in.line());
      } else if (match.group(4) != null || match.group().matches("(?is)\\s*+G?F\\(.*")) {
        raw.header.hint("the matrix is over a field that the file does not define", in.line());
      }
      if (match.group(1) != null || match.group(4) != null) {
        raw.dialect = RawMatrix.Dialect.COERCED;
        raw.format = "Magma or Sage";
      }
      if (match.group(5) != null) {
        raw.header.shape(Long.parseLong(match.group(5)), Long.parseLong(match.group(6)), in.line());
        raw.flat = true;
      }
    }
  }

  /** Takes the F | with which Magma names the field of a list. */
  void universe() throws IOException {
    Matcher match = take(UNIVERSE);
    if (match != null && match.group(1) != null) {
      raw.header.field("GF(" + match.group(1) + ")", in.line());
    }
  }

  private void factor(@Nullable Matcher match) throws InputException {
    if (match == null) {
      return;
    }
    raw.dialect = RawMatrix.Dialect.COERCED;
    raw.format = "GAP";
    String order = match.group(1) != null ? match.group(1) : match.group(3);
    if (order == null) {
      raw.header.hint("the matrix is over a field that the file does not define", in.line());
      return;
    }
    boolean one = match.group(1) == null || match.group(2) != null;
    raw.factors.add(raw.number("Z(" + order.replace(" ", "") + ")" + (one ? "^0" : ""), in.line()));
  }

  /** Takes what follows the last bracket, which must end the file. */
  void close(Scanner scanner) throws IOException {
    factor(take(FACTOR_AFTER));
    for (; calls > 0; calls--) {
      for (Matcher match = take(KEYWORD); match != null; match = take(KEYWORD)) {
        if (match.group(1) != null) {
          raw.header.field("GF(" + match.group(1) + ")", in.line());
        } else if (match.group(2) != null) {
          raw.header.shape(
              Long.parseLong(match.group(2)), Long.parseLong(match.group(3)), in.line());
        }
      }
      expect(scanner, ')');
    }
    if (object) {
      expect(scanner, '}');
    }
    scanner.gap(true);
    take(LAST_WORDS);
    expect(scanner, Cursor.END);
  }

  private void expect(Scanner scanner, int c) throws IOException {
    int next = scanner.gap(true);
    if (next != c) {
      throw in.error(
          next == Cursor.END
              ? "the file ends before '" + (char) c + "'; is it truncated?"
              : RawMatrix.quote(in.lineAhead(41))
                  + " follows the matrix; a file must hold one matrix, written out");
    }
    in.next();
  }
}
