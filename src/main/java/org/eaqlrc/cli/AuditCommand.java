package org.eaqlrc.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.eaqlrc.audit.Audit;
import org.eaqlrc.audit.AuditScope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of {@link Audit}. */
@Command(
    description = "Check each statement of the paper, and show its evidence.",
    footer = {
      "",
      "Examples:",
      "  eaqlrc audit --html audit.html",
      "  eaqlrc audit --binary 6 --random 100000 --time-limit 0"
    })
final class AuditCommand implements Callable<Integer> {
  private static final AuditScope STANDARD = AuditScope.standard();
  private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private AuditOutput output;

  @Option(
      names = "--binary",
      paramLabel = "N",
      description = "All pairs of binary codes up to this length." + DEFAULT)
  private int binary = STANDARD.binaryLength();

  @Option(
      names = "--ternary",
      paramLabel = "N",
      description = "All pairs of ternary codes up to this length." + DEFAULT)
  private int ternary = STANDARD.ternaryLength();

  @Option(names = "--random", paramLabel = "N", description = "Random pairs." + DEFAULT)
  private int random = STANDARD.randomPairs();

  @Option(
      names = "--mds-field",
      paramLabel = "Q",
      description = "Theorem 6 over every field up to this order." + DEFAULT)
  private int mdsField = STANDARD.mdsField();

  @Option(
      names = "--block-field",
      paramLabel = "Q",
      description = "Theorem 7 over every field up to this order." + DEFAULT)
  private int blockField = STANDARD.blockField();

  @Option(names = "--seed", paramLabel = "N", description = "Of every random choice." + DEFAULT)
  private long seed = STANDARD.seed();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run share K of N, and print it as JSON for 'eaqlrc join'.")
  private @Nullable String shard;

  @Mixin private SearchOptions search;

  @Override
  public Integer call() throws IOException {
    AuditScope scope = new AuditScope(binary, ternary, random, mdsField, blockField, seed);
    Shard share = Shard.parse(shard == null ? "1/1" : shard);
    output.requireUsable(List.of());
    return output.report(
        search.run(budget -> Audit.run(scope, budget, share.index(), share.count())),
        json || shard != null);
  }
}
