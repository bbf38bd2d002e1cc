package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;

/**
 * Labels laid out to be added and weighed quickly. In characteristic 2, each run of 64 qudits takes
 * 2m words, one for each bit of X and of Z. Otherwise each entry takes a word.
 */
final class StabilizerPacking {
  private final GaloisField field;
  private final FieldTables tables;
  private final int n;
  private final int m;
  private final boolean sliced;

  /** The layout for labels like the rows of this matrix. */
  StabilizerPacking(Matrix labels) {
    field = labels.field();
    tables = FieldTables.of(field);
    n = labels.columns() / 2;
    m = field.degree();
    sliced = field.characteristic() == 2;
  }

  int length() {
    return sliced ? 2 * m * ((n + 63) / 64) : 2 * n;
  }

  /** Every nonzero combination of one or two rows. */
  long[][] multiples(Matrix rows) {
    int q = field.order();
    long[][] multiples = new long[(rows.rows() == 1 ? q : q * q) - 1][];
    for (int k = 1; k <= multiples.length; k++) {
      multiples[k - 1] =
          pack(rows.rows() == 1 ? rows.combineRows(k) : rows.combineRows(k % q, k / q));
    }
    return multiples;
  }

  /** Those combinations up to scalars. */
  List<long[]> points(Matrix rows) {
    List<long[]> points = new ArrayList<>();
    points.add(pack(rows.row(0)));
    for (int a = 0; rows.rows() == 2 && a < field.order(); a++) {
      points.add(pack(rows.combineRows(a, 1)));
    }
    return points;
  }

  /** Writes u + v to the sum, and returns it. */
  long[] add(long[] u, long[] v, long[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = sliced ? u[k] ^ v[k] : tables.add((int) u[k], (int) v[k]);
    }
    return sum;
  }

  /** Whether u + v acts on no more than this many qudits. */
  boolean isLight(long[] u, long[] v, int most) {
    int weight = 0;
    if (sliced) {
      for (int k = 0; k < u.length; k += 2 * m) {
        long support = 0;
        for (int bit = k; bit < k + 2 * m; bit++) {
          support |= u[bit] ^ v[bit];
        }
        weight += Long.bitCount(support);
      }
    } else {
      for (int j = 0; j < n && weight <= most; j++) {
        int x = tables.add((int) u[j], (int) v[j]);
        weight += Math.min(1, x | tables.add((int) u[n + j], (int) v[n + j]));
      }
    }
    return weight <= most;
  }

  private long[] pack(int[] label) {
    long[] packed = new long[length()];
    for (int k = 0; k < label.length; k++) {
      if (sliced) {
        for (int bit = 0; bit < m; bit++) {
          packed[word(k) + bit] |= (label[k] >> bit & 1L) << (k % n % 64);
        }
      } else {
        packed[k] = label[k];
      }
    }
    return packed;
  }

  int[] unpack(long[] packed) {
    int[] label = new int[2 * n];
    for (int k = 0; k < label.length; k++) {
      if (sliced) {
        for (int bit = 0; bit < m; bit++) {
          label[k] |= (int) (packed[word(k) + bit] >> (k % n % 64) & 1) << bit;
        }
      } else {
        label[k] = (int) packed[k];
      }
    }
    return label;
  }

  private int word(int entry) {
    return (2 * (entry % n / 64) + entry / n) * m;
  }
}
