package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.io.AuditShares;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.TableShares;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Puts the shares of --shard together. The first file says what they are shares of. */
@Command(
    name = "join",
    description = "Make the whole answer from all N outputs of a command run with --shard K/N.",
    footer = {
      "",
      "Example:",
      "  parallel 'eaqlrc table --field 64 --shard {}/4 > share{}' ::: 1 2 3 4",
      "  eaqlrc join share1 share2 share3 share4"
    })
final class JoinCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "SHARE", description = "Every share, in any order.")
  private List<Path> shares = List.of();

  @Option(names = "--json", description = "Print one JSON object, where the shares are JSON.")
  private boolean json;

  @Mixin private AuditOutput audit;

  @Override
  public Integer call() throws IOException {
    Path first = shares.get(0);
    if (AuditShares.isShare(first)) {
      return audit.report(AuditShares.join(shares), json);
    }
    Require.that(!audit.isUsed(), first + " is no share of an audit, which those options need");
    if (TableShares.isShare(first)) {
      TableShares.join(shares, spec.commandLine().getOut());
      return ExitStatus.DONE;
    }
    throw new InputException(first.toString(), 0, "is not a share; --shard K/N writes one");
  }
}
