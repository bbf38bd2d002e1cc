package org.eaqlrc.search.internal.methods;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.structure.ShortSyndromes;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * A growing part of a word's support, as the sparse checks see it. A check is open when no word on
 * exactly these positions satisfies it: it meets an odd number of them over GF(2), and just one
 * over other fields. The rest of the support must then meet that check. Positions here are the
 * letters of {@link SparseChecks}, of which a cluster has at most one in each block.
 */
final class Cluster {
  /** One position, in the units that its portions are counted in. They are rounded down. */
  private static final long WHOLE = 1L << 30;

  private static final int[] NOWHERE = {};

  private final SparseChecks checks;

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

  /** The positions that may come first, and all positions in the symmetry's order. */
  final int[] roots;

  final int[] order;

  /** The rank of each position's block in that order. */
  private final int[] ranks;

  /** That rank, or -1 while the position is barred. */
  private final int[] rank;

  private final int[] barsBefore;

  private final int[] barred;
  private int barredCount;

  final int[] members;
  int size;

  Cluster(SparseChecks checks, Symmetry symmetry, int limit) {
    this.checks = checks;
    roots = checks.lettersOf(symmetry.leaders());
    order = checks.lettersOf(symmetry.order);
    ranks = Counting.at(symmetry.rank, checks.blockOf);
    barsBefore = new int[limit];
    this.limit = limit;
    meetings = new int[checks.rows.length];
    members = new int[limit];
    openBefore = new int[limit];
    change = new int[limit + 1];
    for (int count = 0; count <= limit; count++) {
      change[count] = checks.binary || count < 2 ? 1 - 2 * (count & 1) : 0;
    }
    rank = ranks.clone();
    barred = new int[rank.length];
    openChecks = new int[meetings.length];
    touched = new int[rank.length];
    portions = new long[checks.columnWeight + 1];
    for (int most = 0; most < portions.length; most++) {
      portions[most] = most == 0 ? (limit + 1) * WHOLE : WHOLE / most;
    }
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
    barsBefore[size] = barredCount;
    members[size++] = position;
    if (order.length >= checks.firstLetter.length) {
      int block = checks.blockOf[position];
      for (int other = checks.firstLetter[block]; other < checks.firstLetter[block + 1]; other++) {
        if (isFree(other)) {
          bar(other);
        }
      }
    }
    flip(position);
    for (int check : checks.columns[position]) {
      open += change[meetings[check]++];
    }
  }

  void remove() {
    open = openBefore[--size];
    lift(barsBefore[size]);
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

  /** The estimated time of {@link #solve}. */
  double solvingCost(Systematic code) {
    return Nanos.SOLVE + size * code.redundancy.rowCost();
  }

  /**
   * Offers the words on the cluster, and says whether it need not grow. That is so if one of them
   * cancels a block of every word that holds the cluster, which is then a sum of lighter ones.
   */
  boolean solve(Systematic code, Consumer<SparseWord> sink) {
    SparseWord own = checks.wordOf(members, size);
    if (checks.binary) {
      boolean isWord = code.contains(own);
      if (isWord) {
        sink.accept(own);
      }
      return isWord;
    }
    int[] positions = code.width == 1 ? members : code.positionsOf(own.support);
    boolean cancels = false;
    for (SparseWord word :
        code.wordsWithin(positions, code.width * size, code.width == 1 ? 1 : 2 * size)) {
      sink.accept(word);
      for (int k = 0; k < word.weight(); k++) {
        int letter = own.get(word.support[k]);
        cancels |=
            code.width == 1
                || (letter != 0 && !SparseWord.areIndependent(code.tables, word.values[k], letter));
      }
    }
    return cancels;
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
      return order;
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
    int root = ranks[members[0]];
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
    return Nanos.VISIT
        + checks.columnWeight * (size + width)
        + (open > limit - size ? 2 * open * width : 0);
  }

  /** Whether the position comes after the cluster's first, and is not barred. */
  boolean isFree(int position) {
    return rank[position] > ranks[members[0]];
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
      rank[position] = ranks[position];
    }
  }
}
