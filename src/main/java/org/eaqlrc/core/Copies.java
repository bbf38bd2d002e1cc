package org.eaqlrc.core;

/** Copies that share nothing with their originals. KeY cannot prove clone or System.arraycopy. */
/*-KEY@ pure @*/
final class Copies {
  /*@ public static pure model boolean same(int[] x, int[] y) {
    @   return x.length == y.length && (\forall int j; 0 <= j && j < x.length; x[j] == y[j]);
    @ }
    @
    @ public static pure model boolean sameRows(int[][] a, int[][] b) {
    @   return a.length == b.length && (\forall int i; 0 <= i && i < a.length; same(a[i], b[i]));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Copies() {}

  /*-RAC@ normal_behavior
    @   ensures \fresh(\result) && same(\result, x);
    @   assignable \nothing;
    @*/
  static int[] ofVector(int[] x) {
    int[] copy = new int[x.length];
    /*-RAC@ loop_invariant 0 <= j && j <= x.length;
      @ loop_invariant (\forall int k; 0 <= k && k < j; copy[k] == x[k]);
      @ loop_writes copy[*];
      @ decreases x.length - j; @*/
    for (int j = 0; j < x.length; j++) {
      copy[j] = x[j];
    }
    return copy;
  }

  /*-RAC@ normal_behavior
    @   ensures \fresh(\result) && \result.length == a.length;
    @   ensures (\forall int i; 0 <= i && i < a.length; \fresh(\result[i]) && same(\result[i], a[i]));
    @   assignable \nothing;
    @*/
  static int[][] ofMatrix(int[][] a) {
    int[][] copy = new int[a.length][];
    /*-RAC@ loop_invariant 0 <= i && i <= a.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i;
      @     copy[k] != null && \fresh(copy[k]) && same(copy[k], a[k]));
      @ loop_writes copy[*];
      @ decreases a.length - i; @*/
    for (int i = 0; i < a.length; i++) {
      copy[i] = ofVector(a[i]);
    }
    return copy;
  }
}
