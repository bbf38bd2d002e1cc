package org.eaqlrc.search.internal.levels;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Blocks side by side in a long, added all at once. A block (x, z) is the element x + q z. A base-p
 * digit takes one bit for p = 2, and else has a guard bit that shows when to reduce it. Each
 * element has one form, so the distance of two packed words is read off their XOR in every field.
 */
public final class Lanes {
  private static final Map<Integer, Lanes> CACHE = new ConcurrentHashMap<>();

  final int p;
  final int degree;

  /** The number of elements. */
  final int order;

  /** The bits of one element. */
  final int bits;

  /** The elements in a long. */
  final int count;

  /** Step s of a Gray code through the field adds the basis element with this index. */
  final byte[] digitAt;

  /** The element that the Gray code has reached after step s. */
  final char[] elementAt;

  private final int[] packed;
  private final int guardShift;
  private final long guards;
  private final long offsets;
  private final long tops;
  private final long lows;

  private Lanes(GaloisField field, int width) {
    p = field.characteristic();
    degree = width * field.degree();
    order = (int) order(field, width);
    int digitBits = p == 2 ? 1 : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(p);
    bits = degree * digitBits;
    count = Long.SIZE / bits;
    guardShift = digitBits - 1;
    guards = repeat(1L << guardShift, digitBits, count * degree);
    offsets = p == 2 ? 0 : repeat((1L << guardShift) - p, digitBits, count * degree);
    tops = repeat(1L << (bits - 1), bits, count);
    lows = repeat((1L << (bits - 1)) - 1, bits, count);
    packed = new int[order];
    digitAt = new byte[order];
    elementAt = new char[order];
    for (int s = 1; s < order; s++) {
      packed[s] = (packed[s / p] << digitBits) | (s % p);
      digitAt[s] = (byte) (s % p == 0 ? digitAt[s / p] + 1 : 0);
      elementAt[s] = (char) (elementAt[s / p] * p + Math.floorMod(s - s / p, p));
    }
  }

  /** Whether a block has few enough values to step through them all. */
  public static boolean fit(Systematic code) {
    return order(code.field, code.width) <= Character.MAX_VALUE + 1;
  }

  static Lanes of(GaloisField field, int width) {
    int order = (int) order(field, width);
    Lanes lanes = CACHE.get(order);
    if (lanes == null) {
      lanes = new Lanes(field, width);
      CACHE.put(order, lanes);
    }
    return lanes;
  }

  private static long order(GaloisField field, int width) {
    return (long) field.order() * (width == 1 ? 1 : field.order());
  }

  private static long repeat(long pattern, int width, int times) {
    long result = 0;
    for (int k = 0; k < times; k++) {
      result |= pattern << (k * width);
    }
    return result;
  }

  /** The word with this element in this lane, and zero in the others. */
  long pack(int element, int lane) {
    return (long) packed[element] << (lane * bits);
  }

  long add(long x, long y) {
    if (p == 2) {
      return x ^ y;
    }
    long sum = x + y;
    return sum - (((sum + offsets) & guards) >>> guardShift) * p;
  }

  /** The number of lanes in which the two words differ. */
  int distance(long x, long y) {
    long difference = x ^ y;
    return Long.bitCount(
        bits == 1 ? difference : (((difference & lows) + lows) | difference) & tops);
  }
}
