package org.eaqlrc.search.internal.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.structure.Scaling;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/** The least weight of an x with H x = 0 and L x nonzero, for any H and L. */
public final class LeastOutside {
  private LeastOutside() {}

  /**
   * Empty if there is no such x. Without L, any nonzero x counts. The lower bound is believed, and
   * the seeds must be nonzero words of the kernel of H.
   *
   * @param trivial rows such as stabilizers or gauge operators, which shorten the search if they
   *     are sparse. They are used only if they span exactly the x with H x = 0 and L x = 0.
   */
  public static Optional<LeastWeight> of(
      Matrix h,
      @Nullable Matrix l,
      Matrix trivial,
      int width,
      int atLeast,
      List<int[]> seeds,
      String name,
      Budget budget) {
    Matrix both = l == null ? Matrix.identity(h.field(), h.columns()) : h.stack(l);
    int parts = width == 2 && splits(h) && splits(both) ? 2 : 1;
    List<Space> spaces = new ArrayList<>();
    List<Integer> halves = new ArrayList<>();
    for (int half = 0; half < parts; half++) {
      LinearCode code = LinearCode.ofParityCheck(part(h, half, parts));
      LinearCode partners = LinearCode.ofGenerator(part(both, half, parts));
      LinearCode sparse = LinearCode.ofParityCheck(part(trivial, half, parts));
      partners = Scaling.isSame(sparse, partners) ? sparse : partners;
      if (code.dimension() + partners.dimension() > code.length()) {
        spaces.add(
            new Space(name, code, width / parts, l == null ? null : partners, atLeast, true));
        halves.add(half);
      }
    }
    DistanceSearch search = new DistanceSearch(spaces, name, budget, Tuning.DEFAULT);
    int n = h.columns() / parts;
    for (int[] seed : seeds) {
      Require.that(SparseWord.weightOf(h.syndrome(seed)) == 0, "a seed is not in the kernel");
      for (DistanceSide side : search.sides) {
        int from = halves.get(side.index) * n;
        SparseWord word = SparseWord.of(Arrays.copyOfRange(seed, from, from + n), width / parts);
        if (word.weight() > 0) {
          search.offer(side, word);
        }
      }
    }
    return search
        .run()
        .delta()
        .map(
            found -> {
              int[] word = new int[h.columns()];
              int from = halves.get(search.deltaIsInCodeX() ? 0 : 1) * n;
              System.arraycopy(found.word().toArray(width / parts), 0, word, from, n);
              return new LeastWeight(found.lower(), SparseWord.of(word, width));
            });
  }

  private static boolean splits(Matrix rows) {
    return part(rows, 0, 2).rank() + part(rows, 1, 2).rank() == rows.rank();
  }

  private static Matrix part(Matrix rows, int half, int parts) {
    return parts == 1 ? rows : half == 0 ? Labels.xPart(rows) : Labels.zPart(rows);
  }
}
