package org.eaqlrc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Long rows, light and heavy, against plain arrays. */
class LongRowsTest {
  private static final int[] ORDERS = {2, 3, 4, 9, 251};

  private static int[][] entries(SplittableRandom random, int q, int rows, int n, double heavy) {
    int[][] entries = new int[rows][n];
    for (int[] row : entries) {
      for (int k = random.nextInt(random.nextDouble() < heavy ? n / 6 : 5); k > 0; k--) {
        row[random.nextInt(n)] = random.nextInt(1, q);
      }
    }
    return entries;
  }

  private static int[] times(GaloisField field, int[] y, int[][] a) {
    int[] sum = new int[a[0].length];
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < sum.length && y[i] != 0; j++) {
        sum[j] = field.add(sum[j], field.multiply(y[i], a[i][j]));
      }
    }
    return sum;
  }

  private static int[][] transpose(int[][] a) {
    return IntStream.range(0, a[0].length)
        .mapToObj(j -> Arrays.stream(a).mapToInt(row -> row[j]).toArray())
        .toArray(int[][]::new);
  }

  @Property(seed = "34", tries = 30)
  void entriesAreKeptInEitherForm(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GaloisField field = GaloisField.of(ORDERS[random.nextInt(ORDERS.length)]);
    int n = Row.LONG + random.nextInt(-1, 3);
    int[][] a = entries(random, field.order(), 30, n, 0.5);
    int[][] positions = new int[a.length][];
    int[][] values = new int[a.length][];
    Arrays.setAll(positions, i -> IntStream.range(0, n).filter(j -> a[i][j] != 0).toArray());
    Arrays.setAll(values, i -> Arrays.stream(a[i]).filter(entry -> entry != 0).toArray());
    Matrix m = Matrix.ofNonzeros(field, n, positions, values);
    assertThat(m).isEqualTo(Matrix.of(field, a)).hasSameHashCodeAs(Matrix.of(field, a));
    assertThat(m.toArray()).isEqualTo(a);
    assertThat(m.weight()).isEqualTo(Arrays.stream(values).mapToLong(row -> row.length).sum());
    for (int i = 0; i < a.length; i++) {
      assertThat(m.support(i)).isEqualTo(positions[i]);
      assertThat(m.nonzeros(i)).isEqualTo(values[i]);
    }
    int[] x = random.ints(n, 0, field.order()).toArray();
    int[] y = random.ints(a.length, 0, field.order()).toArray();
    assertThat(m.syndrome(x)).isEqualTo(times(field, x, transpose(a)));
    assertThat(m.combineRows(y)).isEqualTo(times(field, y, a));
    assertThat(m.transpose().toArray()).isEqualTo(transpose(a));
    int[] kernelWord = m.kernel().combineRows(random.ints(n - m.rank(), 0, 2).toArray());
    assertThat(times(field, kernelWord, transpose(a))).containsOnly(0);
  }

  @Property(seed = "35", tries = 10)
  void largeProductsAndTransposesAreThoseOfTheArrays(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GaloisField field = GaloisField.of(ORDERS[random.nextInt(ORDERS.length)]);
    int[][] a = entries(random, field.order(), 4, Row.LONG, 0.5);
    int[][] b = entries(random, field.order(), Row.LONG, Row.LONG + 3, 0.01);
    assertThat(Matrix.of(field, a).multiply(Matrix.of(field, b)).toArray())
        .isEqualTo(Arrays.stream(a).map(y -> times(field, y, b)).toArray(int[][]::new));
    assertThat(Matrix.of(field, b).transpose()).isEqualTo(Matrix.of(field, transpose(b)));
  }

  @Test
  void aRowIsLightUpToOneEntryInSixteen() {
    for (int length : new int[] {Row.LONG - 1, Row.LONG}) {
      for (int weight : new int[] {Row.LONG / 16, Row.LONG / 16 + 1}) {
        char[] ones = new char[weight];
        Arrays.fill(ones, (char) 1);
        Row row = Row.of(length, IntStream.range(0, weight).toArray(), ones);
        assertThat(row).isEqualTo(Row.of(Arrays.copyOf(ones, length)));
        assertThat(row.isLight()).isEqualTo(length == Row.LONG && weight == Row.LONG / 16);
      }
    }
  }

  @Test
  void lightRowsDifferByTheirPositionsOrTheirValues() {
    Matrix m = one(3, 1);
    assertThat(m).isNotEqualTo(one(4, 1)).isNotEqualTo(one(3, 2));
    assertThat(m).doesNotHaveSameHashCodeAs(one(4, 1)).doesNotHaveSameHashCodeAs(one(3, 2));
    m.support(0)[0] = 4;
    assertThat(m.get(0, 3)).isEqualTo(1);
  }

  private static Matrix one(int position, int value) {
    return Matrix.ofNonzeros(
        GaloisField.of(3), Row.LONG, new int[][] {{position}}, new int[][] {{value}});
  }

  @Test
  void malformedNonzerosAreRefused() {
    int[][][][] cases = {
      {{{0}}, {}},
      {{{0}}, {{1, 1}}},
      {{{1, 1}}, {{1, 1}}},
      {{{3}}, {{1}}},
      {{{0}}, {{0}}},
      {{{0}}, {{2}}}
    };
    for (int[][][] wrong : cases) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Matrix.ofNonzeros(GaloisField.of(2), 3, wrong[0], wrong[1]));
    }
    int[][] none = {};
    assertThat(Matrix.ofNonzeros(GaloisField.of(2), 0, none, none).columns()).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofNonzeros(GaloisField.of(2), -1, none, none));
  }
}
