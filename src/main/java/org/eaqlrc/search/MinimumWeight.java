package org.eaqlrc.search;

/** What a search knows of a least weight: a range, and a word that shows its upper end. */
public final class MinimumWeight {
  private final Range range;
  private final SparseWord word;

  MinimumWeight(int lower, SparseWord word) {
    this.range = new Range(lower, word.weight());
    this.word = word;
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
