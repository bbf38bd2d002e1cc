package org.eaqlrc.analysis.internal.find;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.StabilizerDistance;
import org.eaqlrc.search.StabilizerRecoverySet;
import org.eaqlrc.search.StabilizerRecoverySets;
import org.jspecify.annotations.Nullable;

/** Analyses a code with general generators. The paper's two bounds are not proved for those. */
public final class StabilizerAnalyzer extends Analyzer {
  private final StabilizerCode code;
  private final Combinations generators;

  private final Function<Budget, Optional<StabilizerDistance>> distance;

  /** The distance is searched for, unless it is given, joined from shares. */
  public StabilizerAnalyzer(
      Claims claims, @Nullable Supplier<Optional<StabilizerDistance>> joined, Set<Option> options) {
    super(claims, options);
    code = claims.stabilizerCode();
    generators = new Combinations(code.generators());
    distance = budget -> joined != null ? joined.get() : StabilizerDistance.of(code, budget);
  }

  @Override
  void findParameters() {
    findParameters(claims);
  }

  static void findParameters(Claims claims) {
    StabilizerCode code = claims.stabilizerCode();
    Matrix gram = code.commutation().matrix();
    claims.put(claims.kind.pairs(), Count.of(code.c(), new FoundRank(gram, 2 * code.c(), true)));
    claims.put(
        Quantity.KAPPA,
        Count.of(code.kappa(), new FoundRank(code.generators(), code.span().rank(), false)));
  }

  @Override
  void searchLocality(Budget budget) {
    StabilizerRecoverySets found = StabilizerRecoverySets.of(code, budget);
    for (int i = 0; i < code.n(); i++) {
      int qudit = i;
      found
          .get(i)
          .ifPresentOrElse(
              set -> offer(qudit, set.helpers(), set.size(), () -> recovery(set)),
              () ->
                  offerNone(
                      qudit, () -> word(code, code.undetectedError(qudit).orElseThrow(), true)));
    }
  }

  private Recovery recovery(StabilizerRecoverySet set) {
    Check second = set.isFrozen() ? null : generators.check(set.labels().row(1));
    return new Recovery(generators.check(set.labels().row(0)), second, null);
  }

  @Override
  boolean searchDistance(Budget budget) {
    StabilizerDistance found = distance.apply(budget).orElse(null);
    if (found == null) {
      claims.put(Quantity.DELTA, Weight.NONE);
      claims.put(Quantity.PURE, new Answer(null, null));
      return true;
    }
    offer(Quantity.DELTA, found.delta(), () -> word(code, found.witness(), code.kappa() > 0));
    purity(found.minimumWeight(), word(code, found.lightest(), false));
    return claims.isFinished(Quantity.PURE);
  }

  /** The label scaled to start with 1, and for a logical one a partner scaled to product 1. */
  static LightWord word(StabilizerCode code, int[] label, boolean logical) {
    FieldTables tables = FieldTables.of(code.field());
    tables.scale(label, tables.inverse(Word.of(label).values()[0]));
    if (!logical) {
      return new LightWord(Side.NORMALIZER, Word.of(label), null);
    }
    Matrix normalizer = code.normalizer();
    int[] products =
        normalizer.syndrome(Labels.checks(Matrix.of(code.field(), new int[][] {label})).row(0));
    int[] partner = normalizer.row(Word.of(products).positions()[0]);
    tables.scale(partner, tables.inverse(Labels.product(tables, label, partner)));
    return new LightWord(Side.NORMALIZER, Word.of(label), Word.of(partner));
  }
}
