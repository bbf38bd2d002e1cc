package org.eaqlrc.bench;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.bench.PublishedCodes.General;

/** The best known general qubit codes, beside Qubitserf and the published times of Magma. */
final class GeneralTargets {
  private static final double LIMIT_SECONDS = 10;
  private static final double SLOW_SECONDS = 1;
  private static final double QUBITSERF_FACTOR = 10;
  private static final double MAGMA_FACTOR = 20;
  private static final double SHOWN_CAP_SECONDS = 60;
  private static final List<String> SHOWN =
      List.of("[[39,9,8]]", "[[44,8,9]]", "[[47,8,9]]", "[[52,20,8]]");

  /** From the sheet of results in m-webster/codeDistancePYPI, measured on its authors' machine. */
  private static final Map<String, Double> MAGMA_SECONDS =
      Map.of("[[47,8,9]]", 104.0, "[[51,12,9]]", 357.0, "[[53,6,11]]", 847.0);

  private GeneralTargets() {}

  static void printBestKnown() throws IOException, InterruptedException, Missing {
    Map<General, Search> all = new LinkedHashMap<>();
    for (General code : PublishedCodes.table("QECC_64.txt")) {
      if (code.n() <= 53 && code.kappa() >= 7 && code.delta() <= 9) {
        all.put(code, search(code, LIMIT_SECONDS));
      }
    }
    long closed = all.values().stream().filter(ours -> ours.isWithin(LIMIT_SECONDS)).count();
    General slowest =
        all.keySet().stream().max(Comparator.comparing(c -> all.get(c).seconds())).orElseThrow();
    String set = "the " + all.size() + " best known codes with n <= 53, kappa >= 7, delta <= 9";
    new Target(set, "", "each in 10 s")
        .print(
            "",
            "%d close; the slowest, %s, in %s".formatted(closed, slowest.name(), all.get(slowest)),
            "",
            closed == all.size());

    // A code that takes us at most a second meets both bars, whatever Qubitserf needs for it.
    String goal = "never slower where it needs over 1 s; 10 times faster where over 10 s";
    Target whole = new Target("all of those", "Qubitserf", goal);
    long slow = all.values().stream().filter(ours -> !ours.isWithin(SLOW_SECONDS)).count();
    String summary = "over 1 s on " + slow;
    try {
      boolean met = true;
      for (General code : all.keySet()) {
        if (SHOWN.contains(code.name()) || !all.get(code).isWithin(SLOW_SECONDS)) {
          met &= besideQubitserf(code, all.get(code));
        }
      }
      whole.print("run on each that takes us over 1 s", summary, "", met);
    } catch (Missing missing) {
      whole.lackPeer(missing, summary);
    }
  }

  private static boolean besideQubitserf(General code, Search ours)
      throws IOException, InterruptedException, Missing {
    double cap =
        SHOWN.contains(code.name())
            ? SHOWN_CAP_SECONDS
            : Math.ceil(QUBITSERF_FACTOR * ours.seconds());
    PeerTime theirs = Peers.qubitserf(code.generators(), code.delta(), cap);
    boolean brief = theirs.isWithin(LIMIT_SECONDS);
    boolean met =
        theirs.isWithin(SLOW_SECONDS)
            || ours.isWithin(theirs.seconds() / (brief ? 1 : QUBITSERF_FACTOR));
    new Target(code.name(), "Qubitserf", brief ? "never slower" : "10 times faster")
        .print(theirs.toString(), ours.toString(), theirs.ratio(ours.seconds()), met);
    return met;
  }

  static void printMagma() throws IOException, Missing {
    List<General> codes =
        PublishedCodes.table("QECC_sample.txt").stream()
            .filter(code -> MAGMA_SECONDS.containsKey(code.name()))
            .toList();
    if (codes.size() != MAGMA_SECONDS.size()) {
      throw new Missing("QECC_sample.txt lacks one of " + MAGMA_SECONDS.keySet());
    }
    for (General code : codes) {
      double theirs = MAGMA_SECONDS.get(code.name());
      Search ours = search(code, 2 * theirs / MAGMA_FACTOR);
      new Target(code.name() + " of the sample", "Magma, quoted", "20 times faster")
          .print(
              Benchmarks.seconds(theirs),
              ours.toString(),
              ours.range().isExact() ? Benchmarks.figure(theirs / ours.seconds()) : "",
              ours.isWithin(theirs / MAGMA_FACTOR));
    }
  }

  private static Search search(General code, double limit) {
    return Search.general(code.generators(), limit).requiring(code.delta(), code.name());
  }
}
