package org.eaqlrc.search.internal.scheduler;

/**
 * Cuts a search tree into numbered units. Each digit of a unit's number picks among the children at
 * one depth, so a unit finds its subtree without walking the others.
 */
public final class Split {
  private static final int MOST_UNITS = 1 << 20;

  private final int[] radix;
  private final long units;

  /** About this many units, for a tree with so many roots and so many children to a node. */
  public Split(double wanted, int roots, int children, int depth) {
    radix = new int[Math.max(0, Math.min(depth, 20))];
    long product = 1;
    for (int d = 0; d < radix.length; d++) {
      double missing = Math.min(wanted, MOST_UNITS) / product;
      radix[d] = (int) Math.max(1, Math.min(missing, d == 0 ? roots : children));
      product *= radix[d];
    }
    units = product;
  }

  public long units() {
    return units;
  }

  /** The digits of a unit. The first children have the largest subtrees, and come first. */
  public int[] digits(long unit) {
    int[] digits = new int[radix.length];
    long rest = unit;
    for (int d = radix.length - 1; d >= 0; d--) {
      digits[d] = (int) (rest % radix[d]);
      rest /= radix[d];
    }
    return digits;
  }

  /** The first child at this depth that belongs to the unit with these digits. */
  public static int first(int[] digits, int depth) {
    return depth < digits.length ? digits[depth] : 0;
  }

  /** Whether the unit with these digits is the first of those that share a node at this depth. */
  public static boolean isFirstBelow(int[] digits, int depth) {
    for (int d = depth; d < digits.length; d++) {
      if (digits[d] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The distance between the children at this depth that belong to one unit. */
  public int stride(int depth) {
    return depth < radix.length ? radix[depth] : 1;
  }
}
