package org.eaqlrc.algebra;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.internal.FieldTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaloisFieldTest {
  /**
   * The digest is of GAP 4.12.1's ConwayPolynomial for all 93 extension fields: a line for each, in
   * rising order, with q and the coefficients from the constant term up.
   */
  @Test
  void conwayPolynomialsAreThoseOfGap() throws NoSuchAlgorithmException {
    StringBuilder lines = new StringBuilder();
    IntStream.rangeClosed(2, 256)
        .filter(p -> BigInteger.valueOf(p).isProbablePrime(20))
        .flatMap(p -> IntStream.iterate(p * p, q -> q <= 65_536, q -> q * p))
        .sorted()
        .forEach(
            q -> {
              lines.append(q);
              IntStream.of(GaloisField.of(q).modulus()).forEach(a -> lines.append(' ').append(a));
              lines.append('\n');
            });
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(lines.toString().getBytes(US_ASCII));
    assertThat(HexFormat.of().formatHex(digest))
        .isEqualTo("b485907bd0fae65568cf90be02793b977a2d5518b8c19de22ab8325db07e7bd6");
  }

  @Test
  void primitiveElementsOfPrimeFieldsAreThoseOfGap() {
    int sum =
        IntStream.rangeClosed(2, 2000)
            .filter(p -> BigInteger.valueOf(p).isProbablePrime(20))
            .map(p -> GaloisField.of(p).primitiveElement())
            .sum();
    assertThat(sum).isEqualTo(1315);
    assertThat(GaloisField.of(65_521).primitiveElement()).isEqualTo(17);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9, 25, 27, 256, 59_049, 63_001, 65_521, 65_536})
  void arithmeticIsThatOfPolynomials(int q) {
    GaloisField f = GaloisField.of(q);
    FieldTables fast = FieldTables.of(f);
    SplittableRandom random = new SplittableRandom(q);
    for (int trial = 0; trial < 200; trial++) {
      int a = trial == 0 ? q - 1 : random.nextInt(q);
      int b = trial == 1 ? 0 : random.nextInt(q);
      int sum = combine(f, a, 1, b);
      int product = product(f, a, b);
      assertThat(new int[] {f.add(a, b), fast.add(a, b)}).containsOnly(sum);
      assertThat(new int[] {f.multiply(a, b), fast.multiply(a, b)}).containsOnly(product);
      assertThat(new int[] {f.subtract(sum, b), fast.subtract(sum, b)}).containsOnly(a);
      assertThat(fast.dot(new int[] {a, 1}, new int[] {b, b})).isEqualTo(combine(f, product, 1, b));
      int[] row = {a, a};
      fast.addMultiple(row, 1, new int[] {b, b}, 1);
      fast.scale(row, b);
      assertThat(row).containsExactly(product, product(f, sum, b));
      assertThat(f.power(a, 3)).isEqualTo(product(f, a, product(f, a, a)));
      assertThat(f.power(a, 0)).isOne();
      if (b != 0) {
        assertThat(new int[] {f.divide(product, b), fast.divide(product, b)}).containsOnly(a);
        assertThat(new int[] {f.power(b, -1), fast.inverse(b)}).containsOnly(f.inverse(b));
        assertThat(f.exp(f.log(b) - (q - 1L) * 1_000_000_007)).isEqualTo(b);
      }
      assertThat(f.frobenius(sum)).isEqualTo(f.add(f.frobenius(a), f.frobenius(b)));
      assertThat(f.trace(a)).isEqualTo(traceOfMultiplication(f, a));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13|13",
        "2^4|16",
        "GF(16)|16",
        "gf( 3 ^ 2 )|9",
        "GF(2,3)|8",
        "F_4|4",
        "2**16|65536"
      })
  void namesAreParsed(String name, int q) {
    assertThat(GaloisField.parse(name)).isSameAs(GaloisField.of(q)).hasToString("GF(" + q + ")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "1",
        "6",
        "-2",
        "65537",
        "2^17",
        "2^31",
        "4294967298",
        "GF(4",
        "1 3",
        "2,3"
      })
  void otherNamesAreRefused(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GaloisField.parse(name))
        .withMessageContaining("field");
  }

  @Test
  void argumentsAreChecked() {
    GaloisField f = GaloisField.of(4);
    assertThat(IntStream.rangeClosed(-1, 4).filter(f::contains)).containsExactly(0, 1, 2, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GaloisField.parse("2^31"))
        .withMessageEndingWith("not 2^31");
    assertThatIllegalArgumentException().isThrownBy(() -> f.add(4, 0)).withMessageContaining("GF");
    assertThatIllegalArgumentException().isThrownBy(() -> f.multiply(0, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.inverse(0))
        .withMessage("0 has no inverse");
    assertThatIllegalArgumentException().isThrownBy(() -> f.log(0));
    assertThatIllegalArgumentException().isThrownBy(() -> f.power(0, -1));
  }

  /** The digitwise a + scalar b. */
  private static int combine(GaloisField f, int a, int scalar, int b) {
    int p = f.characteristic();
    long sum = 0;
    for (long unit = 1; unit < f.order(); unit *= p) {
      sum += (a / unit + scalar * (b / unit % p)) % p * unit;
    }
    return (int) sum;
  }

  /** Schoolbook multiplication modulo the field's polynomial. */
  private static int product(GaloisField f, int a, int b) {
    int p = f.characteristic();
    int top = f.order() / p;
    int tail = 0;
    for (int i = f.degree() - 1; i >= 0; i--) {
      tail = tail * p + f.modulus()[i];
    }
    int product = 0;
    for (int unit = top; unit >= 1; unit /= p) {
      product = combine(f, product % top * p, p - product / top, tail);
      product = combine(f, product, b / unit % p, a);
    }
    return product;
  }

  /** The trace of the linear map that multiplies by a. */
  private static int traceOfMultiplication(GaloisField f, int a) {
    int sum = 0;
    for (long unit = 1; unit < f.order(); unit *= f.characteristic()) {
      sum += product(f, a, (int) unit) / (int) unit;
    }
    return sum % f.characteristic();
  }
}
