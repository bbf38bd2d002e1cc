package org.eaqlrc.core;

/** The products of {@link Symplectic}, for generators (A|B) given by their nonzero entries. */
/*-KEY@ pure @*/
public final class SparseSymplectic {
  // The product with x of one half of a row, which starts at this position, over its first k entries.
  /*+KEY@ public static pure model int half(
    @     FieldArithmetic f, int[] p, int[] v, int start, int[] x, int k) {
    @   return k <= 0 ? 0
    @       : p[k - 1] < start || p[k - 1] - start >= x.length
    @           ? half(f, p, v, start, x, (int) (k - 1))
    @       : f.sum(half(f, p, v, start, x, (int) (k - 1)), f.product(v[k - 1], x[p[k - 1] - start]));
    @ }
    @*/

  // The symplectic product of (x|z) and row i, which is x . b - z . a, is m.
  /*+KEY@ public static pure model boolean form(SparseMatrix g, int i, int[] x, int[] z, int m) {
    @   return g.f.sum(m, half(g.f, g.positions[i], g.values[i], 0, z, g.positions[i].length))
    @       == half(g.f, g.positions[i], g.values[i], x.length, x, g.positions[i].length);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private SparseSymplectic() {}

  /**
   * Whether m[i] is the symplectic product of the label (x|z) with row i, for every i. The three
   * are words over the field of g, whose sizes fit.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(g) && g.n == x.length + z.length;
    @   requires Vectors.vector(g.f, x, z.length) && Vectors.vector(g.f, z, x.length);
    @   requires Vectors.vector(g.f, m, g.positions.length);
    @   ensures \result <==> (\forall int i; 0 <= i && i < m.length; form(g, i, x, z, m[i]));
    @   assignable \strictly_nothing;
    @*/
  public static boolean hasProducts(SparseMatrix g, int[] x, int[] z, int[] m) {
    Require.length(z.length, x.length);
    Require.length(z.length, g.n - x.length);
    Require.length(m.length, g.positions.length);
    /*+KEY@ loop_invariant 0 <= i && i <= m.length;
      @ loop_invariant (\forall int k; 0 <= k && k < i; form(g, k, x, z, m[k]));
      @ decreases m.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < m.length; i++) {
      if (g.f.add(m[i], dot(g.f, g.positions[i], g.values[i], 0, z))
          != dot(g.f, g.positions[i], g.values[i], x.length, x)) {
        return false;
      }
    }
    return true;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(f) && p.length == v.length;
    @   requires (\forall int t; 0 <= t && t < v.length; 0 <= v[t] && v[t] < f.q);
    @   requires 0 <= start && Vectors.vector(f, x, x.length);
    @   ensures \result == half(f, p, v, start, x, p.length) && f.contains(\result);
    @   assignable \strictly_nothing;
    @*/
  private static int dot(FieldArithmetic f, int[] p, int[] v, int start, int[] x) {
    int sum = 0;
    /*+KEY@ loop_invariant 0 <= k && k <= p.length;
      @ loop_invariant f.contains(sum) && sum == half(f, p, v, start, x, k);
      @ decreases p.length - k;
      @ assignable \strictly_nothing; @*/
    for (int k = 0; k < p.length; k++) {
      //+KEY@ assert f.product(v[k], 0) == 0 && f.sum(sum, 0) == sum;
      if (p[k] >= start && p[k] - start < x.length && x[p[k] - start] != 0) {
        sum = f.multiplyAdd(sum, v[k], x[p[k] - start]);
      }
    }
    return sum;
  }
}
