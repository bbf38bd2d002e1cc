package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import org.eaqlrc.io.InputException;

/**
 * Matrices in brackets: a list of rows (GAP, NumPy, JSON), rows that follow each other (as Magma
 * and Sage print them), one list with its size (Magma's input) or with semicolons (MATLAB).
 */
final class ListParser {
  private static final String OPENERS = "[{(";
  private static final String CLOSERS = "]})";

  private final Cursor in;
  private final RawMatrix raw;
  private final Scanner scanner;
  private final Statements statements;

  private ListParser(Cursor in, RawMatrix raw, Statements statements) {
    this.in = in;
    this.raw = raw;
    this.statements = statements;
    scanner = new Scanner(in, raw);
  }

  static void parse(Cursor in, RawMatrix raw, Statements statements) throws IOException {
    raw.format = "bracketed rows";
    statements.open();
    ListParser parser = new ListParser(in, raw, statements);
    parser.body();
    statements.close(parser.scanner);
    if (raw.spellings.stream().anyMatch(s -> s.entry() instanceof Entry.Gap)) {
      raw.format = "GAP";
    }
  }

  private void body() throws IOException {
    scanner.gap(true);
    int closer = open();
    if (raw.flat) {
      statements.universe();
    }
    int first = scanner.gap(true);
    if (first == closer) {
      in.next();
      if (raw.flat && raw.header.rows * raw.header.columns > 0) {
        throw in.error("the list is empty, but the size before it is not");
      }
    } else if (OPENERS.indexOf(first) >= 0) {
      nested(closer);
    } else if (raw.flat) {
      flat(closer);
    } else {
      unnested(closer);
    }
  }

  private int open() throws IOException {
    int kind = OPENERS.indexOf(scanner.peek());
    if (kind < 0) {
      String entry = entry();
      raw.number(entry, in.line());
      throw in.error("entry " + RawMatrix.quote(entry) + " stands outside the brackets of a row");
    }
    in.next();
    return CLOSERS.charAt(kind);
  }

  private String entry() throws IOException {
    int c = scanner.peek();
    if (c == Cursor.END) {
      throw in.error("the file ends inside a bracket; is it truncated?");
    }
    if (OPENERS.indexOf(c) >= 0) {
      throw in.error("the brackets are nested too deeply: the limit is two levels, rows in a list");
    }
    if (c == '<') {
      throw in.error(
          "GAP showed a summary, not the entries; write the matrix with Print or PrintTo");
    }
    return scanner.entry(true);
  }

  private void nested(int closer) throws IOException {
    Rows rows = new Rows(raw, false);
    do {
      row(rows, open());
    } while (scanner.gap(true) != closer);
    in.next();
  }

  private void row(Rows rows, int closer) throws IOException {
    scanner.gap(true);
    requireNoEmptyStart();
    while (scanner.peek() != closer) {
      int line = in.line();
      rows.add(entry(), line);
      if (scanner.gap(true) != closer) {
        rows.separator(separator(), line);
      }
    }
    rows.end(in.line());
    in.next();
  }

  private void requireNoEmptyStart() throws InputException {
    if (scanner.commas + scanner.semicolons > 0) {
      throw in.error("a cell is empty; write 0 for zero");
    }
  }

  /** Within brackets, tabs only indent. A bracket or the end is reported as the next entry. */
  private char separator() throws IOException {
    scanner.tabs = 0;
    int next = scanner.peek();
    return next == Cursor.END || OPENERS.indexOf(next) >= 0 ? '|' : scanner.separator();
  }

  private void flat(int closer) throws IOException {
    raw.setSize(raw.header.rows, raw.header.columns, in.line());
    long total = (long) raw.rows * raw.columns;
    long count = 0;
    for (; scanner.peek() != closer; count++) {
      int number = raw.number(entry(), in.line());
      if (count < total) {
        raw.putListed((int) (count / raw.columns), (int) (count % raw.columns), number);
      }
      scanner.gap(true);
      separator();
    }
    if (count != total) {
      throw in.error("the list has " + count + " entries, but its size calls for " + total);
    }
    in.next();
  }

  private void unnested(int closer) throws IOException {
    requireNoEmptyStart();
    int length = 0;
    boolean semicolon = false;
    boolean broken = false;
    boolean ended = false;
    for (int c = in.peek();
        c != closer && c != Cursor.END && length < Limits.LINE_CHARS;
        c = in.peek(++length)) {
      semicolon |= c == ';';
      ended |= c == '\n' && in.peek(length - 1) != '\\';
      broken |= ended && c > ' ';
    }
    String after = in.ahead(length + 1000).substring(length);
    boolean lone = !after.matches("(?s).[\\s,;]*+[\\[({].*") && !after.isEmpty();
    if (lone && semicolon) {
      matlab(closer);
      return;
    }
    int line = in.line();
    Rows rows = new Rows(raw, true);
    row(rows, closer);
    while (isRowNext()) {
      int next = open();
      if (in.peek() == '-'
          && in.peek(1) == '-'
          && in.lineAhead(Limits.LINE_CHARS).matches("[-+]++]\\s*+")) {
        in.readLine();
      } else {
        row(rows, next);
      }
    }
    if (raw.rows == 1 && broken) {
      throw raw.error(
          line,
          "this could be one long row or a row to a line; end rows with ';', or join the lines");
    }
  }

  /** Looks past the gap without taking it, since a comma may start a keyword like dtype. */
  private boolean isRowNext() throws IOException {
    int ahead = 0;
    while (ahead < 1000 && " \t\n,;".indexOf(in.peek(ahead)) >= 0) {
      ahead++;
    }
    if (ahead < 1000 && "[{(#%/".indexOf(in.peek(ahead)) < 0) {
      return false;
    }
    return OPENERS.indexOf(scanner.gap(true)) >= 0;
  }

  private void matlab(int closer) throws IOException {
    raw.format = "MATLAB";
    Rows rows = new Rows(raw, false);
    while (scanner.peek() != closer) {
      int line = in.line();
      rows.add(entry(), line);
      int next = scanner.gap(true);
      char separator = separator();
      if (next == closer || separator == ';' || in.line() > line) {
        rows.end(line);
      } else {
        rows.separator(separator, line);
      }
    }
    if (raw.columns == 1 && raw.rows > 1) {
      throw in.error("this could be one row or one column; put each row in brackets of its own");
    }
    in.next();
  }
}
