package org.eaqlrc.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eaqlrc.io.internal.matrix.Formats;
import org.eaqlrc.io.internal.matrix.RawMatrix;

/** Where a matrix is read from, with the name that messages and reports give it. */
public final class MatrixSource {
  private final Parser parser;

  private interface Parser {
    RawMatrix parse(ReadOptions options) throws IOException;
  }

  private MatrixSource(Parser parser) {
    this.parser = parser;
  }

  /** A file, or a named pipe. */
  public static MatrixSource of(Path file) {
    return new MatrixSource(options -> Formats.parse(file, options));
  }

  /** A stream. It is read once, to its end, and left open. */
  public static MatrixSource of(String name, InputStream stream) {
    return new MatrixSource(options -> Formats.parse(name, stream, options));
  }

  RawMatrix parse(ReadOptions options) throws IOException {
    return parser.parse(options);
  }
}
