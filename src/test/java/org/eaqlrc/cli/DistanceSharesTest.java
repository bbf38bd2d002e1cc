package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eaqlrc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistanceSharesTest {
  private static final String GOLAY = "examples/golay.txt";

  @TempDir private Path directory;

  private Path share(String file, String shard) throws IOException {
    Cli run = Cli.run("analyze", file, "--only", "distance", "--shard", shard);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().fieldNames()).toIterable().doesNotContain("delta", "dX", "dZ");
    return Files.writeString(Files.createTempFile(directory, "share", ""), run.out());
  }

  @Test
  void allSharesGiveTheDistanceOfTheGolayCodeAndItsCertificate() throws IOException {
    Path certificate = directory.resolve("c.json");
    Cli run =
        Cli.run(
            "join",
            share(GOLAY, "3/3"),
            share(GOLAY, "1/3"),
            share(GOLAY, "2/3"),
            "--json",
            "--certificate",
            certificate);
    assertThat(run.status()).isZero();
    assertThat(run.json().get("delta").asInt()).isEqualTo(7);
    assertThat(Cli.run("check", certificate).status()).isZero();
  }

  @Test
  void aMissingRepeatedForeignOrDamagedShareIsRefused() throws IOException {
    Path first = share(GOLAY, "1/2");
    Path damaged = share(GOLAY, "2/2");
    Files.writeString(damaged, Files.readString(damaged).replace("\"rows\":[[1", "\"rows\":[[0"));
    assertRefused("missing", "join", first);
    assertRefused("twice", "join", first, first);
    assertRefused("another code", "join", first, share("examples/steane.txt", "2/2"));
    assertRefused("not those", "join", first, damaged);
    assertRefused("distance alone", "join", first, "--only", "locality");
    assertRefused("--only distance", "analyze", GOLAY, "--shard", "1/2");
    assertRefused("no share 3", "analyze", GOLAY, "--only", "distance", "--shard", "3/2");
    assertRefused("not a certificate", "check", first);
  }

  /** The five-qubit code repeated within itself is a [[25,1,9]] code. */
  @Test
  void sharesOfAGeneralCodeJoinToo() throws IOException {
    List<String> inner = List.of("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ");
    List<String> rows = new ArrayList<>();
    for (String row : inner) {
      IntStream.range(0, 5).forEach(k -> rows.add("IIIII".repeat(k) + row + "IIIII".repeat(4 - k)));
      rows.add(row.replaceAll(".", "$0$0$0$0$0"));
    }
    Path code = Files.write(directory.resolve("code.txt"), rows);
    List<Object> join = new ArrayList<>(List.of("join", "--no-prove"));
    for (int k = 1; k <= 3; k++) {
      Cli run = Cli.run("analyze", "--stabilizer", code, "--only", "distance", "--shard", k + "/3");
      join.add(Files.writeString(directory.resolve("share" + k), run.out()));
    }
    assertThat(Cli.run(join.toArray()).out()).startsWith("[[25,1,9;0]]_2   impure");
    assertRefused("missing", join.subList(0, 4).toArray());
    assertRefused("another code", "join", join.get(2), share(GOLAY, "2/3"));
  }

  /** These files were written by releases. They must never be regenerated. */
  @Test
  void storedSharesStillJoin() {
    Map.of(
            "v1-golay",
            "[[23,1,7;0]]_2",
            "v1-bicycle",
            "[[72,12,6;0]]_2",
            "v3-toric",
            "[[512,2,16;0]]_2",
            "v2-general",
            "[[5,1,3;0]]_2")
        .forEach(
            (name, code) -> {
              String stem = "src/test/resources/shares/" + name;
              Cli run = Cli.run("join", stem + "-1.json", stem + "-2.json");
              assertThat(run.status()).as(run.err()).isZero();
              assertThat(run.out()).startsWith(code);
            });
  }

  private static void assertRefused(String cause, Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }
}
