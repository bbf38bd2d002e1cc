package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.testing.Cli;
import org.eaqlrc.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoverCommandTest {
  private static final String HX = "examples/example1_hx.mtx";
  private static final String HZ = "examples/example1_hz.mtx";
  @TempDir private Path directory;

  private Path strings(String... rows) throws IOException {
    return Files.write(directory.resolve("code.txt"), List.of(rows));
  }

  @Test
  void recoversEveryQuditByDefault() {
    Cli run = Cli.run("recover", HX, HZ, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("recovered").asBoolean()).isTrue();
    assertThat(run.json().get("qudits")).hasSize(5);
    int number = 0;
    for (JsonNode qudit : run.json().get("qudits")) {
      assertThat(qudit.get("qudit").asInt()).isEqualTo(++number);
      assertThat(qudit.get("helpers")).hasSize(3);
      assertThat(qudit.get("recovered").asBoolean()).isTrue();
      assertThat(qudit.get("choice").asText()).isEqualTo("least");
      assertThat(qudit.get("leastSize")).hasToString("[3,3]");
    }
    assertThat(Cli.run("recover", HX, HZ).out())
        .startsWith("[[5,2;1]]_5   5 of 5 qudits recovered\n")
        .contains("qudit 5 recovered from {");
  }

  @Test
  void givesAnAccountOfOneQudit() throws IOException {
    Cli run = Cli.run("recover", "--stabilizer", strings("XX", "YY"), "--qudit", 2);
    assertThat(run.out())
        .startsWith("[[2,0;0]]_2   qudit 2 recovered from {1}\n")
        .contains("discarded", "X_1 X_2  ->  ", "- Z_1 Z_2  ->  ", "syndrome", "correction");
    // The check (1,2,3,4,0) is row 1 plus row 2 of HX.
    assertThat(Cli.run("recover", HX, HZ, "--qudit=1", "--helpers=2-4", "--erasure=pauli").out())
        .contains("X(1)_1 X(2)_2 X(3)_3 X(4)_4", "_B1", "random Pauli error");
  }

  @Test
  void aSeedFixesTheOutcomes() {
    String first = Cli.run("recover", HX, HZ, "--json", "--seed=7", "--threads=1").out();
    assertThat(Cli.run("recover", HX, HZ, "--json", "--seed=7").out()).isEqualTo(first);
    assertThat(
            Cli.run("recover", HX, HZ, "--json", "--seed=8")
                .out()
                .replace("\"seed\":8", "\"seed\":7"))
        .isNotEqualTo(first);
  }

  @Test
  void tooFewHelpersFailWithTheErrorThatTheyCannotSee() throws IOException {
    Path code = strings("XXXX", "ZZII");
    Cli run = Cli.run("recover", "--stabilizer", code, "--qudit=1", "--helpers={2, 3}", "--json");
    assertThat(run.status()).isOne();
    assertThat(run.json().get("recovered").asBoolean()).isFalse();
    JsonNode qudit = run.json().get("qudits").get(0);
    assertThat(qudit.get("helpers")).hasToString("[2,3]");
    assertThat(qudit.get("unseenError")).hasToString("{\"x\":0,\"z\":1}");
    assertThat(qudit.get("measured"))
        .hasToString("[{\"phase\":0,\"on\":[1,2],\"x\":[0,0],\"z\":[1,1]}]");
    assertThat(Cli.run("recover", "--stabilizer", code, "--qudit=1", "--helpers=none").out())
        .contains("qudit 1 NOT recovered from {}", "nothing", "X on qudit 1, which no measurement");
  }

  @Test
  void namesFrozenQuditsAndThoseWithNoRecoverySet() throws IOException {
    Cli run = Cli.run("recover", "--stabilizer", strings("YII", "IZZ"));
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .contains(
            "1 of 3 qudits recovered",
            "qudit 1 recovered from {} (frozen)",
            "qudit 2 NOT recovered from all the others (it has no recovery set); Z on qudit 2");
  }

  @Test
  void aTimeOutStillRecoversAndSaysSo() {
    Cli run =
        Cli.run(
            "recover", "--stabilizer", "examples/five_qubit.txt", "--time-limit=1e-9", "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("recovered").asBoolean()).isTrue();
    assertThat(run.json().at("/qudits/0/choice").asText()).isEqualTo("best found");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--qudit=0|there is no qudit 0; they count from 1 to 5",
        "--qudit=6|there is no qudit 6",
        "--helpers=2|--helpers needs --qudit",
        "--qudit=1 --helpers=2,6|--helpers: there is no qudit 6",
        "--qudit=2 --helpers=1-3|qudit 2 is the erased one",
        "--qudit=1 --helpers=2,2|qudit 2 is named twice",
        "--qudit=1 --helpers=4-2|runs backwards",
        "--qudit=1 --helpers=2,,3|is not a qudit",
        "--stim=unwritten.stim|this code is over GF(5)",
        "--stabilizer|takes one file"
      })
  void refusesWrongUsage(String options, String message) {
    Cli run = Cli.run((Object[]) ("recover " + HX + " " + HZ + " " + options).split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void writesTheCircuitButNotOverItsInput() throws IOException {
    Path code = strings("XX", "ZZ");
    Path circuit = directory.resolve("bell.stim");
    assertThat(Cli.run("recover", "--stabilizer", code, "--stim", circuit).status()).isZero();
    assertThat(circuit).content().contains("DETECTOR(2)");
    for (Path refused : List.of(code, directory, directory.resolve("no/such.stim"))) {
      assertThat(Cli.run("recover", "--stabilizer", code, "--stim", refused).status()).isEqualTo(2);
    }
    assertThat(code).content().contains("XX");
  }

  @Test
  void thePublicGeneralCodesAreRightAndRecover() throws IOException {
    int seen = 0;
    for (String line : Files.readAllLines(Shared.file("public/expected.jsonl"))) {
      if (line.contains("--stabilizer")) {
        JsonNode entry = new ObjectMapper().readTree(line);
        List<Object> words = new ArrayList<>(List.of("recover", "--json"));
        words.add(Shared.file("public/" + entry.at("/files/0").asText()));
        entry.get("options").forEach(option -> words.add(option.asText()));
        assertThat(Cli.run(words.toArray()).status()).as(line).isZero();
        words.set(0, "analyze");
        JsonNode found = Cli.run(words.toArray()).json();
        entry
            .get("expected")
            .properties()
            .forEach(key -> assertThat(found.get(key.getKey())).as(line).isEqualTo(key.getValue()));
        seen++;
      }
    }
    assertThat(seen).isPositive();
  }
}
