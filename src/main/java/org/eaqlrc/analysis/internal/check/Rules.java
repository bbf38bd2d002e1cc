package org.eaqlrc.analysis.internal.check;

import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.GROUPS;
import static org.eaqlrc.analysis.Quantity.KAPPA;
import static org.eaqlrc.analysis.Quantity.PURE;
import static org.eaqlrc.analysis.Quantity.RECOVERY_SETS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.Verdict;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Derivation;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.analysis.internal.claims.Statement;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** What each quantity's label rests on: a witness, a lower bound, or other claims. */
final class Rules {
  private final Judge judge;
  private final Claims claims;
  private final Minima minima;
  private final Lazy<GroupJudge> groups;
  private final @Nullable Claims rival;
  private final Map<Quantity, Label> labels = new EnumMap<>(Quantity.class);

  Rules(Judge judge, Minima minima, Lazy<GroupJudge> groups, @Nullable Claims rival) {
    this.judge = judge;
    this.claims = judge.claims;
    this.minima = minima;
    this.groups = groups;
    this.rival = rival;
  }

  /** The label of a claim. That of an unfinished one speaks of its upper end. */
  Label label(Quantity quantity) {
    Label label = labels.get(quantity);
    if (label == null) {
      Statement statement = claims.get(quantity).orElseThrow().statement();
      label = Halt.attempt(() -> judge(quantity, statement)).orElse(Label.UNWITNESSED);
      labels.put(quantity, label);
    }
    return label;
  }

  private Label judge(Quantity quantity, Statement statement) {
    if (statement instanceof Sets sets) {
      return sets(quantity, sets);
    }
    if (statement instanceof Weight weight) {
      return distance(quantity, weight);
    }
    if (!statement.isFinished()) {
      if (quantity == GROUPS || quantity == Quantity.GROUP_LOCALITY) {
        return Label.PROVED;
      }
      boolean sets = claims.get(RECOVERY_SETS, Sets.class).isPresent();
      return claims.isFinished(KAPPA)
          ? ground(KAPPA).and(sets ? judge.recoveries() : Label.PROVED)
          : Label.UNWITNESSED;
    }
    Object claimed = statement.json();
    return switch (quantity) {
      case Q -> Label.matching(claimed, judge.arithmetic.order());
      case N -> Label.matching(claimed, judge.n);
      case ERASURES -> Label.PROVED;
      case K_X, K_Z, C, KAPPA, LOCALITY_BOUND, GAUGE_QUDITS -> judge.parameter(quantity, claimed);
      case PURE -> purity(claimed);
      case LOCALITY -> locality(claimed);
      case GROUP_LOCALITY -> groupLocality(claimed);
      default -> derived(quantity, claimed);
    };
  }

  private Label ground(Quantity quantity) {
    return claims.isFinished(quantity)
        ? label(quantity).asGround(quantity.key())
        : Label.rejected("it needs a claim for " + quantity.key());
  }

  private Label derived(Quantity quantity, @Nullable Object claimed) {
    Label inputs =
        Derivation.inputs(quantity, claims).stream()
            .map(this::ground)
            .reduce(Label.PROVED, Label::and);
    if (inputs.status() == Verdict.Status.SEARCHED) {
      inputs = new Label(inputs.status(), "follows from claims that rest on a search");
    }
    return inputs.failed() || inputs.status() == Verdict.Status.UNWITNESSED
        ? inputs
        : inputs.and(Label.matching(claimed, Derivation.value(quantity, claims).json()));
  }

  private Label distance(Quantity quantity, Weight claim) {
    List<Side> sides =
        switch (quantity) {
          case D_X, LOGICAL_WEIGHT_Z -> List.of(Side.CX);
          case D_Z, LOGICAL_WEIGHT_X -> List.of(Side.CZ);
          default -> claims.kind.sides();
        };
    boolean classical = quantity == D_X || quantity == D_Z;
    Integer weight = claim.json();
    LightWord light = claim.word();
    if (weight == null || light == null) {
      return classical || quantity == DELTA
          ? zeroCodes(sides)
          : noLogicals("it is null, but kappa is not 0");
    }
    boolean logical = !classical && light.partner() != null;
    if (!sides.contains(light.side())
        || !judge.isWord(light)
        || !(logical || classical || quantity == DELTA)) {
      return Label.rejected("its witness is not a word of the kind that it must be");
    }
    Label label = Label.matching(weight, judge.weight(light.word()));
    if (!classical && !logical) {
      label = noLogicals("its witness needs a partner, as kappa is not 0").and(label);
    }
    return label.failed() || !claim.isFinished()
        ? label
        : minima.noWordBelow(sides, logical, weight).and(label);
  }

  private Label noLogicals(String otherwise) {
    return claims.number(KAPPA).equals(Optional.of(0)) ? ground(KAPPA) : Label.rejected(otherwise);
  }

  /** A general code has no normalizer exactly when c is n. A subsystem code always has words. */
  private Label zeroCodes(List<Side> sides) {
    Label label = Label.PROVED;
    for (Side side : sides) {
      int zero = side == Side.NORMALIZER ? judge.n : 0;
      label = claims.kind == Kind.SUBSYSTEM ? label : label.and(ground(side.dimension()));
      if (!label.failed() && !claims.number(side.dimension()).equals(Optional.of(zero))) {
        return Label.rejected("it is null, but the code has nonzero words");
      }
    }
    return label;
  }

  private Label purity(@Nullable Object claimed) {
    Label label =
        Stream.of(D_X, D_Z)
            .filter(claims::isFinished)
            .map(this::ground)
            .filter(Label::failed)
            .reduce(ground(DELTA), Label::and);
    Integer delta = claims.number(DELTA).orElse(null);
    if (label.failed() || delta == null) {
      return label.failed() ? label : label.and(Label.matching(claimed, null));
    }
    LightWord own = claims.word(PURE).orElse(null);
    if (own != null && !(judge.isWord(own) && judge.weight(own.word()) < delta)) {
      return Label.rejected("its witness is not a word lighter than delta");
    }
    boolean pure =
        minima.lightest(Stream.of(claims), claims.kind.sides(), false).stream()
            .allMatch(light -> judge.weight(light.word()) >= delta);
    label = label.and(Label.matching(claimed, pure));
    return pure && !label.failed()
        ? minima.noWordBelow(claims.kind.sides(), false, delta).and(label)
        : label;
  }

  private Label sets(Quantity quantity, Sets sets) {
    Label attained = quantity == GROUPS ? groups.get().attained(sets) : judge.recoveries();
    if (attained.failed() || !sets.isFinished()) {
      return attained;
    }
    if (quantity == GROUPS) {
      return groups.get().least(sets, rival).and(attained);
    }
    return attained.equals(Label.UNWITNESSED) ? attained : minima.leastSets(sets);
  }

  private Label locality(@Nullable Object claimed) {
    Sets sets = claims.get(RECOVERY_SETS, Sets.class).orElse(null);
    Label label =
        sets == null ? ground(RECOVERY_SETS) : judge.recoveries().asGround(RECOVERY_SETS.key());
    if (sets == null || label.failed()) {
      return label;
    }
    Range largest = sets.largest();
    label = label.and(Label.matching(claimed, largest == null ? null : largest.upper()));
    return largest == null || !label.equals(Label.PROVED) ? label : minima.largestSet(sets);
  }

  /** Where other groups are unfinished, only the search shows that the largest is least. */
  private Label groupLocality(@Nullable Object claimed) {
    Sets sets = claims.get(GROUPS, Sets.class).orElse(null);
    Label label = sets == null ? ground(GROUPS) : label(GROUPS).asGround(GROUPS.key());
    if (sets == null || label.failed()) {
      return label;
    }
    Range shown = Derivation.groupLocality(sets, claims);
    return label
        .and(Label.matching(claimed, shown == null ? null : shown.upper()))
        .and(sets.isFinished() ? Label.PROVED : Label.searched("no smaller group exists"));
  }
}
