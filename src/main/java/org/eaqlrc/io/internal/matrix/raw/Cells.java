package org.eaqlrc.io.internal.matrix.raw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;

/** The numbers that stand for a matrix's entries, packed row by row at about a byte each. */
final class Cells {
  private final List<Row> rows = new ArrayList<>();

  private static final class Row {
    private byte[] bytes = new byte[8];
    private int length;
    private int read;
    private int nextColumn;

    void add(int number) {
      if (length + 5 > bytes.length) {
        bytes = Arrays.copyOf(bytes, bytes.length + bytes.length / 2 + 5);
      }
      int rest = number;
      for (; rest >= 0x80; rest >>>= 7) {
        bytes[length++] = (byte) (rest | 0x80);
      }
      bytes[length++] = (byte) rest;
    }

    int take() {
      int number = 0;
      for (int shift = 0; ; shift += 7) {
        byte b = bytes[read++];
        number |= (b & 0x7f) << shift;
        if (b >= 0) {
          return number;
        }
      }
    }
  }

  /** Sets one cell. The lowest bit says that a column follows, which is left out for a run. */
  void put(int i, int j, int number) {
    while (rows.size() <= i) {
      rows.add(new Row());
    }
    Row row = rows.get(i);
    row.add(2 * number + (j == row.nextColumn ? 0 : 1));
    if (j != row.nextColumn) {
      row.add(j);
    }
    row.nextColumn = j + 1;
  }

  /** Calls the visitor with the column and the number of each cell of row i, as they were put. */
  void visit(int i, Visitor visitor) {
    if (i >= rows.size()) {
      return;
    }
    Row row = rows.get(i);
    row.read = 0;
    for (int j = 0; row.read < row.length; j++) {
      int code = row.take();
      if (code % 2 == 1) {
        j = row.take();
      }
      visitor.accept(j, code / 2);
    }
  }

  interface Visitor {
    void accept(int column, int number);
  }

  /** The bytes that all cells take, which is at least their number. */
  long bytes() {
    return rows.stream().mapToLong(row -> row.length).sum();
  }

  /** The matrix in which number k has values[k], and every other cell is zero. */
  Matrix toSparse(GaloisField field, int height, int width, int[] values) {
    int[][] positions = new int[height][];
    int[][] nonzeros = new int[height][];
    for (int i = 0; i < height; i++) {
      SortedMap<Integer, Integer> row = new TreeMap<>();
      visit(i, (j, number) -> row.put(j, values[number]));
      row.values().removeIf(value -> value == 0);
      positions[i] = row.keySet().stream().mapToInt(j -> j).toArray();
      nonzeros[i] = row.values().stream().mapToInt(value -> value).toArray();
    }
    return Matrix.ofNonzeros(field, width, positions, nonzeros);
  }
}
