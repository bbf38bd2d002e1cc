package org.eaqlrc.algebra;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;

/** Rows over any field, an entry at a time through logarithm tables. */
final class TableRows extends WorkRows {
  private final FieldTables tables;
  private final char[][] rows;
  private char[] pivot = new char[0];
  private int start;

  TableRows(GaloisField field, Row[] entries, int width) {
    tables = FieldTables.of(field);
    rows = new char[entries.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(entries[i].entries(width), width);
    }
  }

  @Override
  int get(int row, int column) {
    return rows[row][column];
  }

  @Override
  void setOne(int row, int column) {
    rows[row][column] = 1;
  }

  @Override
  void swap(int row, int other) {
    swapIn(rows, row, other);
  }

  @Override
  void choosePivot(int row, int column, int factor) {
    pivot = rows[row];
    start = column;
    for (int j = column; j < pivot.length; j++) {
      pivot[j] = (char) tables.multiply(pivot[j], factor);
    }
  }

  @Override
  void addPivot(int row, int factor) {
    tables.addMultiple(rows[row], factor, pivot, start);
  }
}
