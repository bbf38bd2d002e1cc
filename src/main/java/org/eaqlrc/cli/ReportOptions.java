package org.eaqlrc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.io.AnalysisReport;
import org.eaqlrc.io.Certificates;
import org.eaqlrc.io.RecoveryGraph;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.io.internal.OutputFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What to analyse and where the result goes, for every command that reports an analysis. */
final class ReportOptions {
  /** The values of --only. */
  enum Scope {
    PARAMETERS,
    DISTANCE,
    LOCALITY
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--only",
      paramLabel = "PART",
      description = "parameters (no search), distance or locality.")
  private @Nullable Scope only;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write the claims and their witnesses, for 'check'.")
  private @Nullable Path certificate;

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw which qudits recover which.")
  private @Nullable Path svg;

  @Option(
      names = "--logical-weights",
      description = "Seek both logical weights of a CSS code up to the time limit.")
  private boolean logicalWeights;

  @Mixin private ProofOptions proofs;

  boolean json() {
    return json;
  }

  boolean isDistanceAlone() {
    return only == Scope.DISTANCE && certificate == null;
  }

  /** Whether an option was given that only an analysis has. */
  boolean isUsed() {
    return only != null
        || certificate != null
        || svg != null
        || logicalWeights
        || proofs.option().isPresent();
  }

  /** Refuses what only a CSS code has. */
  void requireNoLogicalWeights() {
    Require.that(!logicalWeights, "--logical-weights needs a CSS code");
  }

  /** Refuses what needs the recovery sets. */
  void requireNoLocality(String option) {
    Require.that(svg == null && only != Scope.LOCALITY, option + " gives no recovery sets");
  }

  /** Refuses what an analysis of the distance alone cannot give. */
  void requireDistanceAlone() {
    Require.that(
        svg == null && (only == null || only == Scope.DISTANCE),
        "these shares give the distance alone");
    Destinations.requireWritable(certificate);
  }

  /** The options for the analysis. Faults that would show only after it are reported here. */
  Analysis.Option[] options() {
    Require.that(
        svg == null || only == null || only == Scope.LOCALITY,
        "--svg draws the recovery sets, which this --only leaves out");
    Require.that(
        svg == null || certificate == null || !svg.normalize().equals(certificate.normalize()),
        "--svg and --certificate name the same file");
    Destinations.requireWritable(certificate);
    Destinations.requireWritable(svg);
    List<Analysis.Option> options = new ArrayList<>();
    if (only == Scope.PARAMETERS || only == Scope.LOCALITY) {
      Require.that(
          !logicalWeights, "--logical-weights needs the distance, which this --only leaves out");
      options.add(Analysis.Option.SKIP_DISTANCE);
    }
    if (only == Scope.PARAMETERS || only == Scope.DISTANCE) {
      options.add(Analysis.Option.SKIP_LOCALITY);
    }
    if (logicalWeights) {
      options.add(Analysis.Option.LOGICAL_WEIGHTS);
    }
    proofs.option().ifPresent(options::add);
    return options.toArray(Analysis.Option[]::new);
  }

  /** Refuses to write over a file that the command reads. */
  void requireDistinctFrom(Path input) throws IOException {
    Destinations.requireDistinct(certificate, input);
    Destinations.requireDistinct(svg, input);
  }

  /**
   * Prints the report, writes the files that were asked for, and returns the exit status.
   *
   * @param keys further keys of the JSON report
   * @param notes further lines of the text report
   * @param caption what the drawing is of
   */
  int report(Analysis analysis, Map<String, ?> keys, List<String> notes, String caption)
      throws IOException {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      Map<String, @Nullable Object> report = analysis.toMap();
      report.putAll(keys);
      out.println(JsonText.of(report));
    } else {
      out.print(AnalysisReport.text(analysis));
      if (!notes.isEmpty()) {
        out.println();
        notes.forEach(note -> out.println("  " + note));
      }
    }
    out.flush();
    if (certificate != null && analysis.isUnfinished(Quantity.KAPPA)) {
      warnUnwritten(certificate, "the ranks");
    } else if (certificate != null) {
      Certificates.write(analysis.certificate(), certificate);
    }
    if (svg != null && analysis.range(Quantity.RECOVERY_SETS).isPresent()) {
      warnUnwritten(svg, "any recovery sets");
    } else if (svg != null) {
      OutputFiles.write(svg, file -> file.write(RecoveryGraph.svg(analysis, caption)));
    }
    return analysis.isComplete() ? proofs.status(analysis.isProved()) : ExitStatus.OUT_OF_TIME;
  }

  private void warnUnwritten(Path file, String missing) {
    PrintWriter err = command.commandLine().getErr();
    err.println(
        "eaqlrc: " + file + " is not written: time ran out before " + missing + " were known");
    err.flush();
  }
}
