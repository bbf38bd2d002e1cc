package org.eaqlrc.search.internal.locality;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.ColumnSubsets;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Sweep;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * The words of a code that add least to a given support. On an information set that avoids the
 * support as far as it can, some rows span the words inside the support, and the others span the
 * code punctured there, whose circuits are the least additions.
 */
final class Completion {
  private final Systematic form;
  private final int[] outside;
  private final Meter meter;

  Completion(Systematic code, SparseWord given, Meter meter) {
    this.meter = meter;
    outside = Systematic.complement(given.support, code.n);
    int[] order = Arrays.copyOf(outside, code.n);
    System.arraycopy(given.support, 0, order, outside.length, given.weight());
    form = code.preferring(order, meter);
  }

  /** The estimated time of {@link #within}, were it to search by column subsets. */
  static double cost(Systematic code, SparseWord given, int slack) {
    double subsets = Counting.choose(code.n - given.weight(), Math.max(1, slack + code.width - 2));
    return rowsCost(code)
        + (slack == 0
            ? 0
            : Nanos.COMPLETE + subsets * ColumnSubsets.columnCost(code.rest.length, true));
  }

  static double rowsCost(Systematic code) {
    return code.eliminationCost() + Nanos.ROW_ENTRY * code.n * code.dimension();
  }

  /** Gives every row: a quick guess, which is right wherever no addition is needed. */
  void rows(Consumer<SparseWord> sink) {
    for (int row = 0; row < form.dimension(); row++) {
      SparseWord word = form.row(row);
      meter.spend(40L * word.weight());
      sink.accept(word);
    }
  }

  /** Gives, for each position of the support, a best word through it if that adds so few. */
  void within(int slack, Tuning tuning, Consumer<SparseWord> sink) {
    rows(sink);
    Sweep sweep = sweep(slack, tuning);
    for (Job job : sweep == null ? List.<Job>of() : sweep.jobs().get()) {
      job.runAll(meter, word -> sink.accept(lift(word)));
    }
  }

  /** The estimated time of {@link #within}, by the method that it would take. */
  double plannedCost(int slack, Tuning tuning) {
    Sweep sweep = sweep(slack, tuning);
    return rowsCost(form) + (sweep == null ? 0 : Nanos.PLAN_COMPLETION + sweep.cost());
  }

  /** The sweep of the punctured code; null where nothing can be added. */
  private @Nullable Sweep sweep(int slack, Tuning tuning) {
    Systematic punctured = slack == 0 ? null : form.restrictedTo(outside);
    if (punctured == null || punctured.dimension() == 0) {
      return null;
    }
    int n = punctured.n;
    Planner planner =
        new Planner(punctured, () -> SparseChecks.none(n), () -> Symmetry.none(n), tuning, meter);
    return planner.at(Math.min(slack, n));
  }

  private SparseWord lift(SparseWord word) {
    int[] positions = Counting.at(outside, word.support);
    return requireNonNull(form.encode(new SparseWord(form.n, positions, word.values), form.n));
  }
}
