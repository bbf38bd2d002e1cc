package org.eaqlrc.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eaqlrc.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Runs the launcher in a small checkout, with a stand-in for Maven that copies a ready jar. */
@Tag("manual")
class LauncherTest {
  private static final String REPORT = "[[7,1,3;0]]_2";
  private static final String BUILDING = "eaqlrc: building the jar\n";

  @TempDir private static Path shared;
  @TempDir private Path directory;
  private Path checkout;
  private String javaHome = System.getProperty("java.home");

  private record Launch(Process process, Path output, Path errors) {
    /** Waits for this status, and returns the standard error. */
    String exits(int status) throws IOException, InterruptedException {
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
      }
      assertThat(process.waitFor()).as(Files.readString(errors)).isEqualTo(status);
      return Files.readString(errors);
    }

    String reports() throws IOException, InterruptedException {
      String said = exits(0);
      assertThat(Files.readString(output)).startsWith(REPORT);
      return said;
    }
  }

  @BeforeAll
  static void makeJar() throws Exception {
    Path libraries = shared.resolve("libraries");
    unpack(source(CommandLine.class), "picocli", libraries);
    unpack(source(JsonFactory.class), "com", libraries);
    unpackJmlRuntime(libraries);
    String[] arguments = {
      "--create",
      "--file=" + shared.resolve("ready.jar"),
      "--main-class=" + Main.class.getName(),
      "-C",
      source(Main.class).toString(),
      ".",
      "-C",
      libraries.toString(),
      "."
    };
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static void unpackJmlRuntime(Path into) throws IOException, URISyntaxException {
    try {
      unpack(source(Class.forName("org.jmlspecs.runtime.Utils")), "org", into);
    } catch (ClassNotFoundException expected) {
      // Only a core that checks its contracts has it, and needs it.
    }
  }

  private static Path source(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void unpack(Path jar, String folder, Path into) throws IOException {
    Files.createDirectories(into);
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath(folder))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, into.resolve(entry.toString()));
      }
    }
  }

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = directory.resolve("a checkout");
    for (String folder : List.of("src/main", "spec", ".mvn")) {
      Files.createDirectories(checkout.resolve(folder));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createSymbolicLink(checkout.resolve("examples"), Path.of("examples").toAbsolutePath());
    assertThat(Files.copy(Path.of("eaqlrc"), checkout.resolve("eaqlrc"))).isExecutable();
    program(
        "mvn", "mkdir target; cp '" + shared.resolve("ready.jar") + "' target/eaqlrc-1-cli.jar");
  }

  @Test
  void firstRunsSideBySideLeaveAnArchiveThatFollowsAMove() throws Exception {
    // Java 17 archives no class of a jar whose path has a space.
    checkout = Files.move(checkout, directory.resolve("plain"));
    for (Launch launch : List.of(launch(), launch())) {
      launch.reports();
    }
    assertArchiveIsUsed();
    assertThat(products()).allMatch(name -> name.endsWith(".jsa") || name.equals("eaqlrc.jar"));

    checkout = Files.move(checkout, directory.resolve("moved"));
    assertArchiveIsUsed();
  }

  @Test
  void runsWhereNoArchiveCanBeWritten() throws Exception {
    Files.createDirectories(checkout.resolve("target/launcher"));
    Files.copy(shared.resolve("ready.jar"), checkout.resolve("target/launcher/eaqlrc.jar"));
    // Permissions would not stop root.
    program("mktemp", "echo 'Read-only file system' >&2; exit 1");

    assertThat(launch().reports()).isEmpty();
    assertThat(products()).containsExactly("eaqlrc.jar");
  }

  @Test
  void triesForAnArchiveOnceForEachBuild() throws Exception {
    Path attempts = directory.resolve("attempts");
    program(
        "java",
        "case $1 in -XX:Dump*) echo no >>'%s'; exit 1 ;; esac; exec '%s/bin/java' \"$@\""
            .formatted(attempts, javaHome));
    javaHome = directory.toString();

    assertThat(launch().reports()).isEqualTo(BUILDING);
    assertThat(launch().reports()).isEmpty();
    assertThat(Files.readAllLines(attempts)).hasSize(1);

    Files.setLastModifiedTime(checkout.resolve("pom.xml"), FileTime.from(Instant.now()));
    assertThat(launch().reports()).isEqualTo(BUILDING);
    assertThat(Files.readAllLines(attempts)).hasSize(2);
    assertThat(products()).hasSize(2);
  }

  @Test
  void aFailedBuildLeavesNothing() throws Exception {
    program("mvn", "exit 1");

    assertThat(launch().exits(2)).isEqualTo(BUILDING + "eaqlrc: the build failed\n");
    assertThat(products()).isEmpty();
  }

  private void assertArchiveIsUsed() throws IOException, InterruptedException {
    Launch launch = launch("-Xlog:class+load:stderr");
    assertThat(launch.reports())
        .doesNotContain(BUILDING)
        .contains(Main.class.getName() + " source: shared objects file")
        .contains(CommandLine.class.getName() + " source: shared objects file");
  }

  private void program(String name, String script) throws IOException {
    Path file = Files.createDirectories(directory.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Launch launch(String... javaOptions) throws IOException {
    List<String> command =
        List.of(checkout.resolve("eaqlrc").toString(), "analyze", "examples/steane.txt");
    Path output = Files.createTempFile(directory, "output", "");
    Path errors = Files.createTempFile(directory, "errors", "");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS"));
    builder.environment().put("PATH", directory.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", javaHome);
    builder.environment().put("JAVA_OPTS", String.join(" ", javaOptions));
    return new Launch(builder.start(), output, errors);
  }

  private List<String> products() throws IOException {
    try (Stream<Path> files = Files.list(checkout.resolve("target/launcher"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
