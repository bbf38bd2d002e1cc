package org.eaqlrc.bench;

import java.io.IOException;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.testing.Input;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Warm times beside those of the peers, with one thread on each side. */
final class PeerTable {
  private static final double PEER_CAP_SECONDS = 600;

  private interface Peer {
    double milliseconds() throws IOException, InterruptedException, Missing;
  }

  private PeerTable() {}

  static void print() throws IOException, InterruptedException, RunnerException {
    Benchmarks.header("Work", "Peer", "Its time", "Ours", "Ratio");
    guava("random_16_7_q13", "MinimumDistance");
    guava("random_30_12_q4", "MinimumDistance");
    guava("random_120_60_q2", "MinimumWeight");
    guava("random_70_35_q3", "MinimumWeight");
    for (String name : new String[] {"bicycle_90", "bicycle_108", "bicycle_144", "QX900"}) {
      Input input = Input.named(name).orElse(null);
      if (input == null) {
        Benchmarks.skipped(name + " is not in " + Input.PUBLISHED);
      } else {
        row("delta of " + name, name, "dist-m4ri, both sides", () -> distM4ri(input));
      }
    }
    for (int q : new int[] {2, 256}) {
      row("rank, 1000 x 1000, q = " + q, WarmBenchmark.RANK + q, "GAP", () -> Peers.gapRank(q));
    }
    for (int p : new int[] {13, 251, 65521}) {
      row("rank, 1000 x 1000, q = " + p, WarmBenchmark.RANK + p, "FLINT", () -> Peers.flintRank(p));
    }
  }

  private static double distM4ri(Input input) throws IOException, InterruptedException, Missing {
    EaCssCode code = EaCssCode.of(input.hx(), input.hz());
    PeerTime time = DistM4ri.time(code, input.distance(), PEER_CAP_SECONDS);
    Benchmarks.require(time.finished(), "dist-m4ri did not finish " + input.name());
    return 1e3 * time.seconds();
  }

  private static void guava(String name, String function)
      throws IOException, InterruptedException, RunnerException {
    Input input = Input.named(name).orElseThrow();
    row("d of " + name, name, "GUAVA `" + function + "`", () -> Peers.guava(function, input));
  }

  private static void row(String label, String work, String name, Peer peer)
      throws IOException, InterruptedException, RunnerException {
    double ours =
        new Runner(
                new OptionsBuilder()
                    .include(WarmBenchmark.class.getName())
                    .param("work", work)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle()
            .getPrimaryResult()
            .getScore();
    try {
      double theirs = peer.milliseconds();
      Benchmarks.row(
          label,
          name,
          Benchmarks.figure(theirs) + " ms",
          Benchmarks.figure(ours) + " ms",
          Benchmarks.figure(theirs / ours));
    } catch (Missing missing) {
      Benchmarks.skipped(missing.getMessage());
      Benchmarks.row(label, name, "**NOT INSTALLED**", Benchmarks.figure(ours) + " ms", "");
    }
  }
}
