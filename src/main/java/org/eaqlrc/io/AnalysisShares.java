package org.eaqlrc.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eaqlrc.analysis.AnalysisShare;
import org.eaqlrc.io.internal.JsonFile;
import org.eaqlrc.io.internal.JsonText;

/** Shares of a distance search as JSON. This class needs {@code jackson-core}. */
public final class AnalysisShares {
  private static final int HEAD_BYTES = 256;

  private AnalysisShares() {}

  /** The share as one line of JSON. */
  public static String json(AnalysisShare share) {
    return JsonText.of(share.toMap());
  }

  /** Whether the file begins as such a share does. One that cannot be read does not. */
  public static boolean isShare(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.US_ASCII)
          .contains('"' + AnalysisShare.FORMAT + '"');
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads a share. */
  public static AnalysisShare read(Path file) throws InputException {
    try {
      return AnalysisShare.fromMap(JsonFile.readObject(file));
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), 0, String.valueOf(e.getMessage()));
    }
  }
}
