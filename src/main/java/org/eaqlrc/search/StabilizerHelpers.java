package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;

/**
 * Finds recovery sets as hitting sets, at a cost that does not grow with q. Helpers fail exactly
 * when some label of the normalizer acts on the qudit and on none of them, so one more helper must
 * come from the support of that label.
 */
final class StabilizerHelpers implements StabilizerMethod {
  private final StabilizerCode code;
  private final StabilizerPairs goal;
  private final StabilizerRows rows;

  /** The method for rows that span the normalizer. Sparse ones should come first. */
  StabilizerHelpers(StabilizerCode code, Matrix normalizer, StabilizerPairs goal) {
    this.code = code;
    this.goal = goal;
    rows = new StabilizerRows(normalizer, normalizer.selectRows());
  }

  @Override
  public boolean lists() {
    return false;
  }

  @Override
  public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
    List<Consumer<StabilizerSearch.Worker>> tasks = new ArrayList<>();
    for (int qudit : goal.openQudits()) {
      tasks.add(worker -> new Walk(qudit, weight - 1, worker).visit(rows, 0));
    }
    return tasks;
  }

  private final class Walk {
    private final int qudit;
    private final int[] helpers;
    private final boolean[] barred = new boolean[code.n()];
    private final StabilizerSearch.Worker worker;

    Walk(int qudit, int most, StabilizerSearch.Worker worker) {
      this.qudit = qudit;
      this.worker = worker;
      helpers = new int[most];
      barred[qudit] = true;
    }

    /** False once the walk should end, because it found a set or must stop. */
    boolean visit(StabilizerRows unseen, int size) {
      List<int[]> targets = targets(unseen);
      if (targets.isEmpty()) {
        Matrix pair = code.localChecks(qudit, Arrays.copyOf(helpers, size));
        Arrays.stream(pair.toArray()).forEach(worker::emit);
        return false;
      }
      boolean going = worker.spend(unseen.work() + 4L * targets.size() * barred.length);
      if (!going || disjoint(targets) > helpers.length - size) {
        return going;
      }
      int[] choices = targets.get(0);
      for (int k = 0; k < choices.length && going; k++) {
        helpers[size] = choices[k];
        if (size + 1 < helpers.length || hitsAll(targets, choices[k])) {
          going = visit(unseen.clean(choices[k]), size + 1);
        }
        barred[choices[k]] = true;
      }
      for (int choice : choices) {
        barred[choice] = false;
      }
      return going;
    }

    /** For each row that acts on the qudit, the helpers that could still hit it; fewest first. */
    private List<int[]> targets(StabilizerRows unseen) {
      List<int[]> targets = new ArrayList<>();
      int[] free = new int[barred.length];
      for (int i = 0; i < unseen.size(); i++) {
        int[] row = unseen.row(i);
        if (Labels.actsOn(row, qudit)) {
          int count = 0;
          for (int j = 0; j < barred.length; j++) {
            free[count] = j;
            count += !barred[j] && Labels.actsOn(row, j) ? 1 : 0;
          }
          targets.add(Arrays.copyOf(free, count));
        }
      }
      targets.sort((a, b) -> a.length - b.length);
      return targets;
    }

    /** A lower bound on the helpers still needed: a number of targets that share none. */
    private int disjoint(List<int[]> targets) {
      boolean[] taken = new boolean[barred.length];
      int count = 0;
      for (int[] target : targets) {
        boolean apart = true;
        for (int k = 0; k < target.length && apart; k++) {
          apart = !taken[target[k]];
        }
        if (apart) {
          count++;
          for (int j : target) {
            taken[j] = true;
          }
        }
      }
      return count;
    }

    private static boolean hitsAll(List<int[]> targets, int helper) {
      for (int[] target : targets) {
        if (Arrays.binarySearch(target, helper) < 0) {
          return false;
        }
      }
      return true;
    }
  }
}
