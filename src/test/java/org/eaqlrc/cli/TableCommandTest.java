package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
  private static Cli table(String arguments) {
    return Cli.run((Object[]) ("table " + arguments).split(" "));
  }

  @Test
  void textNamesEachCodeAndItsSource() {
    assertThat(table("--field 13 --n 8 --d 3 --c 2..").out())
        .isEqualTo(
            """
            Pure optimal EAQLRCs of arXiv:2607.27091 over GF(13) with n = 8, d = 3, c >= 2.

            code            r  locality  u  s  from
            [[8,6,3;2]]_13  6         6  -  -  Theorem 6
            [[8,4,3;2]]_13  3         3  2  0  Theorem 7
            [[8,5,3;3]]_13  3         3  2  1  Theorem 7

            3 codes. r is the theorem's locality, and locality is the least one.
            """);
  }

  @Test
  void csvAndJsonLinesHoldTheSameRows() throws IOException {
    List<String> csv = table("--field 9 --beyond --format csv").out().lines().toList();
    assertThat(csv)
        .startsWith("family,q,n,kappa,d,c,r,locality,u,s,beyondTheorem")
        .contains("mds,9,10,9,2,1,9,9,,,true", "block,9,4,1,3,1,3,2,1,0,false");
    List<String> json = table("--field 9 --beyond --format jsonl").out().lines().toList();
    assertThat(json).hasSize(csv.size() - 1);
    for (int i = 0; i < json.size(); i++) {
      JsonNode row = new ObjectMapper().readTree(json.get(i));
      List<String> cells = new ArrayList<>();
      for (String key : csv.get(0).split(",", -1)) {
        cells.add(row.get(key).asText(""));
      }
      assertThat(String.join(",", cells)).isEqualTo(csv.get(i + 1));
    }
  }

  /**
   * Theorem 6 allows min(d, n - d + 1) values of c, which over GF(9) add up to 115 triples, of
   * which it excludes 2. Theorem 7 has two codes there for each u, of length 4u.
   */
  @ParameterizedTest
  @CsvSource({
    "--field 9, 117",
    "--field 9 --family mds, 113",
    "--field 9 --family mds --beyond, 115",
    "--field 9 --family block --max-n 400, 200",
    "--field 9 --n 11..16, 4",
    "--field 9 --n 11.. --max-n 12, 2",
    "--field 9 --r ..1, 8",
    "--field 2, 0",
    "--field 2^16 --n 65537 --d 40000 --c 30000, 1"
  })
  void countsItsRows(String arguments, int rows) {
    assertThat(table(arguments + " --format jsonl").out().lines()).hasSize(rows);
  }

  @Test
  void shortLatexTablesFloatAndLongOnesBreakOverPages() {
    assertThat(
            table("--field 13 --max-n 8 --c 3 --family block --format latex --label tab:a").out())
        .contains("\\begin{table}", "with $n \\le 8$, $c = 3$.}\\label{tab:a}\n")
        .contains("$[\\![8,5,3;3]\\!]_{13}$ & 3 & 3 & 2 & 1 & Theorem~7 \\\\\n")
        .endsWith("\\end{tabular}\n\\end{table}\n");
    assertThat(table("--field 13 --format latex").out())
        .contains("\\begin{longtable}", "\\endhead")
        .endsWith("\\end{longtable}\n");
  }

  @Test
  void aCaptionStaysText() {
    String caption = "50% of \\input{x} & $a_1^2$ #~<|>\n\n}";
    assertThat(Cli.run("table", "--field", 3, "--format", "latex", "--caption", caption).out())
        .contains(
            "\\caption{50\\% of \\textbackslash{}input\\{x\\} \\& \\$a\\_1\\textasciicircum{}2\\$"
                + " \\#\\textasciitilde{}\\textless{}\\textbar{}\\textgreater{}  \\}}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--field 6, prime power",
    "--field 5 --d 7..3, not a range",
    "--field 5 --d .., not a range",
    "--field 5 --max-n -1, negative",
    "--field 5 --n 9.., raise --max-n",
    "--field 5 --format csv --caption =1+1, has a caption",
    "--field 5 --format latex --label a}b, a label may hold",
    "--field 5 --label a, has a label",
    "--field 5 --family block --beyond, mds family only",
    "--field 5 --shard 3/2, K/N",
    "--field 5 --shard 0/2, K/N",
    "--field 5 --shard 2, K/N"
  })
  void refusesWrongUsage(String arguments, String message) {
    Cli run = table(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void joinMakesTheTableFromItsShares(@TempDir Path directory) throws IOException {
    Path one = Files.writeString(directory.resolve("1"), table("--field 7 --shard 1/2").out());
    Path two = Files.writeString(directory.resolve("2"), table("--field 7 --shard 2/2").out());
    Cli whole = table("--field 7");
    assertThat(Cli.run("join", two, one)).isEqualTo(whole);
    assertThat(Cli.run("join", two).status()).isEqualTo(2);
    assertThat(Cli.run("join", Files.writeString(one, whole.out())).err()).contains("not a share");
  }

  @Test
  void stopsWhenNobodyReads() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), "table", "--field", "65536"))
        .isEqualTo(2);
    assertThat(err.toString().lines()).containsExactly("eaqlrc: cannot write to standard output");
  }
}
