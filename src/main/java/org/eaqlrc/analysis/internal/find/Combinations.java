package org.eaqlrc.analysis.internal.find;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Word;
import org.jspecify.annotations.Nullable;

/**
 * Writes words in terms of the rows of a matrix. The light words of a sparse code are mostly rows
 * themselves, where elimination could take thousands of rows to express one.
 */
final class Combinations {
  private final Matrix rows;
  private final Lazy<Map<List<Integer>, Integer>> bySupport = new Lazy<>(this::index);

  Combinations(Matrix rows) {
    this.rows = rows;
  }

  private Map<List<Integer>, Integer> index() {
    Map<List<Integer>, Integer> index = new HashMap<>();
    if (Sparsity.isSparse(rows)) {
      for (int i = 0; i < rows.rows(); i++) {
        index.putIfAbsent(Analyzer.list(rows.support(i)), i);
      }
    }
    return index;
  }

  /** A word of the row space, with the coefficients that show it; null for the zero word. */
  @Nullable Check check(int[] entries) {
    Word word = Word.of(entries);
    int[] support = word.positions();
    if (support.length == 0) {
      return null;
    }
    Integer row = bySupport.get().get(Analyzer.list(support));
    if (row != null) {
      int[] values = rows.nonzeros(row);
      int factor = rows.field().divide(entries[support[0]], values[0]);
      FieldTables.of(rows.field()).scale(values, factor);
      if (Arrays.equals(values, word.values())) {
        return new Check(word, new Word(rows.rows(), new int[] {row}, new int[] {factor}));
      }
    }
    return new Check(word, Word.of(rows.rankCertificate().coefficientsOf(entries).orElseThrow()));
  }
}
