package org.eaqlrc.search.internal.distance;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.structure.TannerGraph;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/** One space in a search for distances: the code, its stabilizers, and how far its sweeps are. */
final class DistanceSide {
  final String name;
  final int index;
  final Systematic code;
  final Planner planner;

  /**
   * A search keeps to these plans while they are cheap, and a share for longer, so that it joins
   * with the shares of version 0.1.0.
   */
  final Planner firstCut;

  /** The sparse rows of the code's checks, and of its partners' checks. */
  final Lazy<TannerGraph> graph;

  private final @Nullable Lazy<Systematic> stabilizers;

  /** The hinted lower bound on the distance. */
  final int claimed;

  final boolean logicalOnly;

  /** No circuit up to this weight would improve on the words that are known. */
  int seen;

  /** The number of the next random information set. */
  long trial;

  /** Estimated work on sweeps, and on random information sets. */
  double swept;

  double guessed;

  /** The space's code must not be zero. */
  DistanceSide(Space space, int index, Tuning tuning, Meter meter) {
    this.index = index;
    name = space.name();
    claimed = space.claimed();
    logicalOnly = space.logicalOnly();
    seen = claimed - 1;
    code = Systematic.of(space.code(), space.width());
    LinearCode partners = space.partners();
    stabilizers =
        partners == null ? null : new Lazy<>(() -> Systematic.of(partners.dual(), code.width));
    Matrix checks = space.code().parityCheck();
    Lazy<List<SparseWord>> trivial =
        new Lazy<>(
            () ->
                partners == null
                    ? List.of()
                    : LightestRows.of(partners, checks, code.width, meter));
    graph =
        new Lazy<>(
            () ->
                new TannerGraph(
                    code.n,
                    partners == null
                        ? SparseChecks.sparseRows(checks, code.width, meter)
                        : LightestRows.of(space.code(), partners.parityCheck(), code.width, meter),
                    trivial.get(),
                    meter));
    planner =
        new Planner(
                code,
                () -> SparseChecks.ofKernel(checks, code.width, meter),
                () -> Symmetry.of(spaces(), meter),
                tuning,
                meter)
            .forDistances(checks, () -> trivial.get().stream().filter(code::contains).toList())
            .widening(known -> known.with(graph.get(), spaces(), meter));
    firstCut = planner.firstCut();
  }

  List<Systematic> spaces() {
    return stabilizers == null ? List.of(code) : List.of(code, stabilizers.get());
  }

  /** Whether this codeword counts towards delta. */
  boolean isLogical(SparseWord word) {
    return stabilizers == null || !stabilizers.get().contains(word);
  }

  /** The lightest row and, if that is a stabilizer, the lightest row that is none. */
  List<SparseWord> firstWords() {
    List<SparseWord> words = new ArrayList<>();
    for (int row : Counting.sortedBy(code.rowWeights())) {
      SparseWord word = code.row(row);
      if (isLogical(word)) {
        words.add(word);
        break;
      } else if (words.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }
}
