package org.eaqlrc.algebra;

/**
 * A matrix under elimination, in whatever packing suits its field. One row at a time is the pivot,
 * and multiples of it are added to others.
 */
abstract class WorkRows {
  /** A copy of these rows, with zero columns added up to the width. */
  static WorkRows of(GaloisField field, char[][] rows, int width) {
    return field.order() == 2 ? new BinaryRows(rows, width) : new TableRows(field, rows, width);
  }

  abstract int get(int row, int column);

  /** Puts 1 where the entry is 0. */
  abstract void setOne(int row, int column);

  abstract void swap(int row, int other);

  /** Scales the row to 1 in this column, before which it is zero, and makes it the pivot. */
  abstract void choosePivot(int row, int column);

  /** Subtracts this multiple of the pivot from the row. */
  abstract void subtractPivot(int row, int factor);

  /** The entries of a row in a range of columns. */
  abstract char[] read(int row, int from, int to);

  static <T> void swapIn(T[] rows, int row, int other) {
    T held = rows[row];
    rows[row] = rows[other];
    rows[other] = held;
  }
}
