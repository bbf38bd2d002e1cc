package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.assertj.core.api.SoftAssertions;
import org.eaqlrc.testing.Cli;
import org.eaqlrc.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored files with one value damaged. {@code -Ddamage.trials=5000} tries many more. */
class DamagedFilesTest {
  private static final int TRIALS = Integer.getInteger("damage.trials", 40);
  private static final Path STORED = Path.of("src/test/resources");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir private Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1-block",
        "v1-degenerate",
        "v1-general",
        "v1-unfinished",
        "v2-block",
        "v2-groups",
        "v2-hermitian",
        "v2-subsystem",
        "v3-sparse"
      })
  void checkRefusesInOneLineOrProvesNoOtherValue(String name) throws IOException {
    Path stored = STORED.resolve("certificates/" + name + ".json");
    JsonNode sound = JSON.readTree(stored.toFile());
    Map<String, JsonNode> truth = new HashMap<>();
    sound.get("claims").properties().forEach(claim -> truth.put(claim.getKey(), claim.getValue()));
    assertThat(truth).containsKey("kappa");
    // The number of erasures is the question that was asked, and no result.
    truth.remove("erasures");
    SplittableRandom random = new SplittableRandom(name.hashCode());
    SoftAssertions softly = new SoftAssertions();
    for (int trial = 0; trial < (name.contains("sparse") ? TRIALS / 5 : TRIALS); trial++) {
      Damage damage = Damage.to(sound, random);
      Path file = write(damage);
      Cli run = Cli.run("check", file, "--json", "--threads=1");
      if (!isRefusal(run, file, damage, softly) && keepsTheCode(damage)) {
        for (JsonNode verdict : run.json().get("verdicts")) {
          JsonNode value = truth.get(verdict.get("claim").asText());
          if (value != null && verdict.get("status").asText().matches("proved|theorem")) {
            softly.assertThat(verdict.get("value")).as("%s: %s", damage, verdict).isEqualTo(value);
          }
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1-golay", "v2-general", "v3-toric"})
  void joinRefusesInOneLineOrGivesNoOtherDistance(String name) throws IOException {
    Path first = STORED.resolve("shares/" + name + "-1.json");
    Path second = STORED.resolve("shares/" + name + "-2.json");
    JsonNode delta = Cli.run("join", first, second, "--json", "--no-prove").json().get("delta");
    assertThat(delta.isInt()).isTrue();
    JsonNode sound = JSON.readTree(first.toFile());
    SplittableRandom random = new SplittableRandom(name.hashCode());
    SoftAssertions softly = new SoftAssertions();
    for (int trial = 0; trial < (name.contains("toric") ? TRIALS / 5 : TRIALS); trial++) {
      Damage damage = Damage.to(sound, random);
      Path file = write(damage);
      Cli run = Cli.run("join", file, second, "--json", "--no-prove");
      if (!isRefusal(run, file, damage, softly) && run.status() == 0) {
        softly.assertThat(run.json().get("delta")).as("%s", damage).isEqualTo(delta);
      }
    }
    softly.assertAll();
  }

  @Test
  void joinOfAnAuditRefusesInOneLine() throws IOException {
    JsonNode sound = JSON.readTree(STORED.resolve("shares/v1-audit-1.json").toFile());
    SplittableRandom random = new SplittableRandom(1);
    SoftAssertions softly = new SoftAssertions();
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Damage damage = Damage.to(sound, random);
      Path file = write(damage);
      Cli run = Cli.run("join", file, STORED.resolve("shares/v1-audit-2.json"), "--json");
      refused += isRefusal(run, file, damage, softly) ? 1 : 0;
    }
    softly.assertAll();
    assertThat(refused).isBetween(1, TRIALS - 1);
  }

  private Path write(Damage damage) throws IOException {
    return Files.writeString(directory.resolve("damaged.json"), damage.json().toString());
  }

  private static boolean keepsTheCode(Damage damage) {
    return damage.pointer().matches("/(claims|upperBounds|witnesses)\\b.*");
  }

  /** A refusal is one line. It names the file, or the share that does not fit the others. */
  private static boolean isRefusal(Cli run, Path file, Damage damage, SoftAssertions softly) {
    if (run.status() < 2 || run.status() == ExitStatus.OUT_OF_TIME) {
      return false;
    }
    softly
        .assertThat(run.status() + " " + run.err().replace(file.toString(), "FILE"))
        .as("%s", damage)
        .matches("2 eaqlrc: (FILE[: ]|shares? \\d+/\\d+ ).*\\R");
    return true;
  }
}
