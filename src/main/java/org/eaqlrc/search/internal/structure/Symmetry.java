package org.eaqlrc.search.internal.structure;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Permutations of the positions that are checked to preserve some codes, and their orbits. It tries
 * the rotations of equal blocks, which cyclic, extended cyclic, quasi-cyclic, bicycle, toric and
 * Reed-Muller codes have in their usual orders. Every word then has an image that starts at the
 * leader of its first orbit.
 */
public final class Symmetry {
  /** About how many rotations are tried. */
  private static final int CANDIDATES = 100;

  /** Each maps position j to its entry j. */
  public final List<int[]> generators;

  /** The positions, orbit by orbit, the largest orbit first. */
  public final int[] order;

  /** The inverse of the order. */
  public final int[] rank;

  /** Where each orbit starts in the order, and then n. */
  private final int[] starts;

  private final int[] orbitOf;

  private Symmetry(List<int[]> generators, int[] order, int[] starts) {
    this.generators = generators;
    this.order = order;
    this.starts = starts;
    rank = Counting.inverse(order);
    orbitOf = new int[order.length];
    for (int orbit = 0; orbit < orbits(); orbit++) {
      for (int k = starts[orbit]; k < starts[orbit + 1]; k++) {
        orbitOf[order[k]] = orbit;
      }
    }
  }

  public static Symmetry none(int n) {
    return new Symmetry(List.of(), Counting.range(n), Counting.range(n + 1));
  }

  /** The estimated time of {@link #of}. */
  public static double cost(Systematic code) {
    return CANDIDATES
        * (Nanos.SYMMETRY_POSITION * code.n + code.dimension() * code.redundancy.rowCost());
  }

  /** The block rotations that preserve each of these codes of one length. */
  public static Symmetry of(List<Systematic> codes, Meter meter) {
    int n = codes.get(0).n;
    Orbits orbits = new Orbits(n);
    List<int[]> generators = new ArrayList<>();
    // All positions, then all but the last, then all but the first.
    for (int variant = 0; variant < 3; variant++) {
      int length = variant == 0 ? n : n - 1;
      for (int block = length; block > 1; block--) {
        for (int shift = 1; length % block == 0 && 2 * shift <= block; shift++) {
          if (block % shift == 0) {
            int[] image = rotation(n, variant / 2, length, block, shift);
            meter.spend(5L * n);
            if (!orbits.areKeptBy(image) && maps(image, codes, codes, meter)) {
              generators.add(image);
              orbits.join(image);
            }
          }
        }
      }
    }
    return generatedBy(generators, n);
  }

  /** This group, and the automorphisms of the graph that preserve each of the codes. */
  public Symmetry with(TannerGraph graph, List<Systematic> codes, Meter meter) {
    List<int[]> all = new ArrayList<>(generators);
    all.addAll(graph.automorphisms(image -> maps(image, codes, codes, meter)));
    return generatedBy(all, order.length);
  }

  /** Elements of the group, the identity first: all of them, or else so many. */
  public List<int[]> elements(int most, Meter meter) {
    List<int[]> elements = new ArrayList<>(List.of(Counting.range(order.length)));
    Set<IntBuffer> seen = new HashSet<>(List.of(IntBuffer.wrap(elements.get(0))));
    for (int k = 0; k < elements.size(); k++) {
      for (int g = 0; g < generators.size() && elements.size() < most; g++) {
        int[] product = Counting.at(generators.get(g), elements.get(k));
        meter.spend(4L * product.length);
        if (seen.add(IntBuffer.wrap(product))) {
          elements.add(product);
        }
      }
    }
    return elements;
  }

  private static int[] rotation(int n, int offset, int length, int block, int shift) {
    int[] image = Counting.range(n);
    for (int start = offset; start < offset + length; start += block) {
      for (int j = 0; j < block; j++) {
        image[start + j] = start + (j + shift < block ? j + shift : j + shift - block);
      }
    }
    return image;
  }

  /** Whether the permutation takes each of these codes onto its fellow among the others. */
  public static boolean maps(
      int[] image, List<Systematic> codes, List<Systematic> others, Meter meter) {
    for (int k = 0; k < codes.size(); k++) {
      Systematic code = codes.get(k);
      if (code.dimension() != others.get(k).dimension()) {
        return false;
      }
      for (int i = 0; i < code.dimension(); i++) {
        SparseWord moved = code.row(i).permuted(image);
        meter.spend((long) (moved.weight() * (50 + code.redundancy.rowCost())));
        if (!others.get(k).contains(moved)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Symmetry generatedBy(List<int[]> generators, int n) {
    Orbits forest = new Orbits(n);
    for (int[] image : generators) {
      forest.join(image);
    }
    int[] roots = new int[n];
    int[] negatedSizes = new int[n];
    for (int j = 0; j < n; j++) {
      roots[j] = forest.root(j);
      negatedSizes[roots[j]]--;
    }
    int[] orbits = Counting.at(Counting.inverse(Counting.sortedBy(negatedSizes)), roots);
    int[] order = Counting.sortedBy(orbits);
    int[] starts = new int[orbits[order[n - 1]] + 2];
    for (int k = 0; k < n; k++) {
      starts[orbits[order[k]] + 1] = k + 1;
    }
    return new Symmetry(generators, order, starts);
  }

  public int orbits() {
    return starts.length - 1;
  }

  public int orbitOf(int position) {
    return orbitOf[position];
  }

  int size(int orbit) {
    return starts[orbit + 1] - starts[orbit];
  }

  public int[] orbit(int orbit) {
    return Arrays.copyOfRange(order, starts[orbit], starts[orbit + 1]);
  }

  public int[] leaders() {
    return Counting.at(order, Arrays.copyOf(starts, orbits()));
  }

  public boolean leads(int position) {
    return starts[orbitOf[position]] == rank[position];
  }

  /** The number of sets of this size whose first position is a leader. */
  public double subsets(int size) {
    if (generators.isEmpty()) {
      return Counting.choose(order.length, size);
    }
    double count = 0;
    for (int orbit = 0; orbit < orbits(); orbit++) {
      count += Counting.choose(order.length - starts[orbit] - 1, size - 1);
    }
    return count;
  }

  /** The positions in an order whose every prefix takes about the same share of each orbit. */
  public int[] balancedOrder() {
    int[] keys = new int[order.length];
    Arrays.setAll(
        keys, j -> (int) (((rank[j] - starts[orbitOf[j]] + 1L) << 30) / size(orbitOf[j])));
    return Counting.sortedBy(keys);
  }

  /**
   * A number m such that every word of this weight has an image that meets these positions at most
   * m times. The images meet them, on average, the sum of their share of each entry's orbit.
   */
  public int leastMeeting(int[] positions, int weight) {
    int[] met = new int[orbits()];
    for (int position : positions) {
      met[orbitOf[position]]++;
    }
    double[] shares = new double[order.length];
    Arrays.setAll(shares, j -> (double) met[orbitOf[j]] / size(orbitOf[j]));
    Arrays.sort(shares);
    // The margin covers rounding, and can only make the answer larger.
    double average = 1e-6;
    for (int k = 1; k <= weight; k++) {
      average += shares[shares.length - k];
    }
    return (int) average;
  }
}
