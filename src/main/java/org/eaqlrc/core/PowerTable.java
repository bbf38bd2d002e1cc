package org.eaqlrc.core;

/**
 * The checker for a table of the powers of x modulo a polynomial of degree m over the integers
 * modulo p. It takes O(q m) steps, and FieldLaws in spec/ proves that such a table gives a field.
 */
/*-KEY@ pure @*/
final class PowerTable {
  // Each entry is from 1 to q - 1, where q - 1 is the length.
  /*@ public static pure model boolean units(int[] powers) {
    @   return (\forall int i; 0 <= i && i < powers.length;
    @             1 <= powers[i] && powers[i] <= powers.length);
    @ }
    @*/

  // Each of 1 to q - 1 stands exactly once.
  /*@ public static pure model boolean permutation(int[] powers) {
    @   return units(powers)
    @       && (\forall int i; 0 <= i && i < powers.length;
    @             (\forall int k; 0 <= k && k < powers.length; powers[i] == powers[k] ==> i == k))
    @       && (\forall int a; 1 <= a && a <= powers.length;
    @             (\exists int i; 0 <= i && i < powers.length; powers[i] == a));
    @ }
    @*/

  /*@ public static pure model boolean logarithmsOf(int[] powers, int[] log) {
    @   return log.length == powers.length + 1
    @       && (\forall int i; 0 <= i && i < powers.length; log[powers[i]] == i)
    @       && (\forall int a; 1 <= a && a <= powers.length;
    @             0 <= log[a] && log[a] < powers.length && powers[log[a]] == a);
    @ }
    @*/

  // x times each entry is the next, and x times the last is the first.
  /*@ public static pure model boolean cycle(int p, int m, int[] powers) {
    @   return 1 <= m && m < powers.length
    @       && (\forall int i; 0 <= i && i < powers.length;
    @             Digits.timesX(p, m, powers[m], powers[i],
    @                           powers[i + 1 == powers.length ? 0 : i + 1]));
    @ }
    @*/

  // q is a multiple of p and greater than p, and x^0 is 1.
  /*@ public static pure model boolean sized(int p, int[] powers) {
    @   return 2 <= p && p <= 256 && p <= powers.length && powers.length < 65536
    @       && powers.length % p == p - 1 && powers[0] == 1;
    @ }
    @*/

  /*@ public static pure model boolean powersOfX(int p, int[] powers) {
    @   return sized(p, powers) && permutation(powers)
    @       && (\exists int m; 0 <= m && m <= powers.length;
    @             Digits.length(p, powers.length, m) && cycle(p, m, powers));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private PowerTable() {}

  /*-RAC@ normal_behavior
    @   ensures \result ==> \old(powersOfX(p, powers));
    @   ensures \old(powersOfX(p, powers)) ==> \result;
    @   assignable \nothing;
    @*/
  static boolean isPowersOfX(int p, int[] powers) {
    if (!isSized(p, powers)
        || !areUnits(powers)
        || !isCycle(p, Digits.count(p, powers.length), powers)) {
      return false;
    }
    int[] log = logarithms(powers);
    //+KEY@ assert \old(permutation(powers)) ==> logarithmsOf(powers, log);
    return areLogarithms(powers, log);
  }

  /*@ normal_behavior
    @   ensures \result <==> sized(p, powers);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isSized(int p, int[] powers) {
    return 2 <= p
        && p <= 256
        && p <= powers.length
        && powers.length < 65536
        && Digits.low(p, powers.length) == p - 1
        && powers[0] == 1;
  }

  /*@ normal_behavior
    @   ensures \result <==> units(powers);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean areUnits(int[] powers) {
    /*-RAC@ loop_invariant 0 <= i && i <= powers.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; 1 <= powers[k] && powers[k] <= powers.length);
      @ decreases powers.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < powers.length; i++) {
      if (powers[i] < 1 || powers[i] > powers.length) {
        return false;
      }
    }
    return true;
  }

  /*-RAC@ normal_behavior
    @   requires 2 <= p && p <= 256 && units(powers);
    @   ensures \result <==> cycle(p, m, powers);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean isCycle(int p, int m, int[] powers) {
    if (m < 1 || m >= powers.length) {
      return false;
    }
    /*-RAC@ loop_invariant 0 <= i && i <= powers.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     Digits.timesX(p, m, powers[m], powers[k], powers[k + 1 == powers.length ? 0 : k + 1]));
      @ decreases powers.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < powers.length; i++) {
      int next = i + 1 == powers.length ? 0 : i + 1;
      if (!Digits.isTimesX(p, m, powers[m], powers[i], powers[next])) {
        return false;
      }
    }
    return true;
  }

  /** For each entry, a position that holds it. */
  /*-RAC@ normal_behavior
    @   requires units(powers) && 1 <= powers.length && powers.length < 65536;
    @   ensures \fresh(\result) && \result.length == powers.length + 1;
    @   ensures (\forall int a; 0 <= a && a <= powers.length;
    @              0 <= \result[a] && \result[a] < powers.length);
    @   ensures (\forall int i; 0 <= i && i < powers.length;
    @              powers[\result[powers[i]]] == powers[i]);
    @   assignable \nothing;
    @*/
  static int[] logarithms(int[] powers) {
    int[] log = new int[powers.length + 1];
    /*-RAC@ loop_invariant 0 <= i && i <= powers.length;
      @ loop_invariant (\forall int a; 0 <= a && a <= powers.length;
      @     0 <= log[a] && log[a] < powers.length);
      @ loop_invariant (\forall int k; 0 <= k && k < i; powers[log[powers[k]]] == powers[k]);
      @ loop_writes log[*];
      @ decreases powers.length - i; @*/
    for (int i = 0; i < powers.length; i++) {
      log[powers[i]] = i;
    }
    return log;
  }

  /*-RAC@ normal_behavior
    @   requires units(powers) && log.length == powers.length + 1;
    @   requires (\forall int a; 0 <= a && a <= powers.length; 0 <= log[a] && log[a] < powers.length);
    @   ensures \result <==> logarithmsOf(powers, log);
    @*/
  //+KEY@ assignable \strictly_nothing;
  static boolean areLogarithms(int[] powers, int[] log) {
    /*-RAC@ loop_invariant 0 <= i && i <= powers.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; log[powers[k]] == k);
      @ loop_invariant (\forall int a; 1 <= a && a <= i; powers[log[a]] == a);
      @ decreases powers.length - i; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int i = 0; i < powers.length; i++) {
      if (log[powers[i]] != i || powers[log[i + 1]] != i + 1) {
        return false;
      }
    }
    return true;
  }

  /** Entry i is 1 + x^i. */
  /*-RAC@ normal_behavior
    @   requires sized(p, powers) && units(powers);
    @   ensures \fresh(\result) && \result.length == powers.length;
    @   ensures (\forall int i; 0 <= i && i < powers.length; 0 <= \result[i]
    @              && \result[i] <= powers.length && \result[i] == Digits.incremented(p, powers[i]));
    @   assignable \nothing;
    @*/
  static int[] increments(int p, int[] powers) {
    int[] onePlus = new int[powers.length];
    /*-RAC@ loop_invariant 0 <= i && i <= powers.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; 0 <= onePlus[k]
      @     && onePlus[k] <= powers.length && onePlus[k] == Digits.incremented(p, powers[k]));
      @ loop_writes onePlus[*];
      @ decreases powers.length - i; @*/
    for (int i = 0; i < powers.length; i++) {
      onePlus[i] = Digits.increment(p, powers[i]);
    }
    return onePlus;
  }
}
