package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.EchelonForm;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.code.internal.Labels;

/**
 * Brouwer and Zimmermann's method, on qudits. In an echelon form, a group is the one or two rows
 * whose pivots lie on one qudit. Once all sums from t groups are listed, any other label acts on
 * more than t pivot qudits, and forms with disjoint pivot qudits add their bounds.
 */
final class StabilizerInformationSets implements StabilizerMethod {
  private static final long MOST_TABLE_ENTRIES = 1 << 21;
  private static final int MOST_FORMS = 16;

  private final StabilizerGoal goal;
  private final StabilizerPacking packing;
  private final int q;
  private final List<Form> forms = new ArrayList<>();

  private final class Form {
    final List<Matrix> groups = new ArrayList<>();
    final Lazy<long[][][]> multiples =
        new Lazy<>(() -> groups.stream().map(packing::multiples).toArray(long[][][]::new));

    /** How many of the pivot qudits belong to earlier forms. */
    int shared;

    /** Sums from this many groups, or fewer, are listed. */
    int listed;

    /** The number of sums from t groups, up to scalars, for each t. */
    double[] counts() {
      double[] counts = new double[groups.size() + 1];
      counts[0] = 1.0 / (q - 1);
      for (Matrix group : groups) {
        for (int t = groups.size(); t > 0; t--) {
          counts[t] += counts[t - 1] * (Math.pow(q, group.rows()) - 1);
        }
      }
      return counts;
    }
  }

  private record Step(Form form, int groups, double count) {}

  /** Whether the table of every group's multiples is small enough. */
  static boolean fits(Matrix basis) {
    double q = basis.field().order();
    return q * q * basis.rows() * new StabilizerPacking(basis).length() <= MOST_TABLE_ENTRIES;
  }

  StabilizerInformationSets(Matrix basis, StabilizerGoal goal, Budget budget) {
    this.goal = goal;
    packing = new StabilizerPacking(basis);
    q = basis.field().order();
    int n = basis.columns() / 2;
    boolean[] used = new boolean[n];
    do {
      int[] order =
          IntStream.range(0, n)
              .boxed()
              .sorted(Comparator.comparing(j -> used[j]))
              .mapToInt(j -> j)
              .toArray();
      Form form = form(basis, order, used);
      if (form.shared == form.groups.size()) {
        break;
      }
      forms.add(form);
    } while (forms.size() < MOST_FORMS && !budget.isExhausted());
  }

  private Form form(Matrix basis, int[] order, boolean[] used) {
    int[] columns = Labels.columns(order.length, order);
    EchelonForm echelon = basis.selectColumns(columns).echelonForm();
    Matrix rows = Labels.spread(echelon.matrix(), columns, order.length);
    int[] pivots = echelon.pivots();
    Form form = new Form();
    int row = 0;
    while (row < pivots.length) {
      int place = pivots[row] / 2;
      int end = row + 1 < pivots.length && pivots[row + 1] / 2 == place ? row + 2 : row + 1;
      form.groups.add(rows.selectRows(IntStream.range(row, end).toArray()));
      form.shared += used[order[place]] ? 1 : 0;
      used[order[place]] = true;
      row = end;
    }
    return form;
  }

  /** The rows of the echelon form for a random order of the qudits. */
  static List<int[]> randomBasis(Matrix basis, RandomGenerator random) {
    int n = basis.columns() / 2;
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    int[] columns = Labels.columns(n, order.stream().mapToInt(j -> j).toArray());
    Matrix form = basis.selectColumns(columns).echelonForm().matrix();
    return Arrays.asList(Labels.spread(form, columns, n).toArray());
  }

  /** The steps after which every unlisted label is heavier than this, cheapest first. */
  private List<Step> plan(int weight) {
    List<Step> steps = new ArrayList<>();
    int[] listed = forms.stream().mapToInt(form -> form.listed).toArray();
    double[][] counts = forms.stream().map(Form::counts).toArray(double[][]::new);
    while (true) {
      int bound = 0;
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < listed.length; k++) {
        Form form = forms.get(k);
        if (listed[k] == form.groups.size()) {
          return steps;
        }
        bound += Math.max(0, listed[k] + 1 - form.shared);
        int gainful = Math.max(listed[k] + 1, form.shared);
        double count = Arrays.stream(counts[k], listed[k] + 1, gainful + 1).sum();
        if (count < least) {
          best = k;
          least = count;
        }
      }
      if (bound > weight) {
        return steps;
      }
      listed[best]++;
      steps.add(new Step(forms.get(best), listed[best], counts[best][listed[best]]));
    }
  }

  @Override
  public OptionalDouble work(int weight) {
    return OptionalDouble.of(plan(weight).stream().mapToDouble(Step::count).sum() * stepWork());
  }

  private int stepWork() {
    return 2 * packing.length();
  }

  @Override
  public boolean lists() {
    return true;
  }

  @Override
  public void finished(int weight) {
    plan(weight).forEach(step -> step.form.listed = step.groups);
  }

  @Override
  public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
    List<Consumer<StabilizerSearch.Worker>> tasks = new ArrayList<>();
    for (Step step : plan(weight)) {
      for (int group = step.form.groups.size() - step.groups; group >= 0; group--) {
        int next = group + 1;
        for (long[] first : packing.points(step.form.groups.get(group))) {
          tasks.add(worker -> new Walk(step, worker).start(first, next));
        }
      }
    }
    return tasks;
  }

  /** The sums that begin with one multiple of one group. */
  private final class Walk {
    private final long[][][] multiples;
    private final long[][] sums;
    private final StabilizerSearch.Worker worker;
    private final int heaviest = goal.heaviest();

    Walk(Step step, StabilizerSearch.Worker worker) {
      this.worker = worker;
      multiples = step.form.multiples.get();
      sums = new long[step.groups][packing.length()];
    }

    void start(long[] first, int next) {
      if (sums.length == 1) {
        worker.emit(packing.unpack(first));
      } else {
        extend(first, next, sums.length - 1);
      }
    }

    /** False once the worker must stop. */
    private boolean extend(long[] sum, int from, int left) {
      for (int group = from; group + left <= multiples.length; group++) {
        for (long[] multiple : multiples[group]) {
          if (left > 1) {
            if (!extend(packing.add(sum, multiple, sums[left]), group + 1, left - 1)) {
              return false;
            }
          } else if (packing.isLight(sum, multiple, heaviest)) {
            worker.emit(packing.unpack(packing.add(sum, multiple, sums[left])));
          }
        }
        if (!worker.spend((long) multiples[group].length * stepWork())) {
          return false;
        }
      }
      return true;
    }
  }
}
