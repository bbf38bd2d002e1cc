package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.family.BlockParameters;
import org.eaqlrc.family.Construction;
import org.eaqlrc.family.Parameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the construct commands do with a code: analyse it, write it, and report on it. */
final class ConstructOutput {
  /** An entry of a recovery set is held as a number, in the certificate, and as text. */
  private static final long BYTES_PER_HELPER = 64;

  /** Showing that a word is no stabilizer takes the generator matrices of CX and CZ. */
  private static final long BYTES_PER_GENERATOR_ENTRY = 4;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write hx.mtx and hz.mtx here. Default: only report.")
  private @Nullable Path directory;

  @Option(names = "--force", description = "Replace hx.mtx and hz.mtx if they exist.")
  private boolean force;

  @Mixin private ReportOptions report;
  @Mixin private SearchOptions search;

  ReportOptions report() {
    return report;
  }

  SearchOptions search() {
    return search;
  }

  /** The matrix files, which the other outputs must not write over. */
  ConstructFiles files() {
    ConstructFiles files = new ConstructFiles(directory, force);
    for (String option : List.of("--certificate", "--svg")) {
      Path other = command.findOption(option).getValue();
      for (Path file : files.paths()) {
        Require.that(
            other == null
                || !file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize()),
            option + " names " + file + ", which is to hold a matrix");
      }
    }
    return files;
  }

  int construct(Parameters parameters, Supplier<Construction> builder) throws IOException {
    try (ConstructFiles files = files()) {
      files.prepare();
      Analysis.Option[] options = report.options();
      requireRoomForTheReport(parameters, List.of(options));
      Construction construction = builder.get();
      Analysis analysis = search.run(budget -> Analysis.of(construction, budget, options));
      requireAsPromised(analysis, parameters);
      String origin = construction + " of arXiv:2607.27091, " + parameters;
      files.write(construction.code(), origin);
      List<String> notes = new ArrayList<>(List.of("Constructed " + origin + "."));
      notes.addAll(construction.notes());
      notes.add(written(files));
      return report.report(
          analysis, Map.of("construction", json(construction, files)), notes, origin);
    }
  }

  private static void requireRoomForTheReport(Parameters code, List<Analysis.Option> options) {
    long perQudit = 0;
    if (!options.contains(Analysis.Option.SKIP_LOCALITY)) {
      perQudit += BYTES_PER_HELPER * code.leastLocality();
    }
    if (!options.contains(Analysis.Option.SKIP_DISTANCE)) {
      perQudit += BYTES_PER_GENERATOR_ENTRY * code.kappa();
    }
    long needed = (perQudit * code.n()) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    Require.that(
        needed <= heap,
        ("the witnesses of distance and locality need about " + needed + " MiB, but Java has ")
            + (heap + " MiB; leave them out with --only parameters, or raise Java's -Xmx"));
  }

  private static void requireAsPromised(Analysis analysis, Parameters promised) {
    if (analysis.n() != promised.n()
        || analysis.number(Quantity.KAPPA).orElse(promised.kappa()) != promised.kappa()
        || analysis.number(Quantity.C).orElse(promised.c()) != promised.c()
        || analysis.delta().orElse(promised.d()) != promised.d()
        || analysis.locality().orElse(promised.leastLocality()) != promised.leastLocality()) {
      throw new IllegalStateException("built " + analysis + " for " + promised.label());
    }
  }

  private static Map<String, Object> json(Construction construction, ConstructFiles files) {
    Parameters parameters = construction.parameters();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("family", parameters instanceof BlockParameters ? "block" : "mds");
    json.put("statement", construction.statement());
    json.put("beyondTheorem", construction.isBeyondTheorem());
    json.put("d", parameters.d());
    json.put("r", parameters.r());
    json.put("leastLocality", parameters.leastLocality());
    if (parameters instanceof BlockParameters block) {
      json.put("u", block.u());
      json.put("s", block.s());
    }
    json.put("notes", construction.notes());
    json.put("files", names(files));
    return json;
  }

  static List<String> names(ConstructFiles files) {
    return files.paths().stream().map(Path::toString).toList();
  }

  static String written(ConstructFiles files) {
    return files.paths().isEmpty()
        ? "No matrices were written; --out DIR writes them."
        : "Wrote " + String.join(" and ", names(files)) + ".";
  }
}
