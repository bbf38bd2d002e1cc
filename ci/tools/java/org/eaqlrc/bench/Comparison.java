package org.eaqlrc.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eaqlrc.bench.CommandTable.Case;

/**
 * The benchmarks with the library of another revision and with this one. Both run today's benchmark
 * code, and they take turns, so that a change in the machine's speed meets both alike.
 */
public final class Comparison {
  private static final int LEAST_ROUNDS = 5;

  /** Short work is the noisiest, and gets more rounds until it has had this long. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(12);

  private final Build before;
  private final Build now = new Build(Path.of("."));

  /** A built checkout. */
  private record Build(Path root) {
    String launcher() {
      return root.resolve("eaqlrc").toString();
    }

    /** What {@link Benchmarks} prints in a new JVM, on this build's library. */
    String print(String... arguments) throws IOException, InterruptedException {
      String classes = Path.of("target", "classes").toString();
      String path =
          Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
              .map(entry -> entry.equals(classes) ? root.resolve(entry).toString() : entry)
              .collect(Collectors.joining(File.pathSeparator));
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Stream<String> start =
          Stream.of(java, "-Xmx512m", "-XX:+UseSerialGC", "-cp", path, Benchmarks.class.getName());
      return Run.best(1, Stream.concat(start, Stream.of(arguments)).toList()).output();
    }
  }

  /** One round on one build: the milliseconds of each row. */
  private interface Work {
    Map<String, Double> on(Build build) throws IOException, InterruptedException;
  }

  private Comparison(Path other) {
    before = new Build(other);
  }

  /** The arguments are the folder of the other build, and then the parts to run. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Comparison comparison = new Comparison(Path.of(args[0]));
    Benchmarks.header("Work", "That revision", "This one", "Ratio", "Rounds' ratios");
    for (String part : List.of(args).subList(1, args.length)) {
      switch (part) {
        case "families" -> comparison.compare(build -> familyTimes(build.print("families")));
        case "cold" -> comparison.compareCold();
        case "warm" -> comparison.compareWarm();
        case "commands" -> comparison.compareCommands(CommandTable.cases());
        case "long" -> comparison.compareCommands(longSearches());
        default -> throw new IllegalArgumentException("no part is named " + part);
      }
    }
  }

  /** The two times of each row of a {@link FamilyTable}. */
  static Map<String, Double> familyTimes(String table) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (String line : table.lines().skip(2).toList()) {
      String[] cells = line.split(" ?\\| ?");
      times.put("delta of " + cells[1], Double.valueOf(cells[3].replace(" ms", "")));
      times.put("locality of " + cells[1], Double.valueOf(cells[5].replace(" ms", "")));
    }
    return times;
  }

  /** In one JVM, a short call pays for whatever the calls before it have left uncompiled. */
  private void compareCold() throws IOException, InterruptedException {
    for (String label : FamilyTable.labels()) {
      compare(build -> familyTimes(build.print("families", label)));
    }
  }

  private void compareWarm() throws IOException, InterruptedException {
    for (Map.Entry<String, String> row : PeerTable.works().entrySet()) {
      compare(
          build ->
              Map.of(row.getKey() + ", warm", Double.valueOf(build.print("warm", row.getValue()))));
    }
  }

  private static List<Case> longSearches() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      cases.add(longSearch("distance", 2, 154, threads));
      cases.add(longSearch("distance", 251, 32, threads));
      cases.add(longSearch("locality", 2, 140, threads));
    }
    return cases;
  }

  private static Case longSearch(String only, int q, int n, int threads) throws IOException {
    return new Case(
        "%s of a random [%d,%d]_%d, `--threads %d`".formatted(only, n, n / 2, q, threads),
        Run.analyze(
            List.of(CommandTable.random(q, n, 1)),
            "--only=" + only,
            "--time-limit=0",
            "--threads=" + threads));
  }

  /** Where the other revision cannot prove lower bounds, this one is told not to. */
  private void compareCommands(List<Case> cases) throws IOException, InterruptedException {
    boolean proves =
        Run.best(1, List.of(before.launcher(), "analyze", "--help")).output().contains("--prove");
    for (Case each : cases) {
      compare(
          build -> {
            List<String> command = new ArrayList<>(each.command());
            command.set(0, build.launcher());
            if (!proves && build.equals(now)) {
              command.add("--no-prove");
            }
            Run run = Run.best(1, command);
            each.requireRight(run.json());
            return Map.of(each.label(), 1e3 * run.seconds());
          });
    }
  }

  private void compare(Work work) throws IOException, InterruptedException {
    Map<String, Turns> rows = new LinkedHashMap<>();
    long end = System.nanoTime() + LEAST_TIME.toNanos();
    for (int round = 0; round < LEAST_ROUNDS || System.nanoTime() < end; round++) {
      boolean nowFirst = round % 2 == 1;
      Map<String, Double> first = work.on(nowFirst ? now : before);
      Map<String, Double> second = work.on(nowFirst ? before : now);
      for (String label : first.keySet()) {
        rows.computeIfAbsent(label, key -> new Turns())
            .add((nowFirst ? second : first).get(label), (nowFirst ? first : second).get(label));
      }
    }
    rows.forEach((label, turns) -> Benchmarks.row(label, turns.cells()));
  }
}
