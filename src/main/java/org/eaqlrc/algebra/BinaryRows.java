package org.eaqlrc.algebra;

/** Rows over GF(2), 64 entries to a word. */
final class BinaryRows extends WorkRows {
  private final long[][] rows;
  private long[] pivot = new long[0];
  private int start;

  BinaryRows(char[][] entries, int width) {
    rows = new long[entries.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = pack(entries[i], width);
    }
  }

  static long[] pack(char[] entries, int width) {
    long[] words = new long[(width + 63) >> 6];
    for (int from = 0; from < entries.length; from += Long.SIZE) {
      long word = 0;
      for (int j = Math.min(from + Long.SIZE, entries.length) - 1; j >= from; j--) {
        word = word << 1 | entries[j];
      }
      words[from >> 6] = word;
    }
    return words;
  }

  static char[] unpack(long[] words, int from, int to) {
    char[] entries = new char[to - from];
    for (int j = from; j < to; j++) {
      entries[j - from] = (char) (words[j >> 6] >>> j & 1);
    }
    return entries;
  }

  static void xor(long[] y, long[] x, int from) {
    for (int w = from; w < y.length; w++) {
      y[w] ^= x[w];
    }
  }

  @Override
  int get(int row, int column) {
    return (int) (rows[row][column >> 6] >>> column & 1);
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
  void choosePivot(int row, int column) {
    pivot = rows[row];
    start = column >> 6;
  }

  @Override
  void subtractPivot(int row, int factor) {
    xor(rows[row], pivot, start);
  }

  @Override
  char[] read(int row, int from, int to) {
    return unpack(rows[row], from, to);
  }
}
