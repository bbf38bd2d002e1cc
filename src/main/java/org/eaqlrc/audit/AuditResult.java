package org.eaqlrc.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.audit.Outcome.Verdict;

/**
 * What an audit, or one share of it, found.
 *
 * @param scope the instances of the whole audit
 * @param build a digest of the classes that ran it
 * @param share which share this is, from 1
 * @param shares how many shares there are: 1 for a whole audit
 * @param finished whether every instance of the share was run before the budget ran out
 * @param outcomes one for each claim
 * @param points how many pairs with a locality stand at each place against Theorem 4's bound
 */
public record AuditResult(
    AuditScope scope,
    String build,
    int share,
    int shares,
    boolean finished,
    List<Outcome> outcomes,
    Map<Point, Long> points) {

  /**
   * A place in the plot of codes against Theorem 4.
   *
   * @param bound the right side of the bound, at the least locality
   * @param twiceDelta its left side
   * @param pure whether the codes are pure
   */
  public record Point(int bound, int twiceDelta, boolean pure) {}

  /** A result with its own copies of the collections. */
  public AuditResult {
    Require.that(share >= 1 && share <= shares, "there is no share " + share + " of " + shares);
    outcomes = List.copyOf(outcomes);
    Map<Point, Long> sorted =
        new TreeMap<>(
            Comparator.comparingInt(Point::bound)
                .thenComparingInt(Point::twiceDelta)
                .thenComparing(Point::pure));
    sorted.putAll(points);
    points = Collections.unmodifiableMap(sorted);
  }

  /** Whether this is all of an audit: no share, and not cut short. */
  public boolean isWhole() {
    return shares == 1 && finished;
  }

  /** Whether the outcome is a failure. Only a whole audit can show that no instance met a claim. */
  public boolean isFailure(Outcome outcome) {
    return outcome.verdict() == Verdict.FAILS
        || (outcome.verdict() == Verdict.VACUOUS && isWhole());
  }

  /** The outcomes that are failures. */
  public List<Outcome> failures() {
    return outcomes.stream().filter(this::isFailure).toList();
  }

  /** Whether this is a whole audit with no failure. */
  public boolean passed() {
    return isWhole() && failures().isEmpty();
  }

  /** The outcomes of one statement or finding, named like {@code Theorem 4}. */
  public List<Outcome> outcomesOf(String subject) {
    return outcomes.stream().filter(outcome -> outcome.claim().subject().equals(subject)).toList();
  }

  /**
   * The whole audit from its shares, in any order.
   *
   * @throws IllegalArgumentException if a share is missing, repeated, or from another scope or
   *     build
   */
  public static AuditResult join(List<AuditResult> parts) {
    Require.that(!parts.isEmpty(), "there are no shares to join");
    AuditResult first = parts.get(0);
    Map<Integer, AuditResult> byShare = new TreeMap<>();
    for (AuditResult part : parts) {
      String name = "share " + part.share + "/" + part.shares;
      Require.that(
          part.shares == first.shares && part.scope.equals(first.scope),
          name + " belongs to another audit: its options differ from those of the first");
      Require.that(
          part.build.equals(first.build) && part.claims().equals(first.claims()),
          name + " was run by another build of eaqlrc than the first");
      Require.that(byShare.put(part.share, part) == null, name + " is given twice");
    }
    List<String> missing =
        IntStream.rangeClosed(1, first.shares)
            .filter(k -> !byShare.containsKey(k))
            .limit(10)
            .mapToObj(k -> k + "/" + first.shares)
            .toList();
    Require.that(missing.isEmpty(), "missing share " + String.join(", ", missing));
    AuditResult sum = parts.stream().reduce(AuditResult::plus).orElseThrow();
    return new AuditResult(sum.scope, sum.build, 1, 1, sum.finished, sum.outcomes, sum.points);
  }

  private List<Claim> claims() {
    return outcomes.stream().map(Outcome::claim).toList();
  }

  private AuditResult plus(AuditResult other) {
    List<Outcome> sums = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      sums.add(outcomes.get(i).plus(other.outcomes.get(i)));
    }
    Map<Point, Long> all = new HashMap<>(points);
    other.points.forEach((point, count) -> all.merge(point, count, Long::sum));
    return new AuditResult(scope, build, share, shares, finished && other.finished, sums, all);
  }
}
