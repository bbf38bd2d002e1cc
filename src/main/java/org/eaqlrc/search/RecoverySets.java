package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.locality.LocalitySearch;
import org.eaqlrc.search.internal.locality.Recovery;
import org.eaqlrc.search.internal.methods.Tuning;

/**
 * A least recovery set for each qudit: the least union of the supports of two dual words through it
 * (Theorem 2). The sets do not depend on the thread count.
 */
public final class RecoverySets {
  private final List<Optional<RecoverySet>> sets = new ArrayList<>();

  RecoverySets(EaCssCode code, int[] qudits, Budget budget, Hints hints, Tuning tuning) {
    FieldTables tables = FieldTables.of(code.field());
    List<Optional<Recovery>> found =
        LocalitySearch.of(code, qudits, hints.knowledge(), budget, tuning).run();
    for (Optional<Recovery> each : found) {
      int qudit = sets.size();
      sets.add(each.map(set -> new RecoverySet(tables, qudit, set)));
    }
    assert Witnesses.areChecked(code, sets);
  }

  /** Searches for least recovery sets. */
  public static RecoverySets of(EaCssCode code, Budget budget) {
    return of(code, budget, Hints.none());
  }

  /** Searches for least recovery sets, with outside knowledge. */
  public static RecoverySets of(EaCssCode code, Budget budget, Hints hints) {
    return new RecoverySets(code, Counting.range(code.n()), budget, hints, Tuning.DEFAULT);
  }

  /**
   * Searches for least recovery sets of these qudits, counted from 0. Each other qudit gets the
   * best set that turned up on the way, with a range that may be open.
   */
  public static RecoverySets of(EaCssCode code, int[] qudits, Budget budget) {
    return new RecoverySets(code, qudits, budget, Hints.none(), Tuning.DEFAULT);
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
