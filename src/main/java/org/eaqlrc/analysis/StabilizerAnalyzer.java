package org.eaqlrc.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Findings.Helpers;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.StabilizerDistance;
import org.eaqlrc.search.StabilizerRecoverySet;
import org.eaqlrc.search.StabilizerRecoverySets;
import org.jspecify.annotations.Nullable;

/** Analyses a code with general generators. The paper's two bounds are not proved for those. */
final class StabilizerAnalyzer extends Analyzer {
  private final StabilizerCode code;
  private final List<@Nullable StabilizerRecoverySet> sets;
  private @Nullable StabilizerDistance distance;

  StabilizerAnalyzer(StabilizerCode code, Set<Option> options) {
    super(options);
    this.code = code;
    sets = new ArrayList<>(Collections.nCopies(code.n(), null));
  }

  @Override
  List<Matrix> matrices() {
    return List.of(code.generators());
  }

  @Override
  void findParameters() {
    findings.claims.put(Quantity.Q, code.field().order());
    findings.claims.put(Quantity.N, code.n());
    findings.claims.put(Quantity.C, code.c());
    findings.claims.put(Quantity.KAPPA, code.kappa());
  }

  @Override
  boolean searchLocality(Budget budget) {
    StabilizerRecoverySets found = StabilizerRecoverySets.of(code, budget);
    for (int i = 0; i < code.n(); i++) {
      StabilizerRecoverySet set = found.get(i).orElse(null);
      if (findings.offer(i, set == null ? null : Helpers.of(set.helpers(), set.size()))) {
        sets.set(i, set);
      }
    }
    return findings.areSetsLeast();
  }

  @Override
  boolean searchDistance(Budget budget) {
    StabilizerDistance found = StabilizerDistance.of(code, budget).orElse(null);
    if (distance == null || (found != null && width(found.delta()) <= width(distance.delta()))) {
      distance = found;
    }
    return distance == null || (distance.delta().isExact() && distance.isPure().isPresent());
  }

  private static int width(Range range) {
    return range.upper() - range.lower();
  }

  @Override
  void conclude() {
    if (distance != null) {
      findings.distance(
          Quantity.DELTA, distance.delta(), word(distance.witness(), code.kappa() > 0));
      findings.purity(distance.minimumWeight());
      if (Boolean.FALSE.equals(findings.claims.get(Quantity.PURE))) {
        findings.words.put(Quantity.PURE, word(distance.lightest(), false));
      }
    } else if (!options.contains(Option.SKIP_DISTANCE)) {
      findings.claims.put(Quantity.DELTA, null);
      findings.claims.put(Quantity.PURE, null);
    }
    if (!findings.helpers.isEmpty()) {
      findings.concludeRecoverySets(0);
    }
  }

  /** The label scaled to start with 1, and for a logical one a partner scaled to product 1. */
  private LightWord word(int[] label, boolean logical) {
    FieldTables tables = FieldTables.of(code.field());
    tables.scale(label, tables.inverse(Word.of(label).values()[0]));
    if (!logical) {
      return new LightWord(Side.NORMALIZER, Word.of(label), null);
    }
    int[] partner = code.partner(label).orElseThrow();
    tables.scale(partner, tables.inverse(Labels.product(tables, label, partner)));
    return new LightWord(Side.NORMALIZER, Word.of(label), Word.of(partner));
  }

  @Override
  Map<String, Rank> ranks(Allowance allowance) {
    Matrix generators = code.generators();
    double cost =
        Allowance.rankCost(generators, code.span().rank())
            + Allowance.rankCost(code.commutation().matrix(), 2 * code.c())
            + (double) generators.rows() * generators.rows() * generators.columns();
    Map<String, Rank> ranks = new LinkedHashMap<>();
    if (allowance.spend(cost)) {
      ranks.put(Witnesses.GENERATORS, rank(code.span(), false));
      ranks.put(Witnesses.GRAM, rank(code.commutation(), true));
    }
    return ranks;
  }

  @Override
  Recovery recovery(int qudit, Allowance allowance) {
    StabilizerRecoverySet set = sets.get(qudit);
    if (set == null) {
      return new Recovery(null, null, word(code.undetectedError(qudit).orElseThrow(), true));
    }
    List<Check> checks =
        Arrays.stream(set.labels().toArray())
            .map(label -> check(code.span(), label, allowance))
            .toList();
    return new Recovery(checks.get(0), set.isFrozen() ? null : checks.get(1), null);
  }
}
