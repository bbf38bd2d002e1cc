package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.Certificate;
import org.eaqlrc.analysis.Verdict;
import org.eaqlrc.io.Certificates;
import org.eaqlrc.io.internal.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command over {@link Certificate#check}. */
@Command(
    name = "check",
    description = "Prove every claim of a certificate again, from the file alone, or refute it.",
    footer = {
      "",
      "Example:",
      "  eaqlrc analyze examples/steane.txt --certificate steane.json",
      "  eaqlrc check steane.json"
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "CERTIFICATE", description = "A file from 'analyze --certificate'.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ProofOptions proofs;
  @Mixin private SearchOptions search;

  @Override
  public Integer call() throws IOException {
    boolean searches = !proofs.option().equals(Optional.of(Analysis.Option.NO_PROVE));
    Certificate certificate = Certificates.read(file);
    List<Verdict> verdicts =
        search.run(
            budget -> searches ? certificate.check(budget) : certificate.checkWitnesses(budget));
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(JsonText.of(VerdictReport.toMap(verdicts)));
    } else {
      out.print(VerdictReport.text(verdicts));
    }
    out.flush();
    return verdicts.stream().anyMatch(Verdict::isRefuted)
        ? ExitStatus.FALSE_CLAIM
        : proofs.status(verdicts.stream().allMatch(Verdict::isAccepted));
  }
}
