package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;

/**
 * Finds light labels of the normalizer by their supports, at a cost that does not grow with q. A
 * set of qudits holds such a label when the generators have less than full rank on it, and holds a
 * logical operator when the generators cannot clean some logical operator off it.
 */
final class StabilizerSupports implements StabilizerMethod {
  private final StabilizerCode code;
  private final StabilizerLightest goal;
  private final StabilizerRows rows;

  StabilizerSupports(StabilizerCode code, StabilizerLightest goal) {
    this.code = code;
    this.goal = goal;
    rows = new StabilizerRows(code.generators(), code.logicalX().stack(code.logicalZ()));
  }

  @Override
  public boolean lists() {
    return false;
  }

  @Override
  public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
    List<Consumer<StabilizerSearch.Worker>> tasks = new ArrayList<>();
    for (int j = 0; j + weight <= code.n(); j++) {
      int first = j;
      tasks.add(worker -> new Walk(weight, worker).visit(rows, 0, first));
    }
    return tasks;
  }

  /** The sets of one size with a given first qudit. Smaller sets have been cleared. */
  private final class Walk {
    private final int[] qudits;
    private final StabilizerSearch.Worker worker;
    private boolean wantsStabilizer;

    Walk(int weight, StabilizerSearch.Worker worker) {
      this.worker = worker;
      qudits = new int[weight];
      wantsStabilizer = weight < goal.lightestWeight();
    }

    boolean visit(StabilizerRows cleaned, int depth, int qudit) {
      qudits[depth] = qudit;
      if (depth + 1 == qudits.length) {
        return judge(cleaned, qudit) && worker.spend(20);
      }
      StabilizerRows next = cleaned.clean(qudit);
      boolean going = worker.spend(next.work());
      for (int j = qudit + 1; going && j + qudits.length - depth - 1 <= code.n(); j++) {
        going = visit(next, depth + 1, j);
      }
      return going;
    }

    private boolean judge(StabilizerRows cleaned, int qudit) {
      int rank = cleaned.pivotRank(qudit);
      if (rank == 2) {
        return true;
      }
      boolean answer = code.kappa() == 0 || cleaned.rank(qudit) > rank;
      if (answer || wantsStabilizer) {
        Matrix labels = Labels.commutingWithin(code.generators(), qudits);
        Arrays.stream(labels.toArray()).forEach(worker::emit);
        wantsStabilizer = false;
      }
      return !answer && worker.spend(4L * cleaned.size());
    }
  }
}
