package org.eaqlrc.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.StabilizerDistance;
import org.eaqlrc.search.StabilizerRecoverySets;
import org.eaqlrc.sim.Experiment;
import org.eaqlrc.sim.LocalRecovery;
import org.eaqlrc.sim.Trial;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.StabilizerCodes;

/**
 * Times the simulator and the searches for general codes, on one thread and by its CPU time. The
 * arguments name the parts to run: bicycle, scaling, search. It throws if a recovery fails.
 */
public final class RecoveryBenchmark {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final GaloisField TWO = GaloisField.of(2);

  private RecoveryBenchmark() {}

  /** Runs the named parts, or all. */
  public static void main(String[] args) {
    for (String part : args.length == 0 ? List.of("bicycle", "scaling", "search") : List.of(args)) {
      switch (part) {
        case "bicycle" -> recoverBicycle();
        case "scaling" -> {
          scale(2, 1024);
          scale(13, 512);
          scale(16, 256);
        }
        case "search" -> searchAll();
        default -> throw new IllegalArgumentException("no part is named " + part);
      }
    }
  }

  private static double seconds() {
    return THREAD.getCurrentThreadCpuTime() / 1e9;
  }

  private static Budget budget() {
    return Budget.of(Duration.ofSeconds(10)).withThreads(1);
  }

  /** The bivariate bicycle code of x^3 + y + y^2 and y^3 + x + x^2, on a torus of side by 6. */
  private static EaCssCode bicycle(int side) {
    Matrix a = shift(side, 3, 0).add(shift(side, 0, 1)).add(shift(side, 0, 2));
    Matrix b = shift(side, 0, 3).add(shift(side, 1, 0)).add(shift(side, 2, 0));
    return EaCssCode.of(a.augment(b), b.transpose().augment(a.transpose()));
  }

  private static Matrix shift(int side, int x, int y) {
    return Matrix.tabulate(
        TWO, 6 * side, 6 * side, (i, j) -> j == (i / 6 + x) % side * 6 + (i + y) % 6 ? 1 : 0);
  }

  private static void recoverBicycle() {
    double start = seconds();
    Experiment experiment = Experiment.of(bicycle(12));
    double encoded = seconds();
    List<Trial> trials = experiment.recoverAll(budget(), new SplittableRandom(1));
    trials.forEach(RecoveryBenchmark::requireRecovered);
    System.out.printf(
        "%s, cold: encoded in %.2f s; %d least sets found and recovered in %.2f s%n",
        experiment.code(),
        encoded - start,
        trials.stream().filter(trial -> trial.choice() == Trial.Choice.LEAST).count(),
        seconds() - encoded);
  }

  /**
   * Dense codes with all other qudits as helpers, which is the worst case for the tableau. Encoding
   * is cubic in its rows, of which a qudit of GF(p^m) has m, and takes minutes past these lengths.
   */
  private static void scale(int q, int longest) {
    GaloisField field = GaloisField.of(q);
    SplittableRandom random = new SplittableRandom(q);
    System.out.printf(
        "%n%-22s %9s %9s %12s %12s %12s%n",
        "one recovery", "ms", "MB", "ns/(n+c)^2", "B/(n+c)^2", "encoding, s");
    for (int n = 64; n <= longest; n *= 2) {
      Matrix rows = RandomCodes.matrix(random, field, n, 2 * n, 1 - 1.0 / q);
      double begun = seconds();
      Experiment experiment = Experiment.of(StabilizerCode.of(rows));
      double encoding = seconds() - begun;
      LocalRecovery recovery =
          LocalRecovery.of(experiment.encoder(), 0, IntStream.range(1, n).toArray());
      double time = Double.POSITIVE_INFINITY;
      long bytes = 0;
      for (int round = 0; round < Math.max(5, 4096 / n); round++) {
        long allocated = THREAD.getCurrentThreadAllocatedBytes();
        double start = seconds();
        requireRecovered(experiment.recover(recovery, random));
        time = Math.min(time, seconds() - start);
        bytes = THREAD.getCurrentThreadAllocatedBytes() - allocated;
      }
      double square = Math.pow(n + experiment.code().c(), 2);
      System.out.printf(
          "%-22s %9.2f %9.1f %12.0f %12.0f %12.2f%n",
          experiment.code(),
          1e3 * time,
          bytes / 1e6,
          1e9 * time / square,
          bytes / square,
          encoding);
    }
  }

  private static void searchAll() {
    SplittableRandom random = new SplittableRandom(1);
    System.out.printf("%n%-28s %8s %8s %9s %8s%n", "general code", "delta", "s", "locality", "s");
    int[][] dense = {
      {2, 30, 24}, {2, 40, 36}, {3, 24, 20}, {4, 20, 16}, {9, 16, 14}, {251, 18, 16}
    };
    for (int[] size : dense) {
      GaloisField field = GaloisField.of(size[0]);
      search("dense", RandomCodes.matrix(random, field, size[2], 2 * size[1], 1 - 1.0 / size[0]));
    }
    for (int side : new int[] {6, 12}) {
      Matrix plain = StabilizerCode.of(bicycle(side)).generators();
      Matrix mixed = plain.selectRows(0).add(plain.selectRows(6 * side));
      search("sparse", StabilizerCodes.rotate(random, plain.stack(mixed)));
    }
  }

  private static void search(String kind, Matrix generators) {
    StabilizerCode code = StabilizerCode.of(generators);
    double start = seconds();
    StabilizerDistance distance = StabilizerDistance.of(code, budget()).orElseThrow();
    double middle = seconds();
    StabilizerRecoverySets sets = StabilizerRecoverySets.of(code, budget());
    System.out.printf(
        "%-28s %8s %8.2f %9s %8.2f%n",
        kind + " " + code,
        distance.delta(),
        middle - start,
        sets.locality().orElseThrow(),
        seconds() - middle);
  }

  private static void requireRecovered(Trial trial) {
    if (!trial.isRecovered()) {
      throw new IllegalStateException(trial.toString());
    }
  }
}
