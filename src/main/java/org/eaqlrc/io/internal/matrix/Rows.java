package org.eaqlrc.io.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.io.InputException;

/** Collects entries into rows of one length, each with one kind of separator. */
final class Rows {
  private final RawMatrix raw;
  private final boolean mayBeUnspaced;
  private final List<String> held = new ArrayList<>();
  private int count;
  private int line;
  private int firstLine;
  private char separator;

  /** With mayBeUnspaced, a first row like 1011 or 10|01 makes every digit an entry. */
  Rows(RawMatrix raw, boolean mayBeUnspaced) {
    this.raw = raw;
    this.mayBeUnspaced = mayBeUnspaced && raw.header.columns != 1;
  }

  /** The entries so far in this row. */
  int count() {
    return count + held.size();
  }

  void separator(char next, int at) throws InputException {
    if (next == '|') {
      return;
    }
    if (separator != 0 && separator != next) {
      throw raw.error(
          at, "the row mixes separators, so a comma could be a decimal mark; use one kind only");
    }
    separator = next;
  }

  void add(String text, int at) throws InputException {
    if (count() == 0) {
      line = at;
    }
    if (mayBeUnspaced && raw.rows == 0 && count == 0) {
      if (separator == 0 && held.size() < 2 && text.length() > 1 && isDigits(text)) {
        held.add(text);
        return;
      }
      release();
    }
    put(text, at);
  }

  private static boolean isDigits(String text) {
    return text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private void release() throws InputException {
    for (String text : held) {
      put(text, line);
    }
    held.clear();
  }

  private void put(String text, int at) throws InputException {
    if (raw.unspacedDigits == 0) {
      put(raw.number(text, at), at);
      return;
    }
    if (!isDigits(text) || separator != 0) {
      raw.number(text, at);
      throw raw.error(at, "expected digits without spaces, as on line " + firstLine);
    }
    for (int i = 0; i < text.length(); i++) {
      put(raw.digit(text.charAt(i) - '0', at), at);
    }
  }

  private void put(int number, int at) throws InputException {
    if (count == Limits.SIDE) {
      throw raw.error(at, "the row is too large: the limit is " + Limits.SIDE + " columns");
    }
    raw.putListed(raw.rows, count++, number);
  }

  /** Ends a row, which may be empty only if all are. */
  void end(int at) throws InputException {
    if (count() == 0) {
      line = at;
    }
    if (raw.rows == 0) {
      firstLine = line;
    }
    if (!held.isEmpty()) {
      raw.unspacedDigits = held.get(0).length();
      raw.layout = "a digit for each entry";
      release();
    }
    if (raw.rows > 0 && count != raw.columns) {
      throw raw.error(
          line,
          ("this row has " + count + (count == 1 ? " entry" : " entries"))
              + (", but the first row, on line " + firstLine + ", has " + raw.columns));
    }
    raw.setSize(raw.rows + 1L, count, line);
    count = 0;
    separator = 0;
  }
}
