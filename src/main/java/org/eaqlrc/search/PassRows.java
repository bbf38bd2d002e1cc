package org.eaqlrc.search;

import java.util.SplittableRandom;

/**
 * The rows of A as one pass of a {@link Level} sees them. Each multiple by a basis element of the
 * field is a key, which is linear in the pass's zero blocks, and then the longs of the filter.
 */
final class PassRows {
  /** Long w of basis element e times row i is at (i degree + e) width + w. */
  final long[] words;

  /** The number of lanes of the key that are used. */
  final int keyLanes;

  PassRows(Systematic code, LevelShape shape, int pass, Meter meter) {
    Lanes lanes = Lanes.of(code.field);
    int r = code.rest.length;
    boolean[] zero = zeroBlocks(shape, pass);
    int[] inKey = new int[r];
    int keyColumns = 0;
    for (int c = 0; c < r && zero.length > 0; c++) {
      inKey[c] = zero[c % zero.length] ? 1 : 0;
      keyColumns += inKey[c];
    }
    // The key's columns come last: they tell little in the filter, since most matches agree there.
    int[] order = Counting.sortedBy(inKey);
    keyLanes = Math.min(keyColumns, lanes.count);
    int[] mixers = new int[keyColumns];
    SplittableRandom random = new SplittableRandom(pass);
    for (int k = 0; k < keyColumns; k++) {
      mixers[k] = k < lanes.count ? 1 : random.nextInt(1, code.field.order());
    }
    int width = 1 + shape.filterWords();
    int filterColumns = Math.min(r, shape.filterWords() * lanes.count);
    words = new long[code.dimension() * lanes.degree * width];
    for (int i = 0, at = 0; i < code.dimension(); i++) {
      for (int e = 0, basis = 1; e < lanes.degree; e++, basis *= lanes.p, at += width) {
        for (int k = 0, lane = 0; k < keyColumns; k++) {
          int entry = code.redundancy.get(i, order[r - keyColumns + k]);
          entry = code.tables.multiply(code.tables.multiply(entry, mixers[k]), basis);
          words[at] = lanes.add(words[at], lanes.pack(entry, lane));
          lane = lane + 1 == lanes.count ? 0 : lane + 1;
        }
        for (int from = 0, w = 1; from < filterColumns; from += lanes.count, w++) {
          long word = 0;
          for (int k = from; k < Math.min(filterColumns, from + lanes.count); k++) {
            word |=
                lanes.pack(code.tables.multiply(code.redundancy.get(i, order[k]), basis), k - from);
          }
          words[at + w] = word;
        }
        meter.spend(3L * (keyColumns + filterColumns));
      }
    }
  }

  /** The choice of blocks that has this number, in colexicographic order. */
  private static boolean[] zeroBlocks(LevelShape shape, int pass) {
    boolean[] zero = new boolean[shape.blocks()];
    long rest = pass;
    for (int block = zero.length - 1, left = shape.zeroBlocks(); left > 0; block--) {
      long without = Math.round(Counting.choose(block, left));
      if (rest >= without) {
        zero[block] = true;
        rest -= without;
        left--;
      }
    }
    return zero;
  }
}
