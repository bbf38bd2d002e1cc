package org.eaqlrc.search;

import java.util.Arrays;

/**
 * A growing part of a word's support, as the sparse checks see it. A check is open when no word on
 * exactly these positions satisfies it: it meets an odd number of them over GF(2), and just one
 * over other fields. The rest of the support must then meet that check.
 */
final class Cluster {
  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final int[] meetings;

  /** What one more meeting does to the number of open checks, by the meetings so far. */
  private final int[] change;

  private final int[] openBefore;
  private int open;

  /** Each position's rank in the symmetry's order, or -1 while it is barred. */
  private final int[] rank;

  private final int[] barred;
  private int barredCount;

  final int[] members;
  int size;

  Cluster(SparseChecks checks, Symmetry symmetry, int limit) {
    this.checks = checks;
    this.symmetry = symmetry;
    this.limit = limit;
    meetings = new int[checks.rows.length];
    members = new int[limit];
    openBefore = new int[limit];
    change = new int[limit + 1];
    for (int count = 0; count <= limit; count++) {
      change[count] = checks.binary || count < 2 ? 1 - 2 * (count & 1) : 0;
    }
    rank = symmetry.rank.clone();
    barred = new int[rank.length];
  }

  boolean isClosed() {
    return open == 0;
  }

  /** Whether, with this position added, enough others may follow to close every check. */
  boolean canClose(int position) {
    int after = open;
    for (int check : checks.columns[position]) {
      after += change[meetings[check]];
    }
    return after <= (limit - size - 1) * checks.columnWeight;
  }

  void add(int position) {
    openBefore[size] = open;
    members[size++] = position;
    for (int check : checks.columns[position]) {
      open += change[meetings[check]++];
    }
  }

  void remove() {
    open = openBefore[--size];
    for (int check : checks.columns[members[size]]) {
      meetings[check]--;
    }
  }

  /** An open check with the fewest positions outside the cluster, or -1 if none is open. */
  int openCheck() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int k = 0, unseen = open; k < size && unseen > 0; k++) {
      for (int check : checks.columns[members[k]]) {
        int count = meetings[check];
        if (change[count] < 0) {
          unseen -= count == 1 ? 1 : 0;
          if (checks.rows[check].length - count < fewest) {
            fewest = checks.rows[check].length - count;
            best = check;
          }
        }
      }
    }
    return best;
  }

  /** Positions of which any circuit that holds the cluster and more must hold a new one. */
  int[] frontier() {
    if (open > 0) {
      return checks.rows[openCheck()];
    }
    if (!checks.complete) {
      return symmetry.order;
    }
    return Arrays.stream(members, 0, size)
        .flatMap(member -> Arrays.stream(checks.columns[member]))
        .flatMap(check -> Arrays.stream(checks.rows[check]))
        .toArray();
  }

  /** Whether the position comes after the cluster's first, and is not barred. */
  boolean isFree(int position) {
    return rank[position] > symmetry.rank[members[0]];
  }

  /** Keeps a position from being chosen again, until {@link #lift}. */
  void bar(int position) {
    rank[position] = -1;
    barred[barredCount++] = position;
  }

  int bars() {
    return barredCount;
  }

  /** Lifts the latest bars, until so many are left. */
  void lift(int count) {
    while (barredCount > count) {
      int position = barred[--barredCount];
      rank[position] = symmetry.rank[position];
    }
  }
}
