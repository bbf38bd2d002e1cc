package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.io.MatrixFormat;
import org.eaqlrc.testing.Cli;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class AnalyzeCommandTest {
  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          examples/example1_hx.mtx examples/example1_hz.mtx | [[5,2,3;1]]_5   pure   locality 3   optimal
          examples/example2_hx.mtx examples/example2_hz.mtx | [[8,5,3;3]]_13   pure   locality 3   optimal
          examples/steane.txt | [[7,1,3;0]]_2   pure   locality 3   not optimal
          examples/shor_hx.txt examples/shor_hz.txt | [[9,1,3;0]]_2   impure   locality 5   not optimal
          examples/golay.txt | [[23,1,7;0]]_2   pure   locality 7   not optimal
          examples/golay.txt --only parameters | [[23,1;0]]_2
          examples/golay.txt --only distance | [[23,1,7;0]]_2   pure
          examples/golay.txt --only locality | [[23,1;0]]_2   locality 7
          examples/five_qubit.txt --stabilizer | [[5,1,3;0]]_2   pure   locality 3
          """)
  void theFirstLineHasTheKnownParameters(String arguments, String headline) {
    Cli run = Cli.run((Object[]) ("analyze " + arguments).split(" "));
    assertThat(run.out().lines().findFirst()).contains(headline);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void publishedFilesComeOutExact() throws IOException {
    for (String line : Files.readAllLines(Shared.file("public/expected.jsonl"))) {
      JsonNode entry = new ObjectMapper().readTree(line);
      List<Object> arguments = new ArrayList<>(List.of("analyze", "--json", "--time-limit", "0"));
      entry.get("files").forEach(name -> arguments.add(Shared.file("public/" + name.asText())));
      entry.path("options").forEach(option -> arguments.add(option.asText()));
      if (!entry.get("expected").has("locality")) {
        arguments.addAll(List.of("--only", "distance"));
      }
      Cli run = Cli.run(arguments.toArray());
      assertThat(run.status()).as(run.err()).isZero();
      entry
          .get("expected")
          .properties()
          .forEach(e -> assertThat(run.json().get(e.getKey())).as(line).isEqualTo(e.getValue()));
    }
  }

  /** No machine settles a random [300,150] code, so the outcome does not depend on timing. */
  @Test
  void aTimeOutExits3WithRangesAndACertificateOfUpperBounds() throws IOException {
    StringBuilder text = new StringBuilder();
    MatrixFormat.MTX.write(
        RandomCodes.matrix(new SplittableRandom(1), GaloisField.of(2), 150, 300, 0.5), text);
    Path h = Files.writeString(directory.resolve("h.mtx"), text);
    Path certificate = directory.resolve("certificate.json");
    Cli run =
        Cli.run("analyze", h, "--json", "--time-limit", "0.001", "--certificate", certificate);
    assertThat(run.status()).isEqualTo(3);
    JsonNode report = run.json();
    for (String key : List.of("dX", "delta", "locality", "recoverySets", "singletonBound")) {
      assertThat(report.get(key).isNull()).as(key).isTrue();
      assertThat(report.get("ranges").get(key).get(0).asInt())
          .isLessThan(report.get("ranges").get(key).get(1).asInt());
    }
    assertThat(report.get("kX").asInt()).isEqualTo(150);
    assertThat(Cli.run("check", certificate).out()).contains("accepted", "upperBounds.delta");
  }

  @Test
  void aFileNameStaysTextInTheDrawing() throws Exception {
    Path h = Files.copy(Path.of("examples/steane.txt"), directory.resolve("<script>&'.txt"));
    Path svg = directory.resolve("sets.svg");
    assertThat(Cli.run("analyze", h, "--svg", svg).status()).isZero();
    Document drawing =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(drawing.getElementsByTagName("script").getLength()).isZero();
    assertThat(drawing.getElementsByTagName("g").getLength()).isEqualTo(7);
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains("<script>&'.txt", "qudit 7 from {");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyze missing.txt | missing.txt
          analyze examples/steane.txt --field 6 | prime power
          analyze examples/steane.txt examples/golay.txt | 23
          analyze examples/steane.txt --threads 0 | --threads
          analyze examples/steane.txt --time-limit -1 | --time-limit
          analyze examples/steane.txt --only all | --only
          analyze examples/steane.txt --certificate nowhere/c.json | no such directory
          analyze examples/steane.txt --certificate examples | is a directory
          analyze examples/steane.txt --only distance --svg target/s.svg | --svg
          analyse examples/steane.txt | analyze
          bounds --n 5 --kappa 2 --c 4 --r 3 | --c must be from 0 to n - kappa = 3
          bounds --n 5 --kappa 2 --c 1 --r 0 | --r
          bounds --n 5 --kappa 2 --c 1 | --r
          """)
  void wrongUseExits2WithTheCause(String arguments, String cause) {
    Cli run = Cli.run((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("eaqlrc: ")
        .contains(cause)
        .doesNotContain("Exception", "\tat ");
  }

  @Test
  void anInputFileIsNeverWrittenOver() throws IOException {
    Path h = Files.copy(Path.of("examples/steane.txt"), directory.resolve("h.txt"));
    assertThat(Cli.run("analyze", h, "--certificate", h).status()).isEqualTo(2);
    assertThat(h).hasSameTextualContentAs(Path.of("examples/steane.txt"));
  }

  @ParameterizedTest
  @CsvSource({"2,0,false", "3,0,true", "4,1,false"})
  void boundsJudgesADistanceAgainstExample2(int delta, int status, boolean optimal) {
    Cli run =
        Cli.run("bounds", "--n", 8, "--kappa", 5, "--c", 3, "--r", 3, "--delta", delta, "--json");
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.json().get("singletonBound").asInt()).isEqualTo(6);
    assertThat(run.json().get("optimal").asBoolean()).isEqualTo(optimal);
  }
}
