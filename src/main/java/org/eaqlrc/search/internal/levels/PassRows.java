package org.eaqlrc.search.internal.levels;

import java.util.SplittableRandom;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.Systematic;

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
    Lanes lanes = Lanes.of(code.field, code.width);
    int[] rest = code.restBlocks();
    int r = rest.length;
    boolean[] zero = zeroBlocks(shape, pass);
    int[] inKey = new int[r];
    int keyColumns = 0;
    for (int c = 0; c < r && zero.length > 0; c++) {
      inKey[c] = zero[c % zero.length] ? 1 : 0;
      keyColumns += inKey[c];
    }
    // The key's columns come last: they tell little in the filter, since most matches agree there.
    int[] order = Counting.at(rest, Counting.sortedBy(inKey));
    keyLanes = Math.min(keyColumns, lanes.count);
    int[] mixers = new int[keyColumns];
    SplittableRandom random = new SplittableRandom(pass);
    for (int k = 0; k < keyColumns; k++) {
      mixers[k] = k < lanes.count ? 1 : random.nextInt(1, code.field.order());
    }
    int width = 1 + shape.filterWords();
    int filterColumns = Math.min(r, shape.filterWords() * lanes.count);
    int[] rows = code.groupRows();
    int degree = code.field.degree();
    words = new long[code.groups() * lanes.degree * width];
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      int at = (i / 2 * lanes.degree + i % 2 * degree) * width;
      for (int e = 0, basis = 1; e < degree && row >= 0; e++, basis *= lanes.p, at += width) {
        for (int k = 0, lane = 0; k < keyColumns; k++) {
          int entry =
              element(
                  code,
                  row,
                  order[r - keyColumns + k],
                  basis == 1 ? mixers[k] : code.tables.multiply(mixers[k], basis));
          words[at] = lanes.add(words[at], lanes.pack(entry, lane));
          lane = lane + 1 == lanes.count ? 0 : lane + 1;
        }
        for (int from = 0, w = 1; from < filterColumns; from += lanes.count, w++) {
          long word = 0;
          for (int k = from; k < Math.min(filterColumns, from + lanes.count); k++) {
            word |= lanes.pack(element(code, row, order[k], basis), k - from);
          }
          words[at + w] = word;
        }
        meter.spend(3L * (keyColumns + filterColumns));
      }
    }
  }

  /** A multiple of a row in a block outside the information set, as an element for the lanes. */
  private static int element(Systematic code, int row, int block, int factor) {
    int first = code.redundancy.get(row, ~code.place[block]);
    first = factor == 1 ? first : code.tables.multiply(first, factor);
    if (code.width == 1) {
      return first;
    }
    int second = code.redundancy.get(row, ~code.place[code.n + block]);
    return first + code.field.order() * code.tables.multiply(second, factor);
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
