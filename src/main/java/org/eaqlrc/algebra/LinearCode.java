package org.eaqlrc.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A linear [n,k] code. Two codes are equal when they have the same words. Its distance and locality
 * need a search, and are in {@code org.eaqlrc.search}.
 */
public final class LinearCode {
  private final Matrix given;
  private final boolean givenAsChecks;
  private final Lazy<EchelonForm> echelon;
  private final Lazy<Matrix> kernel;

  private LinearCode(Matrix given, boolean asChecks, Lazy<EchelonForm> form, Lazy<Matrix> kernel) {
    this.given = given;
    this.givenAsChecks = asChecks;
    this.echelon = form;
    this.kernel = kernel;
  }

  /** The code ker H. The rows of H may be dependent, and there may be none. */
  public static LinearCode ofParityCheck(Matrix h) {
    Lazy<EchelonForm> echelon = new Lazy<>(h::echelonForm);
    return new LinearCode(h, true, echelon, new Lazy<>(() -> echelon.get().kernel()));
  }

  /** The row space of G. The rows of G may be dependent, and there may be none. */
  public static LinearCode ofGenerator(Matrix g) {
    return ofParityCheck(g).dual();
  }

  /** The field. */
  public GaloisField field() {
    return given.field();
  }

  /** The length n. */
  public int length() {
    return given.columns();
  }

  /** The dimension k. */
  public int dimension() {
    int rank = echelon.get().rank();
    return givenAsChecks ? length() - rank : rank;
  }

  /** A basis of the code: k rows, with an identity matrix among their columns. */
  public Matrix generator() {
    return givenAsChecks ? kernel.get() : echelon.get().matrix();
  }

  /**
   * A matrix whose kernel is the code. It is the one that the code was made from where there is
   * one, with its sparsity and its dependent rows; {@code dual().generator()} has full rank.
   */
  public Matrix parityCheck() {
    return givenAsChecks ? given : kernel.get();
  }

  /** The Euclidean dual. */
  public LinearCode dual() {
    return new LinearCode(given, !givenAsChecks, echelon, kernel);
  }

  /** Whether the word is a codeword. */
  public boolean contains(int... word) {
    return Arrays.stream(parityCheck().syndrome(word)).allMatch(entry -> entry == 0);
  }

  /** Whether the other code is a subcode of this one. */
  public boolean contains(LinearCode other) {
    Require.size(other.length(), length(), "the length of the other code");
    return parityCheck().multiply(other.generator().transpose()).isZero();
  }

  /** The least code that contains both. */
  public LinearCode sum(LinearCode other) {
    return dual().intersection(other.dual()).dual();
  }

  /** The words that are in both codes. */
  public LinearCode intersection(LinearCode other) {
    return ofParityCheck(parityCheck().stack(other.parityCheck()));
  }

  /** The Euclidean hull: the intersection with the dual. */
  public LinearCode hull() {
    return intersection(dual());
  }

  /** The code with these positions deleted from every word. */
  public LinearCode puncture(int... positions) {
    return dual().shorten(positions).dual();
  }

  /** The words that are zero in these positions, with the positions deleted. */
  public LinearCode shorten(int... positions) {
    boolean[] deleted = new boolean[length()];
    for (int position : positions) {
      deleted[Require.index(position, length(), "position")] = true;
    }
    int[] kept = IntStream.range(0, length()).filter(j -> !deleted[j]).toArray();
    return ofParityCheck(parityCheck().selectColumns(kept));
  }

  private Matrix canonicalChecks() {
    return (givenAsChecks ? echelon.get() : parityCheck().echelonForm()).matrix();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearCode that && canonicalChecks().equals(that.canonicalChecks());
  }

  @Override
  public int hashCode() {
    return canonicalChecks().hashCode();
  }

  @Override
  public String toString() {
    return "[" + length() + "," + dimension() + "]_" + field().order();
  }
}
