package org.eaqlrc.algebra;

/** Rows over GF(2), 64 entries to a word. */
final class BinaryRows extends WorkRows {
  private final long[][] rows;
  private long[] pivot = new long[0];
  private int start;

  BinaryRows(Row[] entries, int width) {
    rows = pack(entries, width, 1);
  }

  @Override
  int get(int row, int column) {
    return (int) (rows[row][column >> 6] >>> column & 1);
  }

  @Override
  char[] read(int row, int from, int to) {
    char[] entries = new char[to - from];
    for (int w = from >> 6; w < rows[row].length; w++) {
      for (long rest = rows[row][w]; rest != 0; rest &= rest - 1) {
        int j = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (from <= j && j < to) {
          entries[j - from] = 1;
        }
      }
    }
    return entries;
  }

  @Override
  void setOne(int row, int column) {
    rows[row][column >> 6] |= 1L << column;
  }

  @Override
  void swap(int row, int other) {
    swapIn(rows, row, other);
  }

  @Override
  void choosePivot(int row, int column, int factor) {
    pivot = rows[row];
    start = column >> 6;
  }

  @Override
  void addPivot(int row, int factor) {
    xor(rows[row], pivot, start);
  }
}
