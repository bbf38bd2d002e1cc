package org.eaqlrc.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.jspecify.annotations.Nullable;

/**
 * A code as (I | A) on an information set: row i is 1 at info[i], and A[i][c] at rest[c]. Only the
 * maker of a form may {@link #exchange} its positions, before other threads see it.
 */
final class Systematic {
  final GaloisField field;
  final FieldTables tables;
  final int n;
  final int[] info;
  final int[] rest;
  final Redundancy redundancy;

  /** For a position of the information set its row; for any other the complement of its column. */
  final int[] place;

  private Systematic(GaloisField field, int[] info, int[] rest, Redundancy redundancy) {
    this.field = field;
    this.tables = FieldTables.of(field);
    this.n = info.length + rest.length;
    this.info = info;
    this.rest = rest;
    this.redundancy = redundancy;
    place = new int[n];
    for (int i = 0; i < info.length; i++) {
      place[info[i]] = i;
    }
    for (int c = 0; c < rest.length; c++) {
      place[rest[c]] = ~c;
    }
  }

  /** Reads the smaller of the generators of the code and its dual, so the larger is never made. */
  static Systematic of(LinearCode code) {
    boolean dual = 2 * code.dimension() >= code.length();
    Matrix generator = (dual ? code.dual() : code).generator();
    int[] ones = identityColumns(generator);
    int[] others = complement(ones, code.length());
    GaloisField field = code.field();
    FieldTables tables = FieldTables.of(field);
    int[] info = dual ? others : ones;
    int[] rest = dual ? ones : others;
    Redundancy a = Redundancy.zero(field, info.length, rest.length);
    for (int i = 0; i < ones.length; i++) {
      int[] row = generator.row(i);
      for (int c = 0; c < others.length; c++) {
        int entry = row[others[c]];
        if (entry != 0) {
          a.set(dual ? c : i, dual ? i : c, dual ? tables.negate(entry) : entry);
        }
      }
    }
    return new Systematic(field, info, rest, a);
  }

  private static int[] identityColumns(Matrix generator) {
    int[] sums = new int[generator.columns()];
    int[] owners = new int[sums.length];
    for (int i = 0; i < generator.rows(); i++) {
      int[] row = generator.row(i);
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          sums[j] = Math.min(2, sums[j] + row[j]);
          owners[j] = i;
        }
      }
    }
    int[] columns = new int[generator.rows()];
    for (int j = sums.length - 1; j >= 0; j--) {
      if (sums[j] == 1) {
        columns[owners[j]] = j;
      }
    }
    return columns;
  }

  /** The positions below n that are not among these distinct ones, in rising order. */
  static int[] complement(int[] positions, int n) {
    boolean[] taken = new boolean[n];
    for (int position : positions) {
      taken[position] = true;
    }
    int[] others = new int[n - positions.length];
    for (int j = 0, k = 0; j < n; j++) {
      if (!taken[j]) {
        others[k++] = j;
      }
    }
    return others;
  }

  int dimension() {
    return info.length;
  }

  int rowWeight(int row) {
    return 1 + redundancy.weight(row);
  }

  int[] rowWeights() {
    int[] weights = new int[info.length];
    Arrays.setAll(weights, this::rowWeight);
    return weights;
  }

  SparseWord row(int row) {
    return requireNonNull(combine(new int[] {row}, new int[] {1}, 1, n));
  }

  /** The sum of nonzero multiples of so many distinct rows; null if heavier than the limit. */
  @Nullable SparseWord combine(int[] rows, int[] factors, int count, int limit) {
    SparseWord tail = redundancy.combine(rows, factors, count, limit - count);
    if (tail == null) {
      return null;
    }
    int[] positions = new int[count + tail.weight()];
    int[] values = Arrays.copyOf(tail.values, positions.length);
    for (int k = 0; k < tail.weight(); k++) {
      positions[k] = rest[tail.support[k]];
    }
    for (int k = 0; k < count; k++) {
      positions[tail.weight() + k] = info[rows[k]];
      values[tail.weight() + k] = factors[k];
    }
    return SparseWord.scattered(n, positions, values);
  }

  /** The codeword that agrees with this word on the information set; null if too heavy. */
  @Nullable SparseWord encode(SparseWord word, int limit) {
    int[] rows = new int[word.weight()];
    int[] factors = new int[rows.length];
    int count = 0;
    for (int k = 0; k < rows.length; k++) {
      rows[count] = place[word.support[k]];
      factors[count] = word.values[k];
      count += rows[count] >= 0 ? 1 : 0;
    }
    return combine(rows, factors, count, limit);
  }

  boolean contains(SparseWord word) {
    SparseWord codeword = encode(word, word.weight());
    return codeword != null && SparseWord.ORDER.compare(codeword, word) == 0;
  }

  /** Like {@link #wordWithin}, but quicker and sure to find a word only if they are a circuit. */
  @Nullable SparseWord wordOn(int[] positions, int size) {
    if (field.order() != 2) {
      return wordWithin(positions, size);
    }
    int[] ones = new int[size];
    Arrays.fill(ones, 1);
    SparseWord word = SparseWord.scattered(n, Arrays.copyOf(positions, size), ones);
    return contains(word) ? word : null;
  }

  /** A nonzero word that is zero outside the first so many of these positions, if there is one. */
  @Nullable SparseWord wordWithin(int[] positions, int size) {
    int[] rows = new int[size];
    boolean[] free = new boolean[rest.length];
    int count = 0;
    for (int k = 0; k < size; k++) {
      int at = place[positions[k]];
      if (at >= 0) {
        rows[count++] = at;
      } else {
        free[~at] = true;
      }
    }
    int[][] kernel = new int[count][count];
    for (int k = 0; k < count; k++) {
      kernel[k][k] = 1;
    }
    int left = count;
    int[] column = new int[count];
    for (int c = 0; c < rest.length && left > 0; c++) {
      int any = 0;
      for (int k = 0; k < count && !free[c]; k++) {
        column[k] = redundancy.get(rows[k], c);
        any |= column[k];
      }
      left = any == 0 ? left : annihilate(kernel, left, column);
    }
    if (left == 0) {
      return null;
    }
    SparseWord factors = SparseWord.of(kernel[0]);
    int[] used = new int[factors.weight()];
    Arrays.setAll(used, k -> rows[factors.support[k]]);
    return combine(used, factors.values, used.length, n);
  }

  /** Cuts the span of the first so many vectors down to those orthogonal to the column. */
  private int annihilate(int[][] basis, int size, int[] column) {
    int pivot = -1;
    int scale = 0;
    for (int k = 0; k < size; k++) {
      int product = tables.dot(basis[k], column);
      if (product != 0 && pivot < 0) {
        pivot = k;
        scale = tables.negate(tables.inverse(product));
      } else if (product != 0) {
        tables.addMultiple(basis[k], tables.multiply(product, scale), basis[pivot], 0);
      }
    }
    if (pivot < 0) {
      return size;
    }
    basis[pivot] = basis[size - 1];
    return size - 1;
  }

  /** The same code on the information set that comes first in this order of all positions. */
  Systematic preferring(int[] order, Meter meter) {
    Systematic form = new Systematic(field, info.clone(), rest.clone(), redundancy.copy());
    int[] rank = Counting.inverse(order);
    // Rows whose position is wanted last are given up first, which saves exchanges.
    int[] keys = new int[info.length];
    Arrays.setAll(keys, i -> -rank[info[i]]);
    int[] unsettled = Counting.sortedBy(keys);
    int left = unsettled.length;
    for (int k = 0; k < n && left > 0; k++) {
      int at = form.place[order[k]];
      if (at >= 0) {
        left--;
        continue;
      }
      int i = 0;
      while (i < left && form.redundancy.get(unsettled[i], ~at) == 0) {
        i++;
      }
      meter.spend(i);
      if (i < left) {
        form.exchange(unsettled[i], ~at, meter);
        System.arraycopy(unsettled, i + 1, unsettled, i, --left - i);
      }
    }
    return form;
  }

  /** Brings the position of this column into the information set, for that of this row. */
  void exchange(int row, int column, Meter meter) {
    meter.spend((long) (info.length * redundancy.rowCost()));
    redundancy.exchange(row, column);
    int leaving = info[row];
    info[row] = rest[column];
    rest[column] = leaving;
    place[info[row]] = row;
    place[leaving] = ~column;
  }

  /** The rows whose information position is among these, on these positions alone. */
  Systematic restrictedTo(int[] positions) {
    int[] kept =
        Arrays.stream(Counting.range(positions.length))
            .filter(k -> place[positions[k]] >= 0)
            .toArray();
    int[] others = complement(kept, positions.length);
    Redundancy a = Redundancy.zero(field, kept.length, others.length);
    for (int i = 0; i < kept.length; i++) {
      for (int c = 0; c < others.length; c++) {
        a.set(i, c, redundancy.get(place[positions[kept[i]]], ~place[positions[others[c]]]));
      }
    }
    return new Systematic(field, kept, others, a);
  }

  /** The estimated time of {@link #preferring} a random order. */
  double eliminationCost() {
    double exchanges = (double) info.length * rest.length / n;
    return 300 + 30.0 * n + (exchanges + 2) * info.length * redundancy.rowCost();
  }

  /** The share of the entries of A that are not zero. */
  double density() {
    long weight = 0;
    for (int i = 0; i < info.length; i++) {
      weight += redundancy.weight(i);
    }
    return weight / Math.max(1, (double) info.length * rest.length);
  }
}
