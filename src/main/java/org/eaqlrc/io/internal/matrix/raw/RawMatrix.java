package org.eaqlrc.io.internal.matrix.raw;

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
import org.eaqlrc.io.internal.matrix.source.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file whose entries have no meaning yet, since the field may come from the other file of
 * a pair. Each spelling of an entry is parsed and kept once.
 */
public final class RawMatrix {
  /** A spelling, with the first line that has it. */
  public record Spelling(String text, Entry entry, int line) {}

  /** The rules by which a format's integers are read. */
  public enum Dialect {
    PLAIN,
    MTXE,
    /** Integers that GAP, Magma or Sage would take modulo p. */
    COERCED,
    /** Only 0 and 1, which mean the same in every field. */
    PATTERN
  }

  private static final int MOST_WARNINGS = 8;

  /** With fewer cells than one in so many, the matrix is made without visiting its zeros. */
  private static final int SPARSE = 32;

  public final String source;
  public final List<Spelling> spellings = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  public final Header header = new Header(this);
  public final Breaks breaks = new Breaks();
  public String format = "text";
  public String layout = "row by row";
  public Dialect dialect = Dialect.PLAIN;
  public int rows;
  public int columns;

  /** What the file calls this matrix, or nothing. */
  public String name = "";

  public Role role = Role.OTHER;

  /** The line where the matrix starts, or 0. */
  public int line;

  /** Whether the format itself says that the columns are (A|B). */
  public boolean stabilizer;

  /** Whether the file says that each entry, in GF(q^2), is the operator on one qudit. */
  public boolean additive;

  /** Whether the default order of generators' columns is (a1, b1, ...). */
  public boolean interleaves;

  /** Whether a bar stands in the middle of every row. */
  public boolean halved;

  /** Whether only a comment parts it from the next matrix, which may be more of its rows. */
  public boolean mayContinue;

  /** Whether the rows could as well be the columns. */
  public boolean mayBeTransposed;

  /** Where rows are digits without spaces, the length of the first run of them; else 0. */
  public int unspacedDigits;

  /** What Pauli strings say besides (A|B), if the rows were such strings. */
  public @Nullable PauliFacts pauli;

  /** The first line of a row with a sign that is dropped and cannot be checked, or 0. */
  public int lineOfSign;

  /** The numbers of entries that multiply the whole matrix, as in [[1, 2]] * Z(5). */
  public final List<Integer> factors = new ArrayList<>();

  /** What else the text could be, to follow a refusal of its rows or entries; or nothing. */
  public String lookalike = "";

  /** Why this member of an archive or document cannot be read. It matters only if it is chosen. */
  public @Nullable InputException fault;

  private IntUnaryOperator storedColumn = j -> j;
  private int storedColumns;
  private final Cells cells = new Cells();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] digits = new int[10];
  private boolean zerosLeftOut;

  /** An empty matrix of the file with this name. */
  public RawMatrix(String source) {
    this.source = source;
    Arrays.fill(digits, -1);
  }

  /** Sets the size, if it is within the limits. */
  public void setSize(long rows, long columns, int line) throws InputException {
    Limits.checkSize(source, line, rows, columns);
    this.rows = (int) rows;
    this.columns = (int) columns;
  }

  /** The number of a spelling. It is even, and one more stands for the negative. */
  public int number(String text, int line) throws InputException {
    if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
      return digit(text.charAt(0) - '0', line);
    }
    Integer known = numbers.get(text);
    return known != null ? known : add(text, line);
  }

  /** Whether some entry is spelt so. */
  public boolean hasSpelling(String text) {
    return numbers.containsKey(text);
  }

  /** The number of the spelling that is this one digit. */
  public int digit(int digit, int line) throws InputException {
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

  /** Sets a cell to the number of a spelling. A later one replaces an earlier. */
  public void put(int i, int j, int number) {
    cells.put(i, j, number);
  }

  /** Like put, for a format that lists every cell. The spelling 0 then takes no memory. */
  public void putListed(int i, int j, int number) {
    if (number == digits[0]) {
      zerosLeftOut = true;
    } else {
      cells.put(i, j, number);
    }
  }

  /** Says that the cells were put in rows of this length, with column j at stored(j). */
  public void rearrange(int length, IntUnaryOperator stored) {
    storedColumns = length;
    storedColumn = stored;
  }

  /** The number of an integer's spelling. */
  public int integer(long value, int line) throws InputException {
    return value >= 0 && value <= 9 ? digit((int) value, line) : number(Long.toString(value), line);
  }

  /** Takes the name of a variable, key or member. A name that says nothing keeps a known role. */
  public void name(String name) {
    Role named = Role.ofName(name.substring(name.lastIndexOf('.') + 1));
    this.name = name;
    role = named == Role.OTHER ? role : named;
  }

  /** Adds a note for the report, once. */
  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Adds a warning, in the form of a refusal. A few are enough to make the reader look. */
  public void warn(int line, String text) {
    String warning = String.valueOf(error(line, text).getMessage());
    if (warnings.size() < MOST_WARNINGS && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Whether no row or size has been read yet. */
  boolean isBlank() {
    return rows == 0 && columns == 0;
  }

  /** The matrix in which number k has values[k]. */
  public Matrix toMatrix(GaloisField field, int[] values) {
    int rest = zerosLeftOut ? values[digits[0]] : 0;
    if (rest == 0 && storedColumns == 0 && SPARSE * cells.bytes() < (long) rows * columns) {
      return cells.toSparse(field, rows, columns, values);
    }
    int[] row = new int[Math.max(columns, storedColumns)];
    return Matrix.tabulate(
        field,
        rows,
        columns,
        (i, j) -> {
          if (j == 0) {
            Arrays.fill(row, rest);
            cells.visit(i, (column, number) -> row[column] = values[number]);
          }
          return row[storedColumn.applyAsInt(j)];
        });
  }

  /** What the integers stand for when neither the file nor an option says. */
  public Encoding defaultEncoding(GaloisField field) {
    if (dialect != Dialect.MTXE) {
      return Encoding.VECTOR;
    }
    return field.degree() == 1 ? Encoding.ADDITIVE : Encoding.POWER;
  }

  /** A refusal at this line, or of the whole file for line 0. */
  public InputException error(int line, String cause) {
    return new InputException(source, line, cause);
  }

  /** A piece of input as a message may show it: short, and in printable ASCII. */
  public static String quote(String text) {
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
