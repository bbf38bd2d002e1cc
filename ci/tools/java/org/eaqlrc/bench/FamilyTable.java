package org.eaqlrc.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.RecoverySets;
import org.eaqlrc.testing.KnownCodes;

/** How far the searches reach on other kinds of code, with no hints, on one thread. */
final class FamilyTable {
  private static final Duration LIMIT = Duration.ofSeconds(5);

  private record Family(String label, Supplier<EaCssCode> code) {}

  private static final List<Family> FAMILIES =
      List.of(
          alone("Golay [24,12]_2", () -> KnownCodes.golay(2)),
          alone("Reed-Muller [128,64]_2", () -> KnownCodes.reedMuller(3, 7)),
          alone("Reed-Muller [256,37]_2", () -> KnownCodes.reedMuller(2, 8)),
          alone("BCH [255,231]_2", () -> KnownCodes.bch(8, 3)),
          alone("BCH [127,85]_2", () -> KnownCodes.bch(7, 6)),
          alone("random [255,20]_2", () -> KnownCodes.random(2, 235, 255, 1)),
          alone("random [60,50]_7", () -> KnownCodes.random(7, 10, 60, 1)),
          alone("random [40,6]_256", () -> KnownCodes.random(256, 34, 40, 1)),
          alone("random [20,10]_65521", () -> KnownCodes.random(65521, 10, 20, 1)),
          new Family(
              "two random [56,28]_2",
              () -> EaCssCode.of(KnownCodes.random(2, 28, 56, 1), KnownCodes.random(2, 28, 56, 2))),
          new Family(
              "Reed-Solomon [22,8]_23 and [22,14]_23",
              () ->
                  EaCssCode.of(
                      KnownCodes.reedSolomon(23, 22, 8),
                      KnownCodes.twisted(KnownCodes.reedSolomon(23, 22, 14), 1))),
          new Family(
              "17 blocks of 15 over GF(256), twisted",
              () -> {
                Matrix blocks = KnownCodes.blocks(256, 6, 14, 17);
                return EaCssCode.of(blocks, KnownCodes.twisted(blocks, 1));
              }),
          alone("100 blocks of 10 over GF(1021)", () -> KnownCodes.blocks(1021, 4, 9, 100)),
          new Family("toric [[1250,2]]_2", () -> KnownCodes.toric(2, 25)),
          new Family("bicycle [[288,12]]_2", KnownCodes::bicycle288),
          new Family("toric [[288,2]]_3", () -> KnownCodes.toric(3, 12)),
          new Family(
              "hypergraph product [[450,32]]_2",
              () -> KnownCodes.product(KnownCodes.circulant(2, 15, 1, 1, 0, 0, 1))));

  private FamilyTable() {}

  private static Family alone(String label, Supplier<Matrix> checks) {
    return new Family(
        label,
        () -> {
          Matrix both = checks.get();
          return EaCssCode.of(both, both);
        });
  }

  static List<String> labels() {
    return FAMILIES.stream().map(Family::label).toList();
  }

  /** Prints the rows with these labels, or all if there is none. */
  static void print(List<String> labels) {
    Benchmarks.header("Code", "delta", "Time", "Locality", "Time");
    for (Family family : FAMILIES) {
      if (labels.isEmpty() || labels.contains(family.label)) {
        EaCssCode code = family.code.get();
        Benchmarks.row(
            family.label,
            timed(budget -> CssDistances.of(code, budget).delta().orElseThrow().range()),
            timed(budget -> RecoverySets.of(code, budget).locality().orElseThrow()));
      }
    }
  }

  private static String timed(Function<Budget, Range> search) {
    long start = System.nanoTime();
    Range range = search.apply(Budget.of(LIMIT).withThreads(1));
    return range + " | " + Benchmarks.figure((System.nanoTime() - start) / 1e6) + " ms";
  }
}
