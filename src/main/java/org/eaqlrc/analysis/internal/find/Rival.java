package org.eaqlrc.analysis.internal.find;

import java.util.EnumSet;
import java.util.Set;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claim;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.code.SubsystemCode;
import org.eaqlrc.search.Budget;

/**
 * Searches again for what some claims say, so that a false lower bound meets its counterexample.
 */
public final class Rival {
  private Rival() {}

  /** What the fast searches find for those claims that still rest on a search. */
  public static Claims of(Claims labelled, Budget budget) {
    Set<Quantity> open = EnumSet.noneOf(Quantity.class);
    for (Claim claim : labelled.all()) {
      if (claim.label().isOpen()) {
        open.add(claim.quantity());
      }
    }
    boolean groups = open.contains(Quantity.GROUPS) || open.contains(Quantity.GROUP_LOCALITY);
    Set<Option> options = EnumSet.noneOf(Option.class);
    if (!open.contains(Quantity.RECOVERY_SETS) && !open.contains(Quantity.LOCALITY)) {
      options.add(Option.SKIP_LOCALITY);
    }
    if (open.stream().noneMatch(q -> q == Quantity.PURE || labelled.word(q).isPresent())) {
      options.add(Option.SKIP_DISTANCE);
    }
    if (open.contains(Quantity.LOGICAL_WEIGHT_X) || open.contains(Quantity.LOGICAL_WEIGHT_Z)) {
      options.add(Option.LOGICAL_WEIGHTS);
    }

    Analyzer analyzer =
        switch (labelled.kind) {
          case CSS -> new CssAnalyzer(labelled.cssCode(), null, null, options);
          case SUBSYSTEM ->
              new SubsystemAnalyzer(SubsystemCode.of(labelled.matrices.get(0)), options);
          default ->
              new StabilizerAnalyzer(
                  Claims.about(Kind.GENERAL, labelled.matrices.get(0), labelled.stabilizerCode()),
                  null,
                  options);
        };
    analyzer.begin();
    Claims found = analyzer.search(groups ? budget.share(0.5) : budget);
    if (groups) {
      GroupFinder.find(found, labelled.number(Quantity.ERASURES).orElseThrow(), budget);
    }
    return found;
  }
}
