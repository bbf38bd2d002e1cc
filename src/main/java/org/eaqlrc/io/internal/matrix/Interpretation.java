package org.eaqlrc.io.internal.matrix;

import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.MatrixFile;
import org.eaqlrc.io.ReadOptions;
import org.eaqlrc.io.ReadOptions.StabilizerLayout;
import org.eaqlrc.io.internal.matrix.FieldChoice.Origin;

/** Turns parsed files into matrices, each with the account of how it was read. */
public final class Interpretation {
  private Interpretation() {}

  /** The matrix with its columns as the file has them. */
  public static MatrixFile matrix(RawMatrix raw, FieldChoice choice, ReadOptions options)
      throws InputException {
    return build(raw, choice, options, j -> j, raw.layout, raw.stabilizer);
  }

  /** The matrix as stabilizer generators (A|B). */
  public static MatrixFile generators(RawMatrix raw, FieldChoice choice, ReadOptions options)
      throws InputException {
    if (raw.stabilizer) {
      return matrix(raw, choice, options);
    }
    if (raw.columns % 2 == 1) {
      throw raw.error(
          0, "stabilizer generators need an even number 2n of columns, not " + raw.columns);
    }
    boolean interleaved =
        options
            .stabilizerLayout()
            .map(StabilizerLayout.INTERLEAVED::equals)
            .orElse(interleaves(raw));
    String layout =
        (raw.layout + (interleaved ? ", interleaved (a1 b1 a2 b2 ...)" : ", blocks (A|B)"))
            + (options.stabilizerLayout().isPresent()
                ? " from --layout"
                : raw.header.columnOrder != null
                    ? " by its comment"
                    : " by default (see --layout)");
    int n = raw.columns / 2;
    return build(raw, choice, options, j -> interleaved ? 2 * (j % n) + j / n : j, layout, true);
  }

  private static boolean interleaves(RawMatrix raw) {
    StabilizerLayout stated = raw.header.columnOrder;
    return stated == null ? raw.interleaves : stated == StabilizerLayout.INTERLEAVED;
  }

  /** The comment that keeps the order of generators' columns in a format with another default. */
  public static String columnOrderComment(StabilizerLayout order) {
    return Header.COLUMN_ORDER + order.name().toLowerCase(Locale.ROOT);
  }

  /** The two matrices of a CSS code. */
  public static List<MatrixFile> pair(RawMatrix x, RawMatrix z, ReadOptions options)
      throws InputException {
    requireCss(x.stabilizer, x.source, x.format);
    requireCss(z.stabilizer, z.source, z.format);
    if (x.columns != z.columns) {
      throw x.error(
          0,
          "the lengths differ: "
              + x.columns
              + " columns here, but "
              + z.columns
              + " in "
              + z.source);
    }
    FieldChoice ownX = FieldChoice.of(x, options);
    FieldChoice ownZ = FieldChoice.of(z, options);
    FieldChoice forX = ownX.beside(ownZ, z.source);
    FieldChoice forZ = ownZ.beside(ownX, x.source);
    if (!forX.field().equals(forZ.field())) {
      throw x.error(
          0,
          "the fields differ: " + forX.field() + " here, but " + forZ.field() + " in " + z.source);
    }
    requireClearModulus(x, forX, z, forZ, options);
    requireClearModulus(z, forZ, x, forX, options);
    return List.of(matrix(x, forX, options), matrix(z, forZ, options));
  }

  /** Refuses stabilizer generators where one matrix of a CSS code is wanted. */
  public static void requireCss(boolean stabilizer, String source, String format)
      throws InputException {
    if (stabilizer) {
      throw new InputException(
          source,
          0,
          "this file holds stabilizer generators ("
              + format
              + "); give it alone, with --stabilizer");
    }
  }

  private static void requireClearModulus(
      RawMatrix raw, FieldChoice choice, RawMatrix other, FieldChoice others, ReadOptions options)
      throws InputException {
    if (choice.origin() != Origin.FILE
        && new Decoder(other, others, options).hasOwnModulus()
        && new Decoder(raw, choice, options).assumesConway()) {
      throw raw.error(
          0,
          (other.source + " has a modulus of its own, and this file names none")
              + "; give --modulus if they share it, or a Field: comment here if not");
    }
  }

  private static MatrixFile build(
      RawMatrix raw,
      FieldChoice choice,
      ReadOptions options,
      IntUnaryOperator order,
      String layout,
      boolean stabilizer)
      throws InputException {
    GaloisField field = choice.field();
    if (raw.unspacedDigits > 0 && field.order() > Math.pow(10, raw.unspacedDigits - 1)) {
      throw raw.error(
          0,
          "over "
              + field
              + " a line could be one entry or a row of digits; put spaces between entries");
    }
    if (raw.lineOfY > 0 && field.order() != 2) {
      throw raw.error(
          raw.lineOfY, "Y has no agreed meaning over " + field + "; give the generators as (A|B)");
    }
    String hint = raw.header.hint;
    boolean assumed = choice.origin() == Origin.DEFAULT || choice.origin() == Origin.PARTNER;
    if (hint != null && assumed && !hint.contains(field.toString())) {
      throw raw.error(raw.header.hintLine, hint + "; give --field");
    }
    Decoder decoder = new Decoder(raw, choice, options);
    Matrix matrix = raw.toMatrix(field, decoder.values(), order);
    if (raw.format.equals("text") && raw.header.rows < 0 && isCoordinateList(matrix)) {
      throw raw.error(
          0,
          "this looks like Matrix Market without its banner; add the banner, or '# Shape: "
              + raw.rows
              + "x3' if these are rows");
    }
    return new MatrixFile(
        matrix,
        raw.source,
        raw.format,
        choice.description(),
        decoder.description(),
        layout,
        stabilizer,
        !stabilizer && interleaves(raw) ? StabilizerLayout.INTERLEAVED : StabilizerLayout.BLOCKS,
        raw.notes);
  }

  /** Whether the first row gives a size and a count, and the others fit them as positions. */
  private static boolean isCoordinateList(Matrix m) {
    return m.columns() == 3
        && m.rows() > 4
        && m.get(0, 2) == m.rows() - 1
        && IntStream.range(1, m.rows())
            .allMatch(
                i ->
                    IntStream.of(0, 1)
                        .allMatch(j -> m.get(i, j) > 0 && m.get(i, j) <= m.get(0, j)));
  }
}
