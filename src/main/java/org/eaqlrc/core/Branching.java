package org.eaqlrc.core;

/**
 * The search for sparse checks. A partial word that fails a check must be nonzero at another
 * position of that check, so the search branches there. It ends a branch when more checks fail than
 * the remaining weight could mend, and when the partial word is itself a harmless codeword, which a
 * least bad word never holds. An instance is immutable, and any number of threads may search with
 * it.
 */
public final class Branching {
  /**
   * What {@link #nextPosition} returns when the branch holds no least bad word, or may hold one.
   */
  private static final int CLOSED = -1;

  private static final int OPEN = -2;

  private final /*@ spec_public @*/ Incidence graph;

  //+KEY@ public invariant \invariant_for(graph);

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(graph);
    @   ensures this.graph == graph;
    @   assignable \nothing;
    @*/
  private /*-KEY@ pure @*/ Branching(Incidence graph) {
    this.graph = graph;
  }

  /**
   * Prepares the search. It branches on the first check that fails. It prunes by the longest run of
   * first checks that touch only the first position of each block.
   */
  /*+KEY@ public normal_behavior
    @   requires \invariant_for(problem);
    @   ensures \invariant_for(\result) && \result.graph.problem == problem;
    @   assignable \nothing;
    @*/
  public static Branching of(Problem problem) {
    return new Branching(Incidence.of(problem));
  }

  /**
   * Searches one part: the words of weight at most w that match a pattern. An entry of the pattern
   * is the value at that position, or negative for any value, and one must be positive.
   *
   * @return null if the search is stopped, if it meets a bad word of weight at most w, or if w is
   *     negative or the pattern is not one
   */
  /*+KEY@ public normal_behavior
    @   ensures \result != null ==> \invariant_for(\result)
    @       && \result.problem == graph.problem && \result.weight == w
    @       && \fresh(\result.pattern) && Copies.same(\result.pattern, pattern);
    @   assignable \nothing;
    @*/
  public /*@ nullable @*/ Exclusion exclude(int w, int[] pattern, Stop stop) {
    int[] copy = Copies.ofVector(pattern);
    return excludes(graph, w, copy, stop) ? new Exclusion(graph.problem, w, copy) : null;
  }

  /*+KEY@ private normal_behavior
    @   requires \invariant_for(g);
    @   ensures \result ==> Exclusion.excluded(g.problem, w, pattern);
    @   assignable \nothing;
    @*/
  private static boolean excludes(Incidence g, int w, int[] pattern, Stop stop) {
    Problem p = g.problem;
    int first = firstPositive(pattern);
    if (w < 0 || pattern.length != p.length || first == p.length) {
      return false;
    }
    return follow(g, w, pattern, first, zeros(g.rows.length), zeros(p.length + p.n), stop);
  }

  /*+KEY@ private normal_behavior
    @   requires 0 <= length;
    @   ensures \fresh(\result) && \result.length == length;
    @   ensures Words.zero(PartialWord.values(\result), length);
    @   assignable \nothing;
    @*/
  private static long[] zeros(int length) {
    return new long[length];
  }

  /*+KEY@ private normal_behavior
    @   ensures 0 <= \result && \result <= pattern.length;
    @   ensures \result < pattern.length ==> pattern[\result] > 0;
    @   assignable \strictly_nothing;
    @*/
  private static int firstPositive(int[] pattern) {
    int j = 0;
    /*+KEY@ loop_invariant 0 <= j && j <= pattern.length;
      @ decreases pattern.length - j;
      @ assignable \strictly_nothing; @*/
    while (j < pattern.length && pattern[j] <= 0) {
      j++;
    }
    return j;
  }

  /** Decides the positions that the pattern fixes, and searches on from there. */
  /*+KEY@ private normal_behavior
    @   requires \invariant_for(g) && 0 <= w && pattern.length == g.problem.length;
    @   requires 0 <= first && first < pattern.length && pattern[first] > 0;
    @   requires owed != marks && owed.length == g.rows.length;
    @   requires marks.length == g.problem.length + g.problem.n;
    @   requires Words.zero(PartialWord.values(owed), owed.length);
    @   requires Words.zero(PartialWord.values(marks), marks.length);
    @   ensures \result ==> Exclusion.excluded(g.problem, w, pattern);
    @   assignable owed[*], marks[*];
    @*/
  private static boolean follow(
      Incidence g, int w, int[] pattern, int first, long[] owed, long[] marks, Stop stop) {
    Problem p = g.problem;
    int q = p.f.order();
    int failing = 0;
    int blocks = w;
    int room = w;
    /*+KEY@ loop_invariant 0 <= j && j <= pattern.length
      @     && PartialWord.fits(g, owed, marks, failing);
      @ loop_invariant -j <= blocks && blocks <= w && -j <= room && room <= w;
      @ loop_invariant first < j ==> Words.at(PartialWord.values(marks), first) != 0;
      @ loop_invariant Rests.unmatched(g, PartialWord.values(owed), PartialWord.values(marks),
      @     first, blocks, room, pattern, j) ==> Exclusion.excluded(p, w, pattern);
      @ decreases pattern.length - j;
      @ assignable owed[*], marks[*]; @*/
    for (int j = 0; j < pattern.length; j++) {
      int a = pattern[j];
      if (a >= q) {
        return false;
      }
      if (a >= 0) {
        blocks = PartialWord.blocksAfter(p, marks, j, a, blocks);
        room = PartialWord.roomAfter(p, j, a, room);
        failing = PartialWord.decide(g, owed, marks, failing, j, a);
      }
    }
    return closes(g, owed, marks, failing, first, blocks, room, stop);
  }

  /**
   * Whether nothing completes the partial word to a least bad word. The scratch ends as it began.
   *
   * @param first a position at which the partial word is not zero
   * @param blocks how many more blocks the word may touch
   * @param room how many more of the first n positions may be nonzero
   */
  /*+KEY@ private normal_behavior
    @   requires \invariant_for(g) && owed != marks && PartialWord.fits(g, owed, marks, failing);
    @   requires 0 <= first && first < g.problem.length;
    @   requires Words.at(PartialWord.values(marks), first) != 0;
    @   ensures PartialWord.same(PartialWord.values(owed), \old(PartialWord.values(owed)));
    @   ensures PartialWord.same(PartialWord.values(marks), \old(PartialWord.values(marks)));
    @   ensures \result ==> Rests.none(
    @       g, PartialWord.values(owed), PartialWord.values(marks), first, blocks, room);
    @   measured_by g.problem.length - Words.count(PartialWord.values(marks), g.problem.length);
    @   assignable owed[*], marks[*];
    @*/
  //+RAC@ helper // OpenJML crashes when it checks invariants around this recursive call
  private static boolean closes(
      Incidence g,
      long[] owed,
      long[] marks,
      int failing,
      int first,
      int blocks,
      int room,
      Stop stop) {
    int j = nextPosition(g, owed, marks, failing, first, blocks, room, stop);
    if (j < 0) {
      return j == CLOSED;
    }
    Problem p = g.problem;
    long paid = PartialWord.paid(p, marks, j);
    boolean closed = true;
    /*+KEY@ loop_invariant -1 <= a && a < p.f.q;
      @ loop_invariant PartialWord.same(PartialWord.values(owed), \old(PartialWord.values(owed)));
      @ loop_invariant PartialWord.same(PartialWord.values(marks), \old(PartialWord.values(marks)));
      @ loop_invariant closed ==> Rests.atMost(
      @     g, PartialWord.values(owed), PartialWord.values(marks), first, blocks, room, j, a);
      @ decreases a + 1;
      @ assignable owed[*], marks[*]; @*/
    for (int a = p.f.order() - 1; closed && a >= 0; a--) {
      int fewerBlocks = PartialWord.blocksAfter(p, marks, j, a, blocks);
      int lessRoom = PartialWord.roomAfter(p, j, a, room);
      int nowFailing = PartialWord.decide(g, owed, marks, failing, j, a);
      closed = closes(g, owed, marks, nowFailing, first, fewerBlocks, lessRoom, stop);
      PartialWord.undo(g, owed, marks, nowFailing, j, a, paid);
    }
    return closed;
  }

  /** The undecided position to branch on, or CLOSED or OPEN. */
  /*+KEY@ normal_behavior
    @   requires \invariant_for(g) && PartialWord.fits(g, owed, marks, failing);
    @   requires 0 <= first && first < g.problem.length;
    @   requires Words.at(PartialWord.values(marks), first) != 0;
    @   ensures \result == -1 ==> Rests.none(
    @       g, PartialWord.values(owed), PartialWord.values(marks), first, blocks, room);
    @   ensures \result >= 0
    @       ==> \result < g.problem.length && Words.at(PartialWord.values(marks), \result) == 0
    @           && 0 <= blocks && 0 <= room;
    @   assignable \strictly_nothing;
    @*/
  static int nextPosition(
      Incidence g,
      long[] owed,
      long[] marks,
      int failing,
      int first,
      int blocks,
      int room,
      Stop stop) {
    if (blocks < 0 || isBeyondMending(failing, g.reach, room)) {
      return CLOSED;
    }
    int i = PartialWord.firstFailing(owed);
    if (i == owed.length) {
      return CLOSED;
    }
    if (i >= g.problem.checks.length || stop.isRequested()) {
      return OPEN;
    }
    int j = PartialWord.firstUndecided(g, marks, i);
    return j == g.problem.length ? CLOSED : j;
  }

  /*+KEY@ private normal_behavior
    @   requires 0 <= failing && 1 <= reach;
    @   ensures \result <==> failing > reach * room;
    @   ensures \result || 0 <= room;
    @   assignable \strictly_nothing;
    @*/
  private static boolean isBeyondMending(int failing, int reach, int room) {
    return failing > (long) reach * room;
  }
}
