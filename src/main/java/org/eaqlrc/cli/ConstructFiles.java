package org.eaqlrc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.io.MatrixFormat;
import org.eaqlrc.io.internal.OutputFiles;
import org.jspecify.annotations.Nullable;

/** The place of hx.mtx and hz.mtx. Closing it removes the directories it made and left empty. */
final class ConstructFiles implements AutoCloseable {
  private final @Nullable Path directory;
  private final boolean replace;
  private final Deque<Path> made = new ArrayDeque<>();

  /** Files in this directory, or none. */
  ConstructFiles(@Nullable Path directory, boolean replace) {
    this.directory = directory;
    this.replace = replace;
  }

  List<Path> paths() {
    return directory == null
        ? List.of()
        : List.of(directory.resolve("hx.mtx"), directory.resolve("hz.mtx"));
  }

  /** Makes the directory now, so that a fault shows before any long work. */
  void prepare() throws IOException {
    if (directory != null) {
      requireRoom();
      make(directory);
      Require.that(Files.isWritable(directory), directory + ": cannot write: permission denied");
    }
  }

  private void make(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Require.that(Files.isDirectory(path), path + ": cannot write: it is not a directory");
      return;
    }
    if (path.getParent() != null) {
      make(path.getParent());
    }
    try {
      if (!Files.isDirectory(path)) {
        made.push(Files.createDirectories(path));
      }
    } catch (IOException e) {
      throw new IOException(path + ": cannot make the directory: " + OutputFiles.reason(e), e);
    }
  }

  private void requireRoom() {
    for (Path file : paths()) {
      Require.that(
          replace || !Files.exists(file, LinkOption.NOFOLLOW_LINKS),
          file + " exists; give --force to replace it, or another --out");
    }
  }

  /** Writes both files, or neither. */
  void write(EaCssCode code, String origin) throws IOException {
    if (directory != null) {
      requireRoom();
      Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
      files.put(paths().get(0), content(code.hx(), "HX of " + origin));
      files.put(paths().get(1), content(code.hz(), "HZ of " + origin));
      OutputFiles.write(files);
    }
  }

  private static OutputFiles.Content content(Matrix matrix, String comment) {
    return out -> MatrixFormat.MTX.write(matrix, List.of(comment), out);
  }

  @Override
  public void close() throws IOException {
    for (Path path : made) {
      try (Stream<Path> entries = Files.list(path)) {
        if (entries.findAny().isPresent()) {
          return;
        }
      }
      Files.delete(path);
    }
  }
}
