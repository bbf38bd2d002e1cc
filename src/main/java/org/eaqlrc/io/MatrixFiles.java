package org.eaqlrc.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eaqlrc.io.internal.matrix.FieldChoice;
import org.eaqlrc.io.internal.matrix.Interpretation;
import org.eaqlrc.io.internal.matrix.RawMatrix;

/**
 * Reads matrices in the formats of docs/formats.md, which it tells apart by content. Input that is
 * faulty, ambiguous or past the limits gives an {@link InputException}, never a guess. {@link
 * MatrixFormat} writes matrices.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a file that needs no options. */
  public static MatrixFile read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file. Pauli strings and complex entries give (A|B). */
  public static MatrixFile read(Path file, ReadOptions options) throws IOException {
    return read(MatrixSource.of(file), options);
  }

  /** Reads a file or a stream. Pauli strings and complex entries give (A|B). */
  public static MatrixFile read(MatrixSource source, ReadOptions options) throws IOException {
    RawMatrix raw = source.parse(options);
    return Interpretation.matrix(raw, FieldChoice.of(raw, options), options);
  }

  /** Reads stabilizer generators, and gives them as (A|B) whatever the file's layout. */
  public static MatrixFile readGenerators(MatrixSource source, ReadOptions options)
      throws IOException {
    RawMatrix raw = source.parse(options);
    return Interpretation.generators(raw, FieldChoice.of(raw, options), options);
  }

  /**
   * Reads the two matrices of a CSS code, which must have one length and one field. A field that
   * only one file names serves the other where that leaves no doubt about its entries.
   */
  public static List<MatrixFile> readPair(MatrixSource x, MatrixSource z, ReadOptions options)
      throws IOException {
    return Interpretation.pair(x.parse(options), z.parse(options), options);
  }
}
