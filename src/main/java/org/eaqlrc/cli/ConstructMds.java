package org.eaqlrc.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.family.MdsParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command over Theorem 6. */
@Command(
    name = "mds",
    description = "Theorem 6: an [[n, n+c-2d+2, d; c]] code of locality n-d+1, from two MDS codes.",
    footer = {"", "Example:", "  eaqlrc construct mds --field 5 --n 5 --d 3 --c 1 --out code"})
final class ConstructMds implements Callable<Integer> {
  @Option(names = "--field", required = true, paramLabel = "Q", description = "Like 13 or 2^4.")
  private @Nullable GaloisField field;

  @Option(
      names = "--n",
      required = true,
      paramLabel = "N",
      description = "The length, up to q + 1.")
  private int n;

  @Option(names = "--d", required = true, paramLabel = "D", description = "The distance, 2 to n.")
  private int d;

  @Option(
      names = "--c",
      required = true,
      paramLabel = "C",
      description = "The number of shared pairs, from max(0, 2d - n - 1) to d - 1.")
  private int c;

  @Mixin private ConstructOutput output;

  @Override
  public Integer call() throws IOException {
    MdsParameters parameters = new MdsParameters(requireNonNull(field), n, d, c);
    return output.construct(parameters, parameters::construct);
  }
}
