package org.eaqlrc.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.core.EaCss;

/**
 * The proof of Theorem 3 as a program: for each qudit, a word of each dual code through it, whose
 * supports together hold at most min(n - 1, dim(CX + CZ)) other qudits. Two eliminations serve all
 * qudits. The sets need not be least.
 *
 * <p>The proof picks overlapping information sets of CX and CZ for each qudit. Here they are the
 * free columns of the echelon forms of HX and HZ, which both lie in one information set of CX + CZ.
 * A row of an echelon form adds only its pivot to them, so it is enough to pick two rows that add
 * one pivot between them. Where no two do, the free columns leave room for a second pivot.
 */
public final class Theorem3Witness {
  private final EaCssCode code;
  private final Checks x;
  private final Checks z;

  private Theorem3Witness(EaCssCode code) {
    this.code = code;
    x = new Checks(code.hx());
    z = code.hx().equals(code.hz()) ? x : new Checks(code.hz());
  }

  /** Runs the two eliminations. */
  public static Theorem3Witness of(EaCssCode code) {
    return new Theorem3Witness(code);
  }

  /**
   * The two words for this qudit, counted from 0. There are none exactly when CX or CZ has a word
   * of weight 1 there, which the theorem's hypothesis excludes.
   */
  public Optional<Pair> pair(int qudit) {
    Require.index(qudit, code.n(), "qudit");
    int[] throughX = x.pivotsThrough(qudit);
    int[] throughZ = z.pivotsThrough(qudit);
    if (throughX.length == 0 || throughZ.length == 0) {
      return Optional.empty();
    }
    int pivotX = x.cheapest(throughX, z);
    int pivotZ = z.cheapest(throughZ, x);
    if (z.isPivot(pivotX) && x.isPivot(pivotZ)) {
      for (int pivot : throughX) {
        if (Arrays.binarySearch(throughZ, pivot) >= 0) {
          pivotX = pivot;
          pivotZ = pivot;
          break;
        }
      }
    }
    Pair pair = new Pair(qudit, x.rowOf[pivotX], z.rowOf[pivotZ]);
    assert pair.check();
    return Optional.of(pair);
  }

  /** The recovery set of every qudit, or nothing if some qudit has no pair. */
  public Optional<int[][]> recoverySets() {
    int[][] sets = new int[code.n()][];
    for (int i = 0; i < sets.length; i++) {
      Optional<Pair> pair = pair(i);
      if (pair.isEmpty()) {
        return Optional.empty();
      }
      sets[i] = pair.get().helpers();
    }
    return Optional.of(sets);
  }

  /** A word of the row space of HX and one of HZ, both through one qudit. */
  public final class Pair {
    private final int qudit;
    private final int rowX;
    private final int rowZ;

    private Pair(int qudit, int rowX, int rowZ) {
      this.qudit = qudit;
      this.rowX = rowX;
      this.rowZ = rowZ;
    }

    /** The word of the dual of CX. */
    public int[] wordX() {
      return x.rows.row(rowX);
    }

    /** The word of the dual of CZ. */
    public int[] wordZ() {
      return z.rows.row(rowZ);
    }

    /** The y with y HX = {@link #wordX}. */
    public int[] coefficientsX() {
      return x.transform.row(rowX);
    }

    /** The y with y HZ = {@link #wordZ}. */
    public int[] coefficientsZ() {
      return z.transform.row(rowZ);
    }

    /** The recovery set: the other qudits in either support, in rising order. */
    public int[] helpers() {
      int[] wordX = wordX();
      int[] wordZ = wordZ();
      return IntStream.range(0, code.n())
          .filter(j -> j != qudit && (wordX[j] != 0 || wordZ[j] != 0))
          .toArray();
    }

    /** Whether core accepts the pair for Theorem 2. It takes the time of reading HX and HZ. */
    public boolean check() {
      return EaCss.isPairedSupport(
          code.field().arithmetic(),
          code.hx().toArray(),
          code.hz().toArray(),
          coefficientsX(),
          coefficientsZ(),
          wordX(),
          wordZ(),
          qudit,
          helpers().length);
    }
  }

  /** The echelon form of one parity-check matrix, with its rows named by their pivots. */
  private static final class Checks {
    final Matrix rows;
    final Matrix transform;
    final int[] pivots;
    final int[] rowOf;

    Checks(Matrix h) {
      RankCertificate certificate = h.rankCertificate();
      rows = certificate.echelonForm().matrix();
      transform = certificate.transform();
      pivots = certificate.echelonForm().pivots();
      rowOf = new int[h.columns()];
      Arrays.setAll(rowOf, j -> Arrays.binarySearch(pivots, j));
    }

    boolean isPivot(int column) {
      return rowOf[column] >= 0;
    }

    int[] pivotsThrough(int qudit) {
      int[] column = rows.column(qudit);
      return Arrays.stream(pivots).filter(pivot -> column[rowOf[pivot]] != 0).toArray();
    }

    /** A pivot that is a free column of the other matrix adds nothing to the union. */
    int cheapest(int[] candidates, Checks other) {
      return Arrays.stream(candidates)
          .filter(pivot -> !other.isPivot(pivot))
          .findFirst()
          .orElse(candidates[0]);
    }
  }
}
