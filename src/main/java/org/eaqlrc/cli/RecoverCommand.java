package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.io.RecoveryReport;
import org.eaqlrc.io.StimCircuit;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.io.internal.OutputFiles;
import org.eaqlrc.sim.Erasure;
import org.eaqlrc.sim.Experiment;
import org.eaqlrc.sim.Trial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command over {@link Experiment}. */
@Command(
    name = "recover",
    description = "Erase qudits and recover them in the tableau simulator.",
    footer = {
      "",
      "Examples:",
      "  eaqlrc recover examples/example1_hx.mtx examples/example1_hz.mtx --qudit 1",
      "  eaqlrc recover examples/steane.txt --qudit 1 --helpers 3,5,7",
      "  eaqlrc recover --stabilizer examples/five_qubit.txt --stim five.stim"
    })
final class RecoverCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private InputOptions input;

  @Option(
      names = "--stabilizer",
      description = "The one file holds general generators (A|B) or Pauli strings.")
  private boolean stabilizer;

  @Option(
      names = "--qudit",
      paramLabel = "I",
      description = "The qudit to erase, from 1. Default: every qudit in turn.")
  private @Nullable Integer qudit;

  @Option(
      names = "--helpers",
      paramLabel = "LIST",
      description = "Its helpers, like 2,3,4 or 2-4, or none. Default: a least recovery set.")
  private @Nullable String helpers;

  @Option(
      names = "--erasure",
      paramLabel = "HOW",
      description = "discard (Definition 4; the default) or pauli (Lemma 5).")
  private Erasure erasure = Erasure.DISCARD;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the outcomes. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--stim",
      paramLabel = "FILE",
      description = "Write the experiment as a Stim circuit; q must be a power of 2.")
  private @Nullable Path stim;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private SearchOptions search;

  @Override
  public Integer call() throws IOException {
    Require.that(helpers == null || qudit != null, "--helpers needs --qudit");
    StabilizerCode code =
        stabilizer
            ? StabilizerCode.of(input.readGenerators())
            : StabilizerCode.of(input.readCode());
    int[] qudits =
        qudit == null
            ? IntStream.range(0, code.n()).toArray()
            : new int[] {index("--qudit", qudit, code.n())};
    int @Nullable [] given = helpers == null ? null : parseHelpers(helpers, qudits[0], code.n());
    if (stim != null) {
      requireWritable(stim, code);
    }
    Experiment experiment = Experiment.of(code).withErasure(erasure);
    SplittableRandom random = new SplittableRandom(seed);
    List<Trial> trials =
        search.run(
            budget ->
                given == null
                    ? experiment.recoverEach(qudits, budget, random)
                    : List.of(experiment.recover(qudits[0], given, random)));
    print(experiment, trials);
    if (stim != null) {
      OutputFiles.write(stim, out -> StimCircuit.write(experiment, trials, out));
    }
    if (!trials.stream().allMatch(Trial::isRecovered)) {
      return ExitStatus.FALSE_CLAIM;
    }
    return trials.stream().anyMatch(trial -> trial.choice() == Trial.Choice.BEST_FOUND)
        ? ExitStatus.OUT_OF_TIME
        : ExitStatus.DONE;
  }

  private void print(Experiment experiment, List<Trial> trials) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      Map<String, @Nullable Object> report = RecoveryReport.toMap(experiment, trials);
      report.put("seed", seed);
      report.put("input", input.describeAsJson());
      out.println(JsonText.of(report));
    } else {
      out.println(RecoveryReport.text(experiment, trials));
      input.describe().forEach(line -> out.println("  " + line));
    }
    out.flush();
  }

  /** Faults that would otherwise show only after the search. */
  private void requireWritable(Path file, StabilizerCode code) throws IOException {
    Require.that(
        StimCircuit.supports(code.field()),
        "--stim needs a field GF(2^m), since Stim simulates qubits; this code is over "
            + code.field());
    Destinations.requireWritable(file);
    for (String source : input.sources()) {
      Destinations.requireDistinct(file, Path.of(source));
    }
  }

  /** Braces and brackets are allowed, so that a set can be pasted from a report. */
  private static int[] parseHelpers(String text, int erased, int n) {
    String list = text.strip().replaceAll("^[{\\[](.*)[}\\]]$", "$1").strip();
    if (list.isEmpty() || list.equals("none")) {
      return new int[0];
    }
    TreeSet<Integer> set = new TreeSet<>();
    for (String item : list.split("\\s*,\\s*|\\s+", -1)) {
      Require.that(
          item.matches("\\d{1,9}(-\\d{1,9})?"),
          "--helpers: '" + item + "' is not a qudit; write them like 2,3,4 or 2-4");
      int[] ends =
          Arrays.stream(item.split("-", -1))
              .mapToInt(end -> index("--helpers", Integer.parseInt(end), n))
              .toArray();
      int last = ends[ends.length - 1];
      Require.that(ends[0] <= last, "--helpers: the range " + item + " runs backwards");
      for (int helper = ends[0]; helper <= last; helper++) {
        String name = "--helpers: qudit " + (helper + 1);
        Require.that(helper != erased, name + " is the erased one, and cannot help");
        Require.that(set.add(helper), name + " is named twice");
      }
    }
    return set.stream().mapToInt(helper -> helper).toArray();
  }

  private static int index(String option, int number, int n) {
    Require.that(
        number >= 1 && number <= n,
        option + ": there is no qudit " + number + "; they count from 1 to " + n);
    return number - 1;
  }
}
