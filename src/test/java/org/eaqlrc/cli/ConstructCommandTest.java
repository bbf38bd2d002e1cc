package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.io.MatrixFiles;
import org.eaqlrc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructCommandTest {
  private static final String SMALL = "mds --field 5 --n 5 --d 3 --c 1";
  private static final String EXAMPLE = "block --field 13 --d 3 --r 3 --u 2 --s 1";

  @TempDir Path directory;

  private static Cli construct(String words, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(("construct " + words).split(" ")), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "mds --field 5 --n 5 --d 3 --c 1, 5, 2, 3, 1, 3, 3, false",
    "mds --field 2^4 --n 17 --d 8 --c 0, 17, 3, 8, 0, 10, 10, false",
    "mds --field 49 --n 50 --d 30 --c 12, 50, 4, 30, 12, 21, 21, false",
    "mds --field 4 --n 5 --d 3 --c 0, 5, 1, 3, 0, 3, 3, true",
    "mds --field 9 --n 10 --d 10 --c 9, 10, 1, 10, 9, 1, 1, true",
    "block --field 9 --d 3 --r 3 --u 3 --s 0, 12, 7, 3, 3, 3, 3, false",
    "block --field 17 --d 5 --r 7 --u 2 --s 3, 16, 11, 5, 5, 7, 7, false",
    "block --field 13 --d 4 --r 5 --u 1 --s 2, 6, 3, 4, 3, 5, 3, false"
  })
  void writesACodeThatAnalyzeAgreesWith(
      String words, int n, int kappa, int d, int c, int r, int least, boolean beyond) {
    Path out = directory.resolve("new/code");
    Cli run = construct(words, "--json", "--out", out, "--certificate", out.resolve("c.json"));
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode read =
        Cli.run("analyze", "--json", out.resolve("hx.mtx"), out.resolve("hz.mtx")).json();
    for (JsonNode json : List.of(run.json(), read)) {
      assertThat(
              Stream.of("n", "kappa", "delta", "c", "locality").map(key -> json.get(key).asInt()))
          .containsExactly(n, kappa, d, c, least);
      assertThat(json.get("pure").asBoolean() && json.get("optimal").asBoolean()).isTrue();
      assertThat(json.at("/evidence/c").asText()).isEqualTo("proved");
    }
    assertThat(run.json().at("/construction/r").asInt()).isEqualTo(r);
    assertThat(run.json().at("/construction/beyondTheorem").asBoolean()).isEqualTo(beyond);
    assertThat(run.json().at("/construction/files/1").asText()).endsWith("hz.mtx");
    assertThat(Cli.run("check", out.resolve("c.json")).status()).isZero();
  }

  @Test
  void theTextIsTheReportOfAnalyzeWithNotes() {
    assertThat(construct("mds --field 5 --n 6 --d 2 --c 1").out())
        .startsWith("[[6,5,2;1]]_5")
        .contains("Theorem 4", "goes beyond Theorem 6", "No matrices were written");
    assertThat(construct("block --field 13 --d 4 --r 5 --u 1 --s 2").out())
        .contains("locality 3", "Theorem 7 states locality r = 5");
  }

  @Test
  void takesThePointsAndThetaThatItIsGiven() throws IOException {
    assertThat(construct(EXAMPLE + " --points 1,8,12,5 --theta 3 --out", directory).status())
        .isZero();
    assertThat(MatrixFiles.read(directory.resolve("hz.mtx")).matrix().row(2))
        .containsExactly(4, 10, 9, 3, 1, 8, 12, 5);
  }

  @Test
  void replacesFilesOnlyWhenAsked() throws IOException {
    Path hz = Files.writeString(directory.resolve("hz.mtx"), "mine");
    Cli refused = construct(SMALL, "--out", directory);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("hz.mtx exists", "--force");
    assertThat(directory.toFile().list()).containsExactly("hz.mtx");
    assertThat(hz).hasContent("mine");
    assertThat(construct(SMALL, "--force", "--out", directory).status()).isZero();
    assertThat(hz).content().startsWith("%%MatrixMarket");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("hx.mtx", "hz.mtx");
  }

  @Test
  void writesBothFilesOrNeither() throws IOException {
    Path hx = Files.writeString(directory.resolve("hx.mtx"), "mine");
    Files.createDirectory(directory.resolve("hz.mtx"));
    assertThat(construct(SMALL, "--force", "--out", directory).status()).isEqualTo(2);
    assertThat(hx).hasContent("mine");
    assertThat(directory.toFile().list()).hasSize(2);
    assertThat(construct(SMALL, "--out", hx.resolve("below")).err()).contains("not a directory");
    assertThat(construct(SMALL, "--force", "--out", directory, "--svg", hx).err())
        .contains("is to hold a matrix");
  }

  @ParameterizedTest
  @CsvSource({
    "mds --field 5 --n 7 --d 3 --c 1, n <= q + 1",
    "mds --field 8 --n 9 --d 5 --c 0, not shown",
    "mds --field 5 --n 5 --d 3, --c",
    "mds --field 65536 --n 65537 --d 3 --c 1, --only parameters",
    "block --field 13 --d 3 --r 4 --u 2 --s 1, nearest admissible",
    "block --field 13 --d 3 --r 3 --u 2 --s 1 --theta 12, theta",
    "block --field 13 --d 3 --r 3 --u 9000000 --s 1 --only parameters, parity-check matrices need"
  })
  void aRefusalExitsWith2AndLeavesNothing(String words, String message) {
    Cli run = construct(words, "--out", directory.resolve("new/code"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(directory).isEmptyDirectory();
  }

  private Cli twist(String source, String words) {
    Path given = directory.resolve("given");
    assertThat(construct(source, "--force", "--out", given).status()).isZero();
    return construct(
        "twist " + words,
        given.resolve("hx.mtx"),
        given.resolve("hz.mtx"),
        "--out",
        directory.resolve("out"));
  }

  @Test
  void twistWritesTheDiagonalThatItReports() throws IOException {
    JsonNode json = twist(EXAMPLE, "--c 2 --seed 9 --json").json();
    assertThat(Stream.of("c", "kappa", "optimal").map(key -> json.get(key).asText()))
        .containsExactly("2", "4", "true");
    int[] diagonal = new int[8];
    for (int j = 0; j < 8; j++) {
      diagonal[j] = json.at("/construction/diagonal/" + j).asInt();
    }
    assertThat(MatrixFiles.read(directory.resolve("out/hz.mtx")).matrix())
        .isEqualTo(
            MatrixFiles.read(directory.resolve("given/hz.mtx")).matrix().scaleColumns(diagonal));
    assertThat(twist(EXAMPLE, "--c 2 --seed 9 --json --force").json()).isEqualTo(json);
  }

  @Test
  void twistListsTheValuesAndMarksTheOptimalOnes() {
    Cli text = twist(EXAMPLE, "--seed 1");
    assertThat(text.status()).isZero();
    assertThat(text.out())
        .startsWith("c = 0..3")
        .containsPattern("c = 1 +kappa = 3 +not optimal")
        .containsPattern("c = 2 +kappa = 4 +optimal")
        .contains("None exists for c > 3");
    assertThat(text.err()).contains("nothing is written");
    JsonNode json = twist(EXAMPLE, "--json").json();
    assertThat(json.get("values").findValuesAsText("optimal"))
        .containsExactly("false", "false", "true", "true");
    assertThat(twist(EXAMPLE, "--only distance").err()).contains("--only needs --c");
  }

  @Test
  void twistTellsNoneExistsFromNoneFound() {
    String source = "mds --field 8 --n 9 --d 5 --c 3";
    Cli exists = twist(source, "--c 0");
    assertThat(exists.status()).isEqualTo(1);
    assertThat(exists.out()).contains("none exists: an exhaustive search", "found is c = ");
    Cli found = twist(source, "--c 1 --json --time-limit 1e-9");
    assertThat(found.status()).isEqualTo(3);
    assertThat(found.json().at("/construction/outcome").asText()).isEqualTo("none found");
    Cli list = twist(source, "--time-limit 1e-9");
    assertThat(list.status()).isEqualTo(3);
    assertThat(list.out()).contains("None found for c = 0..2", "None found for c = 4 ");
    assertThat(directory.resolve("out")).doesNotExist();
  }
}
