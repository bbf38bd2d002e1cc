package org.eaqlrc.search.internal.words;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.cost.Counting;

/**
 * A word, kept as its nonzero blocks. Nothing changes the arrays once it is made. The value of a
 * block of two holds its second entry in the high half.
 */
public final class SparseWord {
  static final int ENTRY_BITS = 16;

  /** By weight, then support, then entries. It breaks ties that threads would break by chance. */
  public static final Comparator<SparseWord> ORDER =
      (a, b) -> {
        int order = a.weight() - b.weight();
        order = order == 0 ? Arrays.compare(a.support, b.support) : order;
        return order == 0 ? Arrays.compare(a.values, b.values) : order;
      };

  public final int length;

  /** The positions of the nonzero entries, in rising order. */
  public final int[] support;

  public final int[] values;

  public SparseWord(int length, int[] support, int[] values) {
    this.length = length;
    this.support = support;
    this.values = values;
  }

  public static int weightOf(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += (entry | -entry) >>> 31;
    }
    return weight;
  }

  public static SparseWord of(int[] word) {
    int weight = weightOf(word);
    int[] support = new int[weight];
    int[] values = new int[weight];
    for (int j = 0, k = 0; k < weight; j++) {
      support[k] = j;
      values[k] = word[j];
      k += (word[j] | -word[j]) >>> 31;
    }
    return new SparseWord(word.length, support, values);
  }

  /** The word with these nonzero values at these distinct positions, which come in any order. */
  public static SparseWord scattered(int length, int[] positions, int[] values) {
    long[] entries = new long[positions.length];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = (long) positions[k] << Integer.SIZE | Integer.toUnsignedLong(values[k]);
    }
    Arrays.sort(entries);
    SparseWord word = new SparseWord(length, new int[entries.length], new int[entries.length]);
    for (int k = 0; k < entries.length; k++) {
      word.support[k] = (int) (entries[k] >> Integer.SIZE);
      word.values[k] = (int) entries[k];
    }
    return word;
  }

  /** The word whose block j is entry j and, for width 2, the entry half its length later. */
  public static SparseWord of(int[] word, int width) {
    if (width == 1) {
      return of(word);
    }
    int[] blocks = new int[word.length / 2];
    for (int j = 0; j < blocks.length; j++) {
      blocks[j] = block(word[j], word[blocks.length + j]);
    }
    return of(blocks);
  }

  /** The same for a row of a matrix. */
  public static SparseWord ofRow(Matrix matrix, int row, int width) {
    if (width > 1) {
      return of(matrix.row(row), width);
    }
    int[] support = matrix.support(row);
    // Matrix.nonzeros would find the support again.
    int[] values = new int[support.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = matrix.get(row, support[k]);
    }
    return new SparseWord(matrix.columns(), support, values);
  }

  public static int[] weights(List<SparseWord> words) {
    int[] weights = new int[words.size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = words.get(k).weight();
    }
    return weights;
  }

  public static int block(int first, int second) {
    return first | (second << ENTRY_BITS);
  }

  /** Entry 0 or 1 of the value of a block. */
  public static int entry(int block, int half) {
    return (char) (block >>> (half * ENTRY_BITS));
  }

  /** Whether neither block of two is a multiple of the other. */
  public static boolean areIndependent(FieldTables tables, int a, int b) {
    return tables.multiply(entry(a, 0), entry(b, 1)) != tables.multiply(entry(a, 1), entry(b, 0));
  }

  public static SparseWord least(SparseWord a, SparseWord b) {
    return ORDER.compare(a, b) <= 0 ? a : b;
  }

  /** The word with each entry j moved to image[j]. */
  public SparseWord permuted(int[] image) {
    return scattered(length, Counting.at(image, support), values);
  }

  public int weight() {
    return support.length;
  }

  public int get(int position) {
    int k = Arrays.binarySearch(support, position);
    return k < 0 ? 0 : values[k];
  }

  /** The multiple whose first nonzero entry in this block of the support is 1. */
  public SparseWord withOneAt(FieldTables tables, int position) {
    int block = get(position);
    int entry = entry(block, entry(block, 0) == 0 ? 1 : 0);
    if (entry == 1) {
      return this;
    }
    int scale = tables.inverse(entry);
    int[] scaled = new int[values.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] =
          block(
              tables.multiply(entry(values[k], 0), scale),
              tables.multiply(entry(values[k], 1), scale));
    }
    return new SparseWord(length, support, scaled);
  }

  /** The multiple whose first nonzero entry is 1. */
  public SparseWord monic(FieldTables tables) {
    return withOneAt(tables, support[0]);
  }

  /** The size of the union of the two supports. */
  public int unionWeight(SparseWord other) {
    int shared = 0;
    int i = 0;
    int j = 0;
    while (i < support.length && j < other.support.length) {
      int order = support[i] - other.support[j];
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return weight() + other.weight() - shared;
  }

  public int[] toArray() {
    return toArray(1);
  }

  /** The entries: for width 2, the first of every block and then the second, as in (a|b). */
  public int[] toArray(int width) {
    int[] word = new int[width * length];
    for (int half = 0; half < width; half++) {
      for (int k = 0; k < support.length; k++) {
        word[half * length + support[k]] = entry(values[k], half);
      }
    }
    return word;
  }
}
