package org.eaqlrc.family;

import java.util.stream.IntStream;
import org.eaqlrc.search.Range;

/**
 * Which members of a family to list. The families step through these ranges directly, so a narrow
 * selection is quick over the largest field.
 *
 * @param n the lengths
 * @param d the distances
 * @param r the localities, as the theorems state them
 * @param c the numbers of shared pairs
 */
public record Selection(Range n, Range d, Range r, Range c) {
  /** The range that leaves a parameter free. */
  public static final Range ANY = new Range(0, Integer.MAX_VALUE);

  /** Every member. */
  public static Selection all() {
    return upToLength(Integer.MAX_VALUE);
  }

  /** Every member of at most this length. */
  public static Selection upToLength(int maxN) {
    return new Selection(new Range(0, maxN), ANY, ANY, ANY);
  }

  /** The numbers of the range that lie from lower to upper, rising. */
  static IntStream within(Range range, long lower, long upper) {
    long first = Math.max(range.lower(), lower);
    long last = Math.min(range.upper(), upper);
    return first > last ? IntStream.empty() : IntStream.rangeClosed((int) first, (int) last);
  }
}
