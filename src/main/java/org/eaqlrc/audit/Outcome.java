package org.eaqlrc.audit;

import java.util.Optional;
import java.util.stream.Stream;
import org.eaqlrc.algebra.internal.Require;

/**
 * What became of one claim.
 *
 * @param claim the claim
 * @param met how many instances met its hypothesis
 * @param hits how many of those were counterexamples or, for a claim of existence, examples
 * @param errors on how many instances the check itself ended in an exception
 * @param specimen the smallest instance that gave an error or, with no errors, the smallest hit
 */
public record Outcome(Claim claim, long met, long hits, long errors, Optional<Specimen> specimen) {
  /** How a claim stands. */
  public enum Verdict {
    /** It held on every instance, or had an example, as it says. */
    HOLDS,
    /** It has a counterexample, or its check ended in an exception. */
    FAILS,
    /** No instance met its hypothesis, or none was an example. */
    VACUOUS,
    /** A mutant with a counterexample. */
    REFUTED,
    /** A mutant for which no counterexample was found. */
    NOT_REFUTED
  }

  /** An outcome whose numbers agree with one another. */
  public Outcome {
    Require.that(
        hits >= 0 && hits <= met && errors >= 0 && specimen.isPresent() == (hits + errors > 0),
        "the counts of " + claim.id() + " contradict one another");
  }

  /** How the claim stands on the instances that were run. */
  public Verdict verdict() {
    if (errors > 0) {
      return Verdict.FAILS;
    }
    return switch (claim.kind()) {
      case ALWAYS -> hits > 0 ? Verdict.FAILS : met > 0 ? Verdict.HOLDS : Verdict.VACUOUS;
      case SOMETIMES -> hits > 0 ? Verdict.HOLDS : Verdict.VACUOUS;
      case MUTANT -> hits > 0 ? Verdict.REFUTED : Verdict.NOT_REFUTED;
    };
  }

  Outcome plus(Outcome other) {
    boolean anyError = errors + other.errors > 0;
    return new Outcome(
        claim,
        met + other.met,
        hits + other.hits,
        errors + other.errors,
        Stream.of(this, other)
            .filter(outcome -> !anyError || outcome.errors > 0)
            .flatMap(outcome -> outcome.specimen.stream())
            .min(Specimen.SMALLEST_FIRST));
  }
}
