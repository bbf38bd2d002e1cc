package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.KnownCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@link StabilizerSearch} chooses, stops and runs methods, shown with made-up ones. */
class StabilizerScheduleTest {
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final List<Progress> reports = Collections.synchronizedList(new ArrayList<>());
  private final Budget budget = Forcing.threads(1).withProgress(reports::add);
  private final Matrix empty = Matrix.zero(GaloisField.of(2), 0, 2);

  /** It is done at one weight, and wants the labels that start with 1. */
  private class Goal implements StabilizerGoal {
    final int last;
    int cleared;
    int offers;
    int taken;
    int kept;

    Goal(int last) {
      this.last = last;
    }

    @Override
    public int heaviest() {
      return last;
    }

    @Override
    public boolean wants(int[] label) {
      return label[0] == 1;
    }

    @Override
    public void offer(List<int[]> labels) {
      offers++;
      taken += labels.size();
    }

    @Override
    public boolean keep(List<int[]> labels, LongPredicate meter) {
      kept += labels.size();
      return true;
    }

    @Override
    public void clear(int weight) {
      cleared = weight;
    }

    @Override
    public boolean isDone() {
      return cleared == last;
    }

    @Override
    public Progress progress(double fraction) {
      return new Progress("made up", cleared, last, fraction);
    }
  }

  /** It logs "a3" when it starts weight 3, and "A3" when that is finished. */
  private class Made implements StabilizerMethod {
    final String name;
    final IntToDoubleFunction cost;
    boolean foreseen;
    boolean lists;
    int count = 1;
    Consumer<StabilizerSearch.Worker> task = worker -> {};

    Made(String name, IntToDoubleFunction cost) {
      this.name = name;
      this.cost = cost;
    }

    Made foreseen() {
      foreseen = true;
      return this;
    }

    Made listing() {
      lists = true;
      return this;
    }

    Made doing(int times, Consumer<StabilizerSearch.Worker> action) {
      count = times;
      task = action;
      return this;
    }

    @Override
    public List<Consumer<StabilizerSearch.Worker>> tasks(int weight) {
      log.add(name + weight);
      return Collections.nCopies(
          count, task.andThen(worker -> worker.spend((long) cost.applyAsDouble(weight))));
    }

    @Override
    public boolean lists() {
      return lists;
    }

    @Override
    public OptionalDouble work(int weight) {
      return foreseen ? OptionalDouble.of(cost.applyAsDouble(weight)) : OptionalDouble.empty();
    }

    @Override
    public void finished(int weight) {
      log.add(name.toUpperCase(Locale.ROOT) + weight);
    }
  }

  private String run(Goal goal, StabilizerMethod... methods) {
    log.clear();
    StabilizerSearch.run(empty, goal, List.of(methods), budget);
    return String.join(" ", log);
  }

  @Test
  void theCheaperOfTwoForeseenMethodsClearsEachWeight() {
    assertThat(
            run(
                new Goal(3),
                new Made("a", w -> 3e4).foreseen(),
                new Made("b", w -> w * w * 1e4).foreseen()))
        .isEqualTo("b1 B1 a2 A2 a3 A3");
  }

  /** A guess starts at 1,000 steps, counts fourfold, and may run until it has spent that. */
  @Test
  void aGuessIsGivenUpWhenItRunsOverAndTriedAgainLater() {
    Made known = new Made("k", w -> Math.pow(10, w + 3)).foreseen();
    assertThat(run(new Goal(2), known, new Made("g", w -> 4000))).isEqualTo("g1 G1 g2 G2");
    assertThat(run(new Goal(1), known, new Made("g", w -> 4001))).isEqualTo("g1 k1 K1");
    assertThat(run(new Goal(3), known, new Made("g", w -> 2e5)))
        .isEqualTo("g1 k1 K1 g2 k2 K2 g3 G3");
  }

  /** The guess takes w^2 steps; after weights 1 and 2 it expects 4 * 4e4 * 4 at weight 3. */
  @Test
  void theGrowthOfPastRunsForetellsTheNext() {
    for (double third : new double[] {6e5, 7e5}) {
      Made known = new Made("k", w -> w < 3 ? 1e9 : third).foreseen();
      assertThat(run(new Goal(3), known, new Made("g", w -> w * w * 1e4)))
          .isEqualTo(third < 6.4e5 ? "g1 G1 g2 G2 k3 K3" : "g1 G1 g2 G2 g3 G3");
    }
  }

  /** After weight 1, a guess that sat out two weights expects 4 * 1e4 * 4 * 2^2. */
  @Test
  void aMethodThatSatOutIsThoughtToDoubleWithEachWeight() {
    for (double fourth : new double[] {6e5, 7e5}) {
      Made known = new Made("k", w -> w == 1 ? 1e9 : w < 4 ? 0 : fourth).foreseen();
      assertThat(run(new Goal(4), known, new Made("g", w -> 1e4)))
          .endsWith(fourth < 6.4e5 ? "K3 k4 K4" : "K3 g4 G4");
    }
  }

  /** The goal adds 3e4 to the 1e4 that are foreseen, of which 2e4 count as its own. */
  @Test
  void whatTheGoalAddsToAForeseenMethodIsRememberedPastAFreeWeight() {
    for (double other : new double[] {8.5e4, 8.7e4}) {
      Made burdened =
          new Made("a", w -> w == 2 ? 0 : 1e4)
              .foreseen()
              .doing(1, worker -> worker.spend(log.size() == 1 ? 30_000 : 0));
      assertThat(run(new Goal(3), burdened, new Made("b", w -> w < 3 ? 1e9 : other).foreseen()))
          .isEqualTo(other < 8.6e4 ? "a1 A1 a2 A2 b3 B3" : "a1 A1 a2 A2 a3 A3");
    }
  }

  @Test
  void wantedLabelsAreKeptFromListsAndOfferedFromAnswers() {
    Consumer<StabilizerSearch.Worker> emit =
        worker -> Stream.of(0, 1).forEach(first -> worker.emit(new int[] {first, 0}));
    Goal goal = new Goal(1);
    run(goal, new Made("a", w -> 0).listing().doing(80, emit));
    assertThat(List.of(goal.kept, goal.taken)).containsExactly(80, 0);
    assertThat(reports).map(Progress::fraction).endsWith(0.0, 0.4, 0.8);
    Goal other = new Goal(1);
    run(other, new Made("a", w -> 0).doing(64, emit));
    assertThat(List.of(other.kept, other.taken)).containsExactly(0, 64);
  }

  @Test
  void listsAreGivenUpOnceOneDoesNotFit() {
    int[] wide = new int[1 << 20];
    wide[0] = 1;
    Made answers = new Made("b", w -> 1e12).foreseen();
    for (int times = 2; times <= 3; times++) {
      int count = times;
      Made glut =
          new Made("a", w -> 0)
              .listing()
              .doing(1, worker -> IntStream.range(0, count).forEach(k -> worker.emit(wide)));
      assertThat(run(new Goal(2), glut, answers))
          .isEqualTo(times == 2 ? "a1 A1 a2 A2" : "a1 b1 B1 b2 B2");
    }
    Goal full =
        new Goal(2) {
          @Override
          public boolean keep(List<int[]> labels, LongPredicate meter) {
            return false;
          }
        };
    assertThat(run(full, new Made("a", w -> 0).listing(), answers)).isEqualTo("a1 b1 B1 b2 B2");
  }

  @Test
  void aListThatOnlyTookTooLongIsTriedAgain() {
    Goal slow =
        new Goal(2) {
          @Override
          public boolean keep(List<int[]> labels, LongPredicate meter) {
            return meter.test(100_000);
          }
        };
    assertThat(
            run(
                slow,
                new Made("a", w -> 0).listing(),
                new Made("b", w -> w == 1 ? 1e4 : 1e9).foreseen()))
        .isEqualTo("a1 b1 B1 a2 A2");
  }

  @Test
  void aCancelledRunStopsItsTasksKeepsItsLabelsAndClearsNothing() {
    AtomicInteger begun = new AtomicInteger();
    Goal goal = new Goal(1);
    Made method =
        new Made("a", w -> 0)
            .listing()
            .doing(
                99,
                worker -> {
                  begun.incrementAndGet();
                  worker.emit(new int[] {1, 0});
                  budget.cancel();
                  assertThat(worker.spend(1)).isTrue();
                  int before = reports.size();
                  assertThat(worker.spend(1 << 16)).isFalse();
                  assertThat(reports).hasSize(before + 1);
                });
    assertThat(run(goal, method)).isEqualTo("a1");
    assertThat(List.of(begun.get(), goal.taken, goal.kept, goal.cleared))
        .containsExactly(1, 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"1,1e7,false", "2,1e5,false", "2,1e7,true"})
  void onlyLargeRunsGoToOtherThreads(int threads, double cost, boolean parallel) {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Made method =
        new Made("a", w -> cost).foreseen().doing(32, worker -> used.add(Thread.currentThread()));
    Goal goal = new Goal(1);
    StabilizerSearch.run(empty, goal, List.of(method), Forcing.threads(threads));
    assertThat(used.equals(Set.of(Thread.currentThread()))).isEqualTo(!parallel);
    assertThat(goal.cleared).isOne();
  }

  /** A basis of 4 rows and 8 columns takes 5 * 8 * 101 steps to sample. */
  @Test
  void samplesGetASixteenthOfTheWork() {
    Goal goal = new Goal(1);
    Made method = new Made("a", w -> 16 * 200 * 4040 - 4000).foreseen().listing();
    StabilizerSearch.run(KnownCodes.random(2, 4, 8, 1), goal, List.of(method), budget);
    assertThat(goal.offers).isEqualTo(200);
    assertThat(reports).hasSizeGreaterThan(200);
  }
}
