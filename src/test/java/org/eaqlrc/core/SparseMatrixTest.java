package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.F;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rejects;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.sparse;
import static org.eaqlrc.core.Slow.word;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
  @Property(seed = "31", tries = 100)
  void aProductIsAcceptedAndNoOtherMatrix(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int inner = random.nextInt(1, 5);
    int n = random.nextInt(1, 6);
    int[][] a = Slow.matrix(random, random.nextInt(1, 4), inner);
    int[][] b = Slow.matrix(random, inner, n);
    int[][] c = Arrays.stream(a).map(y -> Slow.times(y, b, n)).toArray(int[][]::new);
    assertThat(pinsDown(() -> isProduct(sparse(a), sparse(b), sparse(c)), c)).isTrue();
  }

  @Test
  void aProductNeedsOneFieldAndSizesThatFit() {
    SparseMatrix one = sparse(rows("1"));
    SparseMatrix other = SparseMatrix.of(FieldArithmetic.ofPrime(3), 1, rows("0"), rows("1"));
    assertThat(isProduct(one, one, one)).isTrue();
    assertThat(isProduct(one, other, one)).isFalse();
    assertThat(isProduct(one, one, other)).isFalse();
    assertThat(isProduct(one, sparse(rows("1 0")), one)).isFalse();
    assertThat(isProduct(one, one, sparse(rows("10")))).isFalse();
    assertThat(isProduct(sparse(rows("1 0")), one, one)).isFalse();
  }

  @Test
  void aStoppedCheckShowsNothing() {
    SparseMatrix one = sparse(rows("1"));
    Stop stop = new Stop();
    stop.request();
    assertThat(SparseMatrix.isProduct(one, one, one, stop)).isFalse();
  }

  @Property(seed = "32", tries = 100)
  void onlyTheNegativeOfTheSyndromeCancelsIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 6);
    int[][] h = Slow.matrix(random, random.nextInt(1, 4), n);
    int[] x = Slow.vector(random, n);
    int[] s = Arrays.stream(h).mapToInt(row -> (Slow.P - Slow.dot(row, x)) % Slow.P).toArray();
    assertThat(pinsDown(() -> sparse(h).cancels(x, s), s)).isTrue();
  }

  @Test
  void zeroColumnsAreThoseThatNoRowNames() {
    SparseMatrix m = sparse(rows("20030 00001 00000"));
    assertThat(IntStream.range(0, 5).filter(m::isZeroColumn)).containsExactly(1, 2);
  }

  @Test
  void malformedRowsAreRefused() {
    int[][] none = {};
    assertThat(SparseMatrix.of(F, 0, none, none).cancels(new int[0], new int[0])).isTrue();
    rejects(
        () -> SparseMatrix.of(F, -1, none, none),
        () -> SparseMatrix.of(F, 3, rows("0"), rows("1 1")),
        () -> SparseMatrix.of(F, 3, rows("0"), rows("11")),
        () -> SparseMatrix.of(F, 3, rows("0 11"), rows("1 11")),
        () -> SparseMatrix.of(F, 3, rows("10"), rows("11")),
        () -> SparseMatrix.of(F, 3, new int[][] {{-1}}, rows("1")),
        () -> SparseMatrix.of(F, 3, rows("03"), rows("11")),
        () -> SparseMatrix.of(F, 3, rows("0"), rows("0")),
        () -> SparseMatrix.of(F, 3, rows("0"), rows("5")));
  }

  @Test
  void laterChangesToTheArraysDoNotReachIt() {
    int[][] positions = rows("0");
    int[][] values = rows("2");
    SparseMatrix m = SparseMatrix.of(F, 2, positions, values);
    positions[0][0] = 1;
    values[0][0] = 1;
    assertThat(m.cancels(word("10"), word("3"))).isTrue();
  }

  @Test
  @Tag("breaks-contract")
  void rejectsSizesThatDoNotFit() {
    SparseMatrix m = sparse(rows("10"));
    rejects(
        () -> m.isZeroColumn(2),
        () -> m.cancels(word("000"), word("0")),
        () -> m.cancels(word("00"), new int[0]));
  }

  private static boolean isProduct(SparseMatrix a, SparseMatrix b, SparseMatrix c) {
    return SparseMatrix.isProduct(a, b, c, new Stop());
  }
}
