package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.locality.LocalitySearch;
import org.eaqlrc.search.internal.methods.Method;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Knowledge;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;

/** Tunings under which small codes take the paths of large ones, and codes to try them on. */
public final class Forcing {
  public static final Meter ENDLESS = new Meter(() -> false);

  private static final int[] ORDERS = {2, 2, 2, 3, 3, 4, 5, 7, 8, 9};

  private Forcing() {}

  /** This method alone, in many units, with every preparation and no guesses. */
  public static Tuning only(Method method) {
    return new Tuning(EnumSet.of(method), 1, 0, 1 << 20);
  }

  /**
   * The default, each general method alone, all with many guesses, and all with no room for lists.
   */
  public static List<Tuning> tunings() {
    List<Tuning> tunings = new ArrayList<>(List.of(Tuning.DEFAULT));
    for (Method method : Method.values()) {
      if (method != Method.SHORTEST_CYCLES && method != Method.LIGHTEST_CLUSTERS) {
        tunings.add(only(method));
      }
    }
    tunings.add(new Tuning(EnumSet.allOf(Method.class), 1, 30, 1 << 20));
    tunings.add(new Tuning(EnumSet.allOf(Method.class), 100, 0, 250));
    return tunings;
  }

  /** No time limit, on so many threads. */
  public static Budget threads(int count) {
    return Budget.unlimited().withThreads(count);
  }

  /**
   * One thread, which is cancelled at this lower bound. It notes the report that opens each step.
   */
  public static Budget until(int lower, Collection<Progress> reports) {
    Budget budget = threads(1);
    return budget.withProgress(
        report -> {
          if (report.fraction() == 0 && !reports.contains(report)) {
            reports.add(report);
          }
          if (report.lower() >= lower) {
            budget.cancel();
          }
        });
  }

  /** A small field. */
  public static GaloisField field(SplittableRandom random) {
    return GaloisField.of(ORDERS[random.nextInt(ORDERS.length)]);
  }

  /** A code with at most so many words in its ambient space; some are twisted or quasi-cyclic. */
  public static EaCssCode code(SplittableRandom random, int words) {
    GaloisField field = field(random);
    int longest = (int) (Math.log(words) / Math.log(field.order()));
    int n = random.nextInt(4) == 0 ? random.nextInt(1, longest + 1) : longest;
    int kind = random.nextInt(6);
    if (kind > 2) {
      return RandomCodes.eaCss(random, field, n);
    }
    if (kind == 2) {
      Matrix hx = RandomCodes.matrix(random, field, random.nextInt(n + 1), n, 0.6);
      return EaCssCode.of(hx, hx.scaleColumns(random.ints(n, 1, field.order()).toArray()));
    }
    return EaCssCode.of(quasiCyclic(random, field, n), quasiCyclic(random, field, n));
  }

  /** Random checks with one more column, which makes a word of this weight far from any row. */
  public static Matrix planted(int q, int checks, int n, int weight) {
    Matrix random = KnownCodes.random(q, checks, n - 1, 1);
    Matrix some = random.selectColumns(IntStream.range(n - weight, n - 1).toArray());
    return random.augment(some.multiply(Matrix.tabulate(some.field(), weight - 1, 1, (i, j) -> 1)));
  }

  /** All rotations, within equal blocks, of one or two random rows. */
  public static Matrix quasiCyclic(SplittableRandom random, GaloisField field, int n) {
    int block = n % 2 == 0 && random.nextBoolean() ? n / 2 : n % 3 == 0 ? n / 3 : n;
    Matrix seeds = RandomCodes.matrix(random, field, block == n ? 1 : random.nextInt(1, 3), n, 0.5);
    return Matrix.tabulate(
        field,
        seeds.rows() * block,
        n,
        (i, j) -> seeds.get(i / block, j - j % block + (j + i) % block));
  }

  /**
   * A bivariate bicycle code on a torus, from two polynomials of so many terms, in a random order.
   */
  public static EaCssCode bicycle(SplittableRandom random, int rows, int columns, int terms) {
    int cells = rows * columns;
    int[][] shifts = {
      random.ints(0, cells).distinct().limit(terms).toArray(),
      random.ints(0, cells).distinct().limit(terms).toArray()
    };
    Matrix[] halves =
        Stream.of(shifts)
            .map(
                some ->
                    Matrix.tabulate(
                        GaloisField.of(2),
                        cells,
                        cells,
                        (i, j) ->
                            IntStream.of(some)
                                    .anyMatch(
                                        s ->
                                            j
                                                == (i / columns + s / columns) % rows * columns
                                                    + (i + s) % columns)
                                ? 1
                                : 0))
            .toArray(Matrix[]::new);
    int[] order = Counting.shuffled(2 * cells, random.nextLong());
    return EaCssCode.of(
        halves[0].augment(halves[1]).selectColumns(order),
        halves[1].transpose().augment(halves[0].transpose()).selectColumns(order));
  }

  /** Every word that the jobs offer, scaled to start with 1. */
  public static Set<List<Integer>> wordsOf(List<Job> jobs, Systematic code) {
    Set<List<Integer>> words = new HashSet<>();
    for (Job job : jobs) {
      job.runAll(ENDLESS, word -> words.add(BruteForce.word(word.monic(code.tables).toArray())));
    }
    return words;
  }

  /** The code of these checks. */
  public static Systematic kernelOf(Matrix checks) {
    return Systematic.of(LinearCode.ofParityCheck(checks));
  }

  /** A random code, made from the smaller of its two matrices, since core checks eliminations. */
  public static Systematic random(int q, int checks, int n) {
    return 2 * checks <= n
        ? kernelOf(KnownCodes.random(q, checks, n, 1))
        : Systematic.of(LinearCode.ofGenerator(KnownCodes.random(q, n - checks, n, 1)));
  }

  /** A planner that knows of no sparse checks and no symmetry. */
  public static Planner planner(Systematic code, Tuning tuning) {
    return new Planner(
        code, () -> SparseChecks.none(code.n), () -> Symmetry.none(code.n), tuning, ENDLESS);
  }

  /** Such a planner for the code of these checks. */
  public static Planner planner(Matrix checks, Tuning tuning) {
    Systematic code = kernelOf(checks);
    return new Planner(
            code,
            () -> SparseChecks.ofKernel(checks, 1, ENDLESS),
            () -> Symmetry.of(List.of(code), ENDLESS),
            tuning,
            ENDLESS)
        .forDistances(checks, List::of);
  }

  /** Least recovery sets under a tuning. */
  public static RecoverySets sets(EaCssCode code, int[] qudits, Budget budget, Tuning tuning) {
    return new RecoverySets(code, qudits, budget, Hints.none(), tuning);
  }

  /** A search for the recovery sets of every qudit, which has not run yet. */
  public static LocalitySearch locality(Matrix hx, Matrix hz, int count, Tuning tuning) {
    return LocalitySearch.of(
        EaCssCode.of(hx, hz),
        Counting.range(hx.columns()),
        Knowledge.none(),
        threads(count),
        tuning);
  }

  /** A share under a tuning. */
  public static DistanceShare share(
      EaCssCode code, int index, int count, Budget budget, Tuning tuning) {
    return DistanceShare.of(code, index, count, budget, tuning);
  }
}
