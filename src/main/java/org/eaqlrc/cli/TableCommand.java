package org.eaqlrc.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.family.Selection;
import org.eaqlrc.io.Table;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The command line of {@link Table}. */
@Command(
    description = "List every code of Theorems 6 and 7 over a field.",
    footer = {
      "",
      "A RANGE is 5, 3..7, 3.. or ..7.",
      "",
      "Example:",
      "  eaqlrc table --field 13 --d 3..4 --format latex"
    })
final class TableCommand implements Callable<Integer> {
  private enum Family {
    MDS,
    BLOCK
  }

  @Spec private CommandSpec spec;

  @Option(names = "--field", required = true, paramLabel = "Q", description = "Like 13 or 2^4.")
  private @Nullable GaloisField field;

  @Option(
      names = "--max-n",
      paramLabel = "N",
      description =
          "The greatest length. Default: the end of --n, or else q + 1, past which there are only"
              + " the endless block codes with d = 3 or 4.")
  private @Nullable Integer maxN;

  @Option(names = "--format", paramLabel = "text|csv|latex|jsonl", description = "Default: text.")
  private Table.Format format = Table.Format.TEXT;

  @Option(names = "--n", paramLabel = "RANGE", converter = Ranges.class, description = "Lengths.")
  private Range n = Selection.ANY;

  @Option(names = "--d", paramLabel = "RANGE", converter = Ranges.class, description = "Distances.")
  private Range d = Selection.ANY;

  @Option(
      names = "--r",
      paramLabel = "RANGE",
      converter = Ranges.class,
      description = "Localities, as the theorems state them.")
  private Range r = Selection.ANY;

  @Option(
      names = "--c",
      paramLabel = "RANGE",
      converter = Ranges.class,
      description = "Numbers of shared pairs.")
  private Range c = Selection.ANY;

  @Option(names = "--family", paramLabel = "mds|block", description = "Default: both.")
  private @Nullable Family family;

  @Option(
      names = "--beyond",
      description = "Add the triples that Theorem 6 excludes and that exist.")
  private boolean beyond;

  @Option(names = "--caption", paramLabel = "TEXT", description = "Plain text, for text and latex.")
  private String caption = "";

  @Option(names = "--label", paramLabel = "NAME", description = "The LaTeX label.")
  private String label = "";

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Write share K of N, for 'eaqlrc join' to put together.")
  private @Nullable String shard;

  @Override
  public Integer call() throws IOException {
    Table table =
        new Table(
            requireNonNull(field),
            new Selection(lengths(), d, r, c),
            parts(),
            format,
            caption,
            label);
    PrintWriter stdout = spec.commandLine().getOut();
    try {
      write(table, stoppingOnError(stdout));
    } catch (IOException e) {
      // Main reports a standard output that has failed.
      if (!stdout.checkError()) {
        throw e;
      }
    }
    return ExitStatus.DONE;
  }

  private void write(Table table, Writer out) throws IOException {
    if (shard == null) {
      table.write(out);
    } else {
      Shard share = Shard.parse(shard);
      table.writeShare(share.index(), share.count(), out);
    }
    out.flush();
  }

  private Range lengths() {
    int usual = n.upper() == Integer.MAX_VALUE ? requireNonNull(field).order() + 1 : n.upper();
    int longest = maxN == null ? usual : maxN;
    Require.that(longest >= 0, "--max-n cannot be negative");
    Require.that(
        n.lower() <= longest,
        "--n starts at " + n.lower() + ", past the greatest length " + longest + "; raise --max-n");
    return new Range(n.lower(), Math.min(n.upper(), longest));
  }

  private Set<Table.Part> parts() {
    Require.that(!beyond || family != Family.BLOCK, "--beyond adds to the mds family only");
    Set<Table.Part> parts = EnumSet.allOf(Table.Part.class);
    if (family != null) {
      parts.remove(family == Family.MDS ? Table.Part.BLOCK : Table.Part.MDS);
    }
    if (!beyond) {
      parts.remove(Table.Part.BEYOND);
    }
    return parts;
  }

  /** A PrintWriter hides a closed pipe, and a table can have 10^13 rows still to write. */
  private static Writer stoppingOnError(PrintWriter out) {
    return new BufferedWriter(
        new FilterWriter(out) {
          @Override
          public void write(char[] text, int start, int length) throws IOException {
            super.write(text, start, length);
            if (((PrintWriter) this.out).checkError()) {
              throw new IOException("the table is cut short");
            }
          }
        },
        1 << 16);
  }

  /** Reads 5, 3..7, 3.. and ..7. */
  static final class Ranges implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      Matcher ends = Pattern.compile("(\\d{1,9})?(\\.\\.(\\d{1,9})?)?").matcher(text);
      if (ends.matches() && (ends.group(1) != null || ends.group(3) != null)) {
        int lower = ends.group(1) == null ? 0 : Integer.parseInt(ends.group(1));
        int open = ends.group(2) == null ? lower : Integer.MAX_VALUE;
        int upper = ends.group(3) == null ? open : Integer.parseInt(ends.group(3));
        if (lower <= upper) {
          return new Range(lower, upper);
        }
      }
      throw new TypeConversionException("'" + text + "' is not a range like 5, 3..7, 3.. or ..7");
    }
  }
}
