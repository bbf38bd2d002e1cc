package org.eaqlrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eaqlrc.core.Slow.pinsDown;
import static org.eaqlrc.core.Slow.rejects;
import static org.eaqlrc.core.Slow.rows;
import static org.eaqlrc.core.Slow.sparse;
import static org.eaqlrc.core.Slow.word;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SparseEaCssTest {
  @Test
  void aCodewordPassesEveryCheckAndHasItsWeight() {
    SparseMatrix h = sparse(rows("1400 0014"));
    assertThat(SparseEaCss.isCodewordOfWeight(h, word("2200"), 2)).isTrue();
    assertThat(SparseEaCss.isCodewordOfWeight(h, word("2200"), 3)).isFalse();
    assertThat(SparseEaCss.isCodewordOfWeight(h, word("2100"), 2)).isFalse();
    assertThat(SparseEaCss.isCodewordOfWeight(h, word("0021"), 2)).isFalse();
    assertThat(SparseEaCss.isCodewordOfWeight(h, word("0000"), 0)).isFalse();
  }

  @Test
  void aLogicalOperatorIsNotOrthogonalToAWordOfTheOtherCode() {
    SparseMatrix h = sparse(rows("140"));
    SparseMatrix other = sparse(rows("001"));
    assertThat(SparseEaCss.isLogical(h, other, word("110"), word("100"), 2)).isTrue();
    assertThat(SparseEaCss.isLogical(h, other, word("110"), word("100"), 1)).isFalse();
    assertThat(SparseEaCss.isLogical(h, other, word("120"), word("100"), 2)).isFalse();
    assertThat(SparseEaCss.isLogical(h, other, word("110"), word("101"), 2)).isFalse();
    assertThat(SparseEaCss.isLogical(h, other, word("110"), word("140"), 2)).isFalse();
  }

  @Property(seed = "33", tries = 100)
  void aCombinationIsAcceptedAndNoOtherWord(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 6);
    int[][] h = Slow.matrix(random, random.nextInt(1, 4), n);
    int[][] y = {Slow.vector(random, h.length)};
    int[] x = Slow.times(y[0], h, n);
    assertThat(pinsDown(() -> SparseEaCss.isCombination(sparse(y), sparse(h), x), x)).isTrue();
  }

  @Test
  void aCombinationNeedsOneFieldOneRowAndSizesThatFit() {
    SparseMatrix one = sparse(rows("1"));
    SparseMatrix other = SparseMatrix.of(FieldArithmetic.ofPrime(3), 1, rows("0"), rows("1"));
    assertThat(SparseEaCss.isCombination(one, one, word("1"))).isTrue();
    assertThat(SparseEaCss.isCombination(other, one, word("1"))).isFalse();
    assertThat(SparseEaCss.isCombination(sparse(rows("1 1")), one, word("1"))).isFalse();
    assertThat(SparseEaCss.isCombination(sparse(rows("10")), one, word("1"))).isFalse();
    assertThat(SparseEaCss.isCombination(one, sparse(rows("11")), word("1"))).isFalse();
  }

  @Test
  void bothWordsOfAPairAreCombinationsThroughTheQudit() {
    assertThat(isPair("2200", "3030", 0, 2)).isTrue();
    assertThat(isPair("2200", "3030", 0, 3)).isFalse();
    assertThat(isPair("2200", "3030", 1, 2)).isFalse();
    assertThat(isPair("2200", "3030", 2, 2)).isFalse();
    assertThat(isPair("2100", "3030", 0, 2)).isFalse();
    assertThat(isPair("2200", "3010", 0, 2)).isFalse();
  }

  /** The words should be twice 1100 and three times 1010. */
  private static boolean isPair(String x, String z, int qudit, int helpers) {
    return SparseEaCss.isPairedSupport(
        sparse(rows("1100")),
        sparse(rows("1010")),
        sparse(rows("2")),
        sparse(rows("3")),
        word(x),
        word(z),
        qudit,
        helpers);
  }

  @Test
  void aFrozenQuditHasACheckOfItsOwnThatTheOtherRowsMiss() {
    assertThat(isFrozen("10", "01", "20", 0)).isTrue();
    assertThat(isFrozen("10", "11", "20", 0)).isFalse();
    assertThat(isFrozen("10", "00", "20", 1)).isFalse();
    assertThat(isFrozen("11", "01", "22", 0)).isFalse();
    assertThat(isFrozen("10", "01", "10", 0)).isFalse();
  }

  /** The word should be twice the check. */
  private static boolean isFrozen(String check, String other, String word, int qudit) {
    return SparseEaCss.isFrozen(
        sparse(rows(check)), sparse(rows(other)), sparse(rows("2")), word(word), qudit);
  }

  @Property(seed = "34", tries = 100)
  void theSymplecticProductsAreAcceptedAndNoOthers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 5);
    int[][] g = Slow.matrix(random, random.nextInt(1, 4), 2 * n);
    int[] x = Slow.vector(random, n);
    int[] z = Slow.vector(random, n);
    int[] m =
        Arrays.stream(g)
            .mapToInt(
                row ->
                    Slow.dot(x, Arrays.copyOfRange(row, n, 2 * n))
                        - Slow.dot(z, Arrays.copyOf(row, n)))
            .map(product -> Math.floorMod(product, Slow.P))
            .toArray();
    assertThat(pinsDown(() -> SparseSymplectic.hasProducts(sparse(g), x, z, m), m)).isTrue();
  }

  @Test
  @Tag("breaks-contract")
  void sizesThatDoNotFitAreRefused() {
    SparseMatrix h = sparse(rows("10"));
    rejects(
        () -> SparseEaCss.isCodewordOfWeight(h, word("010"), 1),
        () -> isPair("2200", "3030", 4, 3),
        () -> isFrozen("10", "01", "200", 0),
        () -> SparseSymplectic.hasProducts(h, word("10"), word(""), word("0")),
        () -> SparseSymplectic.hasProducts(h, word("10"), word("10"), word("0")),
        () -> SparseSymplectic.hasProducts(h, word("1"), word("1"), word("")));
  }
}
