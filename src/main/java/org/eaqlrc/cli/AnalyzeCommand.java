package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  @Override
  public Integer call() throws IOException {
    Analysis.Option[] options = report.options();
    if (stabilizer) {
      StabilizerCode code = StabilizerCode.of(input.readGenerators());
      List<String> files = files();
      return print(search.run(budget -> Analysis.of(code, budget, options)), files);
    }
    EaCssCode code = input.readCode();
    List<String> files = files();
    return print(search.run(budget -> Analysis.of(code, budget, options)), files);
  }

  private List<String> files() throws IOException {
    List<String> files =
        input.describeAsJson().stream().map(file -> String.valueOf(file.get("file"))).toList();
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
