package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;

/**
 * A least recovery set for each qudit: the least union of the supports of two dual words through it
 * (Theorem 2). The sets do not depend on the thread count.
 */
public final class RecoverySets {
  private final List<Optional<RecoverySet>> sets;

  private RecoverySets(List<Optional<RecoverySet>> sets) {
    this.sets = sets;
  }

  /** Searches for least recovery sets. */
  public static RecoverySets of(EaCssCode code, Budget budget) {
    return of(code, budget, Hints.none());
  }

  /** Searches for least recovery sets, with outside knowledge. */
  public static RecoverySets of(EaCssCode code, Budget budget, Hints hints) {
    List<Optional<RecoverySet>> sets = new ArrayList<>();
    for (int i = 0; i < code.n(); i++) {
      sets.add(Subsets.recover(code, i, hints.lowerRecovery, budget));
    }
    return new RecoverySets(sets);
  }

  /**
   * Searches for the least recovery sets of a classical code (Lemma 1). The two words of each are
   * one and the same word of the dual code, and none is frozen.
   */
  public static RecoverySets of(LinearCode code, Budget budget) {
    return of(EaCssCode.of(code), budget);
  }

  /** A least recovery set of this qudit, counted from 0; empty if it has none. */
  public Optional<RecoverySet> get(int qudit) {
    return sets.get(Require.index(qudit, sets.size(), "qudit"));
  }

  /** The size of the largest of the least recovery sets; empty if a qudit has none. */
  public Optional<Range> locality() {
    Range locality = Range.exactly(0);
    for (Optional<RecoverySet> set : sets) {
      if (set.isEmpty()) {
        return Optional.empty();
      }
      locality = locality.max(set.get().size());
    }
    return Optional.of(locality);
  }
}
