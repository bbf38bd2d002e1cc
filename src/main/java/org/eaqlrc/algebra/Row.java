package org.eaqlrc.algebra;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;
import org.jspecify.annotations.Nullable;

/**
 * An immutable row of a matrix. A long, light row keeps only its nonzero entries. The form depends
 * on the entries and the length alone, so equal rows have equal arrays.
 */
final class Row {
  /** A shorter row is always kept whole. */
  static final int LONG = 512;

  /** A light row has at most one nonzero entry in so many. */
  private static final int LIGHT = 16;

  /** Every entry, or else those at the positions. */
  private final char[] values;

  private final int @Nullable [] positions;

  private Row(char[] values, int @Nullable [] positions) {
    this.values = values;
    this.positions = positions;
  }

  /** Takes the entries over. */
  static Row of(char[] entries) {
    Row whole = new Row(entries, null);
    if (entries.length < LONG) {
      return whole;
    }
    int[] positions = new int[entries.length / LIGHT];
    int weight = 0;
    for (int j = 0; j < entries.length; j++) {
      if (entries[j] != 0) {
        if (weight == positions.length) {
          return whole;
        }
        positions[weight++] = j;
      }
    }
    int[] support = Arrays.copyOf(positions, weight);
    return new Row(valuesAt(entries, support), support);
  }

  /** Takes over these rising positions and their nonzero values. */
  static Row of(int length, int[] positions, char[] values) {
    Row sparse = new Row(values, positions);
    return length >= LONG && values.length <= length / LIGHT
        ? sparse
        : new Row(sparse.entries(length), null);
  }

  boolean isLight() {
    return positions != null;
  }

  int get(int j) {
    if (positions == null) {
      return values[j];
    }
    int k = Arrays.binarySearch(positions, j);
    return k < 0 ? 0 : values[k];
  }

  /** Every entry, in an array that must not be changed. */
  char[] entries(int length) {
    if (positions == null) {
      return values;
    }
    char[] entries = new char[length];
    for (int k = 0; k < positions.length; k++) {
      entries[positions[k]] = values[k];
    }
    return entries;
  }

  /** Every entry, in a new array. */
  int[] toArray(int length) {
    int[] entries = new int[length];
    if (positions == null) {
      for (int j = 0; j < values.length; j++) {
        entries[j] = values[j];
      }
      return entries;
    }
    for (int k = 0; k < positions.length; k++) {
      entries[positions[k]] = values[k];
    }
    return entries;
  }

  int weight() {
    int weight = 0;
    for (char value : values) {
      weight += -value >>> 31;
    }
    return weight;
  }

  /** The positions of the nonzero entries, in an array that must not be changed. */
  int[] support() {
    if (positions != null) {
      return positions;
    }
    int[] support = new int[weight()];
    for (int j = 0, k = 0; k < support.length; j++) {
      support[k] = j;
      k += -values[j] >>> 31;
    }
    return support;
  }

  /** The entries there, in an array that must not be changed. */
  char[] nonzeros() {
    if (positions != null) {
      return values;
    }
    return valuesAt(values, support());
  }

  private static char[] valuesAt(char[] entries, int[] positions) {
    char[] picked = new char[positions.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = entries[positions[k]];
    }
    return picked;
  }

  /** Adds a multiple of this row to the sum. */
  void addTo(char[] sum, int factor, FieldTables tables) {
    if (positions == null) {
      tables.addMultiple(sum, factor, values, 0);
      return;
    }
    for (int k = 0; k < positions.length; k++) {
      sum[positions[k]] = (char) tables.add(sum[positions[k]], tables.multiply(factor, values[k]));
    }
  }

  /** The inner product with x, which is nonzero just at these positions. */
  int dot(int[] x, int[] support, FieldTables tables) {
    int sum = 0;
    int[] visited = positions == null ? support : positions;
    for (int k = 0; k < visited.length; k++) {
      int j = visited[k];
      sum = tables.add(sum, tables.multiply(values[positions == null ? j : k], x[j]));
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that
        && Arrays.equals(values, that.values)
        && Arrays.equals(positions, that.positions);
  }

  @Override
  public int hashCode() {
    return positions == null
        ? Arrays.hashCode(values)
        : 31 * Arrays.hashCode(values) + Arrays.hashCode(positions);
  }
}
