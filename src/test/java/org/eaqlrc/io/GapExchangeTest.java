package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.io.internal.OutputFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exchanges files with real GAP, and with QDistRnd where QDISTRND_HOME names its directory. */
class GapExchangeTest {
  private static final int[] ORDERS = {2, 3, 4, 5, 9, 13, 16, 64, 125, 257, 65_536};

  /** The same matrix in GAP, built from coefficients in Z(q), so that no logarithm is shared. */
  private static final String SAMPLE =
      """
      sample := function(q)
        local p, element;
        p := Characteristic(GF(q));
        element := function(a)
          if a = 0 then return 0 * Z(q); fi;
          return (a mod p) * Z(q)^0 + Z(q) * element(QuoInt(a, p));
        end;
        return List([0..2], i -> List([0..39], j -> element((i + 3 * i * j + j^3) mod q)));
      end;;
      """;

  @TempDir Path dir;

  private static Matrix sample(int q) {
    return Matrix.tabulate(GaloisField.of(q), 3, 40, (i, j) -> (i + 3 * i * j + j * j * j) % q);
  }

  @Test
  void gapReadsOursAndWeReadGaps() throws Exception {
    StringBuilder script = new StringBuilder();
    for (int q : ORDERS) {
      write(q + ".g", out -> MatrixFormat.GAP.write(sample(q), List.of("a remark \\"), out));
      script.append(
          """
          Read("Q.g"); Print("equal ", H = sample(Q), "\\n");
          PrintTo("Q.print", "H := ", sample(Q), ";\\n");
          OutputLogTo("Q.display"); Display(sample(Q)); OutputLogTo();
          """
              .replace("Q", "" + q));
    }
    assertThat(gap(script.toString())).hasSize(ORDERS.length).containsOnly("equal true");
    for (int q : ORDERS) {
      assertThat(read(q + ".print")).isEqualTo(sample(q));
      ReadOptions field = ReadOptions.defaults().withField(GaloisField.of(q));
      assertThat(MatrixFiles.read(dir.resolve(q + ".display"), field).matrix())
          .isEqualTo(sample(q));
    }
  }

  @Test
  void qDistRndReadsOursAndWeReadIts() throws Exception {
    String home = System.getenv("QDISTRND_HOME");
    assumeTrue(home != null, "SKIPPED: QDISTRND_HOME is not set");
    Files.copy(Path.of(home, "lib", "qdistrnd.g"), dir.resolve("qdistrnd.g"));
    StringBuilder script = new StringBuilder("Read(\"qdistrnd.g\");\n");
    script.append(
        "pairs := M -> List(M, r -> Concatenation(List([1..20], j -> r{[j, 20 + j]})));;\n");
    for (int q : ORDERS) {
      write(q + ".ours", out -> MatrixFormat.MTX.write(sample(q), out));
      write(q + ".complex", out -> MatrixFormat.MTX.writeGenerators(sample(q), List.of(), out));
      String exchange =
          """
          WriteMTXE("@-0.mtx", 0, sample(@) : field := GF(@));
          WriteMTXE("@-1.mtx", 1, pairs(sample(@)) : field := GF(@));
          WriteMTXE("@-3.mtx", 3, pairs(sample(@)) : field := GF(@));
          if IsPrime(@) then
            Print("equal ", ReadMTXE("@.ours")[3] = sample(@), "\\n");
            Print("equal ", ReadMTXE("@.complex")[3] = pairs(sample(@)), "\\n");
          fi;
          """;
      script.append(exchange.replace("@", "" + q));
    }
    assertThat(gap(script.toString())).hasSize(10).containsOnly("equal true");
    for (int q : ORDERS) {
      assertThat(read(q + "-0.mtx")).isEqualTo(sample(q));
      for (String name : List.of(q + "-1.mtx", q + "-3.mtx")) {
        MatrixSource source = MatrixSource.of(dir.resolve(name));
        assertThat(MatrixFiles.readGenerators(source, ReadOptions.defaults()).matrix())
            .isEqualTo(sample(q));
      }
      // ReadMTXE of revision 45e2485 fails on extension fields, so the writers are compared too.
      assertThat(entries(q + ".ours")).isEqualTo(entries(q + "-0.mtx"));
      assertThat(entries(q + ".complex")).isEqualTo(entries(q + "-3.mtx"));
    }
  }

  private void write(String name, OutputFiles.Content content) throws IOException {
    OutputFiles.write(dir.resolve(name), content);
  }

  private Matrix read(String name) throws IOException {
    return MatrixFiles.read(dir.resolve(name)).matrix();
  }

  private List<String> entries(String name) throws IOException {
    return Files.readAllLines(dir.resolve(name)).stream()
        .filter(line -> !line.startsWith("%"))
        .toList();
  }

  /** The lines of GAP's output that start with "equal". */
  private List<String> gap(String script) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "gap"))),
        "SKIPPED: GAP is not installed");
    Path input = Files.writeString(dir.resolve("script"), SAMPLE + script + "QUIT;\n");
    Process gap =
        new ProcessBuilder("gap", "-q", "-A", "--quitonbreak")
            .directory(dir.toFile())
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(gap.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(gap.waitFor()).as(output).isZero();
    return output.lines().filter(line -> line.startsWith("equal")).toList();
  }
}
