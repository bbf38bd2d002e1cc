package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.eaqlrc.algebra.Matrix;
import org.jspecify.annotations.Nullable;

/** The Tanner graph of some sparse checks of a code. They need not be all of its checks. */
final class SparseChecks {
  private static final int MOST_PER_POSITION = 64;

  /** The support of each check, lightest first. */
  final int[][] rows;

  /** The checks through each position, lightest first. */
  final int[][] columns;

  final int columnWeight;
  final boolean binary;

  /** Over GF(2), the syndromes that are a step or two from zero. */
  final @Nullable ShortSyndromes shortSyndromes;

  /** Whether these checks alone define the code. */
  final boolean complete;

  private SparseChecks(int n, List<int[]> supports, boolean binary, boolean complete) {
    this.binary = binary;
    this.complete = complete;
    rows = supports.toArray(new int[0][]);
    shortSyndromes = binary && rows.length > 0 ? new ShortSyndromes(rows, n) : null;
    int[] degrees = new int[n];
    for (int[] row : rows) {
      for (int position : row) {
        degrees[position]++;
      }
    }
    columns = new int[n][];
    int most = 0;
    for (int j = 0; j < n; j++) {
      columns[j] = new int[degrees[j]];
      most = Math.max(most, degrees[j]);
    }
    columnWeight = most;
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int position : rows[i]) {
        columns[position][--degrees[position]] = i;
      }
    }
  }

  static SparseChecks none(int n) {
    return new SparseChecks(n, List.of(), false, false);
  }

  /** The sparse rows of a matrix whose kernel is the code. */
  static SparseChecks ofKernel(Matrix checks, Meter meter) {
    return select(checks, row -> true, true, meter);
  }

  /** The sparse rows of a matrix that are words of the dual code. */
  static SparseChecks among(Matrix candidates, Predicate<SparseWord> isCheck, Meter meter) {
    return select(candidates, isCheck, false, meter);
  }

  private static SparseChecks select(
      Matrix matrix, Predicate<SparseWord> isCheck, boolean defining, Meter meter) {
    int n = matrix.columns();
    boolean binary = matrix.field().order() == 2;
    int heaviest = Math.max(4, binary ? n / 3 : n / 2);
    List<int[]> light = new ArrayList<>();
    int nonzero = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      SparseWord row = SparseWord.of(matrix.row(i));
      meter.spend((long) n * (1 + row.weight() / 8));
      nonzero += row.weight() > 0 ? 1 : 0;
      if (row.weight() > 0 && row.weight() <= heaviest && isCheck.test(row)) {
        light.add(row.support);
      }
    }
    light.sort(Comparator.comparingInt(support -> support.length));
    // A few heavy rows would raise every column's weight, on which the pruning rests.
    int count = 0;
    long entries = 0;
    while (count < light.size()
        && light.get(count).length <= 8L * light.get(light.size() / 2).length
        && entries < (long) MOST_PER_POSITION * n) {
      entries += light.get(count++).length;
    }
    return new SparseChecks(n, light.subList(0, count), binary, defining && count == nonzero);
  }

  boolean isEmpty() {
    return rows.length == 0;
  }
}
