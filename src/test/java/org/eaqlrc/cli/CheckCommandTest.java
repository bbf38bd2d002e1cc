package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eaqlrc.testing.Cli;
import org.eaqlrc.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir private Path directory;

  private Cli checkAfter(UnaryOperator<String> edit) throws IOException {
    Path file = directory.resolve("c.json");
    assertThat(Cli.run("analyze", "examples/steane.txt", "--certificate", file).status()).isZero();
    Files.writeString(file, edit.apply(Files.readString(file)));
    return Cli.run("check", file);
  }

  @Test
  void itProvesEveryClaimOfATrueCertificate() throws IOException {
    Cli run = checkAfter(text -> text);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("accepted\n")
        .containsPattern("delta +3 +proved")
        .containsPattern("locality +3 +proved");
    assertThat(Cli.run("check", directory.resolve("c.json"), "--prove").status()).isZero();
  }

  @Test
  void whatIsNotProvedIsCountedAndNeverCalledAccepted() throws IOException {
    checkAfter(text -> text);
    Path file = directory.resolve("c.json");
    for (String hurry : List.of("--no-prove", "--time-limit=1e-9")) {
      Cli run = Cli.run("check", file, hurry);
      assertThat(run.status()).isZero();
      assertThat(run.out())
          .containsPattern("^not refuted, but 12 of 19 claims unproved: ")
          .doesNotContain("accepted")
          .containsPattern("kappa +1 +proved")
          .containsPattern("delta +3 +searched +rests on a search: that no lighter word exists");
      JsonNode json = Cli.run("check", file, hurry, "--json").json();
      assertThat(json.get("accepted").asBoolean()).isFalse();
      assertThat(json.get("restOnSearch"))
          .extracting(key -> key.asText())
          .contains("delta", "locality")
          .doesNotContain("kappa");
    }
    assertThat(Cli.run("check", file, "--prove", "--time-limit=1e-9").status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "steane-delta7.json, delta, is a logical operator of weight 3",
    "steane-locality5.json, 'recoverySets, locality', qudit 7 is recovered from the smaller set",
    "false-optimal.json, delta, is a logical operator of weight 2"
  })
  void aForgedCertificateIsRefutedWithACounterexample(String name, String claims, String reason) {
    Cli run = Cli.run("check", Shared.file("forged/" + name));
    assertThat(run.status()).isOne();
    assertThat(run.out()).startsWith("REJECTED: " + claims + "\n").contains(reason);
  }

  @Test
  void aFalseClaimExits1AndIsNamed() throws IOException {
    Cli run = checkAfter(text -> text.replace("\"kappa\": 1", "\"kappa\": 2"));
    assertThat(run.status()).isOne();
    assertThat(run.out()).startsWith("REJECTED: kappa\n").contains("says 2");
  }

  @Test
  void aMalformedFileExits2WithItsLine() throws IOException {
    assertRefused(text -> text.replace("\"version\": 3", "\"version\": 4"), "c.json:3: /version");
    assertRefused(text -> text.replace("\"kX\": 4", "\"kX\": 4.5"), "c.json:11: /claims/kX");
    assertRefused(text -> text.replace("\"kX\": 4", "\"kX\": 4294967300"), "expected an integer");
    assertRefused(text -> text.replace("\"kX\": 4", "\"kX\": 4, \"kX\": 4"), "Duplicate");
    assertRefused(text -> text.replace("\"columns\": 7", "\"columns\": 2000000000"), "columns");
    assertRefused(text -> text.substring(0, text.length() / 2), "cut short");
    assertRefused(text -> text + text, "more text");
    assertRefused(text -> "", "expected a JSON object");
    assertRefused(text -> "{}", "not a certificate");
    assertRefused(text -> "{\"a\":" + "[".repeat(100_000), "nesting");
    assertThat(Cli.run("check", directory.resolve("none")).err()).contains("no such file");
  }

  private void assertRefused(UnaryOperator<String> edit, String cause) throws IOException {
    Cli run = checkAfter(edit);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("c.json", cause).hasLineCount(1);
  }

  /** These files were written by releases. They must never be regenerated. */
  @Test
  void storedCertificatesOfEveryVersionStillPass() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/certificates"))) {
      List<Path> stored = files.toList();
      assertThat(stored).isNotEmpty().allMatch(file -> Cli.run("check", file).status() == 0);
      assertThat(stored)
          .filteredOn(file -> !file.endsWith("v2-groups.json"))
          .allMatch(file -> Cli.run("check", file).out().startsWith("accepted"));
    }
  }
}
