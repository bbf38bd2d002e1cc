package org.eaqlrc.core;

/** Arithmetic modulo a prime. */
/*-KEY@ pure @*/
final class Residues {
  /*@ public static pure model boolean prime(int p) {
    @   return 2 <= p && (\forall int d; 2 <= d && d < p; p % d != 0);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Residues() {}

  /*@ normal_behavior
    @   ensures \result <==> prime(p);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isPrime(int p) {
    /*-RAC@ loop_invariant 2 <= d && (d <= p || d == 2);
      @ loop_invariant (\forall int e; 2 <= e && e < d; p % e != 0);
      @ decreases p < 2 ? 0 : p - d; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int d = 2; d < p; d++) {
      if (p % d == 0) {
        return false;
      }
    }
    return p >= 2;
  }

  /*@ normal_behavior
    @   requires 0 <= a && a < p && 0 <= b && b < p && p <= 65536;
    @   ensures \result == (a + b) % p && 0 <= \result && \result < p;
    @   ensures (a == 0 ==> \result == b) && (b == 0 ==> \result == a);
    @   ensures a + b == p ==> \result == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int add(int a, int b, int p) {
    int sum = a + b;
    if (p == 2) {
      // Random bits would defeat the branch below.
      return sum % 2;
    }
    return sum >= p ? sum - p : sum;
  }

  /*@ normal_behavior
    @   requires 0 <= a && a < p && 0 <= b && b < p && p <= 65536;
    @   ensures \result == a * b % p && 0 <= \result && \result < p;
    @   ensures a == 0 || b == 0 ==> \result == 0;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int multiply(int a, int b, int p) {
    long product = (long) a * b;
    // Over GF(2) this never divides.
    return (int) (p == 2 ? product : product % p);
  }

  /** With p = k a + r, a k = -r, and so 1/a = -k/r. Since p is prime, r is not 0. */
  /*-RAC@ normal_behavior
    @   requires 1 <= a && a < p && p <= 65536 && prime(p);
    @   ensures 1 <= \result && \result < p && a * \result % p == 1;
    @   measured_by a;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int inverse(int a, int p) {
    return a == 1 ? 1 : inverseFrom(a, inverse(p % a, p), p);
  }

  /*@ normal_behavior
    @   requires 2 <= a && a < p && p <= 65536 && 0 <= w && w < p && p % a * w % p == 1;
    @   ensures 1 <= \result && \result < p && a * \result % p == 1;
    @*/
  //+KEY@ assignable \strictly_nothing;
  static int inverseFrom(int a, int w, int p) {
    //+KEY@ assert (\forall \bigint t; -p < t * p && t * p < p ==> t * p == 0);
    int k = p / a;
    int v = multiply(p - k, w, p);
    //+KEY@ assert 0 <= a * v && (v == 0 ==> a * v == 0);
    //+KEY@ assert a * v == 1 + p * (a * w - w + p % a * w / p - a * ((p - k) * w / p));
    /*+KEY@ assert (a * w - w + p % a * w / p - a * ((p - k) * w / p) - a * v / p) * p
      @     == a * v % p - 1; @*/
    return v;
  }
}
