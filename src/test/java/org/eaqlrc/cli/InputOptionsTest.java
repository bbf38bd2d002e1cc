package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eaqlrc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOptionsTest {
  @TempDir Path dir;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  @Test
  void theReportSaysHowEachFileWasRead() throws IOException {
    Path hx = file("hx", "# Field: GF(5)\n1 1 1 1 1\n0 1 2 3 4\n");
    Path hz = file("hz", "HZ\n[[1, 1, 2, 3, 4], [0, 1, 4, 4, 1]]\n");
    assertThat(Cli.run("analyze", hx, hz).out())
        .contains(
            "[[5,2,3;1]]_5",
            "GF(5) (named in the file)",
            "GF(5) (from " + hx + ")",
            "line 1 skipped as a title");
    JsonNode report = Cli.run("analyze", hx, hz, "--json").json();
    assertThat(report.findValuesAsText("fieldSource"))
        .containsExactly("named in the file", "from " + hx);
  }

  @Test
  void generatorMatricesGiveTheirRowSpace() throws IOException {
    Path file = file("g", "1 1 1\n");
    assertThat(Cli.run("analyze", file, "--json").json().get("kX").asInt()).isEqualTo(2);
    assertThat(Cli.run("analyze", file, "--json", "--generator").json().get("kX").asInt()).isOne();
  }

  @Test
  void aDashIsStandardInput() {
    InputStream original = System.in;
    try {
      System.setIn(
          new ByteArrayInputStream(
              "XZZXI\nIXZZX\nXIXZZ\nZXIXZ\n".getBytes(StandardCharsets.UTF_16)));
      assertThat(Cli.run("analyze", "-", "--stabilizer").out())
          .contains("[[5,1,3;0]]_2", "standard input", "Pauli strings");
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void wrongCombinationsOfFilesAreOneLine() throws IOException {
    Path pauli = file("p", "XZ\n");
    Map.of(
            "with --stabilizer", Cli.run("analyze", pauli),
            "takes one file", Cli.run("analyze", pauli, pauli, "--stabilizer"),
            "only one file", Cli.run("analyze", "-", "-"),
            "at least one column", Cli.run("analyze", file("e", "[[]]")),
            "too large", Cli.run("analyze", file("g", "1".repeat(20_000)), "--generator"))
        .forEach(
            (cause, run) -> {
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).hasLineCount(1).contains(cause);
            });
  }
}
