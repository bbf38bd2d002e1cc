package org.eaqlrc.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The tables of ci/bench, as Markdown on standard output. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Prints the named table, or the named rows of the table of targets. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    String part = args.length > 0 ? args[0] : "";
    try {
      switch (part) {
        case "machine" -> printMachine();
        case "peers" -> PeerTable.print();
        case "warm" -> System.out.println(PeerTable.milliseconds(args[1]));
        case "commands" -> CommandTable.print();
        case "families" -> FamilyTable.print(List.of(args).subList(1, args.length));
        case "costs" -> CostTable.print();
        case "header" -> Target.header();
        case "general" -> GeneralTargets.printBestKnown();
        case "magma" -> GeneralTargets.printMagma();
        case "sparse" -> SparseTargets.printChallenge();
        case "bicycles" -> SparseTargets.printBicycles();
        case "toric" -> CommandTargets.printToric();
        case "reach" -> CommandTargets.printReach();
        case "threads" -> CommandTargets.printThreads();
        default -> throw new IllegalArgumentException("no part is named " + part);
      }
    } catch (Missing missing) {
      new Target(part, "", "").lackInput(missing);
    }
  }

  private static void printMachine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    System.out.printf(
        "Measured on %s with %d logical processors, %s and Java %s.%n",
        processor,
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }

  /** The processor time of this thread. */
  static double processorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  static void header(String... names) {
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** The number to three significant digits. */
  static String figure(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String seconds(double value) {
    return figure(value) + " s";
  }

  static void skipped(String reason) {
    System.err.println("ci/bench: SKIPPED: " + reason);
  }

  static void require(boolean right, String what) {
    if (!right) {
      throw new IllegalStateException("wrong answer: " + what);
    }
  }
}
