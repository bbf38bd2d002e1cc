package org.eaqlrc.core;

/** Lemmas on remainders. Like all of spec/, these methods are proved and never run. */
/*-KEY@ pure @*/
final class Congruences {
  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Congruences() {}

  /*@ normal_behavior
    @   requires -p < t * p && t * p < p;
    @   ensures t == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void smallMultiple(long t, int p) {}

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= x && 0 <= k && 0 <= r && r < p && x == k * p + r;
    @   ensures x / p == k && x % p == r;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void divide(long x, long k, long r, int p) {
    long t = k - quotient(x, p);
    //@ assert t * p == x % p - r;
    smallMultiple(t, p);
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= x;
    @   ensures \result == x / p && 0 <= \result && \result <= x;
    @   ensures x == \result * p + x % p && 0 <= x % p && x % p < p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static long quotient(long x, int p) {
    return x / p;
  }

  /*@ normal_behavior
    @   requires 2 <= p && 0 <= x;
    @   ensures \result == x % p && 0 <= \result && \result < p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int remainder(long x, int p) {
    quotient(x, p);
    return (int) (x % p);
  }

  /*@ normal_behavior
    @   requires 0 <= x && x <= 17179869184L && 0 <= y && y <= 65536;
    @   ensures \result == x * y && 0 <= \result && \result <= 65536 * x;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static long times(long x, long y) {
    return x * y;
  }

  /** A factor may be replaced by its remainder. */
  /*@ normal_behavior
    @   requires 2 <= p && p <= 65536 && 0 <= y && y <= 65536;
    @   requires 0 <= x && x <= 17179869184L && 0 <= z && z <= 17179869184L;
    @   ensures (z + x % p * y) % p == (z + x * y) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void factor(long z, long x, long y, int p) {
    long small = z + times(remainder(x, p), y);
    long large = z + times(x, y);
    long k = times(quotient(x, p), y) + quotient(small, p);
    //@ assert large == k * p + small % p;
    divide(large, k, remainder(small, p), p);
  }

  /** Both summands may be replaced by their remainders. */
  /*@ normal_behavior
    @   requires 2 <= p && p <= 65536 && 0 <= x && x <= 17179869184L && 0 <= y && y <= 17179869184L;
    @   ensures (x % p + y) % p == (x + y) % p && (x % p + y % p) % p == (x + y) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void summands(long x, long y, int p) {
    factor(y, x, 1, p);
    factor(remainder(x, p), y, 1, p);
  }

  /*@ normal_behavior
    @   requires 2 <= p && p <= 65536 && 0 <= a && a < p && 0 <= b && b < p && 0 <= c && c < p;
    @   ensures ((a + b) % p + c) % p == (a + (b + c) % p) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void associativeSum(int a, int b, int c, int p) {
    summands(a + b, c, p);
    summands(b + c, a, p);
  }

  /*@ normal_behavior
    @   requires 2 <= p && p <= 65536 && 0 <= a && a < p && 0 <= b && b < p && 0 <= c && c < p;
    @   ensures a * b % p * c % p == a * (b * c % p) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void associativeProduct(int a, int b, int c, int p) {
    long ab = times(a, b);
    long bc = times(b, c);
    //@ assert ab * c == bc * a;
    factor(0, ab, c, p);
    factor(0, bc, a, p);
  }

  /** c + t d is additive in (c, t). With c = 0 this is the distributive law. */
  /*@ normal_behavior
    @   requires 2 <= p && p <= 65536 && 0 <= d && d < p;
    @   requires 0 <= c1 && c1 < p && 0 <= c2 && c2 < p && 0 <= t1 && t1 < p && 0 <= t2 && t2 < p;
    @   ensures ((c1 + c2) % p + (t1 + t2) % p * d) % p == ((c1 + t1 * d) % p + (c2 + t2 * d) % p) % p;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static void additive(int c1, int c2, int t1, int t2, int d, int p) {
    long first = times(t1, d);
    long second = times(t2, d);
    //@ assert (t1 + t2) * d == first + second;
    factor(remainder(c1 + c2, p), t1 + t2, d, p);
    summands(c1 + c2, first + second, p);
    summands(c1 + first, c2 + second, p);
  }
}
