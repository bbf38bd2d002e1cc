package org.eaqlrc.search.internal.locality;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.SparseWord;

/**
 * Finds the words that stick out of a given support by little. Each support is folded into one
 * long, and a bit that one long has and another lacks stands for at least one such position. The
 * longs are grouped by their low bits, so that most groups are ruled out whole.
 */
final class SupportIndex {
  private final SparseWord[] words;
  private final long[] folded;

  /** Where the group of each value of the low bits starts, and then the end. */
  private final int[] starts;

  /** Positions from this one on are left out, lest heavy words set every bit. */
  private final int reach;

  SupportIndex(List<SparseWord> list) {
    double weight = list.stream().mapToInt(SparseWord::weight).average().orElse(1);
    reach = list.isEmpty() ? 0 : (int) Math.max(Long.SIZE, list.get(0).length * 24 / weight);
    int groups = Integer.highestOneBit(list.size() / 16 + 1);
    int[] keys = new int[list.size()];
    Arrays.setAll(keys, k -> (int) fold(list.get(k)) & (groups - 1));
    words = Arrays.stream(Counting.sortedBy(keys)).mapToObj(list::get).toArray(SparseWord[]::new);
    folded = Arrays.stream(words).mapToLong(this::fold).toArray();
    starts = new int[groups + 1];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
  }

  private long fold(SparseWord word) {
    long bits = 0;
    for (int position : word.support) {
      bits |= position < reach ? 1L << position : 0;
    }
    return bits;
  }

  /** The estimated time of {@link #near} with little slack. */
  double cost() {
    return Nanos.LOOKUP + words.length * Nanos.LOOKUP_WORD;
  }

  /** Gives each word that has at most so many positions outside the support of this one. */
  void near(SparseWord word, int slack, Meter meter, Consumer<SparseWord> sink) {
    long outside = ~fold(word);
    long work = starts.length;
    for (int group = 0; group + 1 < starts.length; group++) {
      // Neighbouring groups that are not ruled out make one long scan.
      int from = starts[group];
      while (group + 1 < starts.length && Long.bitCount(group & outside) <= slack) {
        group++;
      }
      int to = starts[group];
      work += to - from;
      for (int k = seek(outside, slack, from, to); k < to; k = seek(outside, slack, k + 1, to)) {
        meter.spend(10L * word.weight());
        if (word.unionWeight(words[k]) <= word.weight() + slack) {
          sink.accept(words[k]);
        }
      }
    }
    meter.spend(work);
  }

  /** The next word with at most so many of these bits, or the end. */
  private int seek(long outside, int slack, int from, int to) {
    for (int k = from; k < to; k++) {
      if (Long.bitCount(folded[k] & outside) <= slack) {
        return k;
      }
    }
    return to;
  }
}
