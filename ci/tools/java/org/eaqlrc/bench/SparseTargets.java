package org.eaqlrc.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.bench.PublishedCodes.Sparse;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.testing.KnownCodes;

/** Sparse CSS codes, beside dist-m4ri and the published times of QEDist. */
final class SparseTargets {
  private static final double LIMIT_SECONDS = 10;

  /** The peer leaves about half of the codes open, so this cap sets how long the part takes. */
  private static final double PEER_CAP_SECONDS =
      Double.parseDouble(System.getenv().getOrDefault("DIST_M4RI_SECONDS", "2"));

  /** A ratio to a shorter time of the peer would mostly be noise. */
  private static final double PEER_LEAST_SECONDS = 0.1;

  private static final int WARM_RUNS = 20;

  private SparseTargets() {}

  static void printChallenge() throws IOException, InterruptedException, Missing {
    List<Sparse> codes =
        PublishedCodes.challenge().stream().filter(c -> c.n() <= 400 && c.listed() <= 18).toList();
    printSet(
        "checks of weight <= 6", codes.stream().filter(c -> c.checkWeight() <= 6).toList(), true);
    printSet("heavier checks", codes.stream().filter(c -> c.checkWeight() > 6).toList(), false);
  }

  private static void printSet(String kind, List<Sparse> codes, boolean allMustClose)
      throws IOException, InterruptedException, Missing {
    if (codes.isEmpty()) {
      throw new Missing("QLDPC_CHALLENGE has no codes with " + kind);
    }
    List<Search> ours = codes.stream().map(code -> search(code, LIMIT_SECONDS)).toList();
    List<Search> closed = ours.stream().filter(each -> each.isWithin(LIMIT_SECONDS)).toList();
    String summary =
        "%d close in %s, %d in 10 s; the slowest of those in %s"
            .formatted(
                ours.stream().filter(each -> each.isWithin(PEER_CAP_SECONDS)).count(),
                Benchmarks.seconds(PEER_CAP_SECONDS),
                closed.size(),
                Benchmarks.seconds(closed.stream().mapToDouble(Search::seconds).max().orElse(0)));
    Target target =
        new Target(
            "the %d challenge codes with n <= 400, delta <= 18, %s".formatted(codes.size(), kind),
            "dist-m4ri",
            allMustClose ? "each in 10 s" : "count those closed in 10 s");
    List<PeerTime> theirs = new ArrayList<>();
    try {
      for (int i = 0; i < codes.size(); i++) {
        Sparse code = codes.get(i);
        int delta = Math.min(code.listed(), ours.get(i).range().upper());
        theirs.add(DistM4ri.time(code.code(), delta, PEER_CAP_SECONDS));
      }
    } catch (Missing missing) {
      target.lackPeer(missing, summary);
      return;
    }
    String count =
        theirs.stream().filter(PeerTime::finished).count()
            + " close in "
            + Benchmarks.seconds(PEER_CAP_SECONDS);
    if (allMustClose) {
      target.print(count, summary, ratios(theirs, ours), closed.size() == codes.size());
    } else {
      target.report(count, summary, ratios(theirs, ours));
    }
  }

  private static String ratios(List<PeerTime> theirs, List<Search> ours) {
    List<Double> ratios = new ArrayList<>();
    for (int i = 0; i < ours.size(); i++) {
      PeerTime time = theirs.get(i);
      if (time.finished() && time.seconds() >= PEER_LEAST_SECONDS) {
        ratios.add(ours.get(i).range().isExact() ? time.seconds() / ours.get(i).seconds() : 0);
      }
    }
    ratios.sort(null);
    return ratios.isEmpty()
        ? ""
        : "%s to %s, median %s, on the %d that it closes in 0.1 s or more"
            .formatted(
                Benchmarks.figure(ratios.get(0)),
                Benchmarks.figure(ratios.get(ratios.size() - 1)),
                Benchmarks.figure(ratios.get(ratios.size() / 2)),
                ratios.size());
  }

  /** The listed distances are often only upper bounds, so a lighter word is news and no fault. */
  private static Search search(Sparse code, double limit) {
    Search ours = Search.css(code.code(), limit);
    Benchmarks.require(ours.range().lower() <= code.listed(), code.name());
    if (ours.range().upper() < code.listed()) {
      new Target(code.name(), "the challenge's list", "name any lighter logical operator")
          .report("weight " + code.listed(), "**weight " + ours.range().upper() + "**", "");
    }
    if (!ours.range().isExact()) {
      System.err.println("ci/bench: " + code.name() + " is " + ours);
    }
    return ours;
  }

  /** QEDist's times are from the catalogue of yeon-lee/QEDist, for an Apple M3 Pro. */
  static void printBicycles() {
    EaCssCode small = KnownCodes.bicycle288();
    Search warm =
        Stream.generate(() -> Search.css(small, LIMIT_SECONDS))
            .limit(WARM_RUNS)
            .map(each -> each.requiring(18, "[[288,12,18]]"))
            .sorted(Comparator.comparing(Search::seconds))
            .toList()
            .get(WARM_RUNS / 2);
    besideQeDist("[[288,12,18]], warm", 0.0675, warm, 0.2);
    Search large = Search.css(bicycle360(), 120).requiring(24, "[[360,12,24]]");
    besideQeDist("[[360,12,24]], symmetries found", 36.6, large, 60);
  }

  /** The code of Bravyi and others: x^9 + y + y^2 and y^3 + x^25 + x^26 on a torus of 30 by 6. */
  private static EaCssCode bicycle360() {
    Matrix a = monomial(9, 0).add(monomial(0, 1)).add(monomial(0, 2));
    Matrix b = monomial(0, 3).add(monomial(25, 0)).add(monomial(26, 0));
    return EaCssCode.of(a.augment(b), b.transpose().augment(a.transpose()));
  }

  private static Matrix monomial(int x, int y) {
    return Matrix.tabulate(
        GaloisField.of(2), 180, 180, (i, j) -> j == (i / 6 + x) % 30 * 6 + (i + y) % 6 ? 1 : 0);
  }

  private static void besideQeDist(String work, double theirs, Search ours, double goal) {
    new Target(work, "QEDist, quoted, symmetries supplied", Benchmarks.seconds(goal))
        .print(
            Benchmarks.seconds(theirs),
            ours.toString(),
            ours.range().isExact() ? Benchmarks.figure(theirs / ours.seconds()) : "",
            ours.isWithin(goal));
  }
}
