package org.eaqlrc.family;

import org.eaqlrc.algebra.GaloisField;

/**
 * A member of the family of Theorem 7.
 *
 * @param field the field
 * @param d the distance
 * @param r the locality: each block has r + 1 qudits
 * @param u the number of blocks
 * @param s the number of shared pairs beyond one for each block
 */
public record BlockParameters(GaloisField field, int d, int r, int u, int s) implements Parameters {
  /** Refuses parameters that break a hypothesis, naming it and the nearest that do not. */
  public BlockParameters {
    BlockFamily.requireAdmissible(field, d, r, u, s);
  }

  @Override
  public int n() {
    return u * (r + 1);
  }

  @Override
  public int kappa() {
    return u * r - 2 * d + 4 + s;
  }

  @Override
  public int c() {
    return u + s;
  }

  /**
   * A dual word is constant on each block, and so has weight at least r + 1, or it has at most d -
   * 2 zeros in every block. As r > 2d - 4, the second kind is the lighter only for u = 1.
   */
  @Override
  public int leastLocality() {
    return u == 1 ? r + 2 - d : r;
  }

  @Override
  public String statement() {
    return "Theorem 7";
  }

  @Override
  public boolean isBeyondTheorem() {
    return false;
  }

  @Override
  public Construction construct() {
    return BlockFamily.construct(this, BlockFamily.subgroup(field, r + 1));
  }

  @Override
  public String toString() {
    return "(q, d, r, u, s) = (" + field.order() + ", " + d + ", " + r + ", " + u + ", " + s + ")";
  }
}
