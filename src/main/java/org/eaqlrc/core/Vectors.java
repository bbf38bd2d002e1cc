package org.eaqlrc.core;

/** Weights, supports and inner products of words. */
/*-KEY@ pure @*/
public final class Vectors {
  /*@ public static pure model boolean vector(FieldArithmetic f, int[] x, int n) {
    @   return x.length == n && (\forall int j; 0 <= j && j < n; 0 <= x[j] && x[j] < f.q);
    @ }
    @*/

  // The number of positions below k at which x or y is not zero.
  /*@ public static pure model int support(int[] x, int[] y, int k) {
    @   return k <= 0 ? 0
    @       : (int) (support(x, y, (int) (k - 1)) + (x[k - 1] != 0 || y[k - 1] != 0 ? 1 : 0));
    @ }
    @
    @ public static pure model int wt(int[] x) {
    @   return support(x, x, x.length);
    @ }
    @*/

  // The sum of x[j] y[j] over all j below k.
  /*@ public static pure model int partialInner(FieldArithmetic f, int[] x, int[] y, int k) {
    @   return k <= 0 ? 0
    @       : f.sum(partialInner(f, x, y, (int) (k - 1)), f.product(x[k - 1], y[k - 1]));
    @ }
    @
    @ public static pure model int inner(FieldArithmetic f, int[] x, int[] y) {
    @   return partialInner(f, x, y, x.length);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Vectors() {}

  /** Whether x is a word of length n over the field. */
  /*@ public normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> vector(f, x, n);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static boolean isVector(FieldArithmetic f, int[] x, int n) {
    if (x.length != n) {
      return false;
    }
    int q = f.order();
    /*-RAC@ loop_invariant 0 <= j && j <= n;
      @ loop_invariant (\forall int k; 0 <= k && k < j; 0 <= x[k] && x[k] < q);
      @ decreases n - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < n; j++) {
      if (x[j] < 0 || x[j] >= q) {
        return false;
      }
    }
    return true;
  }

  /** The Hamming weight of x. */
  /*@ public normal_behavior
    @   ensures \result == wt(x) && 0 <= \result && \result <= x.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int weight(int[] x) {
    return unionWeight(x, x);
  }

  /** The size of the union of the supports of x and y, which have one length. */
  /*@ public normal_behavior
    @   requires x.length == y.length;
    @   ensures \result == support(x, y, x.length) && 0 <= \result && \result <= x.length;
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int unionWeight(int[] x, int[] y) {
    Require.length(y.length, x.length);
    int weight = 0;
    /*-RAC@ loop_invariant 0 <= j && j <= x.length;
      @ loop_invariant 0 <= weight && weight <= j && weight == support(x, y, j);
      @ decreases x.length - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0 || y[j] != 0) {
        weight++;
      }
    }
    return weight;
  }

  /** The Euclidean inner product of x and y, which have one length. */
  /*@ public normal_behavior
    @   requires \invariant_for(f) && vector(f, x, x.length) && vector(f, y, x.length);
    @   ensures \result == inner(f, x, y) && f.contains(\result);
    @*/
  //+KEY@ assignable \strictly_nothing;
  public static int dot(FieldArithmetic f, int[] x, int[] y) {
    Require.length(y.length, x.length);
    int sum = 0;
    /*-RAC@ loop_invariant 0 <= j && j <= x.length;
      @ loop_invariant f.contains(sum) && sum == partialInner(f, x, y, j);
      @ decreases x.length - j; @*/
    //+KEY@ assignable \strictly_nothing;
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        sum = f.multiplyAdd(sum, x[j], y[j]);
      }
    }
    return sum;
  }
}
