package org.eaqlrc.io.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes files whole or not at all: each is written beside its place, and then renamed. */
public final class OutputFiles {
  private OutputFiles() {}

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text. */
    void writeTo(Writer out) throws IOException;
  }

  /** Writes one file in UTF-8, replacing any that is there. */
  public static void write(Path file, Content content) throws IOException {
    write(Map.of(file, content));
  }

  /** Writes several files. None is replaced until all have been written. */
  public static void write(Map<Path, Content> files) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        draft(file.getKey(), file.getValue(), drafts);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void draft(Path file, Content content, Map<Path, Path> drafts) throws IOException {
    try {
      // A pipe or a device is written in place: a rename would replace it.
      boolean special = Files.exists(file) && !Files.isRegularFile(file);
      Path draft = file;
      if (!special) {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        draft = target.resolveSibling(".eaqlrc-" + System.nanoTime() + "-" + drafts.size());
        Files.createFile(draft);
        drafts.put(draft, target);
      }
      try (Writer out = Files.newBufferedWriter(draft)) {
        keepPermissions(file, draft);
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw new IOException(file + ": cannot write: " + reason(e), e);
    }
  }

  /** A file that is replaced stays as private as it was. */
  private static void keepPermissions(Path target, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Set<PosixFilePermission> permissions = old.readAttributes().permissions();
      // Some file systems refuse any change of permissions.
      if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, permissions);
      }
    }
  }

  /** The cause of a failure in plain words, without the file's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }
}
