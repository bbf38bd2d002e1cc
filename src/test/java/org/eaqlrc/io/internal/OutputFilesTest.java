package org.eaqlrc.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r--r--"})
  void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    OutputFiles.write(file, out -> out.write("new"));
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "old");
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    OutputFiles.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void aFailureInOneFileReplacesNoneAndLeavesNoDraft() throws IOException {
    Path first = Files.writeString(directory.resolve("first"), "old");
    Path second = directory.resolve("second");
    Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
    files.put(first, out -> out.write("new"));
    files.put(
        second,
        out -> {
          out.write("half");
          throw new IOException("No space left on device");
        });
    assertThatIOException()
        .isThrownBy(() -> OutputFiles.write(files))
        .withMessage(second + ": cannot write: No space left on device");
    assertThat(first).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("first");
  }
}
