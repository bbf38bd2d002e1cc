package org.eaqlrc.analysis.internal.find;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.check.Premises;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Undecided;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** Runs the searches for one kind of code within one budget, and states what they found. */
public abstract class Analyzer {
  /** Most localities are found in a quarter of this time, and they then bound the distance. */
  private static final Duration FIRST_TRY = Duration.ofSeconds(12);

  final Claims claims;
  final Set<Option> options;
  final List<Helpers> sets = new ArrayList<>();

  Analyzer(Claims claims, Set<Option> options) {
    this.claims = claims;
    this.options = options;
  }

  /** Claims what needs no search. */
  abstract void findParameters();

  /** Searches, or searches again, and offers a set for each qudit. */
  abstract void searchLocality(Budget budget);

  /** Searches, or searches again, and says whether every distance is now exact. */
  abstract boolean searchDistance(Budget budget);

  /** Claims what follows from the searches, which took this long. */
  void conclude(Budget budget, Duration searched) {}

  /** What was asked for. */
  public final Set<Option> options() {
    return options;
  }

  /** The lower bounds that theorems gave the searches. */
  public Premises premises() {
    return Premises.NONE;
  }

  /** Claims the parameters. If their eliminations are ended, all of them stay unfinished. */
  public final Claims begin() {
    claims.put(Quantity.Q, Count.of(claims.field().order(), null));
    claims.put(Quantity.N, Count.of(claims.n(), null));
    if (!Halt.finishes(this::findParameters)) {
      claims.kind.ranks().keySet().forEach(this::leaveOpen);
      leaveOpen(Quantity.KAPPA);
    }
    return claims;
  }

  /** Runs the searches, after {@link #begin}. What an ended elimination holds up stays open. */
  public final Claims search(Budget budget) {
    long start = System.nanoTime();
    if (claims.isFinished(Quantity.KAPPA)) {
      Halt.finishes(() -> alternate(budget));
    }
    if (!sets.isEmpty()) {
      Sets all = new Sets(sets, areSetsLeast());
      claims.put(Quantity.RECOVERY_SETS, all);
      claims.put(Quantity.LOCALITY, Count.in(all.largest()));
    }
    if (!options.contains(Option.SKIP_LOCALITY)) {
      leaveOpenIfMissing(Quantity.RECOVERY_SETS, Quantity.LOCALITY);
    }
    if (!options.contains(Option.SKIP_DISTANCE)) {
      leaveOpenIfMissing(Quantity.D_X, Quantity.D_Z, Quantity.DELTA, Quantity.PURE);
    }
    conclude(budget, Duration.ofNanos(System.nanoTime() - start));
    return claims;
  }

  final void leaveOpenIfMissing(Quantity... quantities) {
    Stream.of(quantities)
        .filter(claims.kind.quantities()::contains)
        .filter(quantity -> claims.get(quantity).isEmpty())
        .forEach(this::leaveOpen);
  }

  /** Claims no more than every code of this length allows. */
  private void leaveOpen(Quantity quantity) {
    int n = claims.n();
    claims.put(
        quantity,
        switch (quantity) {
          case PURE -> new Undecided();
          case K_X, K_Z, C, KAPPA, GAUGE_QUDITS -> new Count(new Range(0, n), null, false);
          case LOCALITY_BOUND, RECOVERY_SETS, LOCALITY ->
              new Count(new Range(0, n - 1), null, false);
          default -> new Count(new Range(1, n), null, false);
        });
  }

  /** Neither search may starve the other, and time that one leaves goes to the other. */
  private void alternate(Budget budget) {
    boolean distance = !options.contains(Option.SKIP_DISTANCE);
    if (!options.contains(Option.SKIP_LOCALITY)) {
      searchLocality(distance ? budget.atMost(FIRST_TRY).share(0.25) : budget);
    }
    if (distance) {
      boolean done = searchDistance(areSetsLeast() ? budget : budget.share(0.5));
      if (!areSetsLeast() && !budget.isExhausted()) {
        searchLocality(budget);
      }
      if (!done && !budget.isExhausted()) {
        searchDistance(budget);
      }
    }
  }

  final boolean areSetsLeast() {
    return sets.stream().map(Helpers::size).allMatch(size -> size == null || size.isExact());
  }

  /** Takes in a set for a qudit. Qudits come in order; a repeated search only narrows a range. */
  final void offer(int qudit, int[] helpers, Range size, Supplier<Recovery> witness) {
    Helpers found = new Helpers(list(helpers), size, new Lazy<>(witness));
    if (qudit == sets.size()) {
      sets.add(found);
      return;
    }
    Range known = Objects.requireNonNull(sets.get(qudit).size());
    Helpers best = size.isExact() || size.upper() < known.upper() ? found : sets.get(qudit);
    sets.set(qudit, new Helpers(best.qudits(), meet(known, size), best.witness()));
  }

  /** Takes in that a qudit has no set, as this logical operator acts on it alone. */
  final void offerNone(int qudit, Supplier<LightWord> logical) {
    if (qudit == sets.size()) {
      sets.add(new Helpers(null, null, new Lazy<>(() -> new Recovery(null, null, logical.get()))));
    }
  }

  /** Takes in a least weight, and keeps the lightest word that any search has found. */
  final void offer(Quantity quantity, Range range, Supplier<LightWord> word) {
    Range known = claims.range(quantity).orElse(range);
    LightWord best =
        claims.word(quantity).filter(old -> known.upper() <= range.upper()).orElseGet(word);
    claims.put(quantity, new Weight(meet(known, range), best));
  }

  private static Range meet(Range a, Range b) {
    return new Range(a.max(b).lower(), a.min(b).upper());
  }

  /** Claims purity: whether delta is the least weight of a word, stabilizers included. */
  final void purity(Range lightest, @Nullable LightWord word) {
    int delta = claims.number(Quantity.DELTA).orElse(0);
    boolean pure = lightest.upper() >= delta;
    boolean decided = delta > 0 && (!pure || lightest.lower() >= delta);
    claims.put(Quantity.PURE, decided ? new Answer(pure, pure ? null : word) : new Undecided());
  }

  static List<Integer> list(int[] numbers) {
    return Arrays.stream(numbers).boxed().toList();
  }
}
