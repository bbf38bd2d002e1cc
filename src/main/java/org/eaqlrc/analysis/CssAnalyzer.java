package org.eaqlrc.analysis;

import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.LOCALITY;
import static org.eaqlrc.analysis.Quantity.SINGLETON_BOUND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Findings.Helpers;
import org.eaqlrc.analysis.Witnesses.Grs;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.Hints;
import org.eaqlrc.search.MinimumWeight;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySet;
import org.eaqlrc.search.RecoverySets;
import org.jspecify.annotations.Nullable;

/** Analyses an EA-CSS code. */
final class CssAnalyzer extends Analyzer {
  private final EaCssCode code;
  private final Shortcuts shortcuts;
  private final BiFunction<Budget, Hints, CssDistances> distanceSearch;
  private final CssWitnesses witnesses;
  private final Map<Quantity, Distance> distances = new EnumMap<>(Quantity.class);
  private final List<@Nullable RecoverySet> sets = new ArrayList<>();

  /** What all searches so far know of one distance. */
  private record Distance(Range range, Side side, MinimumWeight lightest) {
    Distance with(Distance later) {
      Distance best = later.range.upper() < range.upper() ? later : this;
      int lower = Math.max(range.lower(), later.range.lower());
      return new Distance(new Range(lower, best.range.upper()), best.side, best.lightest);
    }
  }

  CssAnalyzer(EaCssCode code, Shortcuts shortcuts, Set<Option> options) {
    this(code, shortcuts, options, (budget, hints) -> CssDistances.of(code, budget, hints));
  }

  CssAnalyzer(
      EaCssCode code,
      Shortcuts shortcuts,
      Set<Option> options,
      BiFunction<Budget, Hints, CssDistances> distanceSearch) {
    super(options);
    this.distanceSearch = distanceSearch;
    this.code = code;
    this.shortcuts = shortcuts;
    witnesses = new CssWitnesses(code);
  }

  @Override
  List<Matrix> matrices() {
    return List.of(code.hx(), code.hz());
  }

  @Override
  void findParameters() {
    Values claims = findings.claims;
    claims.put(Quantity.Q, code.field().order());
    claims.put(Quantity.N, code.n());
    claims.put(Quantity.K_X, code.kX());
    claims.put(Quantity.K_Z, code.kZ());
    claims.put(Quantity.C, code.c());
    claims.put(Quantity.KAPPA, code.kappa());
    claims.put(
        Quantity.LOCALITY_BOUND,
        witnesses.hasWordOfWeightOne()
            ? null
            : Bounds.locality(code.n(), code.kX(), code.kZ(), witnesses.intersectionDimension()));
  }

  @Override
  boolean searchLocality(Budget budget) {
    keepBest(RecoverySets.of(code, budget, shortcuts.hints()));
    if (!findings.areSetsLeast() && exceedsTheorem3() && shortcuts.addTheorem3()) {
      keepBest(RecoverySets.of(code, budget.share(0), shortcuts.hints()));
    }
    return findings.areSetsLeast();
  }

  private boolean exceedsTheorem3() {
    Integer bound = findings.claims.number(Quantity.LOCALITY_BOUND);
    return bound != null
        && sets.stream().anyMatch(set -> set != null && set.size().upper() > bound);
  }

  private void keepBest(RecoverySets found) {
    if (sets.isEmpty()) {
      sets.addAll(Collections.nCopies(code.n(), null));
    }
    for (int i = 0; i < code.n(); i++) {
      RecoverySet set = found.get(i).orElse(null);
      if (findings.offer(i, set == null ? null : Helpers.of(set.helpers(), set.size()))) {
        sets.set(i, set);
      }
    }
  }

  @Override
  boolean searchDistance(Budget budget) {
    if (!sets.isEmpty() && !sets.contains(null)) {
      shortcuts.addTheorem4(
          sets.stream().filter(Objects::nonNull).map(RecoverySet::helpers).toArray(int[][]::new));
    }
    CssDistances found = distanceSearch.apply(budget, shortcuts.hints());
    keepBest(D_X, found.dX(), Side.CX);
    keepBest(D_Z, found.dZ(), Side.CZ);
    keepBest(DELTA, found.delta(), found.deltaIsInCodeX() ? Side.CX : Side.CZ);
    return distances.values().stream().allMatch(distance -> distance.range().isExact());
  }

  private void keepBest(Quantity quantity, Optional<MinimumWeight> found, Side side) {
    found.ifPresent(
        word -> distances.merge(quantity, new Distance(word.range(), side, word), Distance::with));
  }

  @Override
  void conclude() {
    if (!options.contains(Option.SKIP_DISTANCE)) {
      concludeDistances();
    }
    if (!sets.isEmpty()) {
      findings.concludeRecoverySets(localityAtLeast());
    }
    Derivation.complete(findings.claims);
    Range locality = findings.range(LOCALITY);
    if (locality != null && !locality.isExact()) {
      findings.unfinished.put(
          SINGLETON_BOUND, new Range(bound(locality.lower()), bound(locality.upper())));
    }
    for (Quantity quantity : Derivation.QUANTITIES) {
      if (!findings.has(quantity)
          && Derivation.inputs(quantity, findings.claims).stream().allMatch(findings::has)) {
        findings.unfinished.put(quantity, Findings.EITHER);
      }
    }
  }

  private void concludeDistances() {
    for (Quantity quantity : List.of(D_X, D_Z, DELTA)) {
      Distance distance = distances.get(quantity);
      if (distance == null) {
        findings.claims.put(quantity, null);
      } else {
        boolean logical = quantity == DELTA && code.kappa() > 0;
        findings.distance(
            quantity,
            distance.range(),
            witnesses.word(distance.side(), distance.lightest().word(), logical));
      }
    }
    distances.values().stream()
        .map(Distance::range)
        .reduce(Range::min)
        .ifPresentOrElse(findings::purity, () -> findings.claims.put(Quantity.PURE, null));
  }

  /** Theorem 4 read backwards: too small an r would put its bound below twice delta. */
  private int localityAtLeast() {
    Range delta = findings.range(DELTA);
    if (delta == null
        || options.contains(Option.NO_SHORTCUTS)
        || sets.stream().anyMatch(set -> set == null || set.isFrozen())) {
      return 0;
    }
    return IntStream.range(1, code.n())
        .filter(r -> bound(r) < 2 * delta.lower())
        .map(r -> r + 1)
        .max()
        .orElse(0);
  }

  private int bound(int r) {
    return Bounds.singleton(code.n(), code.kappa(), code.c(), Math.max(1, r));
  }

  @Override
  Map<String, Rank> ranks(Allowance allowance) {
    return witnesses.ranks(allowance);
  }

  @Override
  Recovery recovery(int qudit, Allowance allowance) {
    RecoverySet set = sets.get(qudit);
    return set == null ? witnesses.lost(qudit) : witnesses.recovery(set, allowance);
  }

  @Override
  Map<Side, Grs> reedSolomon() {
    return shortcuts.reedSolomon();
  }

  @Override
  Premises premises() {
    return shortcuts.premises();
  }
}
