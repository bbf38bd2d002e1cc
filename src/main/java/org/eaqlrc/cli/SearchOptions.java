package org.eaqlrc.cli;

import java.time.Duration;
import java.util.function.Function;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.search.Budget;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that searches. */
final class SearchOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds to search; 0 for no limit. Default: 60.")
  private double seconds = 60;

  @Option(names = "--threads", paramLabel = "N", description = "Default: every core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Runs the work on a budget that starts now, shows progress, and that Ctrl-C cancels. */
  <T> T run(Function<Budget, T> work) {
    Require.that(seconds >= 0, "--time-limit must be 0 or more seconds");
    Require.that(threads >= 1 && threads <= 4096, "--threads must be from 1 to 4096");
    Budget budget =
        seconds == 0 ? Budget.unlimited() : Budget.of(Duration.ofNanos((long) (seconds * 1e9)));
    budget = budget.withThreads(threads);
    ProgressLine line = new ProgressLine(command.commandLine().getErr());
    if (ProgressLine.stderrIsTerminal()) {
      budget = budget.withProgress(line::show);
    }
    Interrupts.watch(budget);
    try {
      return work.apply(budget);
    } finally {
      line.erase();
    }
  }
}
