package org.eaqlrc.io;

import java.io.IOException;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.family.BlockFamily;
import org.eaqlrc.family.MdsFamily;
import org.eaqlrc.family.Parameters;
import org.eaqlrc.family.Selection;

/**
 * A table of the codes of Theorems 6 and 7 over one field. Its rows are written one at a time, so
 * its size does not affect the memory that it needs.
 *
 * @param field the field
 * @param selection the parameters to list
 * @param parts the families to list
 * @param format the form of the text
 * @param caption plain text above a text or LaTeX table; empty for the usual one
 * @param label the name that LaTeX's references use; empty for none
 */
public record Table(
    GaloisField field,
    Selection selection,
    Set<Part> parts,
    Format format,
    String caption,
    String label) {

  /** The forms of a table. */
  public enum Format {
    /** Aligned columns. */
    TEXT,
    /** Comma-separated values under a line of names. */
    CSV,
    /** A table, or a longtable where it has over 40 rows, ruled by the booktabs package. */
    LATEX,
    /** One JSON object on each line. */
    JSONL
  }

  /** The kinds of rows. */
  public enum Part {
    /** The codes of Theorem 6. */
    MDS,
    /** The triples that Theorem 6 excludes and that exist. */
    BEYOND,
    /** The codes of Theorem 7. */
    BLOCK
  }

  /** A table. Only text and LaTeX have a caption, and only LaTeX has a label. */
  public Table {
    parts = Set.copyOf(parts);
    Require.that(
        caption.isEmpty() || format == Format.TEXT || format == Format.LATEX,
        "only a text or LaTeX table has a caption");
    Require.that(label.isEmpty() || format == Format.LATEX, "only a LaTeX table has a label");
    Require.that(
        label.matches("[A-Za-z0-9:._-]*"), "a label may hold letters, digits and : . _ - only");
  }

  /** The selected codes of both theorems. */
  public static Table of(GaloisField field, Selection selection, Format format) {
    return new Table(field, selection, Set.of(Part.MDS, Part.BLOCK), format, "", "");
  }

  /** The rows, lazily: Theorem 6 first, each family in its own order. */
  public Stream<Parameters> rows() {
    Stream<? extends Parameters> mds =
        parts.contains(Part.MDS) || parts.contains(Part.BEYOND)
            ? MdsFamily.constructible(field, selection)
                .filter(row -> parts.contains(row.isBeyondTheorem() ? Part.BEYOND : Part.MDS))
            : Stream.empty();
    return Stream.concat(
        mds,
        parts.contains(Part.BLOCK) ? BlockFamily.admissible(field, selection) : Stream.empty());
  }

  /** Writes the whole table. */
  public void write(Appendable out) throws IOException {
    TableLayout layout = new TableLayout(this);
    out.append(layout.head());
    long count = 0;
    for (Iterator<Parameters> rows = rows().iterator(); rows.hasNext(); count++) {
      out.append(layout.row(rows.next()));
    }
    out.append(layout.foot(count));
  }

  /**
   * Writes share k of n, counted from 1: every n-th row, between two lines that say what it is a
   * share of. {@link TableShares#join} makes the table from all n.
   */
  public void writeShare(int k, int n, Appendable out) throws IOException {
    TableShares.write(this, k, n, out);
  }
}
