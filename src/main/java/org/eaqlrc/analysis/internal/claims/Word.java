package org.eaqlrc.analysis.internal.claims;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A word by its nonzero entries, since a long code has thousands of light ones. */
public final class Word {
  private final int length;
  private final int[] positions;
  private final int[] values;

  /** The positions rise from 0 and the values are nonzero field elements. */
  public Word(int length, int[] positions, int[] values) {
    this.length = length;
    this.positions = positions;
    this.values = values;
  }

  /** The word with these entries. */
  public static Word of(int[] entries) {
    int[] positions = IntStream.range(0, entries.length).filter(j -> entries[j] != 0).toArray();
    return new Word(
        entries.length, positions, Arrays.stream(positions).map(j -> entries[j]).toArray());
  }

  /** The number of its entries. */
  public int length() {
    return length;
  }

  /** Where it is not zero. */
  public int[] positions() {
    return positions.clone();
  }

  /** Its entries there. */
  public int[] values() {
    return values.clone();
  }

  /** All its entries. */
  public int[] toArray() {
    int[] entries = new int[length];
    for (int k = 0; k < positions.length; k++) {
      entries[positions[k]] = values[k];
    }
    return entries;
  }

  /** The rows that this word, as coefficients, takes: their combination by its values is y M. */
  public int[][] select(int[][] rows) {
    return Arrays.stream(positions).mapToObj(i -> rows[i]).toArray(int[][]::new);
  }
}
