package org.eaqlrc.analysis.internal.find;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Derivation;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Groups;
import org.eaqlrc.search.LeastSet;
import org.eaqlrc.search.Range;

/** Adds the groups for several erasures to the claims about a code. */
public final class GroupFinder {
  private GroupFinder() {}

  /** Searches, and claims the groups and the locality that they give. */
  public static void find(Claims claims, int erasures, Budget budget) {
    Require.that(claims.kind != Kind.SUBSYSTEM, "groups are not defined for a subsystem code");
    Groups groups =
        Halt.attempt(() -> Groups.of(claims.stabilizerCode(), erasures, budget))
            .flatMap(found -> found)
            .orElse(null);
    claims.put(Quantity.ERASURES, Count.of(erasures, null));
    if (groups == null) {
      claims.put(Quantity.GROUPS, new Count(new Range(erasures, claims.n()), null, false));
      claims.put(
          Quantity.GROUP_LOCALITY, new Count(new Range(0, claims.n() - erasures), null, false));
      return;
    }
    List<Helpers> each = new ArrayList<>();
    for (int i = 0; i < claims.n(); i++) {
      LeastSet set = groups.get(i).orElse(null);
      each.add(
          set == null
              ? Helpers.group(null, null)
              : Helpers.group(Analyzer.list(set.qudits()), set.size()));
    }
    Sets sets = new Sets(each, new Sets(each, false).sizes().allMatch(Range::isExact));
    claims.put(Quantity.GROUPS, sets);
    claims.put(Quantity.GROUP_LOCALITY, Count.in(Derivation.groupLocality(sets, claims)));
  }
}
