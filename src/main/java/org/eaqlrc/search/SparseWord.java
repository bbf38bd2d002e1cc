package org.eaqlrc.search;

import java.util.Arrays;
import java.util.Comparator;
import org.eaqlrc.algebra.internal.FieldTables;

/** A word, kept as its nonzero entries. Nothing changes the arrays once it is made. */
final class SparseWord {
  /** By weight, then support, then entries. It breaks ties that threads would break by chance. */
  static final Comparator<SparseWord> ORDER =
      (a, b) -> {
        int order = a.weight() - b.weight();
        order = order == 0 ? Arrays.compare(a.support, b.support) : order;
        return order == 0 ? Arrays.compare(a.values, b.values) : order;
      };

  final int length;

  /** The positions of the nonzero entries, in rising order. */
  final int[] support;

  final int[] values;

  SparseWord(int length, int[] support, int[] values) {
    this.length = length;
    this.support = support;
    this.values = values;
  }

  static int weightOf(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += (entry | -entry) >>> 31;
    }
    return weight;
  }

  static SparseWord of(int[] word) {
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
  static SparseWord scattered(int length, int[] positions, int[] values) {
    long[] entries = new long[positions.length];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = (long) positions[k] << Integer.SIZE | values[k];
    }
    Arrays.sort(entries);
    SparseWord word = new SparseWord(length, new int[entries.length], new int[entries.length]);
    for (int k = 0; k < entries.length; k++) {
      word.support[k] = (int) (entries[k] >> Integer.SIZE);
      word.values[k] = (int) entries[k];
    }
    return word;
  }

  static SparseWord least(SparseWord a, SparseWord b) {
    return ORDER.compare(a, b) <= 0 ? a : b;
  }

  /** The word with each entry j moved to image[j]. */
  SparseWord permuted(int[] image) {
    int[] positions = new int[weight()];
    for (int k = 0; k < positions.length; k++) {
      positions[k] = image[support[k]];
    }
    return scattered(length, positions, values);
  }

  int weight() {
    return support.length;
  }

  int get(int position) {
    int k = Arrays.binarySearch(support, position);
    return k < 0 ? 0 : values[k];
  }

  /** The multiple that is 1 at this position of the support. */
  SparseWord withOneAt(FieldTables tables, int position) {
    int entry = get(position);
    if (entry == 1) {
      return this;
    }
    int[] scaled = values.clone();
    tables.scale(scaled, tables.inverse(entry));
    return new SparseWord(length, support, scaled);
  }

  /** The multiple whose first nonzero entry is 1. */
  SparseWord monic(FieldTables tables) {
    return withOneAt(tables, support[0]);
  }

  /** The size of the union of the two supports. */
  int unionWeight(SparseWord other) {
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

  int[] toArray() {
    int[] word = new int[length];
    for (int k = 0; k < support.length; k++) {
      word[support[k]] = values[k];
    }
    return word;
  }
}
