package org.eaqlrc.algebra;

import java.util.Arrays;

/** The rows of a transpose, made without the zeros of a sparse matrix. */
final class Transposition {
  private Transposition() {}

  static Row[] of(Matrix m) {
    Row[] columns = new Row[m.columns()];
    if (m.rows() < Row.LONG || 4 * m.weight() > (long) m.rows() * m.columns()) {
      char[][] entries = new char[m.columns()][m.rows()];
      for (int i = 0; i < m.rows(); i++) {
        char[] row = m.entries(i);
        for (int j = 0; j < row.length; j++) {
          // Writing down a column misses the cache, so zeros are skipped.
          if (row[j] != 0) {
            entries[j][i] = row[j];
          }
        }
      }
      for (int j = 0; j < columns.length; j++) {
        columns[j] = Row.of(entries[j]);
      }
      return columns;
    }
    int[] left = new int[m.columns()];
    for (Row row : m.stored()) {
      for (int j : row.support()) {
        left[j]++;
      }
    }
    int[][] positions = new int[left.length][];
    char[][] values = new char[left.length][];
    Arrays.setAll(positions, j -> new int[left[j]]);
    Arrays.setAll(values, j -> new char[left[j]]);
    for (int i = m.rows() - 1; i >= 0; i--) {
      Row row = m.stored()[i];
      for (int j : row.support()) {
        positions[j][--left[j]] = i;
        values[j][left[j]] = (char) row.get(j);
      }
    }
    Arrays.setAll(columns, j -> Row.of(m.rows(), positions[j], values[j]));
    return columns;
  }
}
