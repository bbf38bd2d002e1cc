package org.eaqlrc.algebra.internal;

import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.core.SparseMatrix;

/** Which matrices are factored, checked and stored by their nonzero entries. */
public final class Sparsity {
  /** A smaller matrix is cheap in any form. */
  private static final long LARGE = 1 << 17;

  /** A sparse matrix has at most one nonzero entry in so many. */
  private static final int LIGHT = 16;

  private Sparsity() {}

  /** Whether the matrix is large, and nearly all zeros. */
  public static boolean isSparse(Matrix m) {
    long size = (long) m.rows() * m.columns();
    return size >= LARGE && m.weight() <= size / LIGHT;
  }

  /** The matrix as core's sparse checkers take it. */
  public static SparseMatrix forCore(Matrix m) {
    return SparseMatrix.of(
        m.field().arithmetic(),
        m.columns(),
        IntStream.range(0, m.rows()).mapToObj(m::support).toArray(int[][]::new),
        IntStream.range(0, m.rows()).mapToObj(m::nonzeros).toArray(int[][]::new));
  }
}
