package org.eaqlrc.analysis;

import java.util.List;
import java.util.Map;
import org.eaqlrc.analysis.internal.Grace;
import org.eaqlrc.analysis.internal.Labelling;
import org.eaqlrc.analysis.internal.check.Premises;
import org.eaqlrc.analysis.internal.check.Verifier;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.json.CertificateDecoder;
import org.eaqlrc.analysis.internal.json.CertificateEncoder;
import org.eaqlrc.analysis.internal.json.Node;
import org.eaqlrc.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A code's matrices, claims about it, and their witnesses. {@link #check} needs no trust in the
 * program that made it. {@code org.eaqlrc.io.Certificates} stores it as JSON.
 */
public final class Certificate {
  /** The version of the format that {@link #toMap} gives. */
  public static final int VERSION = 3;

  private final Claims claims;

  Certificate(Claims claims) {
    this.claims = claims;
  }

  /**
   * The certificate that parsed JSON stands for: maps, lists or {@code int[]}, strings, integers,
   * booleans and null.
   *
   * @throws FormatException if it is not a certificate of a known version
   */
  public static Certificate fromMap(Map<String, ?> json) {
    try {
      return new Certificate(CertificateDecoder.decode(new Node("", json)));
    } catch (Node.Malformed e) {
      throw new FormatException(e);
    }
  }

  /** This certificate in the shape of its JSON. */
  public Map<String, @Nullable Object> toMap() {
    return CertificateEncoder.encode(claims);
  }

  /** Checks the claims for up to 60 seconds, on every core. */
  public List<Verdict> check() {
    return check(Budget.of(Analysis.DEFAULT_TIME_LIMIT));
  }

  /**
   * A verdict on each claim. Core checks every witness, and proves every lower bound that it can
   * within the budget. A refuted bound's reason gives the lighter word or the smaller set.
   */
  public List<Verdict> check(Budget budget) {
    Verifier verifier = verifier();
    return Grace.after(budget, () -> verifier.verdicts(Labelling.ofCertificate(verifier, budget)));
  }

  /** A verdict on each claim from its witnesses alone, with no search for or against it. */
  public List<Verdict> checkWitnesses() {
    return checkWitnesses(Budget.unlimited());
  }

  /** The same, but a claim whose witness the budget leaves unchecked is {@code unwitnessed}. */
  public List<Verdict> checkWitnesses(Budget budget) {
    Verifier verifier = verifier();
    return Grace.after(budget, () -> verifier.verdicts(verifier.labelByWitnesses()));
  }

  private Verifier verifier() {
    return new Verifier(claims, Premises.NONE, Double.POSITIVE_INFINITY);
  }

  /** JSON that does not have the form of a certificate. */
  public static final class FormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String pointer;

    FormatException(Node.Malformed cause) {
      super(cause.getMessage());
      pointer = cause.pointer;
    }

    /** The JSON pointer (RFC 6901) of the value at fault. */
    public String pointer() {
      return pointer;
    }
  }
}
