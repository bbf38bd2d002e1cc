package org.eaqlrc.search.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eaqlrc.core.Branching;
import org.eaqlrc.core.Exclusion;
import org.eaqlrc.core.LowerBound;
import org.eaqlrc.core.Sweep;
import org.eaqlrc.core.Symmetry;
import org.eaqlrc.core.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Branches on a check that the partial word fails. A word that fails a logical is nonzero somewhere
 * on it, so the search starts at each of those positions, or at one for each orbit of them.
 */
final class BranchingPlan implements Plan {
  /** A part should take about this long, for the sake of the threads and the progress. */
  private static final double PART_NANOS = 20e6;

  private static final int MOST_PARTS = 2048;

  /** How many nodes of each depth the estimate follows. */
  private static final int SAMPLE = 96;

  private final Task task;
  private final int w;
  private final Tree tree;
  private final List<Start> starts = new ArrayList<>();
  private final double searchNanos;

  /**
   * A position, the pattern with 1 there and 0 on the earlier orbits, and the rest of its orbit.
   */
  private record Start(int position, Cases cases, List<Step> orbit) {}

  BranchingPlan(Task task, int w, Tree tree, List<int[]> images) {
    this.task = task;
    this.w = w;
    this.tree = tree;
    BitSet cleared = new BitSet();
    for (int j = 0; j < task.length(); j++) {
      if (!cleared.get(j) && Vectors.weight(task.logicals.column(j)) > 0) {
        int[] pattern = new int[task.length()];
        Arrays.setAll(pattern, k -> cleared.get(k) ? 0 : Tree.FREE);
        pattern[j] = 1;
        starts.add(new Start(j, new Cases(pattern), Step.orbit(j, images, cleared)));
      }
    }
    searchNanos = tree.nanos(starts.stream().map(start -> start.cases.pattern).toList(), w, SAMPLE);
  }

  /** Symmetries are sought only where checking one costs less than the search without them. */
  static Plan of(Task task, int w) {
    Tree tree = new Tree(task);
    BranchingPlan plain = new BranchingPlan(task, w, tree, List.of());
    if (plain.starts.size() < 2
        || plain.searchNanos < task.symmetryNanos() + Costs.SEEKING_SYMMETRIES) {
      return plain;
    }
    BranchingPlan symmetric = new BranchingPlan(task, w, tree, task.symmetries());
    return symmetric.nanos() < plain.nanos() ? symmetric : plain;
  }

  @Override
  public double nanos() {
    long symmetries =
        starts.stream()
            .flatMap(start -> start.orbit.stream())
            .map(Step::symmetry)
            .distinct()
            .count();
    return searchNanos + symmetries * task.symmetryNanos() + 3 * task.copyNanos();
  }

  @Override
  public @Nullable LowerBound run(Parts parts) {
    Branching search = Branching.of(task.problem());
    List<Cases> roots = starts.stream().map(Start::cases).toList();
    int count = (int) Math.min(MOST_PARTS, searchNanos / PART_NANOS);
    List<Cases> leaves = Cases.cut(roots, count, tree, w, task.checks.field().order());
    List<Exclusion> shown =
        parts.all(
            leaves.size(), searchNanos, k -> search.exclude(w, leaves.get(k).pattern, parts.stop));
    if (shown == null) {
      return null;
    }
    Map<Cases, Exclusion> results = new HashMap<>();
    IntStream.range(0, leaves.size()).forEach(k -> results.put(leaves.get(k), shown.get(k)));
    Sweep sweep = Sweep.start(task.problem(), w);
    for (Start start : starts) {
      Exclusion whole = start.cases.join(task.problem(), w, results);
      sweep = whole == null || sweep == null ? null : sweep.clear(start.position, whole);
      for (Step step : start.orbit) {
        Symmetry symmetry = task.checked(step.symmetry());
        sweep = symmetry == null || sweep == null ? null : sweep.carry(symmetry, step.from());
      }
    }
    return sweep == null ? null : sweep.bound();
  }
}
