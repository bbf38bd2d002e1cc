package org.eaqlrc.analysis.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.Verdict;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.internal.proof.Effort;
import org.eaqlrc.search.internal.proof.Prover;
import org.jspecify.annotations.Nullable;

/**
 * Gives each claim its label. Both an analysis's labels and the check of a stored certificate come
 * from here. It can be asked again with more effort, and keeps what core has settled.
 */
public final class Verifier {
  /** What a proof may cost where a theorem settles the bound, and before a rival is sought. */
  private static final double CHEAP_NANOS = 30e6;

  private final Claims claims;
  private final Judge judge;
  private final Theorems theorems;
  private final Prover prover = new Prover();

  /** Core may visit so many matrix entries for the ranks, and as many for the recovery sets. */
  public Verifier(Claims claims, Premises premises, double entries) {
    this.claims = claims;
    judge = Judge.of(claims, entries);
    theorems = new Theorems(judge, premises);
  }

  /** Checks the ranks now, before a search takes all the time. */
  public void checkRanks() {
    for (Quantity quantity : claims.kind.quantities()) {
      if (claims.rank(quantity).isPresent()) {
        judge.parameter(quantity, claims.number(quantity).orElse(null));
      }
    }
  }

  /** The claims, labelled with no search. */
  public Claims labelByWitnesses() {
    return label(Effort.NONE, null);
  }

  /** The claims, labelled by their witnesses and by those proofs that cost next to nothing. */
  public Claims labelCheaply(Budget budget) {
    return label(new Effort(budget, CHEAP_NANOS), null);
  }

  /**
   * The claims with their labels. Delta and the locality come first, as they matter most.
   *
   * @param rival what a new search found for the same code, which may refute a lower bound
   */
  public Claims label(Effort effort, @Nullable Claims rival) {
    Minima minima = new Minima(judge, theorems, prover, effort, effort.atMost(CHEAP_NANOS), rival);
    Rules rules =
        new Rules(judge, minima, new Lazy<>(() -> new GroupJudge(judge, prover, effort)), rival);
    Stream.of(Quantity.DELTA, Quantity.LOCALITY).filter(claims::isFinished).forEach(rules::label);
    return claims.labelled(rules::label);
  }

  /** The verdicts on the finished claims, on the upper bounds, and on the theorems' hypotheses. */
  public List<Verdict> verdicts(Claims labelled) {
    List<Verdict> verdicts = new ArrayList<>();
    labelled.all().stream()
        .filter(claim -> claim.statement().isFinished() || claim.statement().json() != null)
        .sorted(Comparator.comparing(claim -> !claim.statement().isFinished()))
        .forEach(
            claim -> verdicts.add(verdict(claim.key(), claim.statement().json(), claim.label())));
    claims.reedSolomon.forEach(
        (side, grs) ->
            verdicts.add(
                verdict(
                    "reedSolomon." + side,
                    true,
                    Halt.attempt(() -> theorems.label(side, grs)).orElse(Label.UNWITNESSED))));
    return List.copyOf(verdicts);
  }

  private static Verdict verdict(String claim, @Nullable Object value, Label label) {
    return new Verdict(claim, value, label.status(), label.reason());
  }
}
