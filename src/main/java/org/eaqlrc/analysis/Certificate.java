package org.eaqlrc.analysis;

import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A code's matrices, claims about it, and their witnesses. {@link #check} needs no trust in the
 * program that made it. {@code org.eaqlrc.io.Certificates} stores it as JSON.
 */
public final class Certificate {
  /** The version of the format that {@link #toMap} gives. */
  public static final int VERSION = 1;

  /** HX and HZ, or the one matrix of general generators. */
  final List<Matrix> matrices;

  final Values claims;

  /** The best that unfinished searches found. Their lower bounds cannot be checked. */
  final Values upperBounds;

  final Witnesses witnesses;

  Certificate(List<Matrix> matrices, Values claims, Values upperBounds, Witnesses witnesses) {
    this.matrices = matrices;
    this.claims = claims;
    this.upperBounds = upperBounds;
    this.witnesses = witnesses;
  }

  /**
   * The certificate that parsed JSON stands for: maps, lists or {@code int[]}, strings, integers,
   * booleans and null.
   *
   * @throws FormatException if it is not a certificate of a known version
   */
  public static Certificate fromMap(Map<String, ?> json) {
    return CertificateDecoder.decode(json);
  }

  /** This certificate in the shape of its JSON. */
  public Map<String, @Nullable Object> toMap() {
    return CertificateEncoder.encode(this);
  }

  /** A verdict on each claim, from the proved checkers, with no elimination and no search. */
  public List<Verdict> check() {
    return check(Premises.NONE);
  }

  List<Verdict> check(Premises premises) {
    Judge judge =
        matrices.size() == 1
            ? new StabilizerJudge(matrices.get(0), witnesses)
            : new CssJudge(matrices.get(0), matrices.get(1), witnesses, premises);
    return new Verifier(judge, claims, upperBounds).verdicts();
  }

  /** JSON that does not have the form of a certificate. */
  public static final class FormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String pointer;

    FormatException(String pointer, String cause) {
      super(pointer.isEmpty() ? cause : pointer + ": " + cause);
      this.pointer = pointer;
    }

    /** The JSON pointer (RFC 6901) of the value at fault. */
    public String pointer() {
      return pointer;
    }
  }
}
