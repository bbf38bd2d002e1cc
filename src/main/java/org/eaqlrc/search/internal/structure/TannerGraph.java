package org.eaqlrc.search.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * Finds permutations of the blocks that take the rows of two matrices to rows again, by colour
 * refinement: fix a block, colour the others by what they see, and repeat until all colours differ.
 * Two such paths with the same colours give a permutation. Colours are hashes, so the caller checks
 * each one. The effort is bounded, and the same on every machine.
 */
public final class TannerGraph {
  private static final int MOST_REFINEMENTS = 200;
  private static final int USUAL_ROUNDS = 100;

  private final int n;
  private final List<List<SparseWord>> kinds;
  private final Meter meter;

  /** The colours before each block of the base was fixed, and then those that all differ. */
  private final List<long[]> path = new ArrayList<>();

  private final List<Integer> base = new ArrayList<>();
  private int refinements;

  /** The graph of n blocks, some checks, and some words. */
  public TannerGraph(int n, List<SparseWord> checks, List<SparseWord> words, Meter meter) {
    this.n = n;
    this.kinds = List.of(checks, words);
    this.meter = meter;
    long[] colours = refined(new long[n], -1, 0);
    path.add(colours);
    while (classes(colours) < n && refinements < MOST_REFINEMENTS / 2) {
      base.add(inLargestClass(colours));
      colours = refined(colours, base.get(base.size() - 1), 0);
      path.add(colours);
    }
  }

  /** The estimated time to find the automorphisms of a graph with so many edges. */
  public static double cost(double edges) {
    return USUAL_ROUNDS * Nanos.COLOUR_EDGE * edges;
  }

  /** Generators of the automorphisms that pass the test, or of as many as the effort allows. */
  public List<int[]> automorphisms(Predicate<int[]> test) {
    refinements = base.size();
    List<int[]> generators = new ArrayList<>();
    Orbits orbits = new Orbits(n);
    for (int level = base.size() - 1; level >= 0; level--) {
      long[] colours = path.get(level);
      List<Integer> tried = new ArrayList<>(List.of(base.get(level)));
      for (int j = 0; j < n && refinements < MOST_REFINEMENTS; j++) {
        int orbit = orbits.root(j);
        if (colours[j] == colours[base.get(level)]
            && tried.stream().noneMatch(other -> orbits.root(other) == orbit)) {
          tried.add(j);
          int[] image = match(level + 1, refined(colours, j, 0), 0, test);
          if (image != null) {
            generators.add(image);
            orbits.join(image);
          }
        }
      }
    }
    return generators;
  }

  /**
   * A permutation that passes the test, and takes the checks to the words and those to the checks.
   */
  public int @Nullable [] exchange(Predicate<int[]> test) {
    refinements = base.size();
    return match(0, refined(new long[n], -1, 1), 1, test);
  }

  private int @Nullable [] match(int level, long[] colours, int swap, Predicate<int[]> test) {
    long[] wanted = path.get(level);
    if (Arrays.stream(colours).sum() != Arrays.stream(wanted).sum()) {
      return null;
    }
    if (level == base.size()) {
      int[] image = Counting.at(byColour(colours), Counting.inverse(byColour(wanted)));
      return test.test(image) ? image : null;
    }
    int[] image = null;
    for (int j = 0; j < n && image == null && refinements < MOST_REFINEMENTS; j++) {
      if (colours[j] == wanted[base.get(level)]) {
        image = match(level + 1, refined(colours, j, swap), swap, test);
      }
    }
    return image;
  }

  /** The stable colours once this block, if any, has one of its own. */
  private long[] refined(long[] given, int fixed, int swap) {
    refinements++;
    long[] colours = given.clone();
    if (fixed >= 0) {
      colours[fixed]++;
    }
    for (int before = 0, now = classes(colours); before < now && now < n; now = classes(colours)) {
      before = now;
      long[] seen = colours.clone();
      for (int kind = 0; kind < 2; kind++) {
        for (SparseWord row : kinds.get(kind)) {
          long sum = 1L + (kind ^ swap);
          for (int k = 0; k < row.weight(); k++) {
            sum += mix(colours[row.support[k]] + ((long) row.values[k] << Integer.SIZE));
          }
          for (int k = 0; k < row.weight(); k++) {
            seen[row.support[k]] += mix(sum + ((long) row.values[k] << Integer.SIZE));
          }
          meter.spend((long) (Nanos.COLOUR_EDGE * row.weight()));
        }
      }
      Arrays.setAll(colours, j -> mix(seen[j]));
    }
    return colours;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xD1B54A32D192ED03L;
  }

  private static int classes(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int j = 1; j < sorted.length; j++) {
      count += sorted[j] == sorted[j - 1] ? 0 : 1;
    }
    return count;
  }

  private static int[] byColour(long[] colours) {
    return IntStream.range(0, colours.length)
        .boxed()
        .sorted(Comparator.comparingLong(j -> colours[j]))
        .mapToInt(j -> j)
        .toArray();
  }

  private int inLargestClass(long[] colours) {
    Map<Long, Integer> sizes = new HashMap<>();
    Arrays.stream(colours).forEach(colour -> sizes.merge(colour, 1, Integer::sum));
    return Counting.sortedBy(
        Arrays.stream(colours).mapToInt(colour -> -sizes.getOrDefault(colour, 0)).toArray())[0];
  }
}
