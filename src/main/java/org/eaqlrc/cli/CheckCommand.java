package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eaqlrc.analysis.Certificate;
import org.eaqlrc.analysis.Verdict;
import org.eaqlrc.analysis.Verdict.Status;
import org.eaqlrc.io.Certificates;
import org.eaqlrc.io.internal.JsonText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command over {@link Certificate#check}. */
@Command(
    name = "check",
    description = "Check a certificate with the proved core alone: no elimination, no search.",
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

  @Override
  public Integer call() throws IOException {
    Certificate certificate = Certificates.read(file);
    List<Verdict> verdicts = certificate.check();
    boolean accepted = verdicts.stream().allMatch(Verdict::isAccepted);
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      Map<String, Object> report = new LinkedHashMap<>();
      report.put("accepted", accepted);
      report.put("rejected", claims(verdicts, Status.REJECTED));
      report.put("restOnSearch", claims(verdicts, Status.SEARCHED));
      report.put("verdicts", verdicts.stream().map(CheckCommand::json).toList());
      out.println(JsonText.of(report));
    } else {
      out.println(
          accepted
              ? "accepted"
              : "REJECTED: " + String.join(", ", claims(verdicts, Status.REJECTED)));
      out.println();
      verdicts.forEach(verdict -> out.println(line(verdict)));
    }
    return accepted ? ExitStatus.DONE : ExitStatus.FALSE_CLAIM;
  }

  private static List<String> claims(List<Verdict> verdicts, Status status) {
    return verdicts.stream().filter(v -> v.status() == status).map(Verdict::claim).toList();
  }

  private static String line(Verdict verdict) {
    Object value = verdict.value();
    String shown =
        value instanceof List<?> sets
            ? sets.size() + " sets"
            : value instanceof Map<?, ?> conditions
                ? conditions.values().stream()
                    .map(holds -> holds.equals(true) ? "yes" : "no")
                    .collect(Collectors.joining(" "))
                : String.valueOf(value);
    return "  %-16s %-12s %-12s %s"
        .formatted(verdict.claim(), shown, verdict.status(), verdict.reason());
  }

  private static Map<String, @Nullable Object> json(Verdict verdict) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("claim", verdict.claim());
    json.put("value", verdict.value());
    json.put("status", verdict.status().toString());
    json.put("reason", verdict.reason());
    return json;
  }
}
