package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eaqlrc.algebra.internal.Require;
import org.jspecify.annotations.Nullable;

/** Finds the faults of an output's path before a long run, and not after it. Null is no output. */
final class Destinations {
  private Destinations() {}

  static void requireWritable(@Nullable Path file) {
    if (file != null) {
      Path directory = file.toAbsolutePath().getParent();
      Require.that(!Files.isDirectory(file), file + ": cannot write: it is a directory");
      Require.that(
          directory != null && Files.isDirectory(directory),
          file + ": cannot write: no such directory");
    }
  }

  /** The directory need not exist, but no file may stand where it or a parent would be made. */
  static void requireRoomForDirectory(@Nullable Path directory) {
    for (Path path = directory; path != null; path = path.getParent()) {
      Require.that(
          !Files.exists(path) || Files.isDirectory(path),
          directory + ": cannot make the directory: " + path + " is a file");
    }
  }

  static void requireDistinct(@Nullable Path output, Path input) throws IOException {
    if (output != null && Files.exists(output) && Files.exists(input)) {
      Require.that(!Files.isSameFile(output, input), output + " is an input file");
    }
  }
}
