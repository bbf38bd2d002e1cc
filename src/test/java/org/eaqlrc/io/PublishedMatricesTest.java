package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every published and benchmark file gives the values that need no search. */
class PublishedMatricesTest {
  @ParameterizedTest
  @ValueSource(strings = {"public", "bench"})
  void readsEveryFile(String folder) throws IOException {
    Path list = Shared.file(folder + "/expected.jsonl");
    List<String> lines = Files.readAllLines(list);
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      JsonNode entry = new ObjectMapper().readTree(line);
      List<Object> args = new ArrayList<>(List.of("analyze", "--json", "--only", "parameters"));
      entry.get("files").forEach(file -> args.add(list.resolveSibling(file.asText())));
      entry.path("options").forEach(option -> args.add(option.asText()));
      JsonNode report = Cli.run(args.toArray()).json();
      for (String key : List.of("q", "n", "kX", "c", "kappa")) {
        if (entry.get("expected").has(key)) {
          assertThat(report.get(key))
              .as("%s of %s", key, line)
              .isEqualTo(entry.get("expected").get(key));
        }
      }
    }
  }

  @Test
  void anAlistWithRowsFirstAsksForItsLayout() {
    Path file = Shared.file("public/surface3D_3_hx.alist");
    assertThatThrownBy(() -> MatrixFiles.read(file)).hasMessageContaining("--rows-first");
  }
}
