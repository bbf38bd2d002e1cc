package org.eaqlrc.core;

/**
 * Lower bounds on recovery sets, stated on the code's own matrices. Each method takes a size for
 * each qudit, and shows for each positive size that the qudit needs at least so many helpers. The
 * locality is then at least the greatest size, and a size of n says that no set of helpers will do.
 *
 * <p>The bounds are all for one problem, whose checks stand in for the row spaces of the code: any
 * checks that the rows pass will do. Where a size is not positive, the bound may be null.
 *
 * <p>True is a proof. False says only that these arguments give none. Any shapes and entries may be
 * passed.
 */
/*-KEY@ pure @*/
public final class Locality {
  // Lemma 1: each word of the row space of h through i has at least so many other positions.
  // So has its union with any other word.
  /*+KEY@ public static pure model boolean classicalAtLeast(
    @     FieldArithmetic f, int[][] h, \bigint n, \bigint i, \bigint helpers) {
    @   return (\forall \seq x;
    @       Words.word(f, x, n) && Words.inRowSpace(f, h, x, n) && Words.at(x, i) != 0;
    @       Words.count(x, n) >= helpers + 1);
    @ }
    @*/

  // Theorem 2: words of the two row spaces through i cover at least so many other positions.
  /*+KEY@ public static pure model boolean cssAtLeast(
    @     FieldArithmetic f, int[][] hx, int[][] hz, \bigint n, \bigint i, \bigint helpers) {
    @   return (\forall \seq x, z;
    @       Words.word(f, x, n) && Words.inRowSpace(f, hx, x, n) && Words.at(x, i) != 0
    @       && Words.word(f, z, n) && Words.inRowSpace(f, hz, z, n) && Words.at(z, i) != 0;
    @       Words.weight(Words.joined(x, z, n), n, 2 * n) >= helpers + 1);
    @ }
    @*/

  // Theorem 1: stabilizers that are (1,0) and (0,1) at i act on at least so many other qudits.
  /*+KEY@ public static pure model boolean stabilizerAtLeast(
    @     FieldArithmetic f, int[][] g, \bigint n, \bigint i, \bigint helpers) {
    @   return (\forall \seq x, z;
    @       Words.word(f, x, 2 * n) && Words.inRowSpace(f, g, x, 2 * n)
    @       && Words.at(x, i) == 1 && Words.at(x, n + i) == 0
    @       && Words.word(f, z, 2 * n) && Words.inRowSpace(f, g, z, 2 * n)
    @       && Words.at(z, i) == 0 && Words.at(z, n + i) == 1;
    @       Words.weight(Words.joined(x, z, 2 * n), n, 4 * n) >= helpers + 1);
    @ }
    @*/

  /*@ private normal_behavior
    @   assignable \nothing;
    @*/
  private Locality() {}

  /**
   * For the classical code ker h, and so for a CSS code that has h as either matrix. The problem
   * has blocks of one position, and its checks are orthogonal to the rows of h.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(problem) && bounds != null;
    @   requires (\forall \bigint i; 0 <= i && i < bounds.length;
    @       bounds[i] == null || \invariant_for(bounds[i]));
    @   ensures \result ==> (\forall int i; 0 <= i && i < sizes.length && sizes[i] > 0;
    @       classicalAtLeast(f, h, sizes.length, i, sizes[i]));
    @   assignable \nothing;
    @*/
  public static boolean classicalNeeds(
      FieldArithmetic f,
      int[][] h,
      Problem problem,
      /*@ nullable @*/ PinnedBound[] bounds,
      int[] sizes) {
    int n = problem.n;
    if (problem.f != f || problem.length != n || !areBounded(problem, bounds, sizes)) {
      return false;
    }
    return Rows.areOrthogonal(f, h, problem.checks, n, 0, n);
  }

  /**
   * For a CSS code. The problem has blocks of two positions. The first half of each check is
   * orthogonal to the rows of hx, and the second to those of hz.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(problem) && bounds != null;
    @   requires (\forall \bigint i; 0 <= i && i < bounds.length;
    @       bounds[i] == null || \invariant_for(bounds[i]));
    @   ensures \result ==> (\forall int i; 0 <= i && i < sizes.length && sizes[i] > 0;
    @       cssAtLeast(f, hx, hz, sizes.length, i, sizes[i]));
    @   assignable \nothing;
    @*/
  public static boolean cssNeeds(
      FieldArithmetic f,
      int[][] hx,
      int[][] hz,
      Problem problem,
      /*@ nullable @*/ PinnedBound[] bounds,
      int[] sizes) {
    if (problem.f != f || !areBounded(problem, bounds, sizes)) {
      return false;
    }
    return standsIn(problem, hx, hz, problem.n);
  }

  /**
   * For a general code whose generators are the rows (A|B) of g. The problem has blocks of four
   * positions, and both halves of each check are orthogonal to the rows of g, by the plain product.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(problem) && bounds != null;
    @   requires (\forall \bigint i; 0 <= i && i < bounds.length;
    @       bounds[i] == null || \invariant_for(bounds[i]));
    @   ensures \result ==> (\forall int i; 0 <= i && i < sizes.length && sizes[i] > 0;
    @       stabilizerAtLeast(f, g, sizes.length, i, sizes[i]));
    @   assignable \nothing;
    @*/
  public static boolean stabilizerNeeds(
      FieldArithmetic f,
      int[][] g,
      Problem problem,
      /*@ nullable @*/ PinnedBound[] bounds,
      int[] sizes) {
    if (problem.f != f || !areBounded(problem, bounds, sizes)) {
      return false;
    }
    return standsIn(problem, g, g, 2 * problem.n);
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(p) && 0 <= half && half <= 200000000;
    @   ensures \result ==> RecoveryLaws.standIn(p, first, second, half);
    @   assignable \nothing;
    @*/
  private static boolean standsIn(Problem p, int[][] first, int[][] second, int half) {
    if (p.length != 2 * half || !Rows.areOrthogonal(p.f, first, p.checks, p.length, 0, half)) {
      return false;
    }
    return Rows.areOrthogonal(p.f, second, p.checks, p.length, half, half);
  }

  /*+KEY@ private normal_behavior
    @   requires bounds != null && (\forall \bigint i; 0 <= i && i < bounds.length;
    @       bounds[i] == null || \invariant_for(bounds[i]));
    @   ensures \result ==> sizes.length == p.n && (\forall \bigint i;
    @       0 <= i && i < sizes.length && sizes[i] > 0; PinnedBound.exceeds(p, i, sizes[i]));
    @   assignable \strictly_nothing;
    @*/
  private static boolean areBounded(Problem p, /*@ nullable @*/ PinnedBound[] bounds, int[] sizes) {
    if (sizes.length != p.n || bounds.length != p.n) {
      return false;
    }
    /*+KEY@ loop_invariant 0 <= i && i <= sizes.length;
      @ loop_invariant (\forall \bigint k; 0 <= k && k < i && sizes[k] > 0;
      @     PinnedBound.exceeds(p, k, sizes[k]));
      @ decreases sizes.length - i;
      @ assignable \strictly_nothing; @*/
    for (int i = 0; i < sizes.length; i++) {
      /*-KEY@ nullable @*/ PinnedBound bound = bounds[i];
      if (sizes[i] > 0
          && (bound == null || bound.problem != p || bound.qudit != i || bound.weight < sizes[i])) {
        return false;
      }
    }
    return true;
  }
}
