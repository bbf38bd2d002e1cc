package org.eaqlrc.search;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;

/** A word, kept as its nonzero entries. Nothing changes the arrays once it is made. */
final class SparseWord {
  final int length;

  /** The positions of the nonzero entries, in rising order. */
  final int[] support;

  final int[] values;

  SparseWord(int length, int[] support, int[] values) {
    this.length = length;
    this.support = support;
    this.values = values;
  }

  static SparseWord of(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += entry == 0 ? 0 : 1;
    }
    int[] support = new int[weight];
    int[] values = new int[weight];
    for (int j = 0, k = 0; k < weight; j++) {
      if (word[j] != 0) {
        support[k] = j;
        values[k++] = word[j];
      }
    }
    return new SparseWord(word.length, support, values);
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
