package org.eaqlrc.analysis.internal.find;

import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.LOCALITY;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.check.Premises;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Derivation;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.family.Construction;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.MinimumWeight;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySet;
import org.eaqlrc.search.RecoverySets;
import org.jspecify.annotations.Nullable;

/** Analyses an EA-CSS code. */
public final class CssAnalyzer extends Analyzer {
  private static final List<Quantity> DISTANCES = List.of(D_X, D_Z, DELTA);

  private final EaCssCode code;
  private final Shortcuts shortcuts;
  private final @Nullable Construction construction;
  private final Combinations rowsX;
  private final Combinations rowsZ;
  private final @Nullable CssDistances joined;

  /** The distances are searched for, unless they are given, joined from shares. */
  public CssAnalyzer(
      EaCssCode code,
      @Nullable Construction construction,
      @Nullable CssDistances joined,
      Set<Option> options) {
    super(Claims.about(code), options);
    this.code = code;
    this.joined = joined;
    boolean searches = !options.containsAll(Set.of(Option.SKIP_DISTANCE, Option.SKIP_LOCALITY));
    boolean on = searches && joined == null && !options.contains(Option.NO_SHORTCUTS);
    shortcuts = new Shortcuts(code, on, claims.reedSolomon);
    this.construction = on ? construction : null;
    rowsX = new Combinations(code.hx());
    rowsZ = new Combinations(code.hz());
  }

  @Override
  public Premises premises() {
    return shortcuts.premises();
  }

  @Override
  void findParameters() {
    int n = code.n();
    claims.put(Quantity.K_X, Count.of(code.kX(), new FoundRank(code.hx(), n - code.kX(), false)));
    claims.put(Quantity.K_Z, Count.of(code.kZ(), new FoundRank(code.hz(), n - code.kZ(), false)));
    claims.put(
        Quantity.C, Count.of(code.c(), new FoundRank(code.defect().matrix(), code.c(), true)));
    claims.put(Quantity.KAPPA, Count.of(code.kappa(), null));
    Matrix stack = code.hx().stack(code.hz());
    int rank = code.hx().equals(code.hz()) ? n - code.kX() : stack.rank();
    boolean bounded = isCovered(code.hx()) && isCovered(code.hz());
    Integer bound = bounded ? Bounds.locality(n, code.kX(), code.kZ(), n - rank) : null;
    claims.put(Quantity.LOCALITY_BOUND, Count.of(bound, new FoundRank(stack, rank, false)));
    shortcuts.recognise();
    if (construction != null) {
      shortcuts.add(construction);
    }
  }

  private static boolean isCovered(Matrix m) {
    BitSet covered = new BitSet();
    for (int i = 0; i < m.rows() && covered.nextClearBit(0) < m.columns(); i++) {
      for (int j : m.support(i)) {
        covered.set(j);
      }
    }
    return covered.cardinality() == m.columns();
  }

  private static boolean isZero(Matrix m, int column) {
    return IntStream.range(0, m.rows()).allMatch(i -> m.get(i, column) == 0);
  }

  @Override
  void searchLocality(Budget budget) {
    offer(RecoverySets.of(code, budget, shortcuts.hints()));
    int bound = claims.number(Quantity.LOCALITY_BOUND).orElse(code.n());
    if (!areSetsLeast()
        && new Sets(sets, false).sizes().anyMatch(size -> size.upper() > bound)
        && shortcuts.addTheorem3()) {
      offer(RecoverySets.of(code, budget.share(0), shortcuts.hints()));
    }
  }

  private void offer(RecoverySets found) {
    for (int i = 0; i < code.n(); i++) {
      int qudit = i;
      found
          .get(i)
          .ifPresentOrElse(
              set -> offer(qudit, set.helpers(), set.size(), () -> recovery(set)),
              () -> offerNone(qudit, () -> unit(qudit)));
    }
  }

  private Recovery recovery(RecoverySet set) {
    return new Recovery(rowsX.check(set.wordX()), rowsZ.check(set.wordZ()), null);
  }

  private LightWord unit(int qudit) {
    int[] unit = new int[code.n()];
    unit[qudit] = 1;
    return word(isZero(code.hx(), qudit) ? Side.CX : Side.CZ, unit, true);
  }

  @Override
  boolean searchDistance(Budget budget) {
    List<List<Integer>> all = sets.stream().map(Helpers::qudits).filter(Objects::nonNull).toList();
    if (all.size() == code.n()) {
      shortcuts.addTheorem4(all);
    }
    CssDistances found = joined != null ? joined : CssDistances.of(code, budget, shortcuts.hints());
    offer(D_X, found.dX(), Side.CX);
    offer(D_Z, found.dZ(), Side.CZ);
    offer(DELTA, found.delta(), found.deltaIsInCodeX() ? Side.CX : Side.CZ);
    return DISTANCES.stream().allMatch(claims::isFinished);
  }

  private void offer(Quantity quantity, Optional<MinimumWeight> found, Side side) {
    boolean logical = quantity == DELTA && code.kappa() > 0;
    found.ifPresentOrElse(
        least -> offer(quantity, least.range(), () -> word(side, least.word(), logical)),
        () -> claims.put(quantity, Weight.NONE));
  }

  /** A logical operator's partner is a basis word of the other code, scaled to product 1. */
  LightWord word(Side side, int[] word, boolean logical) {
    if (!logical) {
      return new LightWord(side, Word.of(word), null);
    }
    Matrix others = (side == Side.CX ? code.codeZ() : code.codeX()).generator();
    Word products = Word.of(others.syndrome(word));
    int[] partner = others.row(products.positions()[0]);
    FieldTables.of(code.field()).scale(partner, code.field().inverse(products.values()[0]));
    return new LightWord(side, Word.of(word), Word.of(partner));
  }

  @Override
  void conclude(Budget budget, Duration searched) {
    if (claims.get(DELTA).isPresent()) {
      if (claims.get(DELTA, Weight.class).isPresent()) {
        Halt.finishes(() -> new LogicalWeights(this, code).find(budget, searched));
      }
      if (options.contains(Option.LOGICAL_WEIGHTS)) {
        leaveOpenIfMissing(Quantity.LOGICAL_WEIGHT_X, Quantity.LOGICAL_WEIGHT_Z);
      }
      DISTANCES.stream()
          .flatMap(distance -> claims.range(distance).stream())
          .reduce(Range::min)
          .ifPresentOrElse(
              lightest -> purity(lightest, null),
              () -> claims.put(Quantity.PURE, new Answer(null, null)));
    }
    claims
        .range(LOCALITY)
        .filter(r -> !sets.isEmpty())
        .map(r -> new Range(Math.max(r.lower(), localityAtLeast()), r.upper()))
        .ifPresent(r -> claims.put(LOCALITY, Count.in(r)));
    Derivation.complete(claims);
  }

  /** Theorem 4 read backwards: too small an r would put its bound below twice delta. */
  private int localityAtLeast() {
    if (options.contains(Option.NO_SHORTCUTS)
        || sets.stream().anyMatch(set -> List.of().equals(set.qudits()))) {
      return 0;
    }
    return claims.range(DELTA).stream()
        .flatMapToInt(
            delta ->
                IntStream.range(1, code.n())
                    .filter(r -> Derivation.singleton(claims, r) < 2 * delta.lower()))
        .map(r -> r + 1)
        .max()
        .orElse(0);
  }
}
