package org.eaqlrc.search.internal.locality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Sweep;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/** The ways to make pairs from the words of two dual codes, or of one over blocks of two. */
final class Pairing {
  /** Work that has no estimate counts as this many of the least that is worth a thread. */
  private static final double LONG_RUN = 1e4;

  private final DualSide x;
  private final DualSide z;
  private final BestPairs best;
  private final Tuning tuning;
  private final Meter meter;
  private final Set<SparseWord> completed = new HashSet<>();

  Pairing(DualSide x, DualSide z, BestPairs best, Tuning tuning, Meter meter) {
    this.x = x;
    this.z = z;
    this.best = best;
    this.tuning = tuning;
    this.meter = meter;
  }

  /** The estimated time of one of {@link #sharedSets}. */
  double sharedSetCost() {
    double entries = (double) x.code().n * (x.code().dimension() + z.code().dimension());
    return x.code().eliminationCost()
        + z.code().eliminationCost()
        + 2 * Nanos.ROW_ENTRY * entries
        + Nanos.PAIR_POSITION * x.code().n;
  }

  /**
   * Pairs the rows of both codes on information sets from one order of the positions. Their
   * supports then lie in the same complement, or in nested ones. Trial 0 takes the given order.
   */
  Job sharedSets(long first, long count) {
    return new Job() {
      @Override
      public long units() {
        return count;
      }

      @Override
      public long bytes() {
        return 8L * x.code().n * (x.code().dimension() + z.code().dimension());
      }

      @Override
      public LongConsumer worker(Meter own, Consumer<SparseWord> sink) {
        return unit -> {
          int n = x.code().n;
          int[] order = first + unit == 0 ? Counting.range(n) : Counting.shuffled(n, first + unit);
          LightRows rowsX = LightRows.of(x.code().preferring(order, own), own);
          LightRows rowsZ =
              x.equals(z) ? rowsX : LightRows.of(z.code().preferring(order, own), own);
          rowsX.offerWith(rowsZ, best, own);
          rowsX.offerAlone(x.lightest);
          rowsZ.offerAlone(z.lightest);
        };
      }
    };
  }

  /** Completes the lightest words through these positions with the other code's rows. */
  void completeLightest(int[] positions, double work) {
    double left = work;
    for (int position : positions) {
      best.offer(x.lightest.wordX(position), z.lightest.wordX(position));
      for (boolean fromX : new boolean[] {true, false}) {
        SparseWord word = (fromX ? x : z).lightest.wordX(position);
        Systematic other = (fromX ? z : x).code();
        double cost = Completion.cost(other, word, 0);
        if (cost < left && word.weight() < best.union(position) && completed.add(word)) {
          left -= cost;
          new Completion(other, word, meter).rows(partnerOf(word, fromX));
        }
      }
    }
  }

  /**
   * The greatest union up to which {@link #exhaust} should run now. It is past the weight of one
   * side's sweeps where completing the other side's few words is cheaper than sweeping on.
   */
  int reach(int target, int[] bounds) {
    DualSide ahead = x.seen >= z.seen ? x : z;
    DualSide behind = x.seen >= z.seen ? z : x;
    int union = Math.min(target, ahead.seen);
    if (behind.seen >= union || !ahead.lists(union)) {
      return Math.min(union, behind.seen);
    }
    double sweep = behind.listingCost(union);
    Completer completer = behind.completer();
    double least = 0;
    List<SparseWord> useful = new ArrayList<>();
    for (SparseWord word : ahead.list.sorted()) {
      if (slack(word, union, bounds) >= 0) {
        useful.add(word);
        least += completer.leastCost(word.weight());
      }
    }
    // To plan the completions can take longer than the sweep.
    if (least >= sweep) {
      return behind.seen;
    }
    double left = sweep;
    for (SparseWord word : useful) {
      left -= completer.cost(word.weight(), slack(word, union, bounds), meter);
    }
    return left > 0 ? union : behind.seen;
  }

  /**
   * Offers every pair up to this union that improves on the bound of one of its positions. One side
   * must list its words that far, or both must have been swept that far.
   */
  void exhaust(int union, int[] bounds, Runner runner) {
    boolean fromX = x.lists(union) || (!z.lists(union) && x.list.offers() <= z.list.offers());
    if (x.lists(union) || z.lists(union)) {
      pairList(fromX, x.lists(union) && z.lists(union), union, bounds, runner);
      return;
    }
    // Neither list fits. The side with fewer words is swept again, and each word is completed.
    Sweep sweep = (fromX ? x : z).literalSweep(union);
    Partners partners = new Partners(List.of(), fromX, null, union, bounds);
    runner.all(
        sweep.jobs().get(),
        Math.max(sweep.cost(), LONG_RUN * tuning.parallelCost()),
        Runner.EVERY_UNIT,
        word -> partners.find(word, runner.newMeter()));
  }

  /**
   * Pairs the two lists as they stand, if the work pays for it. Most least unions are of two words
   * that are far lighter, so this settles the upper bounds long before the sweeps end.
   */
  void guessFromLists(int target, int[] bounds, double work, Runner runner) {
    if (work > tuning.grain() && lookupCost(x.seen, z.seen) < work && x.lists(1) && z.lists(1)) {
      pairList(true, true, target, bounds, runner);
    }
  }

  /** The estimated time to pair lists up to these weights. */
  double lookupCost(int weightX, int weightZ) {
    return x.wordsUpTo(weightX) * (Nanos.LOOKUP + z.wordsUpTo(weightZ) * Nanos.LOOKUP_WORD);
  }

  /** Gives each word of one list its partners: from the other list, or else from the whole code. */
  void pairList(boolean fromX, boolean listed, int union, int[] bounds, Runner runner) {
    SupportIndex index = listed && !x.equals(z) ? new SupportIndex(z.list.sorted()) : null;
    List<SparseWord> words = (fromX ? x : z).list.sorted();
    int[] tight = bounds.clone();
    // Light words go first, so that their pairs tighten the bounds for the many heavy ones.
    for (int from = 0, to = 0; from < words.size(); from = to) {
      int weight = words.get(from).weight();
      while (to < words.size() && words.get(to).weight() == weight) {
        to++;
      }
      Arrays.setAll(tight, j -> Math.min(tight[j], best.union(j)));
      // Within one list, a pair is met at its heavier word, which has the least room to spare.
      index = x.equals(z) ? new SupportIndex(words.subList(0, to)) : index;
      double each =
          index == null
              ? (fromX ? z : x).completer().cost(weight, Math.max(0, union - weight), meter)
              : index.cost();
      Job job = new Partners(words.subList(from, to), fromX, index, union, tight);
      runner.all(job, (to - from) * each);
    }
  }

  /** Finds the partners of one word in each unit: in the index, or else by completion. */
  private final class Partners implements Job {
    private final List<SparseWord> words;
    private final boolean inX;
    private final @Nullable SupportIndex index;
    private final int union;
    private final int[] bounds;

    Partners(
        List<SparseWord> words,
        boolean inX,
        @Nullable SupportIndex index,
        int union,
        int[] bounds) {
      this.words = words;
      this.inX = inX;
      this.index = index;
      this.union = union;
      this.bounds = bounds;
    }

    @Override
    public long units() {
      return words.size();
    }

    @Override
    public long bytes() {
      return index != null || words.isEmpty()
          ? 0
          : (inX ? z : x).completer().bytes(words.get(0).weight(), union);
    }

    @Override
    public LongConsumer worker(Meter own, Consumer<SparseWord> sink) {
      return unit -> find(words.get((int) unit), own);
    }

    void find(SparseWord word, Meter own) {
      int slack = slack(word, union, bounds);
      if (slack >= 0 && index != null) {
        index.near(word, slack, own, partnerOf(word, inX));
      } else if (slack >= 0) {
        own.poll();
        (inX ? z : x).completer().within(word, slack, own, partnerOf(word, inX));
      }
    }
  }

  /** How many positions a partner may add to this word's, for a union that is of use. */
  private static int slack(SparseWord word, int union, int[] bounds) {
    int most = 0;
    for (int position : word.support) {
      most = Math.max(most, bounds[position] - 1);
    }
    return Math.min(union, most) - word.weight();
  }

  private Consumer<SparseWord> partnerOf(SparseWord word, boolean inX) {
    return partner -> best.offer(inX ? word : partner, inX ? partner : word);
  }
}
