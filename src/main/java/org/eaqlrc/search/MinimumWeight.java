package org.eaqlrc.search;

import java.util.Optional;
import org.eaqlrc.search.internal.distance.LeastWeight;
import org.eaqlrc.search.internal.words.SparseWord;

/** What a search knows of a least weight: a range, and a word that shows its upper end. */
public final class MinimumWeight {
  private final Range range;
  private final SparseWord word;

  static Optional<MinimumWeight> of(Optional<LeastWeight> found) {
    return found.map(MinimumWeight::new);
  }

  MinimumWeight(LeastWeight found) {
    range = found.range();
    word = found.word();
  }

  /** The range of the least weight. It is exact unless the budget ran out. */
  public Range range() {
    return range;
  }

  /** A word of weight {@code range().upper()}, whose first nonzero entry is 1. */
  public int[] word() {
    return word.toArray();
  }

  @Override
  public String toString() {
    return range.toString();
  }
}
