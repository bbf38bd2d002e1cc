package org.eaqlrc.core;

/** Words given by their nonzero entries: positions p that rise, and values v at them. */
final class SparseRows {
  /*+KEY@ public static pure model boolean row(FieldArithmetic f, int[] p, int[] v, int n) {
    @   return p != null && v != null && p.length == v.length
    @       && (\forall int t; 0 <= t && t < p.length;
    @             0 <= p[t] && p[t] < n && 0 < v[t] && v[t] < f.q)
    @       && (\forall int s, t; 0 <= s && s < t && t < p.length; p[s] < p[t]);
    @ }
    @*/

  // Entry j of the word that the first k positions give.
  /*+KEY@ public static pure model int at(int[] p, int[] v, int j, int k) {
    @   return k <= 0 ? 0 : p[k - 1] == j ? v[k - 1] : at(p, v, j, (int) (k - 1));
    @ }
    @*/

  // The product of that word with x.
  /*+KEY@ public static pure model int inner(FieldArithmetic f, int[] p, int[] v, int[] x, int k) {
    @   return k <= 0 ? 0
    @       : f.sum(inner(f, p, v, x, (int) (k - 1)), f.product(v[k - 1], x[p[k - 1]]));
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private /*-KEY@ pure @*/ SparseRows() {}

  /*+KEY@ normal_behavior
    @   requires \invariant_for(f);
    @   ensures \result <==> row(f, p, v, n);
    @   assignable \strictly_nothing;
    @*/
  static boolean isRow(FieldArithmetic f, int[] p, int[] v, int n) {
    if (p.length != v.length) {
      return false;
    }
    int q = f.order();
    int last = -1;
    /*+KEY@ loop_invariant 0 <= k && k <= p.length && last == (k == 0 ? -1 : p[k - 1]);
      @ loop_invariant (\forall int t; 0 <= t && t < k;
      @     0 <= p[t] && p[t] < n && p[t] <= last && 0 < v[t] && v[t] < q);
      @ loop_invariant (\forall int s, t; 0 <= s && s < t && t < k; p[s] < p[t]);
      @ decreases p.length - k;
      @ assignable \strictly_nothing; @*/
    for (int k = 0; k < p.length; k++) {
      if (p[k] <= last || p[k] >= n || v[k] <= 0 || v[k] >= q) {
        return false;
      }
      last = p[k];
    }
    return true;
  }

  /** All n entries of the word. */
  /*+KEY@ normal_behavior
    @   requires row(f, p, v, n) && 0 <= n && 0 < f.q;
    @   ensures \fresh(\result) && \result.length == n;
    @   ensures (\forall int j; 0 <= j && j < n;
    @       \result[j] == at(p, v, j, p.length) && 0 <= \result[j] && \result[j] < f.q);
    @   assignable \nothing;
    @*/
  static long[] spread(FieldArithmetic f, int[] p, int[] v, int n) {
    long[] x = new long[n];
    /*+KEY@ loop_invariant 0 <= k && k <= p.length;
      @ loop_invariant (\forall int j; 0 <= j && j < n;
      @     x[j] == at(p, v, j, k) && 0 <= x[j] && x[j] < f.q);
      @ decreases p.length - k;
      @ assignable x[*]; @*/
    for (int k = 0; k < p.length; k++) {
      x[p[k]] = v[k];
    }
    return x;
  }

  /** Adds c times the word to the sum. */
  /*+KEY@ normal_behavior
    @   requires \invariant_for(f) && row(f, p, v, sum.length) && 0 <= c && c < f.q;
    @   requires (\forall int j; 0 <= j && j < sum.length; 0 <= sum[j] && sum[j] < f.q);
    @   ensures (\forall int j; 0 <= j && j < sum.length; 0 <= sum[j] && sum[j] < f.q
    @       && sum[j] == f.sum((int) \old(sum[j]), f.product(c, at(p, v, j, p.length))));
    @   assignable sum[*];
    @*/
  static void add(FieldArithmetic f, long[] sum, int c, int[] p, int[] v) {
    /*+KEY@ loop_invariant 0 <= k && k <= p.length;
      @ loop_invariant (\forall int j; 0 <= j && j < sum.length; 0 <= sum[j] && sum[j] < f.q
      @     && sum[j] == f.sum((int) \old(sum[j]), f.product(c, at(p, v, j, k))));
      @ loop_invariant (\forall int j; k > 0 && j > p[k - 1]; at(p, v, j, k) == 0);
      @ decreases p.length - k;
      @ assignable sum[*]; @*/
    for (int k = 0; k < p.length; k++) {
      sum[p[k]] = f.multiplyAdd((int) sum[p[k]], c, v[k]);
    }
  }

  /*+KEY@ normal_behavior
    @   requires \invariant_for(f) && row(f, p, v, x.length) && Vectors.vector(f, x, x.length);
    @   ensures \result == inner(f, p, v, x, p.length) && f.contains(\result);
    @   assignable \strictly_nothing;
    @*/
  static int dot(FieldArithmetic f, int[] p, int[] v, int[] x) {
    int sum = 0;
    /*+KEY@ loop_invariant 0 <= k && k <= p.length;
      @ loop_invariant f.contains(sum) && sum == inner(f, p, v, x, k);
      @ decreases p.length - k;
      @ assignable \strictly_nothing; @*/
    for (int k = 0; k < p.length; k++) {
      //+KEY@ assert f.product(v[k], 0) == 0 && f.sum(sum, 0) == sum;
      if (x[p[k]] != 0) {
        sum = f.multiplyAdd(sum, v[k], x[p[k]]);
      }
    }
    return sum;
  }

  /** Entry j of the word. */
  /*+KEY@ normal_behavior
    @   requires p.length == v.length;
    @   ensures \result == at(p, v, j, p.length);
    @   assignable \strictly_nothing;
    @*/
  static int get(int[] p, int[] v, int j) {
    /*+KEY@ loop_invariant 0 <= k && k <= p.length && at(p, v, j, k) == at(p, v, j, p.length);
      @ decreases k;
      @ assignable \strictly_nothing; @*/
    for (int k = p.length; k > 0; k--) {
      if (p[k - 1] == j) {
        return v[k - 1];
      }
    }
    return 0;
  }
}
