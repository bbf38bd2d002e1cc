package org.eaqlrc.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.family.BlockFamily;
import org.eaqlrc.family.BlockParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command over Theorem 7. */
@Command(
    name = "block",
    description = "Theorem 7: a [[u(r+1), ur-2d+4+s, d; u+s]] code of locality r, from u blocks.",
    footer = {
      "",
      "Example (the paper's Example 2):",
      "  eaqlrc construct block --field 13 --d 3 --r 3 --u 2 --s 1 --out code"
    })
final class ConstructBlock implements Callable<Integer> {
  @Option(names = "--field", required = true, paramLabel = "Q", description = "Like 13 or 2^4.")
  private @Nullable GaloisField field;

  @Option(
      names = "--d",
      required = true,
      paramLabel = "D",
      description = "The distance, 3 or more.")
  private int d;

  @Option(
      names = "--r",
      required = true,
      paramLabel = "R",
      description = "The locality: r > 2d - 4, and r + 1 is a proper divisor of q - 1.")
  private int r;

  @Option(
      names = "--u",
      required = true,
      paramLabel = "U",
      description = "The number of blocks; for d >= 5, u(r + 1) <= q - 1.")
  private int u;

  @Option(
      names = "--s",
      required = true,
      paramLabel = "S",
      description = "The shared pairs beyond u, from 0 to d - 2.")
  private int s;

  @Option(
      names = "--points",
      split = ",",
      paramLabel = "A",
      description =
          "The solutions of a^(r+1) = 1, in the order of the columns, as base-p digits."
              + " Default: the powers of their least generator.")
  private int @Nullable [] points;

  @Option(
      names = "--theta",
      paramLabel = "T",
      description = "The element in D_s, as base-p digits. Default: the least that is admissible.")
  private @Nullable Integer theta;

  @Mixin private ConstructOutput output;

  @Override
  public Integer call() throws IOException {
    BlockParameters parameters = new BlockParameters(requireNonNull(field), d, r, u, s);
    int[] order = points == null ? BlockFamily.subgroup(parameters.field(), r + 1) : points;
    return output.construct(
        parameters,
        () ->
            theta == null
                ? BlockFamily.construct(parameters, order)
                : BlockFamily.construct(parameters, order, theta));
  }
}
