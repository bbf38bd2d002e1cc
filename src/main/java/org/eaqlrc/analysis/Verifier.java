package org.eaqlrc.analysis;

import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.KAPPA;
import static org.eaqlrc.analysis.Quantity.K_X;
import static org.eaqlrc.analysis.Quantity.K_Z;
import static org.eaqlrc.analysis.Quantity.PURE;
import static org.eaqlrc.analysis.Quantity.RECOVERY_SETS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.jspecify.annotations.Nullable;

/**
 * Gives each claim its verdict. Both an analysis's labels and the check of a stored certificate
 * come from here, so a label never says more than a certificate shows.
 */
final class Verifier {
  private final Judge judge;
  private final Values claims;
  private final Values upperBounds;
  private final Map<Quantity, Outcome> outcomes = new EnumMap<>(Quantity.class);
  private final Map<Quantity, Outcome> attained = new EnumMap<>(Quantity.class);

  Verifier(Judge judge, Values claims, Values upperBounds) {
    this.judge = judge;
    this.claims = claims;
    this.upperBounds = upperBounds;
  }

  List<Verdict> verdicts() {
    List<Verdict> verdicts = new ArrayList<>();
    for (Quantity quantity : claims.quantities()) {
      verdicts.add(verdict(quantity.key(), claims.get(quantity), outcome(quantity)));
    }
    for (Quantity quantity : upperBounds.quantities()) {
      verdicts.add(
          verdict("upperBounds." + quantity.key(), upperBounds.get(quantity), attained(quantity)));
    }
    for (Side side : judge.witnesses.reedSolomon().keySet()) {
      verdicts.add(verdict("reedSolomon." + side, true, judge.reedSolomon(side)));
    }
    return List.copyOf(verdicts);
  }

  private static Verdict verdict(String claim, @Nullable Object value, Outcome outcome) {
    return new Verdict(claim, value, outcome.status(), outcome.reason());
  }

  private Outcome outcome(Quantity quantity) {
    Outcome outcome = outcomes.get(quantity);
    if (outcome == null) {
      outcome = judgeClaim(quantity, claims.get(quantity));
      outcomes.put(quantity, outcome);
    }
    return outcome;
  }

  private Outcome judgeClaim(Quantity quantity, @Nullable Object claimed) {
    return switch (quantity) {
      case Q -> Outcome.matching(claimed, judge.arithmetic.order());
      case N -> Outcome.matching(claimed, judge.n);
      case K_X, K_Z, C, KAPPA, LOCALITY_BOUND -> judge.parameter(quantity, claimed);
      case D_X, D_Z, DELTA -> distance(quantity);
      case PURE -> purity(claimed);
      case RECOVERY_SETS -> attained(quantity).and(leastSets(claims));
      case LOCALITY -> locality(claimed);
      default -> derived(quantity, claimed);
    };
  }

  private Outcome ground(Quantity quantity) {
    return claims.has(quantity)
        ? outcome(quantity).asGround(quantity.key())
        : Outcome.rejected("it needs a claim for " + quantity.key());
  }

  private Outcome derived(Quantity quantity, @Nullable Object claimed) {
    Outcome inputs = Outcome.PROVED;
    for (Quantity input : Derivation.inputs(quantity, claims)) {
      inputs = inputs.and(ground(input));
    }
    if (inputs.status() == Verdict.Status.SEARCHED) {
      inputs = new Outcome(inputs.status(), "follows from claims that rest on a search");
    }
    return inputs.failed()
        ? inputs
        : inputs.and(Outcome.matching(claimed, Derivation.value(quantity, claims)));
  }

  /** Whether a witness attains the value, be it claimed as exact or as an upper bound. */
  private Outcome attained(Quantity quantity) {
    Values source = claims.has(quantity) ? claims : upperBounds;
    return attained.computeIfAbsent(
        quantity,
        key -> key == RECOVERY_SETS ? recoveries(source) : word(key, source.required(key)));
  }

  private Outcome distance(Quantity quantity) {
    List<Side> sides = sides(quantity);
    Integer claimed = claims.number(quantity);
    if (claimed == null) {
      return zeroCodes(sides);
    }
    Outcome outcome = attained(quantity);
    boolean leavesOutStabilizers = quantity == DELTA && isLogical(DELTA);
    if (!outcome.failed() && !leavesOutStabilizers && lightest(sides) < claimed) {
      return Outcome.rejected("the certificate itself holds a word of weight " + lightest(sides));
    }
    return outcome.and(noWordBelow(sides, claimed));
  }

  private List<Side> sides(Quantity quantity) {
    return quantity == DELTA || quantity == PURE
        ? judge.sides()
        : List.of(quantity == D_X ? Side.CX : Side.CZ);
  }

  /** A general code has no normalizer exactly when kappa is 0 and c is n. */
  private Outcome zeroCodes(List<Side> sides) {
    Outcome outcome = Outcome.PROVED;
    for (Side side : sides) {
      Quantity size = side == Side.NORMALIZER ? Quantity.C : side == Side.CX ? K_X : K_Z;
      Integer zero = side == Side.NORMALIZER ? judge.n : 0;
      outcome = outcome.and(ground(size));
      if (!outcome.failed() && !zero.equals(claims.get(size))) {
        return Outcome.rejected("it is null, but the code has nonzero words");
      }
    }
    return outcome;
  }

  private Outcome noWordBelow(List<Side> sides, int weight) {
    return sides.stream()
        .map(side -> judge.noWordBelow(side, weight))
        .reduce(Outcome.PROVED, Outcome::and);
  }

  private boolean isLogical(Quantity quantity) {
    LightWord light = judge.witnesses.words().get(quantity);
    return light != null && light.partner() != null;
  }

  private Outcome word(Quantity quantity, int weight) {
    LightWord light = judge.witnesses.words().get(quantity);
    if (light == null) {
      return Outcome.UNWITNESSED;
    }
    Outcome outcome = Outcome.matching(weight, judge.weight(light.word()));
    if (!sides(quantity).contains(light.side()) || !isWord(light)) {
      return Outcome.rejected("its witness is not a word of the kind that it must be");
    }
    if (quantity == DELTA && !isLogical(DELTA)) {
      return Integer.valueOf(0).equals(claims.get(KAPPA))
          ? outcome.and(ground(KAPPA))
          : Outcome.rejected("its witness needs a partner, as kappa is not 0");
    }
    return outcome;
  }

  /** A multiple of a witness is one too, so its first entry is pinned to 1. */
  private boolean isWord(LightWord light) {
    return light.word().startsWithOne() && judge.isWord(light, judge.weight(light.word()));
  }

  private int lightest(List<Side> sides) {
    return judge.witnesses.words().values().stream()
        .filter(light -> sides.contains(light.side()) && isWord(light))
        .mapToInt(light -> judge.weight(light.word()))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private Outcome purity(@Nullable Object claimed) {
    Outcome outcome = ground(DELTA);
    for (Quantity classical : List.of(D_X, D_Z)) {
      outcome = claims.has(classical) ? outcome.and(ground(classical)) : outcome;
    }
    Integer delta = claims.number(DELTA);
    if (outcome.failed() || delta == null) {
      return outcome.failed() ? outcome : outcome.and(Outcome.matching(claimed, null));
    }
    LightWord own = judge.witnesses.words().get(PURE);
    if (own != null && !(isWord(own) && judge.weight(own.word()) < delta)) {
      return Outcome.rejected("its witness is not a word lighter than delta");
    }
    boolean pure = lightest(judge.sides()) >= delta;
    return outcome
        .and(Outcome.matching(claimed, pure))
        .and(pure ? noWordBelow(judge.sides(), delta) : Outcome.PROVED);
  }

  private Outcome recoveries(Values source) {
    List<@Nullable List<Integer>> sets = source.recoverySets();
    List<Recovery> recoveries = judge.witnesses.recoveries();
    if (sets.size() != judge.n) {
      return Outcome.rejected("there are " + sets.size() + " sets for " + judge.n + " qudits");
    }
    if (recoveries.isEmpty()) {
      return Outcome.UNWITNESSED;
    }
    for (int i = 0; i < judge.n; i++) {
      if (!shows(recoveries.get(i), i, sets.get(i))) {
        return Outcome.rejected("the witness of qudit " + (i + 1) + " does not show its set");
      }
    }
    return Outcome.PROVED;
  }

  private boolean shows(Recovery recovery, int qudit, @Nullable List<Integer> helpers) {
    LightWord logical = recovery.logical();
    if (logical != null) {
      return helpers == null
          && logical.partner() != null
          && isWord(logical)
          && judge.support(logical.word()).allMatch(j -> j == qudit);
    }
    Check x = recovery.x();
    Check z = recovery.z();
    if (helpers != null && x != null && z != null) {
      return judge.isRecovery(x, z, qudit, helpers.size())
          && helpers.equals(
              judge
                  .support(x.word(), z.word())
                  .filter(j -> j != qudit)
                  .mapToObj(j -> j + 1)
                  .toList());
    }
    Check only = x == null ? z : x;
    return List.of().equals(helpers) && only != null && judge.isFrozen(only, x != null, qudit);
  }

  private Outcome leastSets(Values source) {
    Outcome outcome = Outcome.PROVED;
    for (List<Integer> set : source.recoverySets()) {
      outcome = set == null ? outcome : outcome.and(judge.noRecoveryBelow(set.size()));
    }
    return outcome;
  }

  private Outcome locality(@Nullable Object claimed) {
    Values source = claims.has(RECOVERY_SETS) ? claims : upperBounds;
    if (!source.has(RECOVERY_SETS)) {
      return ground(RECOVERY_SETS);
    }
    Outcome sets = attained(RECOVERY_SETS).asGround(RECOVERY_SETS.key()).and(leastSets(source));
    Integer largest = 0;
    for (List<Integer> set : source.recoverySets()) {
      largest = set == null || largest == null ? null : Math.max(largest, set.size());
    }
    return sets.failed() ? sets : sets.and(Outcome.matching(claimed, largest));
  }
}
