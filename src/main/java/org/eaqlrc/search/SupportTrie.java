package org.eaqlrc.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Supports merged by their prefixes, to find those that stick out of a given support by little. */
final class SupportTrie {
  private final List<SparseWord> words;
  private final int longest;

  /** For each node in preorder: its position, its depth, and the first node after its subtree. */
  private final int[] positions;

  private final int[] depths;
  private final int[] skips;

  /** The first word under each node. It ends there if its weight is the node's depth plus one. */
  private final int[] firsts;

  /** The trie of words with distinct supports, in the lexicographic order of those. */
  SupportTrie(List<SparseWord> words) {
    this.words = words;
    int[] shared = new int[words.size()];
    int nodes = 0;
    int most = 0;
    for (int k = 0; k < shared.length; k++) {
      int[] support = words.get(k).support;
      shared[k] = k == 0 ? 0 : Arrays.mismatch(words.get(k - 1).support, support);
      nodes += support.length - shared[k];
      most = Math.max(most, support.length);
    }
    longest = most;
    positions = new int[nodes];
    depths = new int[nodes];
    skips = new int[nodes];
    firsts = new int[nodes];
    Arrays.fill(skips, nodes);
    int[] path = new int[longest];
    for (int k = 0, node = 0; k < shared.length; k++) {
      for (int depth = shared[k]; k > 0 && depth < words.get(k - 1).weight(); depth++) {
        skips[path[depth]] = node;
      }
      for (int depth = shared[k]; depth < words.get(k).weight(); depth++, node++) {
        path[depth] = node;
        positions[node] = words.get(k).support[depth];
        depths[node] = depth;
        firsts[node] = k;
      }
    }
  }

  /**
   * Gives each word that meets the support of this one, and has at most so many other positions.
   */
  void near(SparseWord word, int slack, Meter meter, Consumer<SparseWord> sink) {
    byte[] inside = new byte[word.length];
    for (int position : word.support) {
      inside[position] = 1;
    }
    int[] outside = new int[longest + 1];
    long work = word.length / 8;
    int node = 0;
    while (node < positions.length) {
      int depth = depths[node] + 1;
      int count = outside[depth - 1] + 1 - inside[positions[node]];
      work += 3;
      if (count > slack) {
        node = skips[node];
        continue;
      }
      outside[depth] = count;
      if (count < depth && words.get(firsts[node]).weight() == depth) {
        work += 10L * depth;
        sink.accept(words.get(firsts[node]));
      }
      node++;
    }
    meter.spend(work);
  }
}
