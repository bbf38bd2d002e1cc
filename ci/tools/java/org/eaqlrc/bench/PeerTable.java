package org.eaqlrc.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Our side of it is the {@link WarmBenchmark} of this work. */
  private record Row(String label, String work, String name, Peer peer) {}

  private PeerTable() {}

  static void print() throws IOException, InterruptedException, RunnerException {
    Benchmarks.header("Work", "Peer", "Its time", "Ours", "Ratio");
    for (Row row : rows()) {
      double ours = milliseconds(row.work);
      try {
        double theirs = row.peer.milliseconds();
        Benchmarks.row(
            row.label,
            row.name,
            Benchmarks.figure(theirs) + " ms",
            Benchmarks.figure(ours) + " ms",
            Benchmarks.figure(theirs / ours));
      } catch (Missing missing) {
        Benchmarks.skipped(missing.getMessage());
        Benchmarks.row(
            row.label, row.name, "**NOT INSTALLED**", Benchmarks.figure(ours) + " ms", "");
      }
    }
  }

  /** The label of each row, and its work. */
  static Map<String, String> works() throws IOException {
    Map<String, String> works = new LinkedHashMap<>();
    rows().forEach(row -> works.put(row.label, row.work));
    return works;
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    rows.add(guava("random_16_7_q13", "MinimumDistance"));
    rows.add(guava("random_30_12_q4", "MinimumDistance"));
    rows.add(guava("random_120_60_q2", "MinimumWeight"));
    rows.add(guava("random_70_35_q3", "MinimumWeight"));
    for (String name : new String[] {"bicycle_90", "bicycle_108", "bicycle_144", "QX900"}) {
      Input input = Input.named(name).orElse(null);
      if (input == null) {
        Benchmarks.skipped(name + " is not in " + Input.PUBLISHED);
      } else {
        rows.add(new Row("delta of " + name, name, "dist-m4ri, both sides", () -> distM4ri(input)));
      }
    }
    for (int q : new int[] {2, 256}) {
      rows.add(rank(q, "GAP", () -> Peers.gapRank(q)));
    }
    for (int p : new int[] {13, 251, 65521}) {
      rows.add(rank(p, "FLINT", () -> Peers.flintRank(p)));
    }
    return rows;
  }

  private static double distM4ri(Input input) throws IOException, InterruptedException, Missing {
    EaCssCode code = EaCssCode.of(input.hx(), input.hz());
    PeerTime time = DistM4ri.time(code, input.distance(), PEER_CAP_SECONDS);
    Benchmarks.require(time.finished(), "dist-m4ri did not finish " + input.name());
    return 1e3 * time.seconds();
  }

  private static Row guava(String name, String function) throws IOException {
    Input input = Input.named(name).orElseThrow();
    return new Row(
        "d of " + name, name, "GUAVA `" + function + "`", () -> Peers.guava(function, input));
  }

  private static Row rank(int q, String name, Peer peer) {
    return new Row("rank, 1000 x 1000, q = " + q, WarmBenchmark.RANK + q, name, peer);
  }

  /** Our warm time for this work, by JMH in a new JVM with the class path of this one. */
  static double milliseconds(String work) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(WarmBenchmark.class.getName())
                .param("work", work)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
