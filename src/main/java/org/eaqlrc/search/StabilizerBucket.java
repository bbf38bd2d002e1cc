package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eaqlrc.code.internal.Labels;

/** Labels that are parallel on one qudit, with their supports side by side for a fast scan. */
final class StabilizerBucket {
  private final List<Word> words = new ArrayList<>();
  private long[] supports = new long[0];

  /** A label with its support, as a list and as bits. */
  static final class Word {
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

  int size() {
    return words.size();
  }

  int[] label(int index) {
    return words.get(index).label;
  }

  void add(Word word) {
    int end = words.size() * word.support.length;
    if (end == supports.length) {
      supports = Arrays.copyOf(supports, 2 * end + word.support.length);
    }
    System.arraycopy(word.support, 0, supports, end, word.support.length);
    words.add(word);
  }

  /** The number of qudits on which the label at this index or the word acts. */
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
