package org.eaqlrc.search.internal.locality;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/** Runs {@link Completion}s in one code, behind a {@link Sieve} where that pays. For any thread. */
final class Completer {
  private final Systematic code;
  private final Tuning tuning;
  private final Lazy<Sieve> sieve;

  /** By weight and slack. */
  private final Map<Long, Choice> choices = new ConcurrentHashMap<>();

  private record Choice(double cost, boolean sieved) {}

  Completer(Systematic code, Tuning tuning) {
    this.code = code;
    this.tuning = tuning;
    sieve = new Lazy<>(() -> new Sieve(code));
  }

  /** The estimated time of {@link #within} for a word of this weight. */
  double cost(int weight, int slack, Meter meter) {
    return choice(weight, slack, meter).cost();
  }

  /** No more than {@link #cost} for any slack, and known without a plan. */
  double leastCost(int weight) {
    double rows = Completion.rowsCost(code);
    return hasSieve() ? Math.min(rows, Sieve.reducingCost(code.n, weight)) : rows;
  }

  /** The memory of the sieve for words of this weight, and unions up to this one. */
  long bytes(int weight, int union) {
    return hasSieve() ? sieve.get().bytes(weight, Math.max(0, union - weight)) : 0;
  }

  private boolean hasSieve() {
    return code.field.order() == 2 && code.width == 1;
  }

  /** Gives, for each position of the word, a best partner through it if that adds so few. */
  void within(SparseWord word, int slack, Meter meter, Consumer<SparseWord> sink) {
    if (!choice(word.weight(), slack, meter).sieved() || sieve.get().admits(word, slack, meter)) {
      new Completion(code, word, meter).within(slack, tuning, sink);
    }
  }

  private Choice choice(int weight, int slack, Meter meter) {
    return choices.computeIfAbsent(
        (long) weight << Integer.SIZE | slack, key -> choose(weight, slack, meter));
  }

  private Choice choose(int weight, int slack, Meter meter) {
    int[] ones = new int[weight];
    Arrays.fill(ones, 1);
    SparseWord typical =
        SparseWord.scattered(code.n, Arrays.copyOf(Counting.shuffled(code.n, 1), weight), ones);
    double plain = Completion.cost(code, typical, slack);
    if (plain > tuning.parallelCost()) {
      plain = Math.min(plain, new Completion(code, typical, meter).plannedCost(slack, tuning));
    }
    if (!hasSieve()) {
      return new Choice(plain, false);
    }
    double sieved = sieve.get().cost(weight, slack) + sieve.get().chance(weight, slack) * plain;
    return new Choice(Math.min(plain, sieved), sieved < plain);
  }
}
