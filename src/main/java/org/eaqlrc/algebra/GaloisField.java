package org.eaqlrc.algebra;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.algebra.internal.Primes;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.core.FieldArithmetic;

/**
 * The field GF(q), for every prime power q = p^m up to 65,536. An element is an {@code int} from 0
 * to q - 1 whose base-p digits are its coefficients in a root of the Conway polynomial, so elements
 * mean what they mean in GAP, Magma and Sage. There is one instance for each q.
 */
public final class GaloisField {
  /** The order of the largest field. */
  public static final int MAX_ORDER = 65_536;

  private static final Map<Integer, GaloisField> FIELDS = new ConcurrentHashMap<>();

  private final int q;
  private final int p;
  private final int[] modulus;
  private final int[] exp;
  private final int[] log;
  private final FieldArithmetic arithmetic;

  private GaloisField(int q) {
    this.q = q;
    p = Primes.factors(q)[0];
    int m = 0;
    for (int rest = q; rest > 1; rest /= p) {
      m++;
    }
    modulus = ConwayPolynomials.of(p, m);
    exp = ConwayPolynomials.powersOfRoot(p, modulus);
    log = new int[q];
    for (int i = 0; i < exp.length; i++) {
      log[exp[i]] = i;
    }
    arithmetic = m == 1 ? FieldArithmetic.ofPrime(p) : FieldArithmetic.ofPowers(p, exp);
  }

  /** The field with q elements. */
  public static GaloisField of(int q) {
    if (!isOrder(q)) {
      throw noSuchField(Integer.toString(q));
    }
    return FIELDS.computeIfAbsent(q, GaloisField::new);
  }

  /** Whether q is a prime power up to {@link #MAX_ORDER}. */
  public static boolean isOrder(int q) {
    return q >= 2 && q <= MAX_ORDER && Primes.factors(q).length == 1;
  }

  /**
   * The field named like {@code 13}, {@code 2^4}, {@code GF(16)}, {@code GF(2,4)} or {@code F_4}.
   */
  public static GaloisField parse(String name) {
    Matcher parts =
        Pattern.compile("(?i)(?:GF|F)?_?(\\()?(\\d{1,30})(?:(?:\\^|\\*\\*|,)(\\d{1,2}))?(\\))?")
            .matcher(name.strip().replaceAll("\\s*([(),^*])\\s*", "$1"));
    Require.that(
        parts.matches()
            && (parts.group(1) == null) == (parts.group(4) == null)
            && (parts.group(1) != null || !name.contains(",")),
        "'" + name + "' does not name a field; write it like 13, 2^4 or GF(16)");
    int exponent = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    BigInteger order = new BigInteger(parts.group(2)).pow(exponent);
    if (order.bitLength() >= Integer.SIZE) {
      throw noSuchField(name);
    }
    return of(order.intValue());
  }

  private static IllegalArgumentException noSuchField(String order) {
    return new IllegalArgumentException(
        "the order of a field must be a prime power from 2 to " + MAX_ORDER + ", not " + order);
  }

  /** The number q of elements. */
  public int order() {
    return q;
  }

  /** The prime p. */
  public int characteristic() {
    return p;
  }

  /** The degree m over GF(p). */
  public int degree() {
    return modulus.length - 1;
  }

  /** The coefficients of the Conway polynomial, from the constant term up. */
  public int[] modulus() {
    return modulus.clone();
  }

  /** This field as the checkers of {@code org.eaqlrc.core} take it. */
  public FieldArithmetic arithmetic() {
    return arithmetic;
  }

  /** Whether a is an element. */
  public boolean contains(int a) {
    return a >= 0 && a < q;
  }

  /** The sum a + b. */
  public int add(int a, int b) {
    return arithmetic.add(element(a), element(b));
  }

  /** The difference a - b. */
  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** The negative of a. */
  public int negate(int a) {
    return arithmetic.negate(element(a));
  }

  /** The product a b. */
  public int multiply(int a, int b) {
    return arithmetic.multiply(element(a), element(b));
  }

  /** The quotient a / b, for a nonzero b. */
  public int divide(int a, int b) {
    return multiply(a, inverse(b));
  }

  /** The inverse of a nonzero a. */
  public int inverse(int a) {
    Require.that(a != 0, "0 has no inverse");
    return arithmetic.inverse(element(a));
  }

  /** The power a^exponent, with 0^0 = 1. A negative exponent needs a nonzero a. */
  public int power(int a, long exponent) {
    if (a == 0) {
      Require.that(exponent >= 0, "0 has no inverse");
      return exponent == 0 ? 1 : 0;
    }
    return exp((long) log(a) * Math.floorMod(exponent, q - 1));
  }

  /** The Frobenius image a^p. */
  public int frobenius(int a) {
    return power(a, p);
  }

  /** The trace of a over GF(p), an integer from 0 to p - 1. */
  public int trace(int a) {
    int sum = 0;
    int conjugate = a;
    for (int i = 0; i < degree(); i++) {
      sum = add(sum, conjugate);
      conjugate = frobenius(conjugate);
    }
    return sum;
  }

  /** The root of the Conway polynomial, which generates the nonzero elements: GAP's Z(q). */
  public int primitiveElement() {
    return exp(1);
  }

  /** The primitive element to this power. */
  public int exp(long exponent) {
    return exp[Math.floorMod(exponent, q - 1)];
  }

  /** The exponent, from 0 to q - 2, at which the primitive element gives the nonzero a. */
  public int log(int a) {
    Require.that(a != 0, "0 has no logarithm");
    return log[element(a)];
  }

  /** Returns a, which must be an element. */
  int element(int a) {
    if (!contains(a)) {
      throw new IllegalArgumentException(a + " is not an element of " + this);
    }
    return a;
  }

  @Override
  public String toString() {
    return "GF(" + q + ")";
  }
}
