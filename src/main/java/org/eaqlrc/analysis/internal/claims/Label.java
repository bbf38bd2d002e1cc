package org.eaqlrc.analysis.internal.claims;

import java.util.Objects;
import org.eaqlrc.analysis.Verdict.Status;
import org.jspecify.annotations.Nullable;

/** How far a claim is confirmed, and why. */
public record Label(Status status, String reason) {
  public static final Label PROVED = new Label(Status.PROVED, "settled by the witnesses");
  public static final Label SEARCH_IN_CORE =
      new Label(Status.PROVED, "settled by its witness and a search by core");
  public static final Label UNWITNESSED =
      new Label(Status.UNWITNESSED, "core had no time to check its witness");

  /** A lower bound that core has not confirmed. */
  public static Label searched(String what) {
    return new Label(Status.SEARCHED, "rests on a search: that " + what);
  }

  /** A false claim, or a false witness. */
  public static Label rejected(String reason) {
    return new Label(Status.REJECTED, reason);
  }

  /** Proved if the witnesses show what is claimed, and rejected if not. */
  public static Label matching(@Nullable Object claimed, @Nullable Object shown) {
    return Objects.equals(claimed, shown)
        ? PROVED
        : rejected("the certificate says " + claimed + ", but its witnesses give " + shown);
  }

  /** Whether the claim, or one that it depends on, was rejected. */
  public boolean failed() {
    return status.compareTo(Status.UNSUPPORTED) >= 0;
  }

  /** Whether more time could confirm the claim. */
  public boolean isOpen() {
    return status == Status.SEARCHED || status == Status.UNWITNESSED;
  }

  /** The label of what is derived from both: the weaker. */
  public Label and(Label other) {
    return other.status.compareTo(status) > 0 ? other : this;
  }

  /** This label as the ground of another claim, which is then not itself at fault. */
  public Label asGround(String name) {
    return status == Status.REJECTED ? new Label(Status.UNSUPPORTED, "depends on " + name) : this;
  }

  // Written out, since linking a record's own equals and hashCode slows every command's start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Label that && status == that.status && reason.equals(that.reason);
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, reason);
  }
}
