package org.eaqlrc.search.internal.erasures;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Progress;
import org.eaqlrc.search.StabilizerDistance;
import org.eaqlrc.search.StabilizerRecoverySets;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.erasures.Erasures.Loss;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.scheduler.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Finds each qudit's least group for e erasures. The union of two groups is one, so there is a
 * greatest, and a qudit outside it has none. A least recovery set, which the locality search gives,
 * is often most of a group. Where no undetected label is as light as e, it is also a lower bound:
 * the helpers that recover e qudits then recover each of them alone.
 */
public final class GroupSearch {
  /** How many sets are tried in growing one recovery set into a group. */
  private static final int STEPS_FROM_RECOVERY_SET = 2_000;

  /** The share of the time for the least recovery sets. */
  private static final double LOCALITY_SHARE = 0.25;

  /** The time for showing that no undetected label is as light as e. */
  private static final Duration FOR_LIGHT_LABELS = Duration.ofSeconds(1);

  private final Erasures erasures;
  private final int e;
  private final Budget budget;
  private final int[] lower;
  private final @Nullable BitSet[] best;
  private BitSet open;

  private GroupSearch(StabilizerCode code, int e, Budget budget) {
    erasures = new Erasures(code);
    this.e = e;
    this.budget = budget;
    lower = new int[code.n()];
    best = new BitSet[code.n()];
    open = erasures.all();
  }

  /**
   * For each qudit its group, or none where it has none. The result is empty if the budget ended
   * before it was known which qudits have one.
   */
  public static Optional<List<Optional<Found>>> run(StabilizerCode code, int e, Budget budget) {
    GroupSearch search = new GroupSearch(code, e, budget);
    try {
      search.start(code);
    } catch (Meter.Stop stop) {
      return Optional.empty();
    }
    try {
      search.narrow();
    } catch (Meter.Stop stop) {
      // Each qudit keeps the range that it has reached.
    }
    return Optional.of(
        IntStream.range(0, code.n())
            .mapToObj(
                i -> Optional.ofNullable(search.best[i]).map(s -> Found.of(s, search.lower[i])))
            .toList());
  }

  private void start(StabilizerCode code) {
    StabilizerRecoverySets sets = StabilizerRecoverySets.of(code, budget.share(LOCALITY_SHARE));
    boolean bounding =
        StabilizerDistance.of(code, budget.share(LOCALITY_SHARE).atMost(FOR_LIGHT_LABELS))
            .map(distance -> distance.minimumWeight().lower() > e)
            .orElse(true);
    Meter meter = new Meter(budget::isExhausted);
    for (int i = 0; i < lower.length; i++) {
      lower[i] = e + sets.get(i).filter(set -> bounding).map(set -> set.size().lower()).orElse(0);
      open.set(i, sets.get(i).isPresent());
    }
    for (int i : open.stream().toArray()) {
      BitSet seed = Erasures.plus(new BitSet(), i);
      Arrays.stream(sets.get(i).orElseThrow().helpers()).forEach(seed::set);
      if (best[i] == null || best[i].cardinality() > seed.cardinality() + e - 1) {
        growth(STEPS_FROM_RECOVERY_SET, meter).from(seed, open, e - 1).ifPresent(this::offer);
      }
    }
    if (open.stream().anyMatch(i -> best[i] == null)) {
      peel(meter);
    }
  }

  /** No group meets a least set that its surroundings do not recover. */
  private void peel(Meter meter) {
    Optional<BitSet> weak = erasures.weakness(open, e, meter);
    for (; weak.isPresent(); weak = erasures.weakness(open, e, meter)) {
      open = Erasures.minus(open, weak.get());
    }
    offer(open);
  }

  /** A set of fewer than e qudits is no group, though nothing is left to recover in it. */
  private void offer(BitSet group) {
    if (group.cardinality() >= e) {
      for (int i : group.stream().toArray()) {
        if (best[i] == null || group.cardinality() < best[i].cardinality()) {
          best[i] = group;
        }
      }
    }
  }

  private Growth growth(long steps, Meter meter) {
    Function<BitSet, Optional<Loss>> weakness =
        set -> erasures.weakness(set, e, meter).map(erased -> erasures.loss(erased, set));
    return new Growth(weakness, e, steps, meter);
  }

  /** Tries one size at a time, for all the qudits that are at it. */
  private void narrow() {

    for (int size = e; size < open.cardinality(); size++) {
      int tried = size;
      int[] waiting =
          IntStream.range(0, lower.length)
              .filter(i -> lower[i] == tried && best[i] != null && best[i].cardinality() > tried)
              .toArray();
      if (waiting.length == 0) {
        continue;
      }
      @Nullable BitSet[] found = new BitSet[waiting.length];
      Runner runner =
          new Runner(
              budget,
              Runner.PARALLEL_NANOS,
              done -> budget.report(new Progress("group size", tried, open.cardinality(), done)));
      Job job =
          new Steps(waiting.length, (k, meter) -> found[k] = ofSize(waiting[k], tried, meter));
      runner.all(job, Math.pow(lower.length, size - 1.0));
      for (int k = 0; k < waiting.length; k++) {
        if (found[k] == null) {
          lower[waiting[k]]++;
        } else {
          offer(found[k]);
        }
      }
    }
  }

  private @Nullable BitSet ofSize(int qudit, int size, Meter meter) {
    BitSet allowed = new BitSet();
    open.stream().filter(j -> lower[j] <= size).forEach(allowed::set);
    return growth(Long.MAX_VALUE, meter)
        .from(Erasures.plus(new BitSet(), qudit), allowed, size - 1)
        .orElse(null);
  }
}
