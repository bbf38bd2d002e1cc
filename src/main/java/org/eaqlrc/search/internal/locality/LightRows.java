package org.eaqlrc.search.internal.locality;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/** For each position, the lightest few rows of a matrix that pass through it. */
final class LightRows {
  /** The work, in entries, that pairing the rows through one position may take. */
  private static final int EFFORT = 2048;

  private final List<List<SparseWord>> through = new ArrayList<>();

  private LightRows(int n, int[] weights, IntFunction<SparseWord> rows) {
    for (int j = 0; j < n; j++) {
      through.add(new ArrayList<>());
    }
    for (int i : Counting.sortedBy(weights)) {
      SparseWord row = rows.apply(i);
      for (int position : row.support) {
        long count = through.get(position).size();
        if (count * (count + 1) * (row.weight() + 8) <= EFFORT) {
          through.get(position).add(row);
        }
      }
    }
  }

  static LightRows of(Matrix matrix, int width) {
    IntFunction<SparseWord> rows = i -> SparseWord.ofRow(matrix, i, width);
    int[] weights = new int[matrix.rows()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = width == 1 ? matrix.support(i).length : rows.apply(i).weight();
    }
    return new LightRows(matrix.columns() / width, weights, rows);
  }

  static LightRows of(Systematic form, Meter meter) {
    return new LightRows(
        form.n,
        form.rowWeights(),
        i -> {
          meter.spend(30L * form.rowWeight(i));
          return form.row(i);
        });
  }

  List<SparseWord> through(int position) {
    return through.get(position);
  }

  /** Offers the lightest row through each position, paired with itself. */
  void offerAlone(BestPairs best) {
    Set<SparseWord> offered = new HashSet<>();
    for (List<SparseWord> rows : through) {
      if (!rows.isEmpty() && offered.add(rows.get(0))) {
        best.offer(rows.get(0), rows.get(0));
      }
    }
  }

  /** Offers each pair of one of these rows and one of the others through the same position. */
  void offerWith(LightRows others, BestPairs best, Meter meter) {
    // Unions only shrink, so a row that is heavier than all of them stays useless.
    int useful = best.largestUnion();
    for (int j = 0; j < through.size(); j++) {
      // Neighbours often have the same rows, as in a block or under dense rows.
      if (j > 0
          && through(j).equals(through(j - 1))
          && others.through(j).equals(others.through(j - 1))) {
        continue;
      }
      for (SparseWord x : through(j)) {
        for (SparseWord z : others.through(j)) {
          meter.spend(10L * x.weight());
          if (Math.max(x.weight(), z.weight()) <= useful) {
            best.offer(x, z);
          }
        }
      }
    }
  }
}
