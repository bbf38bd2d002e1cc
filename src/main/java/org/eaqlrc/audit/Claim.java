package org.eaqlrc.audit;

/**
 * Something that the audit checks. Mathematics in its texts stands between dollar signs, in ASCII.
 *
 * @param id a name that is the same in every run, such as {@code theorem-4-bound}
 * @param subject the statement or finding that it belongs to, such as {@code Theorem 4}
 * @param kind what is claimed
 * @param hypothesis which instances count
 * @param conclusion what is said of them
 * @param note for a mutant that is expected to stand, the reason; otherwise empty
 */
public record Claim(
    String id, String subject, Kind kind, String hypothesis, String conclusion, String note) {
  /** What a claim says of the instances that meet its hypothesis. */
  public enum Kind {
    /** The conclusion holds for all of them. */
    ALWAYS,
    /** The conclusion holds for at least one. */
    SOMETIMES,
    /** A statement changed on purpose. The audit looks for an instance that refutes it. */
    MUTANT
  }
}
