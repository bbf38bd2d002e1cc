package org.eaqlrc.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Evidence;
import org.eaqlrc.core.Bounds;
import org.eaqlrc.io.internal.JsonText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command over {@link Bounds#singleton}. */
@Command(
    name = "bounds",
    description = "Evaluate the Singleton-like bound of Theorem 4 from parameters alone.",
    footer = {"", "Example:", "  eaqlrc bounds --n 8 --kappa 5 --c 3 --r 3 --delta 3"})
final class BoundsCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(names = "--n", required = true, paramLabel = "N", description = "Transmitted qudits.")
  private int n;

  @Option(names = "--kappa", required = true, paramLabel = "K", description = "Logical qudits.")
  private int kappa;

  @Option(names = "--c", required = true, paramLabel = "C", description = "Shared pairs.")
  private int c;

  @Option(names = "--r", required = true, paramLabel = "R", description = "The locality.")
  private int r;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description = "A distance to compare with the bound. Exits 1 if it is above it.")
  private @Nullable Integer delta;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    Require.that(n >= 1 && n <= Bounds.MAX_LENGTH, "--n must be from 1 to " + Bounds.MAX_LENGTH);
    Require.that(kappa >= 0 && kappa <= n, "--kappa must be from 0 to n = " + n);
    Require.that(
        c >= 0 && c <= n - kappa,
        "--c must be from 0 to n - kappa = " + (n - kappa) + " (Definition 1)");
    Require.that(r >= 1, "--r must be at least 1");
    Require.that(delta == null || (delta >= 1 && delta <= n), "--delta must be from 1 to n = " + n);

    int bound = Bounds.singleton(n, kappa, c, r);
    boolean satisfied = delta == null || 2 * delta <= bound;
    boolean optimal = delta != null && Bounds.isOptimal(n, kappa, delta, c, r);
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(JsonText.of(json(bound, satisfied, optimal)));
    } else {
      out.println("Theorem 4   2 delta <= n + c - kappa - 2 ceil(kappa/r) + 4 = " + bound);
      out.println(
          bound < 2 ? "No CSS-like code has these parameters." : "So delta <= " + bound / 2 + ".");
      if (delta != null) {
        String verdict =
            optimal
                ? "meets the bound: optimal"
                : satisfied ? "is within it: not optimal" : "violates it";
        out.println(
            "[["
                + n
                + ","
                + kappa
                + ","
                + delta
                + ";"
                + c
                + "]] with locality "
                + r
                + " "
                + verdict
                + ".");
      }
    }
    return satisfied ? ExitStatus.DONE : ExitStatus.FALSE_CLAIM;
  }

  private Map<String, Object> json(int bound, boolean satisfied, boolean optimal) {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("singletonBound", bound);
    results.put("maxDelta", Math.max(0, bound / 2));
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("n", n);
    report.put("kappa", kappa);
    report.put("c", c);
    report.put("r", r);
    if (delta != null) {
      report.put("delta", delta);
      results.put("satisfied", satisfied);
      results.put("optimal", optimal);
    }
    report.putAll(results);
    results.replaceAll((key, value) -> Evidence.PROVED.toString());
    report.put("evidence", results);
    return report;
  }
}
