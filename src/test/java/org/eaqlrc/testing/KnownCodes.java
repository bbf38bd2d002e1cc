package org.eaqlrc.testing;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;

/** Check matrices of classic codes, whose parameters the textbooks give. */
public final class KnownCodes {
  private KnownCodes() {}

  /** A matrix with uniform entries. */
  public static Matrix random(int q, int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Matrix.tabulate(GaloisField.of(q), rows, columns, (i, j) -> random.nextInt(q));
  }

  /** RM(r, m), of distance 2^(m - r). Its dual has distance 2^(r + 1). */
  public static Matrix reedMuller(int r, int m) {
    int[] monomials = IntStream.range(0, 1 << m).filter(s -> Integer.bitCount(s) < m - r).toArray();
    return Matrix.tabulate(
        GaloisField.of(2), monomials.length, 1 << m, (i, j) -> (monomials[i] & ~j) == 0 ? 1 : 0);
  }

  /** The binary BCH code of length 2^m - 1 and designed distance 2t + 1. */
  public static Matrix bch(int m, int t) {
    GaloisField big = GaloisField.of(1 << m);
    return Matrix.tabulate(
        GaloisField.of(2),
        m * t,
        (1 << m) - 1,
        (i, j) -> (big.exp(j * (2L * (i / m) + 1)) >> (i % m)) & 1);
  }

  /** All n rotations of the row that starts with these entries. */
  public static Matrix circulant(int q, int n, int... start) {
    return Matrix.tabulate(
        GaloisField.of(q),
        n,
        n,
        (i, j) -> (j + n - i) % n < start.length ? start[(j + n - i) % n] : 0);
  }

  /** The self-dual Golay code: [24,12,8] for q = 2, and [12,6,6] for q = 3. */
  public static Matrix golay(int q) {
    Matrix cyclic =
        q == 2
            ? circulant(2, 23, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1)
            : circulant(3, 11, 2, 0, 1, 2, 1, 1);
    Matrix ones = Matrix.tabulate(cyclic.field(), cyclic.columns(), 1, (i, j) -> 1);
    return cyclic.augment(cyclic.multiply(ones).negate());
  }

  /** The [n, k, n - k + 1] Reed-Solomon code, for n up to q + 1. */
  public static Matrix reedSolomon(int q, int n, int k) {
    GaloisField field = GaloisField.of(q);
    return Matrix.tabulate(
        field, n - k, n, (i, j) -> j < q ? field.power(j, i) : i == n - k - 1 ? 1 : 0);
  }

  /** The classical code of Theorem 7: u blocks of r + 1 positions, distance d and locality r. */
  public static Matrix blocks(int q, int d, int r, int u) {
    GaloisField field = GaloisField.of(q);
    return Matrix.tabulate(
        field,
        u + d - 2,
        u * (r + 1),
        (i, j) -> {
          int block = j / (r + 1);
          long point = (long) (q - 1) / (r + 1) * j + (d > 4 ? block : 0);
          return i >= u ? field.exp(point * (i - u + 1)) : i == block ? 1 : 0;
        });
  }

  /** The matrix times a random diagonal. */
  public static Matrix twisted(Matrix h, long seed) {
    return h.scaleColumns(
        new SplittableRandom(seed).ints(h.columns(), 1, h.field().order()).toArray());
  }

  /** The toric code [[2 L^2, 2, L]], of locality 5 for L of 4 or more. */
  public static EaCssCode toric(int q, int side) {
    return product(circulant(q, side, 1, GaloisField.of(q).negate(1)));
  }

  /** The bivariate bicycle code [[288,12,18]] of Bravyi and others. */
  public static EaCssCode bicycle288() {
    Matrix shift = circulant(2, 12, 0, 1);
    Matrix one = circulant(2, 12, 1);
    Matrix a =
        kronecker(circulant(2, 12, 0, 0, 0, 1), one)
            .add(kronecker(one, circulant(2, 12, 0, 0, 1, 0, 0, 0, 0, 1)));
    Matrix b =
        kronecker(one, circulant(2, 12, 0, 0, 0, 1))
            .add(kronecker(shift.add(shift.multiply(shift)), one));
    return EaCssCode.of(a.augment(b), b.transpose().augment(a.transpose()));
  }

  /** The hypergraph product of a check matrix with itself. */
  public static EaCssCode product(Matrix h) {
    Matrix bits = Matrix.identity(h.field(), h.columns());
    Matrix checks = Matrix.identity(h.field(), h.rows());
    return EaCssCode.of(
        kronecker(h, bits).augment(kronecker(checks, h.transpose()).negate()),
        kronecker(bits, h).augment(kronecker(h.transpose(), checks)));
  }

  private static Matrix kronecker(Matrix a, Matrix b) {
    return Matrix.tabulate(
        a.field(),
        a.rows() * b.rows(),
        a.columns() * b.columns(),
        (i, j) ->
            a.field()
                .multiply(
                    a.get(i / b.rows(), j / b.columns()), b.get(i % b.rows(), j % b.columns())));
  }
}
