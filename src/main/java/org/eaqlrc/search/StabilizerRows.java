package org.eaqlrc.search;

import java.util.Arrays;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.internal.Labels;

/**
 * Labels from which qudits are cleaned one at a time, by adding multiples of pivot rows that are
 * then dropped. It is immutable, and shares the rows that a step leaves alone, so that a search can
 * back up for free and sparse rows cost little.
 */
final class StabilizerRows {
  private final FieldTables tables;
  private final int[][] rows;

  /** The rows before this one may be pivots. The rest are only carried along. */
  private final int pivots;

  private final long work;

  StabilizerRows(Matrix pivotRows, Matrix carried) {
    this(
        FieldTables.of(pivotRows.field()), pivotRows.stack(carried).toArray(), pivotRows.rows(), 0);
  }

  private StabilizerRows(FieldTables tables, int[][] rows, int pivots, long work) {
    this.tables = tables;
    this.rows = rows;
    this.pivots = pivots;
    this.work = work;
  }

  int size() {
    return rows.length;
  }

  /** Row i, which the caller must not change. */
  int[] row(int i) {
    return rows[i];
  }

  /** The work of the step that made these rows. */
  long work() {
    return work;
  }

  /** The rank, from 0 to 2, of the pivot rows on this qudit. */
  int pivotRank(int qudit) {
    return rank(qudit, pivots);
  }

  /** The rank, from 0 to 2, of all rows on this qudit. */
  int rank(int qudit) {
    return rank(qudit, rows.length);
  }

  private int rank(int qudit, int count) {
    int x = 0;
    int z = 0;
    for (int i = 0; i < count; i++) {
      int[] row = rows[i];
      int otherZ = row[row.length / 2 + qudit];
      if (x == 0 && z == 0) {
        x = row[qudit];
        z = otherZ;
      } else if (tables.multiply(x, otherZ) != tables.multiply(z, row[qudit])) {
        return 2;
      }
    }
    return x == 0 && z == 0 ? 0 : 1;
  }

  /** These rows, cleaned on the qudit as far as the pivot rows allow. */
  StabilizerRows clean(int qudit) {
    int[][] next = rows.clone();
    int count = rows.length;
    int left = pivots;
    long steps = 4L * count;
    for (int half = 0; half < 2 && left > 0; half++) {
      int column = half * (next[0].length / 2) + qudit;
      int first = 0;
      while (first < left && next[first][column] == 0) {
        first++;
      }
      if (first < left) {
        int[] pivot = next[first];
        System.arraycopy(next, first + 1, next, first, --count - first);
        left--;
        for (int i = 0; i < count; i++) {
          if (next[i][column] != 0) {
            int factor = tables.negate(tables.divide(next[i][column], pivot[column]));
            next[i] = next[i].clone();
            tables.addMultiple(next[i], factor, pivot, 0);
            steps += 3L * pivot.length;
          }
        }
      }
    }
    assert Arrays.stream(next, 0, left).noneMatch(row -> Labels.actsOn(row, qudit));
    return new StabilizerRows(tables, Arrays.copyOf(next, count), left, steps);
  }
}
