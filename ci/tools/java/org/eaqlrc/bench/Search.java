package org.eaqlrc.bench;

import java.util.function.Function;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.CssDistances;
import org.eaqlrc.search.Range;
import org.eaqlrc.search.StabilizerDistance;

/**
 * One search for a distance in this JVM, on one thread, from the matrices.
 *
 * @param range what it found within its limit
 * @param seconds the processor time of its thread
 */
record Search(Range range, double seconds) {
  static Search general(Matrix generators, double limit) {
    return timed(
        limit,
        budget ->
            StabilizerDistance.of(StabilizerCode.of(generators), budget).orElseThrow().delta());
  }

  static Search css(EaCssCode code, double limit) {
    // A matrix keeps its rank certificate, so copies are searched.
    Matrix hx = Matrix.of(code.field(), code.hx().columns(), code.hx().toArray());
    Matrix hz = Matrix.of(code.field(), code.hz().columns(), code.hz().toArray());
    return timed(
        limit,
        budget -> CssDistances.of(EaCssCode.of(hx, hz), budget).delta().orElseThrow().range());
  }

  private static Search timed(double limit, Function<Budget, Range> search) {
    double start = Benchmarks.processorSeconds();
    Budget budget = Budget.unlimited().withThreads(1);
    Range range =
        search.apply(
            budget.withProgress(
                progress -> {
                  if (Benchmarks.processorSeconds() - start > limit) {
                    budget.cancel();
                  }
                }));
    return new Search(range, Benchmarks.processorSeconds() - start);
  }

  Search requiring(int delta, String name) {
    Benchmarks.require(range.lower() <= delta && delta <= range.upper(), name + " gave " + range);
    return this;
  }

  boolean isWithin(double limit) {
    return range.isExact() && seconds <= limit;
  }

  @Override
  public String toString() {
    return (range.isExact() ? "" : "open at " + range + " after ") + Benchmarks.seconds(seconds);
  }
}
