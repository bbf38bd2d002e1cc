package org.eaqlrc.search.internal.proof;

import java.util.Objects;
import org.eaqlrc.algebra.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The words whose weight a lower bound speaks of: those that pass the checks and are not harmless.
 *
 * @param checks parity checks for width 1, and generators (A|B) to commute with for width 2
 * @param harmless rows whose combinations do not count; with no rows, only zero does not
 * @param width the number of positions to a qudit
 */
public record Words(Matrix checks, Matrix harmless, int width) {
  /** All nonzero words that pass these checks. */
  public static Words nonzero(Matrix checks, int width) {
    return new Words(checks, checks.selectRows(), width);
  }

  // Written out, since linking a record's own equals and hashCode slows every command's start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Words that
        && width == that.width
        && checks.equals(that.checks)
        && harmless.equals(that.harmless);
  }

  @Override
  public int hashCode() {
    return Objects.hash(checks, harmless, width);
  }
}
