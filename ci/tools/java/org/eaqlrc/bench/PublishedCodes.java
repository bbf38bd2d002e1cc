package org.eaqlrc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.EaCssCode;

/** Reads the collections of codes that others published, from where the environment says. */
final class PublishedCodes {
  private static final GaloisField TWO = GaloisField.of(2);

  /** A best known qubit code, as the rows of (A|B). */
  record General(int n, int kappa, int delta, List<String> rows) {
    String name() {
      return "[[%d,%d,%d]]".formatted(n, kappa, delta);
    }

    Matrix generators() {
      return Matrix.tabulate(TWO, rows.size(), 2 * n, (i, j) -> rows.get(i).charAt(j) - '0');
    }
  }

  /** A CSS code of the qLDPC challenge. Its listed distance may be only an upper bound. */
  record Sparse(String name, int n, int listed, JsonNode checks) {
    EaCssCode code() {
      return EaCssCode.of(matrix(checks.get("X")), matrix(checks.get("Z")));
    }

    int checkWeight() {
      return checks
          .valueStream()
          .flatMap(JsonNode::valueStream)
          .mapToInt(JsonNode::size)
          .max()
          .orElse(0);
    }

    private Matrix matrix(JsonNode supports) {
      int[][] rows = new int[supports.size()][n];
      for (int i = 0; i < rows.length; i++) {
        for (JsonNode position : supports.get(i)) {
          rows[i][position.asInt()] ^= 1;
        }
      }
      return Matrix.of(TWO, n, rows);
    }
  }

  private PublishedCodes() {}

  /** A table has "n,k,d" on a line, then the rows of (A|B), then an empty line. */
  static List<General> table(String file) throws IOException, Missing {
    Path folder = folder("CODE_TABLES", "examples/codeTables of m-webster/codeDistancePYPI");
    List<General> codes = new ArrayList<>();
    for (String entry : Files.readString(folder.resolve(file)).strip().split("\\R\\s*\\n")) {
      List<String> lines = entry.lines().toList();
      int[] nkd = Stream.of(lines.get(0).split(",")).mapToInt(Integer::parseInt).toArray();
      if (lines.size() > 1) {
        codes.add(new General(nkd[0], nkd[1], nkd[2], lines.subList(1, lines.size())));
      }
    }
    return codes;
  }

  /** The codes of the challenge, in the order of their file names. */
  static List<Sparse> challenge() throws IOException, Missing {
    List<Path> files;
    try (Stream<Path> all =
        Files.list(folder("QLDPC_CHALLENGE", "codes of unitaryfoundation/qldpc-challenge"))) {
      files = all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
    ObjectMapper mapper = new ObjectMapper();
    List<Sparse> codes = new ArrayList<>();
    for (Path file : files) {
      JsonNode json = mapper.readTree(file.toFile());
      codes.add(
          new Sparse(
              file.getFileName().toString(),
              json.get("n").asInt(),
              json.at("/distance/d").asInt(),
              json.get("checks")));
    }
    return codes;
  }

  private static Path folder(String variable, String what) throws Missing {
    String folder = System.getenv(variable);
    if (folder == null || !Files.isDirectory(Path.of(folder))) {
      throw new Missing(variable + " does not name the folder " + what);
    }
    return Path.of(folder);
  }
}
