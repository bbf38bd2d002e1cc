package org.eaqlrc.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.ReadOptions.Encoding;

/**
 * A parsed file whose entries have no meaning yet, since the field may come from the other file of
 * a pair. Each spelling of an entry is parsed and kept once.
 */
public final class RawMatrix {
  /** A spelling, with the first line that has it. */
  record Spelling(String text, Entry entry, int line) {}

  /** The rules by which a format's integers are read. */
  enum Dialect {
    PLAIN,
    MTXE,
    /** Integers that GAP, Magma or Sage would take modulo p. */
    COERCED,
    /** Only 0 and 1, which mean the same in every field. */
    PATTERN
  }

  final String source;
  final List<Spelling> spellings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final Header header = new Header(this);
  String format = "text";
  String layout = "row by row";
  Dialect dialect = Dialect.PLAIN;
  int rows;
  int columns;

  /** Whether the format itself says that the columns are (A|B). */
  boolean stabilizer;

  /** Whether the default order of generators' columns is (a1, b1, ...). */
  boolean interleaves;

  /** Where rows are digits without spaces, the length of the first run of them; else 0. */
  int unspacedDigits;

  /** Whether one list holds all rows, whose size stands before it. */
  boolean flat;

  boolean pauli;

  /** The numbers of entries that multiply the whole matrix, as in [[1, 2]] * Z(5). */
  final List<Integer> factors = new ArrayList<>();

  /** The first line with a Pauli Y, or 0. */
  int lineOfY;

  private final Cells cells = new Cells();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] digits = new int[10];
  private boolean zerosLeftOut;

  RawMatrix(String source) {
    this.source = source;
    Arrays.fill(digits, -1);
  }

  void setSize(long rows, long columns, int line) throws InputException {
    Limits.checkSize(source, line, rows, columns);
    this.rows = (int) rows;
    this.columns = (int) columns;
  }

  /** The number of a spelling. It is even, and one more stands for the negative. */
  int number(String text, int line) throws InputException {
    if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
      return digit(text.charAt(0) - '0', line);
    }
    Integer known = numbers.get(text);
    return known != null ? known : add(text, line);
  }

  boolean hasSpelling(String text) {
    return numbers.containsKey(text);
  }

  int digit(int digit, int line) throws InputException {
    if (digits[digit] < 0) {
      digits[digit] = add(Integer.toString(digit), line);
    }
    return digits[digit];
  }

  private int add(String text, int line) throws InputException {
    if (spellings.size() == Limits.SPELLINGS) {
      throw error(line, "too many different entries: the limit is " + Limits.SPELLINGS);
    }
    try {
      spellings.add(new Spelling(text, Entry.parse(text), line));
    } catch (IllegalArgumentException e) {
      throw error(line, String.valueOf(e.getMessage()));
    }
    int number = 2 * (spellings.size() - 1);
    numbers.put(text, number);
    return number;
  }

  void put(int i, int j, int number) {
    cells.put(i, j, number);
  }

  /** Like put, for a format that lists every cell. The spelling 0 then takes no memory. */
  void putListed(int i, int j, int number) {
    if (number == digits[0]) {
      zerosLeftOut = true;
    } else {
      cells.put(i, j, number);
    }
  }

  /** The matrix in which number k has values[k], and whose column j is the file's order(j). */
  Matrix toMatrix(GaloisField field, int[] values, IntUnaryOperator order) {
    int[] row = new int[columns];
    int rest = zerosLeftOut ? values[digits[0]] : 0;
    return Matrix.tabulate(
        field,
        rows,
        columns,
        (i, j) -> {
          if (j == 0) {
            cells.unpack(i, values, rest, row);
          }
          return row[order.applyAsInt(j)];
        });
  }

  /** What the integers stand for when neither the file nor an option says. */
  Encoding defaultEncoding(GaloisField field) {
    if (dialect != Dialect.MTXE) {
      return Encoding.VECTOR;
    }
    return field.degree() == 1 ? Encoding.ADDITIVE : Encoding.POWER;
  }

  InputException error(int line, String cause) {
    return new InputException(source, line, cause);
  }

  /** A piece of input as a message may show it: short, and in printable ASCII. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (char c : text.substring(0, Math.min(40, text.length())).toCharArray()) {
      if (c == '\n' || c == '\t') {
        shown.append(' ');
      } else {
        shown.append(c >= ' ' && c < 0x7f ? String.valueOf(c) : "<U+%04X>".formatted((int) c));
      }
    }
    return shown.append(text.length() > 40 ? "...'" : "'").toString();
  }
}
