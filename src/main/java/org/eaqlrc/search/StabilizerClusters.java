package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.internal.Labels;

/**
 * Lists light labels that commute with sparse checks, by growing them: while a check is violated,
 * the rest of the label must violate it too. A label is not grown past the point where all checks
 * hold, so one that splits into two on disjoint qudits may be left out. No goal needs such a label.
 */
final class StabilizerClusters implements StabilizerMethod {
  private static final int LARGEST_FIELD = 16;

  private final FieldTables tables;
  private final int n;
  private final int q;

  /** The sparse checks, lightest first, and then those that are read only when these hold. */
  private final int[][] checks;

  private final int sparse;
  private final int[][] supports;
  private final int[][] checksOn;
  private final int degree;

  /** Whether all operators on a qudit are few enough to try one by one. */
  static boolean fits(Matrix checks) {
    return checks.field().order() <= LARGEST_FIELD && checks.rows() > 0;
  }

  /** The method for the labels that commute with the rows of both matrices. */
  StabilizerClusters(Matrix sparseChecks, Matrix otherChecks) {
    tables = FieldTables.of(sparseChecks.field());
    n = sparseChecks.columns() / 2;
    q = sparseChecks.field().order();
    sparse = sparseChecks.rows();
    checks = sparseChecks.stack(otherChecks).toArray();
    Arrays.sort(checks, 0, sparse, Comparator.comparingInt(Labels::weight));
    Arrays.sort(checks, sparse, checks.length, Comparator.comparingInt(Labels::weight));
    supports = Arrays.stream(checks).map(Labels::support).toArray(int[][]::new);
    checksOn = new int[n][];
    Arrays.setAll(
        checksOn,
        j -> IntStream.range(0, sparse).filter(i -> Labels.actsOn(checks[i], j)).toArray());
    degree = Arrays.stream(checksOn).mapToInt(on -> on.length).max().orElse(0);
  }

  @Override
  public boolean lists() {
    return true;
  }

  @Override
  public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
    List<Consumer<StabilizerSearch.Worker>> tasks = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      int first = j;
      tasks.add(worker -> new Cluster(first, weight, worker).start());
    }
    return tasks;
  }

  /** The labels whose first qudit is given, up to scalars. */
  private final class Cluster {
    private final int first;
    private final StabilizerSearch.Worker worker;
    private final int[] label = new int[2 * n];
    private final int[] qudits;
    private final int[] syndrome = new int[sparse];
    private final BitSet violated = new BitSet();

    /** For each qudit and operator, the size at which an earlier branch tried it; else 0. */
    private final int[] tried = new int[n * q * q];

    private int size;
    private int violations;

    Cluster(int first, int weight, StabilizerSearch.Worker worker) {
      this.first = first;
      this.worker = worker;
      qudits = new int[weight];
    }

    void start() {
      boolean going = visit(first, 0, 1);
      for (int z = 0; z < q && going; z++) {
        going = visit(first, 1, z);
      }
    }

    private boolean visit(int qudit, int x, int z) {
      qudits[size++] = qudit;
      change(qudit, x, z);
      boolean going = worker.spend(10 + 10L * checksOn[qudit].length);
      if (going && violations <= (qudits.length - size) * degree) {
        int check = violations > 0 ? violated.nextSetBit(0) : firstOtherViolated();
        if (check < 0) {
          worker.emit(label.clone());
        } else if (size < qudits.length) {
          going = branch(check);
        }
      }
      change(qudit, tables.negate(x), tables.negate(z));
      size--;
      return going;
    }

    private boolean branch(int check) {
      for (int j : supports[check]) {
        if (j > first && !Labels.actsOn(label, j)) {
          for (int operator = 1; operator < q * q; operator++) {
            int x = operator % q;
            int z = operator / q;
            if (tried[j * q * q + operator] == 0 && product(check, j, x, z) != 0) {
              if (!visit(j, x, z)) {
                return false;
              }
              tried[j * q * q + operator] = size;
            }
          }
        }
      }
      for (int j : supports[check]) {
        for (int k = j * q * q; k < (j + 1) * q * q; k++) {
          tried[k] = tried[k] == size ? 0 : tried[k];
        }
      }
      return true;
    }

    private int firstOtherViolated() {
      for (int check = sparse; check < checks.length; check++) {
        int sum = 0;
        for (int k = 0; k < size; k++) {
          int j = qudits[k];
          sum = tables.add(sum, product(check, j, label[j], label[n + j]));
        }
        if (sum != 0) {
          return check;
        }
      }
      return -1;
    }

    private void change(int qudit, int x, int z) {
      label[qudit] = tables.add(label[qudit], x);
      label[n + qudit] = tables.add(label[n + qudit], z);
      for (int check : checksOn[qudit]) {
        int before = syndrome[check];
        syndrome[check] = tables.add(before, product(check, qudit, x, z));
        if ((before == 0) != (syndrome[check] == 0)) {
          violated.flip(check);
          violations += before == 0 ? 1 : -1;
        }
      }
    }

    private int product(int check, int qudit, int x, int z) {
      int[] row = checks[check];
      return tables.subtract(tables.multiply(row[qudit], z), tables.multiply(row[n + qudit], x));
    }
  }
}
