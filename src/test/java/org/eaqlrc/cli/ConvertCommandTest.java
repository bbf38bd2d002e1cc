package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eaqlrc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path dir;

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("h.txt"), text);
  }

  @Test
  void writesTheMatrixAndSaysHowItWasRead() throws IOException {
    Cli run = Cli.run("convert", file("1,0\n2,3\n"), "--field", "4", "--to", "mtx");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
            %%MatrixMarket matrix coordinate integer general
            % Field: GF(4) PrimitiveP(x): x^2+x+1 Format: PowerInt
            %
            2 2 3
            1 1 0
            2 1 1
            2 2 2
            """);
    assertThat(run.err())
        .contains("2 x 2, CSV", "GF(4) (from --field)", "base-2 digits", "x^2+x+1");
  }

  @Test
  void aGeneratorMatrixBecomesParityChecks() throws IOException {
    Cli run = Cli.run("convert", file("1 0 1\n0 1 1\n"), "--generator", "--to", "text");
    assertThat(run.out()).isEqualTo("# Field: GF(2) Shape: 1x3\n1 1 1\n");
  }

  @Test
  void generatorsKeepTheirPairs() throws IOException {
    assertThat(Cli.run("convert", file("XZ\n"), "--to", "mtx").out())
        .contains("complex")
        .endsWith("1 1 1 0\n1 2 0 1\n");
    Cli run =
        Cli.run(
            "convert",
            file("1 1 0 0\n"),
            "--stabilizer",
            "--layout",
            "interleaved",
            "--to",
            "text");
    assertThat(run.out()).endsWith("\n1 0 1 0\n");
    assertThat(run.err()).contains("interleaved");
  }

  @Test
  void generatorsConvertedAsAPlainMatrixStayTheSameCode() throws IOException {
    Path file = file("1 1 0 0\n");
    for (String format : List.of("mtx", "gap", "mtx", "text")) {
      assertThat(Cli.run("convert", file, "--to", format, "--out", file).status()).isZero();
      assertThat(Cli.run("convert", file, "--to=text", "--stabilizer").out())
          .endsWith("\n1 1 0 0\n");
    }
    file("%%MatrixMarket matrix array integer general\n1 4\n1\n1\n0\n0\n");
    assertThat(Cli.run("convert", file, "--to=magma", "--out", file).status()).isZero();
    assertThat(Cli.run("convert", file, "--to=text", "--stabilizer").out()).endsWith("\n1 0 1 0\n");
  }

  @Test
  void badInputLeavesTheOutputFileAlone() throws IOException {
    Path out = Files.writeString(dir.resolve("out"), "old");
    Cli run = Cli.run("convert", file("1 0\n1\n"), "--to", "gap", "--out", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("h.txt:2:");
    assertThat(out).hasContent("old");
    assertThat(Cli.run("convert", file("1 0\n"), "--to", "gap", "--out", out).out()).isEmpty();
    assertThat(out).content().contains("[ Z(2)^0, 0*Z(2) ]");
  }

  @Test
  void refusesOptionsThatContradictEachOther() throws IOException {
    Path file = file("1 0\n");
    assertThat(Cli.run("convert", file, "--to=text", "--rows-first", "--columns-first").err())
        .contains("not both");
    assertThat(Cli.run("convert", file, "--to=text", "--layout=blocks").err())
        .contains("needs --stabilizer");
    assertThat(Cli.run("convert", file, "--to=text", "--generator", "--stabilizer").err())
        .contains("cannot go with");
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    assertThat(Cli.run("completion", "zsh").out())
        .contains("_picocli_eaqlrc_convert", "--rows-first", "bashcompinit");
  }
}
