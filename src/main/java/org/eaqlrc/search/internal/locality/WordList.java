package org.eaqlrc.search.internal.locality;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * One word for each support that is offered, as long as they all fit; for blocks of two, one for
 * each set of multiples. Any thread may add.
 */
final class WordList {
  private final Map<IntBuffer, SparseWord> words = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong offers = new AtomicLong();
  private final long capacity;

  private final @Nullable FieldTables pairsOver;

  /** The words in order, until another is added. Sorting leaves all threads but one idle. */
  private volatile @Nullable List<SparseWord> inOrder;

  /** The field is given for blocks of two alone. */
  WordList(long capacity, @Nullable FieldTables pairsOver) {
    this.pairsOver = pairsOver;
    this.capacity = capacity;
  }

  /** Adds the word, and says whether its support is new and fits. */
  boolean add(SparseWord word) {
    offers.incrementAndGet();
    if (!isWhole()) {
      return false;
    }
    IntBuffer support = IntBuffer.wrap(word.support);
    if (pairsOver != null) {
      support =
          IntBuffer.allocate(2 * word.weight())
              .put(word.support)
              .put(word.monic(pairsOver).values)
              .rewind();
    }
    inOrder = null;
    SparseWord known = words.putIfAbsent(support, word);
    if (known != null) {
      if (SparseWord.ORDER.compare(word, known) < 0) {
        words.merge(support, word, SparseWord::least);
      }
      return false;
    }
    return bytes.addAndGet(bytesOf(word.weight())) <= capacity;
  }

  private long bytesOf(int weight) {
    return 160 + (pairsOver == null ? 8L : 16L) * weight;
  }

  /** Whether an empty list would hold so many words of this weight. */
  boolean hasRoomFor(double count, int weight) {
    return count * bytesOf(weight) <= capacity;
  }

  /** Adds the images of the words under the group. */
  void close(Symmetry symmetry, Meter meter) {
    Deque<SparseWord> fresh =
        new ArrayDeque<>(symmetry.generators.isEmpty() ? List.of() : sorted());
    while (!fresh.isEmpty() && isWhole()) {
      SparseWord word = fresh.remove();
      for (int[] generator : symmetry.generators) {
        meter.spend(500 + 30L * word.weight());
        SparseWord image = word.permuted(generator);
        if (add(image)) {
          fresh.add(image);
        }
      }
    }
  }

  /** Whether no support has been left out. */
  boolean isWhole() {
    return bytes.get() <= capacity;
  }

  /** The number of words that were offered, repeats included. */
  long offers() {
    return offers.get();
  }

  /** The number of words of each weight, up to this one. */
  int[] census(int most) {
    int[] counts = new int[most + 1];
    for (SparseWord word : words.values()) {
      if (word.weight() <= most) {
        counts[word.weight()]++;
      }
    }
    return counts;
  }

  /** The words, lightest first. No thread may be adding. */
  List<SparseWord> sorted() {
    List<SparseWord> sorted = inOrder;
    if (sorted == null) {
      sorted = new ArrayList<>(words.values());
      sorted.sort(SparseWord.ORDER);
      inOrder = sorted;
    }
    return sorted;
  }
}
