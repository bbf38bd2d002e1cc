package org.eaqlrc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the console and Java examples of the README and docs, as a reader would. */
@Tag("manual")
class ManualTest {
  private static final String JAVA =
      "'%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s'"
          .formatted(System.getProperty("java.home"), System.getProperty("java.class.path"));
  private static final String IMPORTS =
      Stream.concat(
              Stream.of("algebra code search family sim analysis audit io".split(" "))
                  .filter(name -> Files.exists(Path.of("src/main/java/org/eaqlrc", name)))
                  .map(name -> "org.eaqlrc." + name),
              Stream.of("java.util", "java.nio.file", "java.time"))
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir private Path directory;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageShows(Path page) throws Exception {
    Files.createSymbolicLink(directory.resolve("examples"), Path.of("examples").toAbsolutePath());
    Path launcher = directory.resolve("eaqlrc");
    Files.writeString(launcher, "#!/bin/sh\nexec " + JAVA + " org.eaqlrc.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();

    for (String block : matches("(?ms)^```console\n(.*?)^```", Files.readString(page))) {
      for (String step : block.replace("\\\n", " ").split("(?m)^\\$ ")) {
        List<String> lines = step.lines().toList();
        if (!lines.isEmpty()) {
          run(lines.get(0), lines.subList(1, lines.size()));
        }
      }
    }
    List<String> snippets = matches("(?ms)^```java\n(.*?)^```", Files.readString(page));
    if (!snippets.isEmpty()) {
      String body = String.join("", snippets);
      Files.writeString(
          directory.resolve("Page.java"),
          IMPORTS
              + "class Page { public static void main(String[] args) throws Exception {\n"
              + body
              + "}}");
      run(JAVA + " -ea Page.java", matches("println\\(.*\\); *// (.*)", body));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    for (String link : matches("\\]\\((?!https?:)([^)#]+)[^)]*\\)", Files.readString(page))) {
      assertThat(page.resolveSibling(link)).exists();
    }
  }

  /** The lines that are shown must come in their order. One that ends in dots is a prefix. */
  private void run(String command, List<String> shown) throws Exception {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    List<String> output = process.inputReader().lines().map(String::strip).toList();
    int status = process.waitFor();
    List<String> missing = new ArrayList<>();
    shown.forEach(line -> missing.add(line.strip()));
    missing.removeIf(line -> line.isEmpty() || line.equals("..."));
    if (missing.isEmpty()) {
      assertThat(status).as("%s printed %s", command, output).isZero();
    }
    for (String line : output) {
      if (!missing.isEmpty() && shows(missing.get(0), line)) {
        missing.remove(0);
      }
    }
    assertThat(missing).as("%s printed%n%s", command, String.join("\n", output)).isEmpty();
  }

  private static boolean shows(String shown, String line) {
    return shown.endsWith("...")
        ? line.startsWith(shown.substring(0, shown.length() - 3).strip())
        : line.equals(shown);
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
