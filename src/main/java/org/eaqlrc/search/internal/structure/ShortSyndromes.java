package org.eaqlrc.search.internal.structure;

import java.util.SplittableRandom;

/**
 * Hashes of the binary syndromes that at most one, or two, positions can cancel. A cluster whose
 * syndrome is not among them cannot close in so few steps. The hash is linear, so a cluster keeps
 * its own with one XOR for each position.
 */
public final class ShortSyndromes {
  private static final int MOST_PAIRED = 2048;

  /** The hash of each position's column. */
  public final int[] hashes;

  /** For each number of positions, a bit for each hash of a sum of at most so many. */
  private final long[][] filters;

  ShortSyndromes(int[][] rows, int n) {
    hashes = new int[n];
    SplittableRandom random = new SplittableRandom(1);
    for (int[] row : rows) {
      int hash = random.nextInt();
      for (int position : row) {
        hashes[position] ^= hash;
      }
    }
    filters = new long[n <= MOST_PAIRED ? 3 : 2][];
    for (int steps = 0; steps < filters.length; steps++) {
      int longs = steps == 0 ? 1 : steps == 1 ? 2 * n : n * n / 4 + 1;
      long[] filter = new long[Integer.highestOneBit(longs)];
      filter[0] = 1;
      for (int j = 0; j < n && steps > 0; j++) {
        set(filter, hashes[j]);
        if (steps == 2) {
          setPairs(filter, j);
        }
      }
      filters[steps] = filter;
    }
  }

  /** A method of its own is compiled after a few positions, and the whole loop only much later. */
  private void setPairs(long[] filter, int position) {
    for (int other = 0; other < position; other++) {
      set(filter, hashes[position] ^ hashes[other]);
    }
  }

  private static void set(long[] filter, int hash) {
    filter[(hash >>> 6) & (filter.length - 1)] |= 1L << hash;
  }

  /** False only if no sum of at most so many columns has this hash. */
  public boolean mayCancel(int hash, int steps) {
    if (steps >= filters.length) {
      return true;
    }
    long[] filter = filters[steps];
    return ((filter[(hash >>> 6) & (filter.length - 1)] >>> hash) & 1) != 0;
  }
}
