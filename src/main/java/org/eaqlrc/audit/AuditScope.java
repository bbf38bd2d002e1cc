package org.eaqlrc.audit;

import org.eaqlrc.algebra.internal.Require;

/**
 * The instances that an audit runs over. The tableau and the checks over all sets of helpers take
 * the pairs that are shorter than the two lengths, and a sample of the others.
 *
 * @param binaryLength all pairs of binary codes up to this length, at most 7
 * @param ternaryLength all pairs of ternary codes up to this length, at most 6
 * @param randomPairs how many seeded random pairs, over fields up to GF(16); the numbers of long
 *     codes, general stabilizer codes and block matrices grow with it
 * @param mdsField Theorem 6 and Lemma 6 over every field up to this order, at most 19
 * @param blockField Theorem 7 with n up to 24 over every field up to this order, at most 256
 * @param seed the seed of every random choice
 */
public record AuditScope(
    int binaryLength, int ternaryLength, int randomPairs, int mdsField, int blockField, long seed) {
  /** A scope within the limits above. */
  public AuditScope {
    requireAtMost(binaryLength, 7, "the length of the binary codes");
    requireAtMost(ternaryLength, 6, "the length of the ternary codes");
    requireAtMost(randomPairs, 10_000_000, "the number of random pairs");
    requireAtMost(mdsField, 19, "the largest field for Theorem 6");
    requireAtMost(blockField, 256, "the largest field for Theorem 7");
  }

  /** The scope of {@code eaqlrc audit} with no options. */
  public static AuditScope standard() {
    return new AuditScope(5, 4, 2000, 9, 25, 1);
  }

  private static void requireAtMost(int value, int most, String what) {
    Require.that(
        value >= 0 && value <= most, what + " must be from 0 to " + most + ", not " + value);
  }
}
