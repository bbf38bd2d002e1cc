package org.eaqlrc.analysis.internal;

import java.time.Duration;
import java.util.Set;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.internal.check.Verifier;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.find.Rival;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.proof.Effort;
import org.jspecify.annotations.Nullable;

/** How much time core gets to check and to prove the claims of an analysis or a certificate. */
public final class Labelling {
  /**
   * Checking is cubic and unpacked, so for a long code it would outlast the elimination many times
   * over. It may always take this long. A matrix entry that core visits counts as a nanosecond,
   * which keeps those labels independent of the machine's load.
   */
  private static final double CHECKING_NANOS = 2e9;

  private static final double CHECKING_SHARE_OF_TIME_LIMIT = 0.1;

  /** A proof that is expected to take this long is tried unasked, however quick the search was. */
  private static final Duration FEW_SECONDS = Duration.ofSeconds(3);

  /** Estimates are rough, so the proofs together may run this many times as long. */
  private static final int OVERRUN = 3;

  /** The share of a check's time in which the fast searches look for a counterexample. */
  private static final double RIVAL_SHARE = 1 / 3.0;

  /** Their time where a witness has failed already, and more would only add to the reasons. */
  private static final Duration RIVAL_WHEN_REFUTED = Duration.ofSeconds(1);

  private Labelling() {}

  /** The matrix entries that core may visit in checking witnesses. */
  public static double entries(Budget budget, Set<Option> options) {
    double share = options.contains(Option.PROVE) ? 1 : CHECKING_SHARE_OF_TIME_LIMIT;
    return Math.max(CHECKING_NANOS, share * budget.remaining().toNanos());
  }

  /** Labels what a search of this duration found. */
  public static Claims ofAnalysis(
      Verifier verifier, Set<Option> options, Budget budget, Duration searched) {
    if (options.contains(Option.NO_PROVE)) {
      return verifier.labelByWitnesses();
    }
    Duration each = searched.compareTo(FEW_SECONDS) > 0 ? searched : FEW_SECONDS;
    Claims labelled =
        verifier.label(new Effort(budget.atMost(each.multipliedBy(OVERRUN)), each.toNanos()), null);
    return options.contains(Option.PROVE) ? toTheLimit(verifier, labelled, null, budget) : labelled;
  }

  /** Labels stored claims. A false one is far quicker to refute than to fail to prove. */
  public static Claims ofCertificate(Verifier verifier, Budget budget) {
    Claims labelled = verifier.labelByWitnesses();
    labelled = isRefuted(labelled) ? labelled : verifier.labelCheaply(budget);
    if (!isOpen(labelled)) {
      return labelled;
    }
    Claims rival =
        Rival.of(
            labelled,
            isRefuted(labelled) ? budget.atMost(RIVAL_WHEN_REFUTED) : budget.share(RIVAL_SHARE));
    return toTheLimit(verifier, verifier.label(Effort.NONE, rival), rival, budget);
  }

  /** Cheaper proofs come first, so that a hopeless one takes no time from them. */
  private static Claims toTheLimit(
      Verifier verifier, Claims known, @Nullable Claims rival, Budget budget) {
    Claims labelled = known;
    double left = budget.remaining().toNanos();
    for (double nanos :
        new double[] {FEW_SECONDS.toNanos(), left / 4, left, Double.POSITIVE_INFINITY}) {
      if (isOpen(labelled) && !isRefuted(labelled)) {
        labelled = verifier.label(new Effort(budget, nanos), rival);
      }
    }
    return labelled;
  }

  private static boolean isRefuted(Claims labelled) {
    return labelled.all().stream().anyMatch(claim -> claim.label().failed());
  }

  private static boolean isOpen(Claims labelled) {
    return labelled.all().stream().anyMatch(claim -> claim.label().isOpen());
  }
}
