package org.eaqlrc.mutation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eaqlrc.audit.internal.ledger.Build;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.io.internal.audit.Runs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Judges each target by two runs of PIT: the statement tests, then the others on what is left. */
@Command(
    name = "ci/mutate",
    description = "Mutation testing with PIT. Reports go to target/mutation.",
    mixinStandardHelpOptions = true)
public final class Mutate implements Callable<Integer> {
  private static final Path OUTPUT = Path.of("target", "mutation");
  private static final Path SOURCES = Path.of("src", "main", "java");

  @Parameters(
      paramLabel = "TARGET",
      description = "A package or a class, like algebra or search.Range. Default: core family.")
  private List<String> targets = List.of("core", "family");

  @Option(names = "--all", description = "All six packages.")
  private boolean all;

  @Option(
      names = "--tests",
      paramLabel = "GLOB",
      description = "The other tests, like 'org.eaqlrc.*'. Default: those of the target's package.")
  private String tests = "";

  @Option(names = "--threads", paramLabel = "N", description = "Default: every core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Give a mutant only as many of the other tests as take this long; 0 for all."
              + " Default: 1 for the package search, and else 0.")
  private double seconds = -1;

  /** Exits 0 if every threshold is met, 1 if one is not or PIT fails, and 2 for wrong usage. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Mutate()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> chosen = all ? Runs.PACKAGES : targets;
    for (String target : chosen) {
      Path file = SOURCES.resolve("org/eaqlrc/" + target.replace('.', '/') + ".java");
      if (!Runs.PACKAGES.contains(target) && !Files.exists(file)) {
        System.err.println("ci/mutate: " + target + " is no class, and none of " + Runs.PACKAGES);
        return 2;
      }
    }
    boolean passed = true;
    for (String target : chosen) {
      passed &= measure(target);
    }
    System.out.println(passed ? "PASSED" : "FAILED");
    return passed ? 0 : 1;
  }

  private boolean measure(String target) throws IOException, InterruptedException {
    boolean isPackage = Runs.PACKAGES.contains(target);
    Path result = OUTPUT.resolve(target + ".json");
    Files.deleteIfExists(result);
    String name = "org.eaqlrc." + target;
    String classes = isPackage ? name + ".*" : name + "," + name + "$*";
    String others = tests.isEmpty() ? "org.eaqlrc." + target.split("\\.", 2)[0] + ".*" : tests;
    // With assertions off, a kill by a statement's test is the statement's, not a postcondition's.
    List<Mutant> byStatements =
        pit(
            target + "-statements",
            classes,
            false,
            0,
            "--targetTests=org.eaqlrc.audit.StatementsTest",
            "--fullMutationMatrix=true",
            "--features=-auto_assertions");
    List<String> left = byStatements.stream().filter(m -> !m.killed()).map(Mutant::id).toList();
    List<Mutant> byOthers =
        left.isEmpty()
            ? List.of()
            : pit(
                target + "-others",
                classes,
                !tests.isEmpty() || usesJqwik(target),
                seconds >= 0 ? seconds : target.equals("search") ? 1 : 0,
                "--targetTests=" + others,
                Chosen.option(Files.write(OUTPUT.resolve(target + "-left.txt"), left)));
    Score score = new Score(byStatements, byOthers, equivalents());
    if (isPackage) {
      Files.writeString(result, JsonText.of(score.toJson(Build.classDigest())));
    }
    Path survivors = Files.write(OUTPUT.resolve(target + "-survivors.txt"), score.survivors());
    Map<String, Long> kills = score.kills();
    kills.values().removeIf(count -> count == 0);
    System.out.println(target + ": " + score.shares() + ", " + score.equivalent() + " equivalent");
    System.out.println("  kills by statement: " + kills + "\n  the rest: " + survivors);
    return meetsThresholds(target, score.shares());
  }

  private static boolean meetsThresholds(String target, List<Score.Share> shares)
      throws IOException {
    boolean met = true;
    for (String line : entries(Path.of("ci", "mutation-thresholds.txt"))) {
      String[] words = line.split("\\s+");
      for (int i = 0; words[0].equals(target) && i < shares.size(); i++) {
        if (!shares.get(i).reaches(Double.parseDouble(words[i + 1]))) {
          System.out.println("  BELOW " + words[i + 1] + "%: " + shares.get(i));
          met = false;
        }
      }
    }
    return met;
  }

  private static List<String> equivalents() throws IOException {
    List<String> entries = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("ci", "equivalent-mutants"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        entries.addAll(entries(file));
      }
    }
    return entries;
  }

  private static List<String> entries(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  private List<Mutant> pit(
      String run, String classes, boolean jqwik, double time, String... options)
      throws IOException, InterruptedException {
    Path directory = Files.createDirectories(OUTPUT.resolve(run));
    Path report = directory.resolve("mutations.xml");
    Path log = directory.resolve("pit.log");
    Files.deleteIfExists(report);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                Nearest.option(time),
                "-cp",
                classPath(jqwik),
                "org.pitest.mutationtest.commandline.MutationCoverageReport",
                "--reportDir=" + directory,
                "--sourceDirs=" + SOURCES,
                "--mutableCodePaths=" + Path.of("target", "classes").toAbsolutePath(),
                "--targetClasses=" + classes,
                "--mutators=STRONGER",
                "--outputFormats=XML,HTML",
                "--excludedGroups=slow,manual",
                "--threads=" + threads,
                "--timeoutConst=2000",
                "--jvmArgs=-Xmx512m,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1,-D%s=true,-Dsearch.codes=24"
                    .formatted(FreshState.PROPERTY)));
    command.addAll(List.of(options));
    Process pit =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(pit)));
    if (pit.waitFor() != 0 || !Files.exists(report)) {
      throw new IOException("PIT failed; see " + log);
    }
    // On a busy machine a sound run can time out too, and so raise the score.
    long timeOuts = Files.readString(report).split("status='TIMED_OUT'", -1).length - 1;
    System.out.println(run + ": " + timeOuts + " mutants timed out");
    return Mutant.read(report, SOURCES);
  }

  /** PIT starts JUnit's engines for every test that it runs, so an idle one is left out. */
  private static String classPath(boolean jqwik) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> jqwik || !Path.of(entry).getFileName().toString().startsWith("jqwik"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static boolean usesJqwik(String target) throws IOException {
    try (Stream<Path> files =
        Files.walk(Path.of("src/test/java/org/eaqlrc", target.split("\\.", 2)[0]))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("net.jqwik")) {
          return true;
        }
      }
      return false;
    }
  }

  /** A mutant in an endless loop would outlive an interrupted run. */
  private static void stop(Process pit) {
    if (pit.isAlive()) {
      List<ProcessHandle> minions = pit.descendants().toList();
      pit.destroyForcibly();
      minions.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
