package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.AnalysisShare;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.io.AnalysisShares;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command over {@link Analysis}. */
@Command(
    name = "analyze",
    description = "Find a code's [[n,kappa,delta;c]], its least locality, and both bounds.",
    footer = {
      "",
      "Examples:",
      "  eaqlrc analyze examples/example1_hx.mtx examples/example1_hz.mtx",
      "  eaqlrc analyze examples/steane.txt --json --certificate steane.json",
      "  eaqlrc analyze --stabilizer examples/five_qubit.txt"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Mixin private InputOptions input;

  @Option(
      names = "--stabilizer",
      description = "The one file holds general generators (A|B) or Pauli strings.")
  private boolean stabilizer;

  @Mixin private ReportOptions report;
  @Mixin private SearchOptions search;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "With --only distance: run share K of N, and print it for 'eaqlrc join'.")
  private @Nullable String shard;

  @Spec private CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Analysis.Option[] options = report.options();
    if (shard != null) {
      return share(Shard.parse(shard));
    }
    if (stabilizer) {
      StabilizerCode code = StabilizerCode.of(input.readGenerators());
      List<String> files = files();
      return print(search.run(budget -> Analysis.of(code, budget, options)), files);
    }
    EaCssCode code = input.readCode();
    List<String> files = files();
    return print(search.run(budget -> Analysis.of(code, budget, options)), files);
  }

  private int share(Shard part) throws IOException {
    Require.that(
        report.isDistanceAlone(),
        "--shard needs --only distance; a share has no certificate, but 'join' writes one");
    Require.that(!stabilizer, "--shard takes CSS codes only, not --stabilizer");
    EaCssCode code = input.readCode();
    AnalysisShare share =
        search.run(budget -> AnalysisShare.of(code, part.index(), part.count(), budget));
    command.commandLine().getOut().println(AnalysisShares.json(share));
    return share.isComplete() ? ExitStatus.DONE : ExitStatus.OUT_OF_TIME;
  }

  private List<String> files() throws IOException {
    List<String> files = input.sources();
    for (String file : files) {
      report.requireDistinctFrom(Path.of(file));
    }
    return files;
  }

  private int print(Analysis analysis, List<String> files) throws IOException {
    return report.report(
        analysis,
        Map.of("input", input.describeAsJson()),
        input.describe(),
        String.join(", ", files));
  }
}
