package org.eaqlrc.io;

import java.io.IOException;
import java.nio.file.Path;
import org.eaqlrc.analysis.Certificate;
import org.eaqlrc.io.internal.JsonFile;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.io.internal.OutputFiles;

/** Certificates as JSON files. This class needs {@code jackson-core} on the class path. */
public final class Certificates {
  private Certificates() {}

  /** Writes the certificate whole or not at all, replacing any file that is there. */
  public static void write(Certificate certificate, Path file) throws IOException {
    OutputFiles.write(
        file, out -> JsonText.writeIndented(certificate.toMap(), JsonFile.withinLimit(out)));
  }

  /**
   * Reads a certificate of any released version, without checking its claims.
   *
   * @throws InputException if the file cannot be read or is not a certificate
   */
  public static Certificate read(Path file) throws InputException {
    try {
      return Certificate.fromMap(JsonFile.readObject(file));
    } catch (Certificate.FormatException e) {
      throw new InputException(
          file.toString(), JsonFile.lineOf(file, e.pointer()), String.valueOf(e.getMessage()));
    }
  }
}
