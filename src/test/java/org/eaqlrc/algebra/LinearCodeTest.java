package org.eaqlrc.algebra;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.RandomCodes;

class LinearCodeTest {
  @Property(seed = "2", tries = 120)
  void operationsMatchTheirDefinitions(
      @ForAll @IntRange(min = 2, max = 4) int q, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 5);
    Matrix h = RandomCodes.checks(random, GaloisField.of(q), n);
    Matrix g = RandomCodes.checks(random, GaloisField.of(q), n);
    LinearCode a = LinearCode.ofParityCheck(h);
    LinearCode b = LinearCode.ofGenerator(g);
    Set<List<Integer>> wordsA = BruteForce.kernel(h);
    Set<List<Integer>> wordsB = BruteForce.span(g);

    assertThat(words(a)).isEqualTo(wordsA);
    assertThat(words(b)).isEqualTo(wordsB);
    assertThat(words(a.dual())).isEqualTo(BruteForce.span(h));
    assertThat(words(a.sum(b))).isEqualTo(BruteForce.span(a.generator().stack(g)));
    assertThat(words(a.intersection(b))).isEqualTo(common(wordsA, wordsB));
    assertThat(words(a.hull())).isEqualTo(common(wordsA, BruteForce.span(h)));
    assertThat(words(a.puncture(0)))
        .isEqualTo(wordsA.stream().map(w -> w.subList(1, n)).collect(toSet()));
    assertThat(words(b.shorten(0)))
        .isEqualTo(
            wordsB.stream().filter(w -> w.get(0) == 0).map(w -> w.subList(1, n)).collect(toSet()));
    assertThat(a.contains(b)).isEqualTo(wordsA.containsAll(wordsB));
    assertThat(a.equals(b)).isEqualTo(wordsA.equals(wordsB));
    int[] word = RandomCodes.matrix(random, h.field(), 1, n, 0.6).row(0);
    assertThat(a.contains(word)).isEqualTo(wordsA.contains(BruteForce.word(word)));
    assertThat(LinearCode.ofGenerator(a.generator())).isEqualTo(a).hasSameHashCodeAs(a);
  }

  @Example
  void argumentsAreChecked() {
    LinearCode code = LinearCode.ofParityCheck(Matrix.of(GaloisField.of(3), new int[][] {{1, 1}}));
    assertThat(code).hasToString("[2,1]_3").doesNotHaveSameHashCodeAs(code.dual());
    assertThat(code).isNotEqualTo("[2,1]_3");
    assertThatIllegalArgumentException().isThrownBy(() -> code.shorten(2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.contains(code.puncture(0)))
        .withMessageContaining("length");
  }

  private static Set<List<Integer>> words(LinearCode code) {
    Set<List<Integer>> words = BruteForce.span(code.generator());
    assertThat(words).hasSize((int) Math.pow(code.field().order(), code.dimension()));
    assertThat(BruteForce.kernel(code.parityCheck())).isEqualTo(words);
    return words;
  }

  private static Set<List<Integer>> common(Set<List<Integer>> a, Set<List<Integer>> b) {
    return a.stream().filter(b::contains).collect(toSet());
  }
}
