package org.eaqlrc.search.internal.methods;

import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Incremental elimination along a path of a search tree. Each depth holds the columns that may
 * still be chosen, modulo those chosen above it, and so with one coordinate less than the last.
 * Columns that vanish are set aside.
 */
final class Quotients {
  /** The most entries that one worker may hold. */
  static final double CAPACITY = 1 << 24;

  private final FieldTables tables;
  private final int dimension;

  /** The logarithms of the entries of the column that is being chosen. */
  private final int[] pivot;

  /** For each depth, the entries of its columns, one column after another. */
  final int[][] entries;

  /** For each depth, the position of each column. Vanished columns fill it from the end. */
  final int[][] positions;

  final int[] size;
  final int[] vanished;

  /** The columns of a generator matrix, or else of a check matrix, in this order. */
  Quotients(Systematic code, boolean generator, int[] order, int depths) {
    tables = code.tables;
    dimension = generator ? code.info.length : code.rest.length;
    pivot = new int[dimension];
    entries = new int[depths + 1][];
    positions = new int[depths + 1][order.length];
    size = new int[depths + 1];
    vanished = new int[depths + 1];
    for (int depth = 0; depth <= depths; depth++) {
      entries[depth] = new int[Math.max(0, dimension - depth) * order.length];
    }
    for (int position : order) {
      int at = generator ? code.place[position] : ~code.place[position];
      int any = 0;
      for (int i = 0; i < dimension; i++) {
        int entry =
            at >= 0
                ? (i == at ? 1 : 0)
                : code.redundancy.get(generator ? i : ~at, generator ? ~at : i);
        entries[0][size[0] * dimension + i] = entry;
        any |= entry;
      }
      keep(0, position, any);
    }
  }

  int dimension(int depth) {
    return dimension - depth;
  }

  /** The position of a column that vanished on the way to this depth. */
  int vanished(int depth, int index) {
    return positions[depth][positions[depth].length - 1 - index];
  }

  /** Fills the next depth with the columns after this one, modulo this one. */
  void choose(int depth, int slot) {
    int last = dimension(depth) - 1;
    int[] from = entries[depth];
    int[] to = entries[depth + 1];
    int base = slot * (last + 1);
    int lead = last;
    while (from[base + lead] == 0) {
      lead--;
    }
    int scale = tables.negate(tables.inverse(from[base + lead]));
    for (int i = 0; i < lead; i++) {
      pivot[i] = tables.log(tables.multiply(from[base + i], scale));
    }
    size[depth + 1] = 0;
    vanished[depth + 1] = 0;
    for (int column = slot + 1; column < size[depth]; column++) {
      int source = column * (last + 1);
      int target = size[depth + 1] * last;
      int factor = tables.log(from[source + lead]);
      int any = 0;
      for (int i = 0; i < lead; i++) {
        int entry = tables.add(from[source + i], tables.power(factor + pivot[i]));
        to[target + i] = entry;
        any |= entry;
      }
      for (int i = lead; i < last; i++) {
        to[target + i] = from[source + i + 1];
        any |= from[source + i + 1];
      }
      keep(depth + 1, positions[depth][column], any);
    }
  }

  private void keep(int depth, int position, int any) {
    int[] list = positions[depth];
    list[any != 0 ? size[depth]++ : list.length - ++vanished[depth]] = position;
  }

  void swap(int depth, int slot, int other) {
    int length = dimension(depth);
    for (int i = 0; i < length; i++) {
      swapIn(entries[depth], slot * length + i, other * length + i);
    }
    swapIn(positions[depth], slot, other);
  }

  private static void swapIn(int[] array, int i, int j) {
    int held = array[i];
    array[i] = array[j];
    array[j] = held;
  }

  /** A hash that is the same for all multiples of the column. */
  int direction(int depth, int slot) {
    int[] from = entries[depth];
    int i = slot * dimension(depth);
    int end = i + dimension(depth);
    while (from[i] == 0) {
      i++;
    }
    int scale = tables.inverse(from[i]);
    int hash = end - i;
    while (++i < end) {
      hash = hash * 0x2F0B4C47 + tables.multiply(from[i], scale);
    }
    return hash * 0x9E3779B1;
  }
}
