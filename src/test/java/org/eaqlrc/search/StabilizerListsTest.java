package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods that list labels must miss no light one, and should meet none twice. */
class StabilizerListsTest {
  /** It wants every label up to one weight, and notes those that it is given at each step. */
  private static final class Listener implements StabilizerGoal {
    final List<List<Integer>> heard = new ArrayList<>();
    final int last;
    final FieldTables tables;
    int cleared;
    int lastStep;

    Listener(GaloisField field, int last) {
      this.last = last;
      tables = FieldTables.of(field);
    }

    @Override
    public int heaviest() {
      return last;
    }

    @Override
    public boolean wants(int[] label) {
      return true;
    }

    @Override
    public void offer(List<int[]> labels) {
      labels.forEach(
          label -> heard.add(BruteForce.word(SparseWord.of(label).monic(tables).toArray())));
    }

    @Override
    public boolean keep(List<int[]> labels, LongPredicate meter) {
      offer(labels);
      return true;
    }

    @Override
    public void clear(int weight) {
      cleared = weight;
      lastStep = weight < last ? heard.size() : lastStep;
    }

    @Override
    public boolean isDone() {
      return cleared == last;
    }

    @Override
    public Progress progress(double fraction) {
      return new Progress("labels", cleared, last, fraction);
    }
  }

  private static List<int[]> light(Matrix basis, int weight) {
    return Words.span(basis).stream()
        .filter(word -> word.values[0] == 1)
        .map(SparseWord::toArray)
        .filter(label -> Labels.weight(label) <= weight)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"2,7,9", "3,5,7", "4,4,6", "4,3,8"})
  void informationSetsListEveryLightLabel(int q, int rank, int n) {
    for (int seed = 0; seed < 8; seed++) {
      Matrix basis =
          RandomCodes.matrix(new SplittableRandom(seed), GaloisField.of(q), rank, 2 * n, 0.45)
              .echelonForm()
              .matrix();
      Listener goal = new Listener(basis.field(), 2 + seed % (n - 1));
      StabilizerSearch.run(
          basis.selectRows(),
          goal,
          List.of(new StabilizerInformationSets(basis, goal, Budget.unlimited())),
          Forcing.threads(1));
      assertThat(
              new HashSet<>(goal.heard)
                  .containsAll(light(basis, goal.last).stream().map(BruteForce::word).toList()))
          .isTrue();
    }
  }

  /** Six qudits of GF(7) hold three forms, each of two groups that span 7^2 labels. */
  @Test
  void informationSetsForeseeTheirSums() {
    Matrix rs = KnownCodes.reedSolomon(7, 6, 4);
    Matrix basis = Labels.css(rs, rs);
    Listener goal = new Listener(basis.field(), 6);
    StabilizerMethod method = new StabilizerInformationSets(basis, goal, Budget.unlimited());
    double step = 2 * 12;
    assertThat(
            IntStream.rangeClosed(2, 6)
                .mapToObj(weight -> Math.round(method.work(weight).orElseThrow() / step)))
        .containsExactly(0L, 16L, 32L, 48L, 48L + 48 * 8);
    method.finished(4);
    assertThat(Math.round(method.work(5).orElseThrow() / step)).isEqualTo(16);
    assertThat(method.tasks(5)).hasSize(16);
    assertThat(method.lists()).isTrue();
    assertThat(
            Math.round(
                new StabilizerInformationSets(basis, goal, Budget.of(Duration.ZERO))
                        .work(2)
                        .orElseThrow()
                    / step))
        .as("with no time there is one form")
        .isEqualTo(400);
  }

  /** On five qudits the third form borrows one, and so gains nothing before its first sums. */
  @Test
  void aBorrowedQuditDelaysTheGainOfAForm() {
    Matrix rs = KnownCodes.reedSolomon(7, 5, 3);
    Matrix basis = Labels.css(rs, rs);
    StabilizerMethod method =
        new StabilizerInformationSets(basis, new Listener(basis.field(), 5), Budget.unlimited());
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToObj(weight -> Math.round(method.work(weight).orElseThrow() / 20)))
        .containsExactly(0L, 16L, 32L, 48L);
  }

  @Test
  void tablesAndOperatorsMustBeFew() {
    assertThat(StabilizerInformationSets.fits(Matrix.zero(GaloisField.of(256), 2, 2 * 64)))
        .isTrue();
    assertThat(StabilizerInformationSets.fits(Matrix.zero(GaloisField.of(256), 2, 2 * 65)))
        .isFalse();
    assertThat(StabilizerInformationSets.fits(Matrix.zero(GaloisField.of(256), 3, 2 * 64)))
        .isFalse();
    assertThat(StabilizerClusters.fits(Matrix.zero(GaloisField.of(16), 1, 2))).isTrue();
    assertThat(StabilizerClusters.fits(Matrix.zero(GaloisField.of(17), 1, 2))).isFalse();
    assertThat(StabilizerClusters.fits(Matrix.zero(GaloisField.of(2), 0, 2))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2,8,7", "3,7,6", "4,6,5"})
  void clustersListEachLabelThatDoesNotSplitOnce(int q, int rows, int n) {
    for (int seed = 0; seed < 8; seed++) {
      Matrix checks =
          RandomCodes.matrix(new SplittableRandom(seed), GaloisField.of(q), rows, 2 * n, 0.35);
      Listener goal = new Listener(checks.field(), 2 + seed % 3);
      int[] sparse = Counting.range(rows - seed % 2 * 3);
      StabilizerMethod method = new StabilizerClusters(checks.selectRows(sparse), checks);
      StabilizerSearch.run(checks.selectRows(), goal, List.of(method), Forcing.threads(1));
      List<int[]> light = light(Labels.checks(checks).kernel(), goal.last);
      List<List<Integer>> heard = goal.heard.subList(goal.lastStep, goal.heard.size());
      assertThat(heard)
          .doesNotHaveDuplicates()
          .isSubsetOf(light.stream().map(BruteForce::word).toList());
      assertThat(light.stream().filter(label -> isMinimal(label, light)).map(BruteForce::word))
          .allMatch(heard::contains);
      assertThat(method.lists()).isTrue();
    }
  }

  private static boolean isMinimal(int[] label, List<int[]> all) {
    return all.stream()
        .filter(other -> Labels.weight(other) < Labels.weight(label))
        .noneMatch(
            other -> IntStream.of(Labels.support(other)).allMatch(j -> Labels.actsOn(label, j)));
  }

  @Test
  void randomBasesSpanTheSameLabels() {
    Matrix basis = KnownCodes.random(3, 4, 12, 1);
    SplittableRandom random = new SplittableRandom(1);
    Set<Matrix> bases =
        Stream.generate(
                () ->
                    Matrix.of(
                        basis.field(),
                        StabilizerInformationSets.randomBasis(basis, random).toArray(int[][]::new)))
            .limit(4)
            .collect(Collectors.toSet());
    assertThat(bases)
        .hasSizeGreaterThan(2)
        .map(LinearCode::ofGenerator)
        .containsOnly(LinearCode.ofGenerator(basis));
  }
}
