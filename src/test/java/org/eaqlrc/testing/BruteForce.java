package org.eaqlrc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;

/**
 * The paper's definitions, evaluated by listing all q^n words. It uses no elimination and no
 * search, so it can judge both.
 */
public final class BruteForce {
  private final GaloisField field;
  private final int n;
  private final Set<List<Integer>> codeX;
  private final Set<List<Integer>> codeZ;
  private final Set<List<Integer>> dualX;
  private final Set<List<Integer>> dualZ;

  /** The reference for the code with these parity-check matrices. */
  public BruteForce(Matrix hx, Matrix hz) {
    field = hx.field();
    n = hx.columns();
    codeX = kernel(hx);
    codeZ = kernel(hz);
    dualX = span(hx);
    dualZ = span(hz);
  }

  /** Every word of the row space. */
  public static Set<List<Integer>> span(Matrix m) {
    GaloisField f = m.field();
    Set<List<Integer>> words = new HashSet<>(Set.of(word(new int[m.columns()])));
    for (int[] row : m.toArray()) {
      if (!words.contains(word(row))) {
        for (List<Integer> old : new ArrayList<>(words)) {
          for (int a = 1; a < f.order(); a++) {
            int[] sum = new int[row.length];
            for (int j = 0; j < sum.length; j++) {
              sum[j] = f.add(old.get(j), f.multiply(a, row[j]));
            }
            words.add(word(sum));
          }
        }
      }
    }
    return words;
  }

  /** Every word that the matrix sends to zero. */
  public static Set<List<Integer>> kernel(Matrix m) {
    GaloisField f = m.field();
    int[][] rows = m.toArray();
    Set<List<Integer>> words = new HashSet<>();
    int[] x = new int[m.columns()];
    for (int index = (int) Math.round(Math.pow(f.order(), x.length)) - 1; index >= 0; index--) {
      int rest = index;
      for (int j = 0; j < x.length; j++) {
        x[j] = rest % f.order();
        rest /= f.order();
      }
      if (Arrays.stream(rows).allMatch(row -> dot(f, row, x) == 0)) {
        words.add(word(x));
      }
    }
    return words;
  }

  /** The inner product. */
  public static int dot(GaloisField f, int[] x, int[] y) {
    int sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum = f.add(sum, f.multiply(x[j], y[j]));
    }
    return sum;
  }

  /** The word as a value that sets can hold. */
  public static List<Integer> word(int[] entries) {
    return Arrays.stream(entries).boxed().toList();
  }

  /** The dimension of CX. */
  public int kX() {
    return dimension(codeX.size());
  }

  /** The dimension of CZ. */
  public int kZ() {
    return dimension(codeZ.size());
  }

  /** The number of pairs, by Lemma 3. */
  public int c() {
    return n - kX() - dimension(dualX.stream().filter(codeZ::contains).count());
  }

  /** The number of logical qudits, as the dimension of CX over its stabilizers. */
  public int kappa() {
    return kX() - dimension(codeX.stream().filter(dualZ::contains).count());
  }

  /** The dimension of CX + CZ. */
  public int sumDimension() {
    return n - dimension(dualX.stream().filter(dualZ::contains).count());
  }

  /** The distance of CX; none for the zero code. */
  public OptionalInt dX() {
    return weights(codeX, Set.of()).min();
  }

  /** The distance of CZ; none for the zero code. */
  public OptionalInt dZ() {
    return weights(codeZ, Set.of()).min();
  }

  /** The distance of Lemma 3; none where both codes are zero. */
  public OptionalInt delta() {
    return kappa() == 0
        ? IntStream.concat(dX().stream(), dZ().stream()).min()
        : IntStream.concat(weights(codeX, dualZ), weights(codeZ, dualX)).min();
  }

  /** Whether X or Z on this qudit alone is a stabilizer. */
  public boolean isFrozen(int qudit) {
    List<Integer> unit = IntStream.range(0, n).mapToObj(j -> j == qudit ? 1 : 0).toList();
    return (dualX.contains(unit) && codeZ.contains(unit))
        || (dualZ.contains(unit) && codeX.contains(unit));
  }

  /** The size of a least recovery set; none where the qudit has no recovery set. */
  public OptionalInt recoverySize(int qudit) {
    if (isFrozen(qudit)) {
      return OptionalInt.of(0);
    }
    int[] supportsZ = supports(dualZ, qudit);
    return Arrays.stream(supports(dualX, qudit))
        .flatMap(x -> Arrays.stream(supportsZ).map(z -> Integer.bitCount(x | z) - 1))
        .min();
  }

  private int[] supports(Set<List<Integer>> words, int through) {
    return words.stream()
        .filter(word -> word.get(through) != 0)
        .mapToInt(BruteForce::support)
        .distinct()
        .toArray();
  }

  private static IntStream weights(Set<List<Integer>> words, Set<List<Integer>> excluded) {
    return words.stream()
        .filter(word -> !excluded.contains(word))
        .mapToInt(word -> Integer.bitCount(support(word)))
        .filter(weight -> weight > 0);
  }

  private static int support(List<Integer> word) {
    return IntStream.range(0, word.size()).map(j -> word.get(j) == 0 ? 0 : 1 << j).sum();
  }

  private int dimension(long size) {
    return (int) Math.round(Math.log(size) / Math.log(field.order()));
  }
}
