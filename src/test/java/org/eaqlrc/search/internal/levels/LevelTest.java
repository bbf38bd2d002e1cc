package org.eaqlrc.search.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packed kernels, in every shape, against a list of all codewords. */
class LevelTest {
  @ParameterizedTest
  @CsvSource({
    "2,10,7,0.5", "2,9,150,0.02", "2,8,200,0.5", "3,6,5,0.6", "3,6,70,0.03", "4,5,6,0.7",
        "4,5,100,0.02",
    "5,4,9,0.5", "7,4,40,0.06", "8,3,5,0.8", "9,3,30,0.1", "25,2,4,0.9", "27,2,20,0.2",
        "31,2,25,0.2"
  })
  void everyShapeMeetsExactlyTheLightWordsOfItsLevel(int q, int k, int r, double density) {
    GaloisField field = GaloisField.of(q);
    Matrix generator =
        Matrix.identity(field, k)
            .augment(RandomCodes.matrix(new SplittableRandom(q + r), field, k, r, density));
    Systematic code = Forcing.kernelOf(generator.kernel());
    List<SparseWord> words = new ArrayList<>();
    for (List<Integer> word : BruteForce.span(generator)) {
      SparseWord sparse = SparseWord.of(word.stream().mapToInt(Integer::intValue).toArray());
      if (sparse.weight() > 0 && sparse.values[0] == 1) {
        words.add(sparse);
      }
    }
    int longs = (r + Lanes.of(field, 1).count - 1) / Lanes.of(field, 1).count;
    for (int rows = 1; rows <= Math.min(k, 5); rows++) {
      int level = rows;
      List<SparseWord> ofLevel =
          words.stream()
              .filter(
                  word ->
                      Arrays.stream(word.support).filter(j -> code.place[j] >= 0).count() == level)
              .sorted(SparseWord.ORDER)
              .toList();
      int limit = ofLevel.get(ofLevel.size() / 8).weight();
      Set<List<Integer>> expected =
          ofLevel.stream()
              .filter(word -> word.weight() <= limit)
              .map(word -> BruteForce.word(word.toArray()))
              .collect(Collectors.toSet());
      int slack = limit - rows;
      for (int tabled = 0; tabled < rows; tabled++) {
        for (int zero = 0;
            zero <= (slack > 8 ? 1 : slack > 3 ? 2 : 3) && (zero == 0 || slack + zero <= r);
            zero++) {
          LevelShape shape =
              new LevelShape(rows, slack, tabled, zero, 1 + (tabled + zero + rows) % longs, 1e12);
          Level job = new Level(code, shape, (tabled + zero) % 2 == 0 ? 1 : 1e12);
          assertThat(Forcing.wordsOf(List.of(job), code)).as("%s", shape).isEqualTo(expected);
        }
      }
    }
  }

  /** Many rows and few columns fill the buckets, whose ends are then marked for each row. */
  @ParameterizedTest
  @CsvSource({"2,18,8,6,1", "2,18,8,7,2", "2,20,12,7,1", "3,10,4,5,1", "3,10,4,5,2", "4,8,4,5,1"})
  void longBucketsGiveEachWordOnceForEachBlockWhereItIsZero(
      int q, int k, int r, int rows, int filterWords) {
    Systematic code = Forcing.random(q, r, k + r);
    int slack = 3;
    int[] rest = code.restBlocks();
    List<String> expected = new ArrayList<>();
    int[] message = new int[code.dimension()];
    for (int number = 1; number < Math.pow(q, message.length); number++) {
      for (int i = 0; ++message[i] == q; i++) {
        message[i] = 0;
      }
      if (SparseWord.weightOf(message) == rows && SparseWord.of(message).values[0] == 1) {
        SparseWord used = SparseWord.of(message);
        SparseWord word = code.combine(used.support, used.values, rows, rows + slack);
        for (int block = 0; block <= slack && word != null; block++) {
          if (isZeroOn(word.toArray(), rest, block, slack + 1)) {
            expected.add(Words.text(word.monic(code.tables)));
          }
        }
      }
    }
    List<String> met = new ArrayList<>();
    new Level(code, new LevelShape(rows, slack, rows - 2, 1, filterWords, 1e12), 1e10)
        .runAll(Forcing.ENDLESS, word -> met.add(Words.text(word.monic(code.tables))));
    assertThat(met.stream().sorted().toList())
        .isNotEmpty()
        .isEqualTo(expected.stream().sorted().toList());
  }

  private static boolean isZeroOn(int[] word, int[] positions, int block, int blocks) {
    return IntStream.range(0, positions.length)
        .allMatch(c -> c % blocks != block || word[positions[c]] == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 9, 13, 17, 27, 125, 251, 256, 257, 59049, 65521, 65536})
  void lanesAddAndCompareLikeTheField(int q) {
    GaloisField field = GaloisField.of(q);
    Lanes lanes = Lanes.of(field, 1);
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 50; trial++) {
      long x = 0;
      long y = 0;
      long sum = 0;
      int distance = 0;
      for (int lane = 0; lane < lanes.count; lane++) {
        int a = trial == 0 ? q - 1 : random.nextInt(q);
        int b = random.nextInt(3) == 0 ? a : random.nextInt(q);
        x |= lanes.pack(a, lane);
        y |= lanes.pack(b, lane);
        sum |= lanes.pack(field.add(a, b), lane);
        distance += a == b ? 0 : 1;
      }
      assertThat(lanes.add(x, y)).isEqualTo(sum);
      assertThat(lanes.distance(x, y)).isEqualTo(distance);
    }
    boolean[] reached = new boolean[q];
    boolean right = true;
    for (int step = 1, element = 0; step < q; step++) {
      element = field.add(element, (int) Math.round(Math.pow(lanes.p, lanes.digitAt[step])));
      right &= element != 0 && !reached[element] && element == lanes.elementAt[step];
      reached[element] = true;
    }
    assertThat(right).as("the Gray code passes each nonzero element once").isTrue();
  }
}
