package org.eaqlrc.family;

import org.eaqlrc.algebra.GaloisField;

/** The parameters of a pure optimal [[n, kappa, d; c]] code that this package can construct. */
public sealed interface Parameters permits MdsParameters, BlockParameters {
  /** The field. */
  GaloisField field();

  /** The number of transmitted qudits. */
  int n();

  /** The number of logical qudits. */
  int kappa();

  /** The distance of the code, and of both of its classical codes. */
  int d();

  /** The number of shared pairs. */
  int c();

  /** The locality that the theorem states. */
  int r();

  /** The size of a least recovery set, which is the same for every qudit and at most r. */
  int leastLocality();

  /** The statement of the paper that the family comes from, such as "Theorem 6". */
  String statement();

  /** Whether the statement excludes these parameters, although the code exists. */
  boolean isBeyondTheorem();

  /** Builds the code. The same parameters always give the same matrices. */
  Construction construct();

  /** The parameters as the paper writes them, such as {@code [[5,2,3;1]]_5}. */
  default String label() {
    return "[[" + n() + "," + kappa() + "," + d() + ";" + c() + "]]_" + field().order();
  }
}
