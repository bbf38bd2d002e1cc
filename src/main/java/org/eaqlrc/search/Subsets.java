package org.eaqlrc.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.EaCssCode;
import org.jspecify.annotations.Nullable;

/** Searches that try every set of positions, in order of size. */
final class Subsets {
  private Subsets() {}

  static Optional<MinimumWeight> lightest(
      LinearCode code, @Nullable Matrix partners, int lower, Budget budget) {
    SparseWord best = null;
    for (int[] row : code.generator().toArray()) {
      if (counts(row, partners) && (best == null || SparseWord.of(row).weight() < best.weight())) {
        best = SparseWord.of(row);
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    FieldTables tables = FieldTables.of(code.field());
    for (int size = lower; size < best.weight(); size++) {
      int[] set = IntStream.range(0, size).toArray();
      do {
        if (budget.isExhausted()) {
          return Optional.of(new MinimumWeight(size, best.monic(tables)));
        }
        for (int[] word : inside(code.parityCheck(), set)) {
          if (counts(word, partners)) {
            return Optional.of(new MinimumWeight(size, SparseWord.of(word).monic(tables)));
          }
        }
      } while (next(set, code.length()));
    }
    return Optional.of(new MinimumWeight(best.weight(), best.monic(tables)));
  }

  static Optional<RecoverySet> recover(EaCssCode code, int i, int lower, Budget budget) {
    FieldTables tables = FieldTables.of(code.field());
    int n = code.n();
    SparseWord x = through(code.hx().toArray(), i);
    SparseWord z = through(code.hz().toArray(), i);
    if (code.isFrozen(i)) {
      SparseWord unit = new SparseWord(n, new int[] {i}, new int[] {1});
      SparseWord zero = SparseWord.of(new int[n]);
      return Optional.of(
          new RecoverySet(tables, i, 0, x == null ? zero : unit, x == null ? unit : zero));
    }
    if (x == null || z == null) {
      return Optional.empty();
    }
    for (int size = lower + 1; size < x.unionWeight(z); size++) {
      int[] set = IntStream.range(0, size).toArray();
      do {
        if (budget.isExhausted()) {
          return Optional.of(new RecoverySet(tables, i, size - 1, x, z));
        }
        if (Arrays.binarySearch(set, i) >= 0) {
          SparseWord a = through(inside(code.codeX().generator(), set), i);
          SparseWord b = a == null ? null : through(inside(code.codeZ().generator(), set), i);
          if (a != null && b != null) {
            return Optional.of(new RecoverySet(tables, i, size - 1, a, b));
          }
        }
      } while (next(set, n));
    }
    return Optional.of(new RecoverySet(tables, i, x.unionWeight(z) - 1, x, z));
  }

  private static @Nullable SparseWord through(int[][] words, int position) {
    SparseWord best = null;
    for (int[] word : words) {
      if (word[position] != 0 && (best == null || SparseWord.of(word).weight() < best.weight())) {
        best = SparseWord.of(word);
      }
    }
    return best;
  }

  private static boolean counts(int[] word, @Nullable Matrix partners) {
    return partners == null || SparseWord.of(partners.syndrome(word)).weight() > 0;
  }

  private static int[][] inside(Matrix checks, int[] set) {
    int[][] words = checks.selectColumns(set).kernel().toArray();
    for (int k = 0; k < words.length; k++) {
      words[k] = new SparseWord(checks.columns(), set, words[k]).toArray();
    }
    return words;
  }

  private static boolean next(int[] set, int n) {
    for (int k = set.length - 1; k >= 0; k--) {
      if (set[k] < n - set.length + k) {
        set[k]++;
        for (int j = k + 1; j < set.length; j++) {
          set[j] = set[j - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }
}
