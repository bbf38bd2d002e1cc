package org.eaqlrc.algebra;

/**
 * Rows over GF(2^m), in lanes of 8 or 16 bits. The pivot's multiples are tabulated for each
 * hexadecimal digit of a factor, so a row operation is a few exclusive ors of whole rows.
 */
final class LaneRows extends WorkRows {
  private static final int DIGIT = 4;

  private final int degree;
  private final int bits;
  private final long lowBits;

  /** The element x^m, which replaces a lane's top bit when the lane is multiplied by x. */
  private final int overflow;

  private final long[][] rows;
  private final long[][][] multiples;
  private int start;

  LaneRows(GaloisField field, Row[] entries, int width) {
    degree = field.degree();
    bits = degree <= Byte.SIZE ? Byte.SIZE : Character.SIZE;
    lowBits = Long.divideUnsigned(-1L, (1L << bits) - 1);
    overflow = field.exp(degree);
    rows = pack(entries, width, bits);
    multiples = new long[(degree + DIGIT - 1) / DIGIT][1 << DIGIT][rows[0].length];
  }

  @Override
  int get(int row, int column) {
    int offset = column * bits;
    return (int) (rows[row][offset >> 6] >>> offset) & ((1 << bits) - 1);
  }

  @Override
  void setOne(int row, int column) {
    int offset = column * bits;
    rows[row][offset >> 6] |= 1L << offset;
  }

  @Override
  void swap(int row, int other) {
    swapIn(rows, row, other);
  }

  @Override
  void choosePivot(int row, int column, int factor) {
    start = (column * bits) >> 6;
    long[] pivot = rows[row];
    for (int w = start; w < pivot.length; w++) {
      pivot[w] = times(pivot[w], factor);
      long shifted = pivot[w];
      for (int k = 0; k < degree; k++) {
        long[][] table = multiples[k / DIGIT];
        int bit = 1 << (k % DIGIT);
        for (int lower = 0; lower < bit; lower++) {
          table[bit + lower][w] = table[lower][w] ^ shifted;
        }
        shifted = timesX(shifted);
      }
    }
  }

  private long times(long lanes, int factor) {
    long product = 0;
    for (int k = degree - 1; k >= 0; k--) {
      product = timesX(product) ^ (lanes * (factor >> k & 1));
    }
    return product;
  }

  private long timesX(long lanes) {
    long tops = lanes >>> (degree - 1) & lowBits;
    return (lanes << 1) ^ (tops << degree) ^ (tops * overflow);
  }

  @Override
  void addPivot(int row, int factor) {
    for (int d = 0; d < multiples.length; d++) {
      xor(rows[row], multiples[d][factor >> (DIGIT * d) & ((1 << DIGIT) - 1)], start);
    }
  }
}
