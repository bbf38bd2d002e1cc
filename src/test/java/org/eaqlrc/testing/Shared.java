package org.eaqlrc.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Data kept beside the checkout, because its licences keep it out of the project. */
public final class Shared {
  private Shared() {}

  /** A file under ../shared. The calling test is skipped where it is missing. */
  public static Path file(String name) {
    Path path = Path.of("..", "shared", name);
    assumeTrue(Files.exists(path), () -> "SKIPPED: " + path + " is not here");
    return path;
  }
}
