package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.ReadOptions;

/** Reads past what stands above a matrix in a text, and hands the rest to its format's parser. */
final class TextFormats {
  private static final int LOOK = 1 << 20;
  private static final int MOST_STATEMENTS = 10;
  private static final Pattern BLANK = Pattern.compile("(?i)[-=+|:\\s,;\"`]*+|```\\w++|sep=.\\s*+");
  private static final Pattern COMMENT = Pattern.compile("[\\s\"]*+(?:[#%]|//)");
  private static final Pattern NAMED_CODE =
      Pattern.compile(
          "\\s*+\\[\\[?(?:[2-9]|[1-9]\\d++)(?:[,;] ?\\d++){1,3}]]?(?:_\\w++)?,? ++\\p{L}{2}");
  private static final Pattern CODE_ABOVE_ROWS =
      Pattern.compile("\\[\\[\\d++(?:[,;] ?\\d++){2,3}]](?:_\\d++)? *+\\n\\s*+[-+\\dIXYZ_]");
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?i):=|\\\\begin|modulus|irreducible|^\\s*+[\\w.<>]++ ?= ?[\\w.]++\\(|[(\\[{*]\\s*+$"
              + "|^\\s*+[\\w.]++\\(\\s*+\\[|\\*\\s*+\\[");

  private final Cursor in;
  private final RawMatrix raw;
  private final ReadOptions options;
  private final Titles titles;
  private final Statements statements;
  private int lastLine;
  private int statementsOnLine;

  private TextFormats(Cursor in, RawMatrix raw, ReadOptions options) {
    this.in = in;
    this.raw = raw;
    this.options = options;
    titles = new Titles(raw);
    statements = new Statements(in, raw);
  }

  static void parse(Cursor in, RawMatrix raw, ReadOptions options) throws IOException {
    TextFormats text = new TextFormats(in, raw, options);
    boolean parsed = false;
    while (!parsed && in.peek() != Cursor.END) {
      parsed = !text.skipRemark() && text.parseOrSkipTitle();
    }
    if (raw.header.bannerLine > 0 && !raw.interleaves && raw.columns == 3 && raw.header.rows < 0) {
      throw raw.error(
          raw.header.bannerLine,
          "this is not a Matrix Market banner, but the rows look like that format; correct the line");
    }
    text.checkShape();
    text.titles.check();
  }

  private boolean skipRemark() throws IOException {
    int number = in.line();
    String line = in.lineAhead(LOOK);
    if (line.isEmpty() || (line.length() < LOOK && BLANK.matcher(line).matches())) {
      in.readLine();
      return true;
    }
    if (MtxParser.isBanner(line)) {
      return false;
    }
    if (COMMENT.matcher(line).lookingAt() || Header.isRecord(line)) {
      raw.header.comment(in.readLine(), number);
      return true;
    }
    statementsOnLine = number == lastLine ? statementsOnLine + 1 : 1;
    lastLine = number;
    if (statementsOnLine > MOST_STATEMENTS) {
      throw in.error("too many statements on one line: the limit is " + MOST_STATEMENTS);
    }
    Matcher prompt = Statements.PROMPT.matcher(line);
    if (prompt.lookingAt()) {
      in.skip(prompt.end());
      if (line.substring(prompt.end())
          .matches("(?i)(?:(?:display|print)[( ])?[a-z][\\w.]*+(?:\\(\\))?[); ]*+")) {
        in.readLine();
      }
      return true;
    }
    return statements.declaration();
  }

  private boolean parseOrSkipTitle() throws IOException {
    String line = in.lineAhead(LOOK);
    if (MtxParser.isBanner(line)) {
      MtxParser.parse(in, raw);
    } else if (LatexParser.parse(in, raw)) {
      return true;
    } else if (CODE_ABOVE_ROWS.matcher(in.ahead(200)).lookingAt()) {
      raw.notes.add("line " + in.line() + " skipped as a title");
      in.readLine();
      return false;
    } else if (PauliParser.isNext(in)) {
      PauliParser.parse(in, raw);
    } else if (statements.opensList() && !NAMED_CODE.matcher(line).lookingAt()) {
      ListParser.parse(in, raw, statements);
    } else if (PROGRAM.matcher(line).find()) {
      throw in.error(
          RawMatrix.quote(line.strip())
              + " is not understood, and may change the matrix; write the entries out, or start the"
              + " line with # if it is a remark");
    } else if (line.length() < LOOK && titles.take(line, nextLine(line), in.line())) {
      in.readLine();
      return false;
    } else if (AlistParser.isNext(in, raw, options)) {
      AlistParser.parse(in, raw, options);
    } else {
      TableParser.parse(in, raw, titles.labels(line));
    }
    return true;
  }

  private String nextLine(String line) throws IOException {
    return in.ahead(line.length() + 100)
        .lines()
        .skip(1)
        .filter(next -> !next.isBlank())
        .findFirst()
        .orElse("");
  }

  private void checkShape() throws InputException {
    Header header = raw.header;
    if (raw.dialect == RawMatrix.Dialect.MTXE || raw.interleaves || raw.format.equals("alist")) {
      return;
    }
    if (raw.rows == 0 && header.rows >= 0 && header.rows * header.columns == 0) {
      raw.setSize(header.rows, header.columns, 0);
    } else if (header.rows >= 0 && (header.rows != raw.rows || header.columns != raw.columns)) {
      throw raw.error(
          header.shapeLine,
          ("the file declares " + header.rows + " x " + header.columns + " entries, but holds ")
              + (raw.rows + " x " + raw.columns + "; is it truncated?"));
    } else if (raw.rows == 0) {
      throw raw.error(0, "the file holds no matrix; for one with no rows, write '# Shape: 0x5'");
    }
  }
}
