package org.eaqlrc.analysis;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the proved checkers make of one claim of a certificate.
 *
 * @param claim its key, such as "delta", or "upperBounds.delta" for an unfinished search
 * @param value what it says, in the shape of its JSON
 * @param status how far it is confirmed
 * @param reason what it rests on, or why it was not accepted
 */
public record Verdict(String claim, @Nullable Object value, Status status, String reason) {
  /** How far a claim is confirmed, strongest first. */
  public enum Status {
    /** The witnesses settle it. */
    PROVED,
    /** The witnesses settle it, given that generalized Reed-Solomon codes are MDS. */
    THEOREM,
    /** A witness attains it. That nothing smaller exists rests on a search, and is not checked. */
    SEARCHED,
    /** Its witness is missing. */
    UNWITNESSED,
    /** It depends on a claim that was rejected. */
    UNSUPPORTED,
    /** It contradicts the witnesses, or its witness fails. */
    REJECTED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the claim passed every check that a certificate allows. */
  public boolean isAccepted() {
    return status.compareTo(Status.SEARCHED) <= 0;
  }
}
