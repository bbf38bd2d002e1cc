package org.eaqlrc.algebra.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;

/**
 * Gaussian elimination on nonzero entries alone. After Markowitz, each pivot is one that can add
 * few entries: the better of the lightest column's best and the lightest row's best.
 */
final class SparseElimination {
  /** Factors with more than one entry for so many of the matrix are no longer sparse. */
  private static final int FILL = 8;

  private final Matrix matrix;
  private final FieldTables tables;

  /** The rows that have not been pivots, less their multiples of the pivots so far. */
  private final Entries[] rows;

  /** The rows of U so far. */
  private final Entries[] factors;

  /** For each column the rows that have met it. Some may since have left it. */
  private final Entries[] met;

  /** How many entries each row, and each column, has now. */
  private final int[] rowWeights;

  private final int[] columnWeights;
  private long stored;
  private long spent;

  /** A growing list of positions, with a value for each. */
  private static final class Entries {
    int[] positions;
    int[] values;
    int size;

    Entries(int[] positions, int[] values) {
      this.positions = positions;
      this.values = values;
      size = positions.length;
    }

    Entries(int room) {
      this(new int[room], new int[room]);
      size = 0;
    }

    void add(int position, int value) {
      if (size == positions.length) {
        positions = Arrays.copyOf(positions, 2 * size + 2);
        values = Arrays.copyOf(values, positions.length);
      }
      positions[size] = position;
      values[size++] = value;
    }

    int get(int position) {
      int k = Arrays.binarySearch(positions, 0, size, position);
      return k < 0 ? 0 : values[k];
    }

    IntStream stream() {
      return Arrays.stream(positions, 0, size);
    }
  }

  SparseElimination(Matrix matrix) {
    this.matrix = matrix;
    tables = FieldTables.of(matrix.field());
    rows = new Entries[matrix.rows()];
    factors = new Entries[matrix.rows()];
    met = new Entries[matrix.columns()];
    rowWeights = new int[rows.length];
    columnWeights = new int[met.length];
    Arrays.setAll(rows, i -> new Entries(matrix.support(i), matrix.nonzeros(i)));
    Arrays.setAll(factors, i -> new Entries(0));
    Arrays.setAll(met, j -> new Entries(0));
    for (int i = 0; i < rows.length; i++) {
      rowWeights[i] = rows[i].size;
      for (int j : rows[i].positions) {
        enter(i, j);
      }
    }
  }

  Optional<Triangular> run(double operations) {
    Entries[] pivots = new Entries[Math.min(rows.length, met.length)];
    int rank = 0;
    for (int column = lightest(columnWeights); column >= 0; column = lightest(columnWeights)) {
      Halt.poll(rows.length, met.length);
      if (spent > operations || stored > (long) rows.length * met.length / FILL) {
        return Optional.empty();
      }
      int inColumn = lightestRowOf(column);
      int row = lightest(rowWeights);
      int inRow = lightestColumnOf(row);
      pivots[rank] =
          fill(row, inRow) < fill(inColumn, column)
              ? eliminate(row, inRow, rank)
              : eliminate(inColumn, column, rank);
      rank++;
    }
    return Optional.of(
        new Triangular(matrix(factors, rank), matrix(Arrays.copyOf(pivots, rank), met.length)));
  }

  /** The index of the least weight that is not zero, or -1. */
  private static int lightest(int[] weights) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < weights.length && least > 1; k++) {
      if (weights[k] > 0 && weights[k] < least) {
        best = k;
        least = weights[k];
      }
    }
    return best;
  }

  private int lightestRowOf(int column) {
    return met[column].stream()
        .filter(i -> rows[i].get(column) != 0)
        .reduce((a, b) -> rowWeights[b] < rowWeights[a] ? b : a)
        .orElseThrow();
  }

  private int lightestColumnOf(int row) {
    return rows[row].stream()
        .reduce((a, b) -> columnWeights[b] < columnWeights[a] ? b : a)
        .orElseThrow();
  }

  private long fill(int row, int column) {
    return (rowWeights[row] - 1L) * (columnWeights[column] - 1L);
  }

  /** Takes the row out as pivot number k, and clears the column with it. */
  private Entries eliminate(int row, int column, int k) {
    Entries pivot = rows[row];
    rows[row] = new Entries(0);
    rowWeights[row] = 0;
    factors[row].add(k, 1);
    pivot.stream().forEach(j -> columnWeights[j]--);
    int inverse = tables.inverse(pivot.get(column));
    for (int i : met[column].stream().toArray()) {
      int factor = tables.multiply(rows[i].get(column), inverse);
      if (factor != 0) {
        factors[i].add(k, factor);
        stored++;
        addMultiple(i, tables.negate(factor), pivot);
      }
    }
    met[column] = new Entries(0);
    return pivot;
  }

  private void addMultiple(int i, int factor, Entries pivot) {
    Entries old = rows[i];
    Entries sum = new Entries(old.size + pivot.size);
    int s = 0;
    for (int t = 0; t < pivot.size; t++) {
      int j = pivot.positions[t];
      for (; s < old.size && old.positions[s] < j; s++) {
        sum.add(old.positions[s], old.values[s]);
      }
      int value = tables.multiply(factor, pivot.values[t]);
      if (s < old.size && old.positions[s] == j) {
        value = tables.add(value, old.values[s++]);
      } else {
        enter(i, j);
      }
      if (value != 0) {
        sum.add(j, value);
      } else {
        columnWeights[j]--;
        stored--;
      }
    }
    for (; s < old.size; s++) {
      sum.add(old.positions[s], old.values[s]);
    }
    spent += sum.positions.length;
    rows[i] = sum;
    rowWeights[i] = sum.size;
  }

  /** Notes a new entry. A list that is mostly out of date is cleaned first. */
  private void enter(int i, int j) {
    if (met[j].size > 2 * columnWeights[j] + rows.length / FILL) {
      int[] kept = met[j].stream().filter(row -> rows[row].get(j) != 0).distinct().toArray();
      met[j] = new Entries(kept, new int[kept.length]);
    }
    met[j].add(i, 0);
    columnWeights[j]++;
    stored++;
  }

  private Matrix matrix(Entries[] entries, int columns) {
    int[][] positions = new int[entries.length][];
    int[][] values = new int[entries.length][];
    Arrays.setAll(positions, i -> entries[i].stream().toArray());
    Arrays.setAll(values, i -> Arrays.copyOf(entries[i].values, entries[i].size));
    return Matrix.ofNonzeros(matrix.field(), columns, positions, values);
  }
}
