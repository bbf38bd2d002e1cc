package org.eaqlrc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The targets that are met by whole commands, through the launcher and by the clock. */
final class CommandTargets {
  private static final String GIGABYTE = "-Xmx1g";
  private static final int OUT_OF_TIME = 3;
  private static final int TORIC_SECONDS = 90;
  private static final int REACH_SECONDS = 60;
  private static final int FIRST_LENGTH = 56;
  private static final int LENGTH_STEP = 8;
  private static final int LONG_SEARCH_LENGTH = 164;

  private CommandTargets() {}

  static void printToric() throws IOException, InterruptedException {
    for (int side : new int[] {22, 70, 71}) {
      toric(
          side, List.of("--no-prove", "--threads=1", "--time-limit=" + TORIC_SECONDS), side == 70);
    }
    toric(70, List.of(), false);
  }

  private static void toric(int side, List<String> options, boolean hasBar)
      throws IOException, InterruptedException {
    Path certificate = Run.WORK.resolve("toric.json");
    Files.deleteIfExists(certificate);
    List<String> command =
        Run.analyze(
            List.of(toricChecks("toric_hx.mtx", side, 1), toricChecks("toric_hz.mtx", side, -1)),
            "--certificate",
            certificate.toString());
    command.addAll(options);
    Target target =
        new Target(
            "toric code, n = %d, with locality and certificate%s"
                .formatted(2 * side * side, options.isEmpty() ? ", default options" : ""),
            "",
            hasBar ? "90 s, 1 GB, certificate under 20 MB" : "give time and memory");
    Run run = Run.of(command, GIGABYTE);
    if (run.status() != 0) {
      String why =
          run.status() == OUT_OF_TIME ? "out of time" : run.errors().lines().findFirst().orElse("");
      target.print(
          "",
          "exit %d after %s: %s".formatted(run.status(), Benchmarks.seconds(run.seconds()), why),
          "",
          false);
      return;
    }
    JsonNode report = run.json();
    Benchmarks.require(
        report.get("delta").asInt() == side && report.get("locality").asInt() == 5, target.work());
    double megabytes = Files.size(certificate) / 1e6;
    String ours =
        "%s, %s, certificate %s MB, unproved: %s"
            .formatted(
                Benchmarks.seconds(run.seconds()),
                run.memory(),
                Benchmarks.figure(megabytes),
                run.unproved());
    if (hasBar) {
      target.print(
          "",
          ours,
          "",
          run.seconds() <= TORIC_SECONDS && run.megabytes() <= 1024 && megabytes < 20);
    } else {
      target.report("", ours, "");
    }
  }

  /** The stars of the torus for a step of 1 and its faces for -1, without a dense matrix. */
  private static Path toricChecks(String name, int side, int step) throws IOException {
    int cells = side * side;
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate integer general\n");
    text.append("% Field: GF(2)\n").append(cells + " " + 2 * cells + " " + 4 * cells + "\n");
    for (int cell = 0; cell < cells; cell++) {
      int below = Math.floorMod(cell + step * side, cells);
      int beside = cell / side * side + Math.floorMod(cell + step, side);
      int[] edges = {
        cell, step > 0 ? below : beside, cells + cell, cells + (step > 0 ? beside : below)
      };
      for (int edge : edges) {
        text.append(cell + 1).append(' ').append(edge + 1).append(" 1\n");
      }
    }
    return Files.writeString(Run.WORK.resolve(name), text);
  }

  static void printReach() throws IOException, InterruptedException {
    List<String> rungs = new ArrayList<>();
    boolean closed = true;
    for (int n = FIRST_LENGTH; closed; n += LENGTH_STEP) {
      List<String> command =
          Run.analyze(
              List.of(CommandTable.random(2, n, 1), CommandTable.random(2, n, 2)),
              "--only=locality",
              "--no-prove",
              "--threads=1",
              "--time-limit=" + REACH_SECONDS);
      Run run = Run.of(command);
      closed = run.status() == 0;
      Benchmarks.require(closed || run.status() == OUT_OF_TIME, command + ": " + run.errors());
      rungs.add("n = " + n + ": " + (closed ? Benchmarks.seconds(run.seconds()) : "open"));
    }
    new Target("locality of two random [n,n/2]_2", "", "say how far 60 s reach")
        .report("", String.join("; ", rungs), "");
  }

  /** Two processes each do the whole search on one thread, so half their time is the bar. */
  static void printThreads() throws IOException, InterruptedException {
    int n = LONG_SEARCH_LENGTH;
    List<Path> files = List.of(CommandTable.random(2, n, 1));
    List<String> one = longSearch(files, 1);
    FutureTask<Run> other = new FutureTask<>(() -> Run.best(1, one));
    new Thread(other).start();
    Run first = Run.best(1, one);
    double each;
    try {
      each = (first.seconds() + other.get().seconds()) / 2;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
    Run both = Run.best(1, longSearch(files, 2));
    Benchmarks.require(first.output().equals(both.output()), "the report of two threads");
    double ratio = each / 2 / both.seconds();
    new Target(
            "d of a random [%d,%d]_2, two threads".formatted(n, n / 2),
            "two processes",
            "95% of their throughput")
        .print(
            Benchmarks.seconds(each) + " for two searches",
            Benchmarks.seconds(both.seconds()) + " for one",
            Benchmarks.figure(ratio),
            ratio >= 0.95);
  }

  private static List<String> longSearch(List<Path> files, int threads) {
    return Run.analyze(
        files, "--only=distance", "--time-limit=0", "--no-prove", "--threads=" + threads);
  }
}
