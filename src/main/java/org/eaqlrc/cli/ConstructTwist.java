package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.family.Twist;
import org.eaqlrc.family.TwistSurvey;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.search.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command over {@link Twist} and {@link TwistSurvey}. */
@Command(
    name = "twist",
    description = "Section 5.1: find a nonsingular diagonal D with rank(HX D HZ^T) = c.",
    footer = {
      "",
      "Examples:",
      "  eaqlrc construct twist examples/example1_hx.mtx examples/example1_hz.mtx",
      "  eaqlrc construct twist examples/example1_hx.mtx --c 2 --out code",
      "",
      "Exit status: 0 found, 1 none exists, 3 none found in time."
    })
final class ConstructTwist implements Callable<Integer> {
  private static final double SHARE_FOR_THE_SEARCH = 0.9;

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Option(
      names = "--c",
      paramLabel = "C",
      description = "The number of shared pairs. Default: list the values that some D gives.")
  private @Nullable Integer c;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the D of each c. Default: 1.")
  private long seed = 1;

  @Mixin private ConstructOutput output;

  private record Result(Twist twist, Optional<Twisted> twisted) {}

  private record Twisted(List<Integer> diagonal, EaCssCode code, Analysis analysis) {}

  @Override
  public Integer call() throws IOException {
    return c == null ? survey() : construct(c);
  }

  private int survey() throws IOException {
    for (String option : List.of("--only", "--certificate", "--svg")) {
      Require.that(spec.findOption(option).getValue() == null, option + " needs --c");
    }
    if (!output.files().paths().isEmpty()) {
      spec.commandLine().getErr().println("eaqlrc: without --c, nothing is written to --out");
    }
    EaCssCode code = input.readCode();
    TwistSurvey survey = output.search().run(budget -> TwistSurvey.of(code, seed, budget));
    print(ConstructTwistReport.json(code, survey, seed), ConstructTwistReport.text(code, survey));
    return survey.isComplete() ? ExitStatus.DONE : ExitStatus.OUT_OF_TIME;
  }

  private int construct(int pairs) throws IOException {
    EaCssCode code = input.readCode();
    for (String source : input.sources()) {
      output.report().requireDistinctFrom(Path.of(source));
    }
    try (ConstructFiles files = output.files()) {
      files.prepare();
      Analysis.Option[] options = output.report().options();
      Result result = output.search().run(budget -> search(code, pairs, budget, options));
      Map<String, Object> json = ConstructTwistReport.json(result.twist(), pairs, seed);
      if (result.twisted().isPresent()) {
        return report(result.twisted().get(), json, files);
      }
      print(
          new LinkedHashMap<>(Map.of("construction", json)),
          List.of(ConstructTwistReport.failure(result.twist(), pairs)));
      return result.twist().outcome(pairs) == Twist.Outcome.NONE_EXISTS
          ? ExitStatus.FALSE_CLAIM
          : ExitStatus.OUT_OF_TIME;
    }
  }

  private Result search(EaCssCode code, int pairs, Budget budget, Analysis.Option[] options) {
    Twist twist = Twist.search(code, pairs, seed, budget.share(SHARE_FOR_THE_SEARCH));
    return new Result(
        twist,
        twist
            .diagonal(pairs)
            .map(
                diagonal -> {
                  EaCssCode twisted = Twist.apply(code, diagonal);
                  return new Twisted(
                      Arrays.stream(diagonal).boxed().toList(),
                      twisted,
                      Analysis.of(twisted, budget, options));
                }));
  }

  private int report(Twisted twisted, Map<String, Object> json, ConstructFiles files)
      throws IOException {
    String origin = twisted.code() + " by Section 5.1 of arXiv:2607.27091, seed " + seed;
    files.write(twisted.code(), origin);
    json.put("diagonal", twisted.diagonal());
    json.put("files", ConstructOutput.names(files));
    List<String> notes = new ArrayList<>(input.describe());
    notes.add(
        "HZ is replaced by HZ D, for the diagonal " + twisted.diagonal() + ", seed " + seed + ".");
    notes.add(ConstructOutput.written(files));
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("construction", json);
    keys.put("input", input.describeAsJson());
    return output.report().report(twisted.analysis(), keys, notes, origin);
  }

  private void print(Map<String, @Nullable Object> json, List<String> lines) {
    PrintWriter out = spec.commandLine().getOut();
    if (output.report().json()) {
      json.put("input", input.describeAsJson());
      out.println(JsonText.of(json));
    } else {
      lines.forEach(out::println);
      out.println();
      input.describe().forEach(line -> out.println("  " + line));
    }
  }
}
