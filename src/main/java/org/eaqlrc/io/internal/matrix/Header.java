package org.eaqlrc.io.internal.matrix;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.ReadOptions.Encoding;
import org.eaqlrc.io.ReadOptions.StabilizerLayout;
import org.jspecify.annotations.Nullable;

/** What a file says about itself. MTXE's records serve in a comment of any format. */
final class Header {
  static final String COLUMN_ORDER = "Layout, if these are stabilizer generators: ";

  private static final Pattern ORDER = Pattern.compile("(?i)generators: (interleaved|blocks)\\b");
  private static final Pattern REMARK = Pattern.compile("[%#/]++ - ");
  private static final Pattern LOOSE_MODULUS =
      Pattern.compile(
          "(?i)(?:primitive|modulus|irreducible).{0,30}?\\b(x\\^\\d++(?: ?[+-] ?[\\d*x^]++)++)");
  private static final Pattern LOOSE_ENCODING =
      Pattern.compile("(?i)\\b(additive|power|vector)int\\b");
  private static final Pattern START =
      Pattern.compile(
          "(?i)[%#/\\s\"]*+(?=field\\s*[:=]|field GF\\(|primitivep|format\\s*:|shape\\s*:)");
  private static final Pattern KEY =
      Pattern.compile(
          "(?i)\\b(field|primitivep(?: ?\\(\\w\\))?|format|shape)(?: ?[:=]|(?<=field)(?= GF\\())");
  private static final Pattern FIELD =
      Pattern.compile("(?i)(?:GF|F_?|Z) ?\\([^)]*\\)|\\w+(?: ?\\^ ?\\w+)?(?![.\\w^(])");
  private static final Pattern POLYNOMIAL =
      Pattern.compile("(?:[\\^*+-] ?| (?=[\\^*+-])|[^\\s,;\"])++");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)\\bGF ?\\((?!2\\))\\d[\\d^]*+\\)|\\bF_\\{?(?!2\\b)\\d++|field(?: in \\w++)? of size (?!2(?![\\d^]))[\\d^]++");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "[\\s\"]*+#(?:(?:N/A|[\\p{Lu}/0]{2,}+[!?])(?![^,;\\s\"])|[\\p{Lu}#]++[,;\\t]-?\\d)");
  private static final Pattern BANNER = Pattern.compile("(?i)matrixmarket|matrix coordinate");
  private static final Pattern SHAPE = Pattern.compile("(?i)(\\d{1,18}) ?x ?(\\d{1,18})");

  @Nullable GaloisField field;
  int fieldLine;
  @Nullable String modulus;
  int modulusLine;
  @Nullable Encoding encoding;

  /** What a comment mentions outside a record. It is never used, but must not be contradicted. */
  @Nullable String looseModulus;

  @Nullable Encoding looseEncoding;
  int looseLine;
  @Nullable StabilizerLayout columnOrder;
  int shapeLine;

  /** A line that looks like a damaged Matrix Market banner, or 0. */
  int bannerLine;

  /** Why GF(2) must not be assumed, although the file names no field. */
  @Nullable String hint;

  int hintLine;
  long rows = -1;
  long columns = -1;
  private final RawMatrix raw;

  Header(RawMatrix raw) {
    this.raw = raw;
  }

  /** Whether the comment starts with a record. */
  static boolean isRecord(String comment) {
    return START.matcher(comment).lookingAt();
  }

  /** Takes the records from a comment that starts with one, and notes what else it mentions. */
  void comment(String comment, int line) throws InputException {
    if (SPREADSHEET_ERROR.matcher(comment).lookingAt()) {
      throw raw.error(line, RawMatrix.quote(comment) + " is a spreadsheet's error, not an entry");
    }
    if (raw.format.equals("text") && BANNER.matcher(comment).find()) {
      bannerLine = line;
    }
    Matcher mention = MENTION.matcher(comment);
    if (hint == null && mention.find()) {
      hint(
          "this line speaks of " + RawMatrix.quote(mention.group()) + ", but declares no field",
          line);
    }
    if (REMARK.matcher(comment).lookingAt()) {
      return;
    }
    noteLooseRecords(comment, line);
    Matcher order = ORDER.matcher(comment);
    if (order.find()) {
      columnOrder = StabilizerLayout.valueOf(order.group(1).toUpperCase(Locale.ROOT));
    }
    if (isRecord(comment)) {
      records(comment, line);
    }
  }

  private void records(String comment, int line) throws InputException {
    String text = comment.substring(0, Math.min(1000, comment.length())).replaceAll("\\s+", " ");
    Matcher key = KEY.matcher(text);
    while (key.find()) {
      String value = text.substring(key.end()).replaceFirst("^[ ,;]+", "");
      switch (key.group(1).substring(0, 2).toLowerCase(Locale.ROOT)) {
        case "fi" -> field(start(FIELD, value).replaceFirst("^[Zz] ?\\(", "GF("), line);
        case "pr" -> modulus(start(POLYNOMIAL, value), line);
        case "fo" -> encoding(value.replaceFirst("[ ,;\"].*", ""), text, line);
        default -> {
          Matcher shape = SHAPE.matcher(value);
          if (shape.lookingAt()) {
            shape(Long.parseLong(shape.group(1)), Long.parseLong(shape.group(2)), line);
          }
        }
      }
    }
  }

  private void noteLooseRecords(String comment, int line) {
    Matcher polynomial = LOOSE_MODULUS.matcher(comment);
    if (polynomial.find()) {
      looseModulus = polynomial.group(1);
      looseLine = line;
    }
    Matcher name = LOOSE_ENCODING.matcher(comment);
    if (name.find()) {
      looseEncoding = Encoding.valueOf(name.group(1).toUpperCase(Locale.ROOT));
      looseLine = line;
    }
  }

  /** Whether a line written as a comment would be taken for more than a remark. */
  static boolean isMeaningful(String text) {
    return isRecord(text)
        || Stream.of(ORDER, LOOSE_MODULUS, LOOSE_ENCODING).anyMatch(p -> p.matcher(text).find());
  }

  void hint(String reason, int line) {
    hint = reason;
    hintLine = line;
  }

  private static String start(Pattern pattern, String value) {
    Matcher matcher = pattern.matcher(value);
    return matcher.lookingAt() ? matcher.group() : value;
  }

  void field(String name, int line) throws InputException {
    GaloisField named;
    try {
      named = GaloisField.parse(name);
    } catch (IllegalArgumentException e) {
      throw raw.error(
          line, RawMatrix.quote(name) + " is not a field GF(q) with q a prime power up to 65536");
    }
    if (field != null && !field.equals(named)) {
      throw raw.error(line, "the file names both " + field + " and " + named);
    }
    field = named;
    fieldLine = line;
  }

  void modulus(String polynomial, int line) throws InputException {
    if (modulus != null && !modulus.equals(polynomial)) {
      throw raw.error(line, "the file names two polynomials");
    }
    modulus = polynomial;
    modulusLine = line;
  }

  void shape(long rows, long columns, int line) throws InputException {
    Limits.checkSize(raw.source, line, rows, columns);
    if (this.rows >= 0 && (this.rows != rows || this.columns != columns)) {
      throw raw.error(line, "the file gives two sizes");
    }
    shapeLine = line;
    this.rows = rows;
    this.columns = columns;
  }

  private void encoding(String name, String text, int line) throws InputException {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Encoding known : Encoding.values()) {
      if (lower.equals(known.name().toLowerCase(Locale.ROOT) + "int")) {
        if (encoding != null && encoding != known) {
          throw raw.error(line, "the file names two formats for its entries");
        }
        encoding = known;
        return;
      }
    }
    // On a line of its own, "Format: row column value" is only a remark.
    if (lower.matches("add.*|pow.*|vec.*|.*int") || text.matches("(?i).*field ?[:=].*")) {
      throw raw.error(
          line, "Format " + RawMatrix.quote(name) + " is not AdditiveInt, PowerInt or VectorInt");
    }
  }
}
