package org.eaqlrc.search.internal.locality;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * For each position, the known pair of words through it whose supports have the least union. A pair
 * from an earlier round yields only to a smaller one, and ties within a round go by the order of
 * words. So the outcome of a round does not depend on the order of its offers.
 */
final class BestPairs {
  static final int NONE = Integer.MAX_VALUE;

  private final int[] unions;
  private final int[] rounds;
  private final @Nullable SparseWord[] wordsX;
  private final @Nullable SparseWord[] wordsZ;
  private final @Nullable FieldTables independentOver;
  private int round;

  BestPairs(int n) {
    this(n, null);
  }

  /** Given a field, two words are a pair only in the blocks of two where they are independent. */
  BestPairs(int n, @Nullable FieldTables independentOver) {
    this.independentOver = independentOver;
    unions = new int[n];
    Arrays.fill(unions, NONE);
    rounds = new int[n];
    wordsX = new SparseWord[n];
    wordsZ = new SparseWord[n];
  }

  /** The size of the best union through this position, or {@link #NONE}. */
  int union(int position) {
    return unions[position];
  }

  int largestUnion() {
    int largest = 0;
    for (int union : unions) {
      largest = Math.max(largest, union);
    }
    return largest;
  }

  SparseWord wordX(int position) {
    return requireNonNull(wordsX[position]);
  }

  SparseWord wordZ(int position) {
    return requireNonNull(wordsZ[position]);
  }

  void nextRound() {
    round++;
  }

  /** Any thread may call this. */
  void offer(SparseWord x, SparseWord z) {
    int union = x.unionWeight(z);
    for (int i = 0, j = 0; i < x.weight() && j < z.weight(); ) {
      int position = x.support[i];
      int order = position - z.support[j];
      // Unions only shrink, so a stale value can let a pair in but never keep one out.
      if (order == 0
          && union <= unions[position]
          && (independentOver == null
              || SparseWord.areIndependent(independentOver, x.values[i], z.values[j]))) {
        offerAt(position, union, x, z);
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
  }

  private synchronized void offerAt(int position, int union, SparseWord x, SparseWord z) {
    int order = union - unions[position];
    if (order == 0 && rounds[position] == round) {
      order = SparseWord.ORDER.compare(x, wordX(position));
      order = order == 0 ? SparseWord.ORDER.compare(z, wordZ(position)) : order;
    }
    if (order < 0) {
      unions[position] = union;
      rounds[position] = round;
      wordsX[position] = x;
      wordsZ[position] = z;
    }
  }
}
