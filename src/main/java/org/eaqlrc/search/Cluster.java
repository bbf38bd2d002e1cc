package org.eaqlrc.search;

import java.util.Arrays;

/**
 * A growing part of a word's support, as the sparse checks see it. A check is open when no word on
 * exactly these positions satisfies it: it meets an odd number of them over GF(2), and just one
 * over other fields. The rest of the support must then meet that check.
 */
final class Cluster {
  /** One position, in the units that its portions are counted in. They are rounded down. */
  private static final long WHOLE = 1L << 30;

  private static final int[] NOWHERE = {};

  private final SparseChecks checks;
  private final Symmetry symmetry;
  private final int limit;
  private final int[] meetings;

  /** What one more meeting does to the number of open checks, by the meetings so far. */
  private final int[] change;

  private final int[] openBefore;
  private final int[] openChecks;
  private final int[] touched;
  private final long[] portions;
  private int open;
  private int syndrome;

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
    openChecks = new int[meetings.length];
    touched = new int[rank.length];
    portions = new long[checks.columnWeight + 1];
    Arrays.setAll(portions, most -> most == 0 ? (limit + 1) * WHOLE : WHOLE / most);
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
    int steps = limit - size - 1;
    ShortSyndromes near = checks.shortSyndromes;
    return after <= steps * checks.columnWeight
        && (near == null || near.mayCancel(syndrome ^ near.hashes[position], steps));
  }

  void add(int position) {
    openBefore[size] = open;
    members[size++] = position;
    flip(position);
    for (int check : checks.columns[position]) {
      open += change[meetings[check]++];
    }
  }

  void remove() {
    open = openBefore[--size];
    flip(members[size]);
    for (int check : checks.columns[members[size]]) {
      meetings[check]--;
    }
  }

  private void flip(int position) {
    if (checks.shortSyndromes != null) {
      syndrome ^= checks.shortSyndromes.hashes[position];
    }
  }

  /** An open check with the fewest positions outside the cluster, or -1 if none is open. */
  int openCheck() {
    listOpenChecks();
    int best = -1;
    for (int k = 0; k < open; k++) {
      int check = openChecks[k];
      best = best < 0 || outside(check) < outside(best) ? check : best;
    }
    return best;
  }

  private int outside(int check) {
    return checks.rows[check].length - meetings[check];
  }

  private void listOpenChecks() {
    for (int k = 0, count = 0; count < open; k++) {
      for (int check : checks.columns[members[k]]) {
        if (change[meetings[check]] < 0 && (meetings[check] == 1 || !isListed(check, count))) {
          openChecks[count++] = check;
        }
      }
    }
  }

  private boolean isListed(int check, int count) {
    for (int k = 0; k < count; k++) {
      if (openChecks[k] == check) {
        return true;
      }
    }
    return false;
  }

  /** Positions of which any light circuit that holds the cluster and more must hold a new one. */
  int[] frontier() {
    if (open > 0) {
      return open > limit - size && size + 1 < limit ? tightestCheck() : checks.rows[openCheck()];
    }
    if (!checks.complete) {
      return symmetry.order;
    }
    return Arrays.stream(members, 0, size)
        .flatMap(member -> Arrays.stream(checks.columns[member]))
        .flatMap(check -> Arrays.stream(checks.rows[check]))
        .toArray();
  }

  /**
   * The open check that is hardest to meet, or no position if the open checks need too many. One
   * whose free positions each meet at most g open checks takes up at least 1/g of a position.
   */
  private int[] tightestCheck() {
    listOpenChecks();
    int root = symmetry.rank[members[0]];
    tally(root, 1);
    long spare = (limit - size) * WHOLE;
    int[] best = NOWHERE;
    long hardest = Long.MAX_VALUE;
    for (int k = 0; k < open && spare >= 0; k++) {
      int[] row = checks.rows[openChecks[k]];
      int most = 0;
      int sum = 0;
      for (int position : row) {
        most = Math.max(most, touched[position]);
        sum += touched[position];
      }
      spare -= portions[most];
      if (sum < hardest) {
        hardest = sum;
        best = row;
      }
    }
    tally(root, 0);
    return spare >= 0 ? best : NOWHERE;
  }

  /** With mask 1, counts the open checks of each free position; with mask 0, forgets them. */
  private void tally(int root, int mask) {
    for (int k = 0; k < open; k++) {
      for (int position : checks.rows[openChecks[k]]) {
        touched[position] = mask == 0 ? 0 : touched[position] + ((root - rank[position]) >>> 31);
      }
    }
  }

  /** The estimated time of {@link #frontier} and of trying its positions. */
  int visitCost() {
    int width = open == 0 ? rank.length : checks.rows[checks.rows.length / 2].length;
    return 30 + checks.columnWeight * (size + width) + (open > limit - size ? 2 * open * width : 0);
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
