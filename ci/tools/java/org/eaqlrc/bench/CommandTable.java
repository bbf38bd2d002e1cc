package org.eaqlrc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.io.MatrixFormat;
import org.eaqlrc.testing.Input;
import org.eaqlrc.testing.KnownCodes;

/** Whole commands, from launch to exit, in a heap of 512 MB. */
final class CommandTable {
  private static final int RUNS = 3;

  private CommandTable() {}

  static void print() throws IOException, InterruptedException {
    List<Path> example =
        List.of(Path.of("examples/example1_hx.mtx"), Path.of("examples/example1_hz.mtx"));
    Benchmarks.header(
        "`analyze --json` of", "With `--no-prove`", "Time", "Peak memory", "Unproved");
    row("Example 1", Run.analyze(example));
    List<Input> inputs = Input.in(Input.OWN);
    for (String name : List.of("HX_72_8_8", "QX900")) {
      Input.named(name)
          .ifPresentOrElse(
              inputs::add, () -> Benchmarks.skipped(name + " is not in " + Input.PUBLISHED));
    }
    for (Input input : inputs) {
      boolean classical = input.files().size() == 1;
      JsonNode report =
          classical
              ? row(
                  input.name() + ", `--only distance`",
                  Run.analyze(input.files(), "--only", "distance"))
              : row(input.name() + ", with locality", Run.analyze(input.files()));
      input
          .expected()
          .forEachEntry(
              (key, value) ->
                  Benchmarks.require(value.equals(report.get(key)), key + " of " + input.name()));
    }
    for (int n : new int[] {500, 5000}) {
      List<Path> files =
          List.of(
              write("hx", KnownCodes.random(2, n / 2, n, 1)),
              write("hz", KnownCodes.random(2, n / 2, n, 2)));
      row(
          "two dense binary %d x %d, `--only parameters`".formatted(n / 2, n),
          Run.analyze(files, "--only", "parameters"));
    }
  }

  /** Times the command with and without proofs, and returns its report. */
  private static JsonNode row(String label, List<String> command)
      throws IOException, InterruptedException {
    Run plain = Run.best(RUNS, Stream.concat(command.stream(), Stream.of("--no-prove")).toList());
    Run run = Run.best(RUNS, command);
    Benchmarks.row(
        label,
        Benchmarks.seconds(plain.seconds()),
        Benchmarks.seconds(run.seconds()),
        run.memory(),
        run.unproved());
    return run.json();
  }

  private static Path write(String name, Matrix matrix) throws IOException {
    return Run.write(name + ".txt", matrix, MatrixFormat.TEXT);
  }
}
