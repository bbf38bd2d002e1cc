package org.eaqlrc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.io.MatrixFormat;
import org.eaqlrc.testing.Input;
import org.eaqlrc.testing.KnownCodes;

/** Whole commands, from launch to exit, in a heap of 512 MB. */
final class CommandTable {
  private static final int RUNS = 3;

  /**
   * A row.
   *
   * @param label its name in the table
   * @param command the launcher and its arguments
   * @param expected the values that are known to be right, under the report's keys
   */
  record Case(String label, List<String> command, JsonNode expected) {
    Case(String label, List<String> command) {
      this(label, command, MissingNode.getInstance());
    }

    void requireRight(JsonNode report) {
      expected.forEachEntry(
          (key, value) -> Benchmarks.require(value.equals(report.get(key)), key + " of " + label));
    }
  }

  private CommandTable() {}

  static void print() throws IOException, InterruptedException {
    Benchmarks.header(
        "`analyze --json` of", "With `--no-prove`", "Time", "Peak memory", "Unproved");
    for (Case each : cases()) {
      Run plain =
          Run.best(RUNS, Stream.concat(each.command.stream(), Stream.of("--no-prove")).toList());
      Run run = Run.best(RUNS, each.command);
      each.requireRight(run.json());
      Benchmarks.row(
          each.label,
          Benchmarks.seconds(plain.seconds()),
          Benchmarks.seconds(run.seconds()),
          run.memory(),
          run.unproved());
    }
  }

  /** The rows, with their input files written. */
  static List<Case> cases() throws IOException {
    List<Path> example =
        List.of(Path.of("examples/example1_hx.mtx"), Path.of("examples/example1_hz.mtx"));
    List<Case> cases = new ArrayList<>(List.of(new Case("Example 1", Run.analyze(example))));
    List<Input> inputs = Input.in(Input.OWN);
    for (String name : List.of("HX_72_8_8", "QX900")) {
      Input.named(name)
          .ifPresentOrElse(
              inputs::add, () -> Benchmarks.skipped(name + " is not in " + Input.PUBLISHED));
    }
    for (Input input : inputs) {
      cases.add(
          input.files().size() == 1
              ? new Case(
                  input.name() + ", `--only distance`",
                  Run.analyze(input.files(), "--only", "distance"),
                  input.expected())
              : new Case(
                  input.name() + ", with locality", Run.analyze(input.files()), input.expected()));
    }
    for (int n : new int[] {500, 5000}) {
      cases.add(
          new Case(
              "two dense binary %d x %d, `--only parameters`".formatted(n / 2, n),
              Run.analyze(List.of(random(2, n, 1), random(2, n, 2)), "--only", "parameters")));
    }
    return cases;
  }

  /** Writes the checks of a random code of rate 1/2. */
  static Path random(int q, int n, int seed) throws IOException {
    return Run.write(
        "random_%d_q%d_%d.txt".formatted(n, q, seed),
        KnownCodes.random(q, n / 2, n, seed),
        MatrixFormat.TEXT);
  }
}
