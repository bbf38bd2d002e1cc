package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StabilizerBucketTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 65, 200})
  void unionsAreThoseOfTheSupports(int n) {
    Matrix labels = RandomCodes.matrix(new SplittableRandom(n), GaloisField.of(3), 9, 2 * n, 0.2);
    List<StabilizerBucket.Word> words =
        Stream.of(labels.toArray()).map(StabilizerBucket.Word::new).toList();
    StabilizerBucket bucket = new StabilizerBucket();
    words.forEach(bucket::add);
    int weight = words.stream().mapToInt(word -> word.qudits.length).max().orElseThrow();
    bucket.keepLighterThan(weight);
    List<StabilizerBucket.Word> light =
        words.stream().filter(word -> word.qudits.length < weight).toList();
    assertThat(words.get(0).support).hasSize((int) Math.ceil(n / 64.0));
    assertThat(bucket.size()).isEqualTo(light.size()).isPositive();
    for (int k = 0; k < light.size(); k++) {
      assertThat(bucket.label(k)).isSameAs(light.get(k).label);
      assertThat((long) bucket.union(k, words.get(0)))
          .isEqualTo(
              IntStream.concat(IntStream.of(light.get(k).qudits), IntStream.of(words.get(0).qudits))
                  .distinct()
                  .count());
    }
  }
}
