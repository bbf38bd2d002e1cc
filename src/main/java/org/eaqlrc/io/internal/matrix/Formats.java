package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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

  private static void parse(InputStream bytes, RawMatrix raw, ReadOptions options)
      throws IOException {
    bytes.mark(8);
    byte[] start = bytes.readNBytes(8);
    bytes.reset();
    String magic = new String(start, StandardCharsets.ISO_8859_1);
    if (NpyParser.hasMagic(start)) {
      NpyParser.parse(bytes, raw);
    } else if (magic.startsWith("PK\3\4")) {
      throw raw.error(
          0, "this is a zip archive, such as .npz or .xlsx; save one matrix as .npy or CSV");
    } else if (magic.matches("(?s)(BZh\\d1|.7zXZ|\\(\\xb5/\\xfd|\\x1f\\x8b).*")) {
      throw raw.error(0, "only one layer of gzip is unpacked; unpack this file first");
    } else {
      TextFormats.parse(new Cursor(raw.source, bytes), raw, options);
    }
  }
}
