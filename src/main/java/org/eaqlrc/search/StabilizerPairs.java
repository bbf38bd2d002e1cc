package org.eaqlrc.search;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.StabilizerBucket.Word;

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
  private final int n;
  private final long mostKept;

  /** The size of the best union so far, the qudit included; 0 for a qudit that is not sought. */
  private final int[] union;

  private final int[][][] pairs;
  private final List<Map<Integer, StabilizerBucket>> kept;
  private final Set<IntBuffer> seen = new HashSet<>();
  private int cleared;

  /** The goal for these qudits, on each of which the generators must have rank 2. */
  StabilizerPairs(StabilizerCode code, int[] qudits) {
    this(code, qudits, MOST_ENTRIES / (code.n() + 50));
  }

  /** The same, with room for so many labels. */
  StabilizerPairs(StabilizerCode code, int[] qudits, long mostKept) {
    this.code = code;
    this.mostKept = mostKept;
    tables = FieldTables.of(code.field());
    n = code.n();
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
    int weight = Labels.weight(label);
    for (int j = 0; j < n; j++) {
      if (mayImprove(j, weight) && Labels.actsOn(label, j)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void offer(List<int[]> labels) {
    List<Map<Integer, StabilizerBucket>> buckets = buckets();
    labels.stream()
        .map(Word::new)
        .sorted(Comparator.comparingInt(word -> word.qudits.length))
        .forEachOrdered(word -> match(word, buckets, OFFERS_PER_QUDIT));
  }

  @Override
  public boolean keep(List<int[]> labels, LongPredicate meter) {
    for (int[] label : labels) {
      if (seen.size() >= mostKept && !makeRoom()) {
        return false;
      }
      if (wants(label)) {
        int leading = Arrays.stream(label).filter(entry -> entry != 0).findFirst().orElseThrow();
        tables.scale(label, tables.inverse(leading));
        boolean fresh = seen.add(IntBuffer.wrap(label));
        long work = fresh ? match(new Word(label), kept, Integer.MAX_VALUE) : 0;
        if (!meter.test(work + 30L * n)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Forgets the labels that better pairs have made useless; false if too few of them were. */
  private boolean makeRoom() {
    for (int qudit = 0; qudit < n; qudit++) {
      prune(kept.get(qudit), qudit);
    }
    seen.removeIf(label -> !wants(label.array()));
    return seen.size() < mostKept - mostKept / 4;
  }

  /** Pairs the word with those that came before it, and returns the work of that. */
  private long match(Word word, List<Map<Integer, StabilizerBucket>> buckets, int capacity) {
    long work = 0;
    for (int qudit : word.qudits) {
      if (mayImprove(qudit, word.qudits.length)) {
        Map<Integer, StabilizerBucket> byDirection = buckets.get(qudit);
        int direction = Labels.direction(tables, word.label[qudit], word.label[n + qudit]);
        int best = union[qudit];
        int count = 0;
        for (Map.Entry<Integer, StabilizerBucket> entry : byDirection.entrySet()) {
          StabilizerBucket bucket = entry.getValue();
          count += bucket.size();
          if (entry.getKey() != direction) {
            work += 20 + 2L * bucket.size() * word.support.length;
            best = improve(qudit, word, bucket, best);
          }
        }
        if (count < capacity) {
          byDirection.computeIfAbsent(direction, unused -> new StabilizerBucket()).add(word);
        }
        if (best < union[qudit]) {
          union[qudit] = best;
          prune(byDirection, qudit);
        }
      }
    }
    return work;
  }

  private int improve(int qudit, Word word, StabilizerBucket bucket, int limit) {
    int best = limit;
    for (int k = 0; k < bucket.size(); k++) {
      int size = bucket.union(k, word);
      if (size < best) {
        best = size;
        pairs[qudit] = new int[][] {bucket.label(k), word.label};
      }
    }
    return best;
  }

  private void prune(Map<Integer, StabilizerBucket> byDirection, int qudit) {
    int useless = mayImprove(qudit, 0) ? union[qudit] : 0;
    byDirection.values().forEach(bucket -> bucket.keepLighterThan(useless));
  }

  /** For each qudit, a bucket for each direction that a label can have on it. */
  private List<Map<Integer, StabilizerBucket>> buckets() {
    return IntStream.range(0, n)
        .<Map<Integer, StabilizerBucket>>mapToObj(j -> new LinkedHashMap<>())
        .toList();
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
