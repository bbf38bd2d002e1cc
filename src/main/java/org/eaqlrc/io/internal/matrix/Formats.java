package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.ReadOptions;
import org.eaqlrc.io.internal.OutputFiles;

/** Tells the formats apart by content, and runs the parser of the one it finds. */
public final class Formats {
  private Formats() {}

  private interface Loader {
    void load(Bytes bytes) throws IOException;
  }

  /** Parses a file. */
  public static RawMatrix parse(Path file, ReadOptions options) throws IOException {
    return parse(file.toString(), bytes -> bytes.load(file), options);
  }

  /** Parses a stream. */
  public static RawMatrix parse(String name, InputStream stream, ReadOptions options)
      throws IOException {
    return parse(name, bytes -> bytes.load(stream), options);
  }

  private static RawMatrix parse(String name, Loader loader, ReadOptions options)
      throws IOException {
    RawMatrix raw = new RawMatrix(name);
    try (Bytes bytes = new Bytes(name)) {
      loader.load(bytes);
      try (InputStream in = bytes.open()) {
        parse(in, raw, options);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw raw.error(0, "cannot read: " + OutputFiles.reason(e));
    }
    return raw;
  }

  @SuppressWarnings("UnusedVariable")
  private static void parse(InputStream bytes, RawMatrix raw, ReadOptions options)
      throws IOException {
    Cursor in = new Cursor(raw.source, bytes);
    if (MtxParser.isBanner(in.lineAhead(200))) {
      MtxParser.parse(in, raw);
      return;
    }
    NumberLines lines = new NumberLines(in, raw);
    for (List<String> row = lines.next(); !row.isEmpty(); row = lines.next()) {
      if (raw.rows > 0 && row.size() != raw.columns) {
        throw lines.error("this row has " + row.size() + " entries, not " + raw.columns);
      }
      raw.setSize(raw.rows + 1L, row.size(), lines.line());
      for (int j = 0; j < row.size(); j++) {
        raw.put(raw.rows - 1, j, raw.number(row.get(j), lines.line()));
      }
    }
    if (raw.rows == 0) {
      if (raw.header.rows < 0) {
        throw raw.error(0, "the file holds no matrix");
      }
      raw.setSize(raw.header.rows, raw.header.columns, 0);
    }
  }
}
