package org.eaqlrc.search.internal.locality;

import java.util.List;
import java.util.function.Consumer;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.internal.cost.Chances;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Planner;
import org.eaqlrc.search.internal.methods.Sweep;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Forecast;
import org.eaqlrc.search.internal.scheduler.Runner;
import org.eaqlrc.search.internal.structure.SparseChecks;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.structure.TannerGraph;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/** The row space of HX, of HZ or of the generators, and what its sweeps have shown. */
final class DualSide {
  /** A sweep may always go on to a weight that is expected to have so few words. */
  private static final double FEW_WORDS = 300;

  /** Or to one with this many times the words of the next weight. */
  private static final double GROWTH = 4;

  private final LinearCode primal;
  private final Matrix other;
  private final int width;
  private final Lazy<Systematic> code = new Lazy<>(this::newCode);
  private final Lazy<Planner> planner = new Lazy<>(this::newPlanner);
  private final Lazy<SparseChecks> checks = new Lazy<>(this::newChecks);
  private final Lazy<Completer> completer = new Lazy<>(this::newCompleter);
  private final Tuning tuning;
  private final Meter meter;

  /** The field, for blocks of two alone. */
  final @Nullable FieldTables pairsOver;

  /** The lightest known word through each position, paired with itself. */
  final BestPairs lightest;

  /** Every circuit up to this weight that could help an open qudit has been met. */
  int seen;

  /** Those circuits, where they fit. */
  WordList list;

  /** How many of them have each weight. */
  private int[] census = {};

  /** Whether a list has overflowed. The first sweep that did so counts for nothing. */
  private boolean crowded;

  /** The dual of this code. Sparse rows of the other matrix that are in the code check it. */
  DualSide(LinearCode primal, Matrix other, int width, Tuning tuning, Meter meter) {
    this.primal = primal;
    this.other = other;
    this.width = width;
    this.tuning = tuning;
    this.meter = meter;
    pairsOver = width == 1 ? null : FieldTables.of(primal.field());
    lightest = new BestPairs(primal.length() / width);
    list = emptyList();
  }

  private Systematic newCode() {
    return Systematic.of(primal.dual(), width);
  }

  private Completer newCompleter() {
    return new Completer(code(), tuning);
  }

  private SparseChecks newChecks() {
    Lazy<Systematic> words = new Lazy<>(() -> Systematic.of(primal, width));
    return SparseChecks.among(other, width, row -> words.get().contains(row), meter);
  }

  private Planner newPlanner() {
    return new Planner(code(), checks, () -> Symmetry.of(List.of(code()), meter), tuning, meter)
        .widening(known -> known.with(graph(), List.of(code()), meter));
  }

  private TannerGraph graph() {
    return new TannerGraph(
        code().n,
        SparseChecks.sparseRows(other, width, meter),
        SparseChecks.sparseRows(primal.parityCheck(), width, meter),
        meter);
  }

  /** A general code has one list where a CSS code has two, and so twice the room for it. */
  private WordList emptyList() {
    return new WordList((pairsOver == null ? 1 : 2) * tuning.listBytes(), pairsOver);
  }

  Systematic code() {
    return code.get();
  }

  /** Finds this side's partners of the other side's words. */
  Completer completer() {
    return completer.get();
  }

  /**
   * The next sweep towards the target. It rises by one weight where it would else list a glut of
   * words, most of which the pairs of lighter ones would have ruled out.
   */
  Sweep nextSweep(int target) {
    return sweepAfter(seen, target);
  }

  private Sweep sweepAfter(int known, int target) {
    int weight = known + 1;
    double allowance = Math.max(FEW_WORDS, GROWTH * expectedWords(weight));
    while (!crowded && weight < target && expectedWords(weight + 1) <= allowance) {
      weight++;
    }
    return planner.get().next(known, weight);
  }

  /** The estimated time of all the sweeps up to the target. */
  double costTo(int target, boolean listing) {
    double cost = 0;
    for (int weight = seen; weight < target && cost < Forecast.HORIZON; ) {
      Sweep sweep = sweepAfter(weight, target);
      cost += costOf(sweep, listing);
      weight = sweep.weight();
    }
    return cost;
  }

  private double costOf(Sweep sweep, boolean listing) {
    return sweep.cost()
        + (listing ? Nanos.LIST_WORD * expectedWords(Math.min(code().n, sweep.weight())) : 0);
  }

  /** The words of this weight in the list, or those that a longer list is expected to have. */
  double words(int weight) {
    return weight < census.length ? census[weight] : expectedWords(weight);
  }

  /** The same, up to this weight. */
  double wordsUpTo(int weight) {
    double sum = 0;
    for (int each = 1; each <= weight; each++) {
      sum += words(each);
    }
    return sum;
  }

  /** Whether a list up to this weight is expected to fit. */
  boolean couldList(int weight) {
    return list.isWhole() && list.hasRoomFor(wordsUpTo(weight), weight);
  }

  /** The estimated time to sweep up to this weight and list what is found. */
  double listingCost(int weight) {
    return planner.get().at(weight).cost() + Nanos.LIST_WORD * expectedWords(weight);
  }

  /** Whether the list holds every circuit up to this weight that is of use. */
  boolean lists(int weight) {
    return seen >= weight && list.isWhole();
  }

  private double expectedWords(int weight) {
    Systematic form = code();
    double values = Counting.power(form.field.order(), form.width);
    int directions = form.width == 1 ? 1 : form.field.order() + 1;
    return directions
        * Chances.words(values, form.n, (double) form.rest.length / form.width, weight);
  }

  /** A sweep that meets every circuit itself, and not only an image. */
  Sweep literalSweep(int weight) {
    return new Planner(code(), checks, () -> Symmetry.none(code().n), tuning, meter).at(weight);
  }

  /** Whether the word that is 1 here and zero elsewhere is in the row space. */
  boolean hasUnitWord(int position) {
    int row = code().place[position];
    return row >= 0 && code().rowWeight(row) == 1;
  }

  /** Runs the sweep, for words lighter than the bound of one of their positions. */
  void sweep(Sweep sweep, int[] bounds, boolean listing, Runner runner) {
    Symmetry symmetry = sweep.symmetry();
    int[] ofOrbit = new int[symmetry.orbits()];
    for (int j = 0; j < bounds.length; j++) {
      ofOrbit[symmetry.orbitOf(j)] = Math.max(ofOrbit[symmetry.orbitOf(j)], bounds[j]);
    }
    WordList earlier = list;
    list = emptyList();
    lightest.nextRound();
    Consumer<SparseWord> sink =
        word -> {
          for (int position : word.support) {
            if (word.weight() < ofOrbit[symmetry.orbitOf(position)]) {
              lightest.offer(word, word);
              if (listing) {
                list.add(word);
              }
              return;
            }
          }
        };
    runner.all(sweep.jobs().get(), costOf(sweep, listing), Runner.EVERY_UNIT, sink);
    spread(symmetry);
    list.close(symmetry, meter);
    if (list.isWhole() || crowded) {
      seen = sweep.weight();
      census = list.isWhole() ? list.census(seen) : census;
    } else {
      crowded = true;
      list = earlier;
    }
  }

  /** Gives each position of an orbit an image of the lightest word through any of them. */
  private void spread(Symmetry symmetry) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int[] image : symmetry.generators) {
        for (int j = 0; j < image.length; j++) {
          if (lightest.union(j) < lightest.union(image[j])) {
            SparseWord moved = lightest.wordX(j).permuted(image);
            meter.spend(40L * moved.weight());
            lightest.offer(moved, moved);
            changed = true;
          }
        }
      }
    }
  }
}
