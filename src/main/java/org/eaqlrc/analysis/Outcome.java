package org.eaqlrc.analysis;

import java.util.Objects;
import org.eaqlrc.analysis.Verdict.Status;
import org.jspecify.annotations.Nullable;

/** The result of one check, before it is tied to a claim. */
record Outcome(Status status, String reason) {
  static final Outcome PROVED = new Outcome(Status.PROVED, "settled by the witnesses");
  static final Outcome THEOREM =
      new Outcome(Status.THEOREM, "settled, as generalized Reed-Solomon codes are MDS");
  static final Outcome UNWITNESSED = new Outcome(Status.UNWITNESSED, "its witness is missing");

  static Outcome searched(String what) {
    return new Outcome(Status.SEARCHED, "rests on a search: that " + what);
  }

  static Outcome rejected(String reason) {
    return new Outcome(Status.REJECTED, reason);
  }

  static Outcome unless(boolean accepted, String reason) {
    return accepted ? PROVED : rejected(reason);
  }

  static Outcome matching(@Nullable Object claimed, @Nullable Object shown) {
    return Objects.equals(claimed, shown)
        ? PROVED
        : rejected("the certificate says " + claimed + ", but its witnesses give " + shown);
  }

  boolean failed() {
    return status.compareTo(Status.UNSUPPORTED) >= 0;
  }

  /** The weaker of the two. */
  Outcome and(Outcome other) {
    return other.status.compareTo(status) > 0 ? other : this;
  }

  /** This outcome as the ground of another claim, which is then not itself at fault. */
  Outcome asGround(String name) {
    return status == Status.REJECTED ? new Outcome(Status.UNSUPPORTED, "depends on " + name) : this;
  }
}
