package org.eaqlrc.search;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;

/**
 * The goal of a locality search: for each qudit, two stabilizers that are independent on it and
 * together act on the fewest qudits. Neither is heavier than their union, so a list of all light
 * stabilizers holds the best pair.
 */
final class StabilizerPairs implements StabilizerGoal {
  private static final int OFFERS_PER_QUDIT = 24;
  private static final long MOST_ENTRIES = 1 << 24;

  private final StabilizerCode code;
  private final FieldTables tables;
  private final Budget budget;
  private final int n;
  private final long mostKept;

  /** The size of the best union so far, the qudit included; 0 for a qudit that is not sought. */
  private final int[] union;

  private final int[][][] pairs;
  private final List<Bucket> kept;
  private final Set<IntBuffer> seen = new HashSet<>();
  private int cleared;

  private static final class Word {
    final int[] label;
    final int[] qudits;
    final long[] support;

    Word(int[] label) {
      this.label = label;
      qudits = Labels.support(label);
      support = new long[(label.length / 2 + 63) / 64];
      for (int j : qudits) {
        support[j / 64] |= 1L << j;
      }
    }
  }

  /** The words through one qudit, with their supports side by side for a fast scan. */
  private static final class Bucket {
    final List<Word> words = new ArrayList<>();
    long[] supports = new long[0];

    void add(Word word) {
      int end = words.size() * word.support.length;
      if (end == supports.length) {
        supports = Arrays.copyOf(supports, 2 * end + word.support.length);
      }
      System.arraycopy(word.support, 0, supports, end, word.support.length);
      words.add(word);
    }

    int union(int index, Word word) {
      long[] support = word.support;
      if (support.length == 1) {
        return Long.bitCount(support[0] | supports[index]);
      }
      int size = 0;
      for (int k = 0; k < support.length; k++) {
        size += Long.bitCount(support[k] | supports[index * support.length + k]);
      }
      return size;
    }

    void keepLighterThan(int weight) {
      List<Word> all = List.copyOf(words);
      words.clear();
      all.stream().filter(word -> word.qudits.length < weight).forEach(this::add);
    }
  }

  /** The goal for these qudits, on each of which the generators must have rank 2. */
  StabilizerPairs(StabilizerCode code, int[] qudits, Budget budget) {
    this.code = code;
    this.budget = budget;
    tables = FieldTables.of(code.field());
    n = code.n();
    mostKept = MOST_ENTRIES / (n + 50);
    union = new int[n];
    pairs = new int[n][][];
    kept = buckets();
    for (int qudit : qudits) {
      union[qudit] = n + 1;
    }
    offer(Arrays.asList(code.generators().toArray()));
  }

  /** The best two stabilizers found for this qudit. */
  Matrix pair(int qudit) {
    return Matrix.of(code.field(), pairs[qudit]);
  }

  /** What is known of the least number of helpers for this qudit. */
  Range size(int qudit) {
    return new Range(Math.min(cleared, union[qudit] - 1), union[qudit] - 1);
  }

  int[] openQudits() {
    return IntStream.range(0, n).filter(j -> union[j] > cleared + 1).toArray();
  }

  private boolean mayImprove(int qudit, int weight) {
    return union[qudit] > Math.max(weight, cleared + 1);
  }

  @Override
  public int heaviest() {
    return Arrays.stream(union).max().orElseThrow() - 1;
  }

  @Override
  public boolean wants(int[] label) {
    int[] support = Labels.support(label);
    return Arrays.stream(support).anyMatch(j -> mayImprove(j, support.length));
  }

  @Override
  public void offer(List<int[]> labels) {
    List<Bucket> buckets = buckets();
    labels.stream()
        .map(Word::new)
        .sorted(Comparator.comparingInt(word -> word.qudits.length))
        .forEachOrdered(word -> match(word, buckets, OFFERS_PER_QUDIT));
  }

  @Override
  public boolean keep(List<int[]> labels) {
    for (int[] label : labels) {
      if (budget.isExhausted() || (seen.size() >= mostKept && !makeRoom())) {
        return false;
      }
      if (wants(label)) {
        int leading = Arrays.stream(label).filter(entry -> entry != 0).findFirst().orElseThrow();
        tables.scale(label, tables.inverse(leading));
        if (seen.add(IntBuffer.wrap(label))) {
          match(new Word(label), kept, Integer.MAX_VALUE);
        }
      }
    }
    return true;
  }

  /** Forgets the labels that better pairs have made useless; false if too few of them were. */
  private boolean makeRoom() {
    for (int qudit = 0; qudit < n; qudit++) {
      kept.get(qudit).keepLighterThan(mayImprove(qudit, 0) ? union[qudit] : 0);
    }
    seen.removeIf(label -> !wants(label.array()));
    return seen.size() < mostKept - mostKept / 4;
  }

  private void match(Word word, List<Bucket> buckets, int capacity) {
    for (int qudit : word.qudits) {
      if (mayImprove(qudit, word.qudits.length)) {
        Bucket bucket = buckets.get(qudit);
        int best = union[qudit];
        int count = bucket.words.size();
        for (int k = 0; k < count; k++) {
          int size = bucket.union(k, word);
          if (size < best && direction(word, qudit) != direction(bucket.words.get(k), qudit)) {
            best = size;
            pairs[qudit] = new int[][] {bucket.words.get(k).label, word.label};
          }
        }
        if (count < capacity) {
          bucket.add(word);
        }
        if (best < union[qudit]) {
          union[qudit] = best;
          bucket.keepLighterThan(best);
        }
      }
    }
  }

  private int direction(Word word, int qudit) {
    return Labels.direction(tables, word.label[qudit], word.label[n + qudit]);
  }

  private List<Bucket> buckets() {
    return IntStream.range(0, n).mapToObj(j -> new Bucket()).toList();
  }

  @Override
  public void clear(int weight) {
    cleared = weight;
  }

  @Override
  public boolean isDone() {
    return heaviest() <= cleared;
  }

  @Override
  public Progress progress(double fraction) {
    return new Progress("locality", Math.min(cleared, heaviest()), heaviest(), fraction);
  }
}
