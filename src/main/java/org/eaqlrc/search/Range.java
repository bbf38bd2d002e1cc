package org.eaqlrc.search;

import org.eaqlrc.algebra.internal.Require;

/**
 * What is known of a whole number: it lies from lower to upper, both included.
 *
 * @param lower the least value that it can have
 * @param upper the greatest value that it can have
 */
public record Range(int lower, int upper) {
  /** A range, which must not be empty. */
  public Range {
    Require.that(lower <= upper, "the range from " + lower + " to " + upper + " is empty");
  }

  /** The range of one value. */
  public static Range exactly(int value) {
    return new Range(value, value);
  }

  /** Whether one value is left. */
  public boolean isExact() {
    return lower == upper;
  }

  /** The range of the lesser of two numbers. */
  public Range min(Range other) {
    return new Range(Math.min(lower, other.lower), Math.min(upper, other.upper));
  }

  /** The range of the greater of two numbers. */
  public Range max(Range other) {
    return new Range(Math.max(lower, other.lower), Math.max(upper, other.upper));
  }

  @Override
  public String toString() {
    return isExact() ? Integer.toString(lower) : lower + ".." + upper;
  }
}
