package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixPairTest {
  private static final String MTX = "%%MatrixMarket matrix coordinate integer general\n";

  private static List<MatrixFile> pair(String x, String z) throws IOException {
    return MatrixFiles.readPair(
        FormatSample.source("hx", x), FormatSample.source("hz", z), ReadOptions.defaults());
  }

  @Test
  void aNamedFieldServesTheOtherFile() throws IOException {
    List<MatrixFile> files = pair("1 4", MTX + "% Field: GF(5)\n1 2 0");
    assertThat(files.get(0).matrix()).isEqualTo(FormatSample.matrix("5: 1 4"));
    assertThat(files.get(0).fieldSource()).isEqualTo("from hz");
    assertThat(files.get(1).fieldSource()).isEqualTo("named in the file");
  }

  @Test
  void gapEntriesFromASubfieldTakeTheLargerField() throws IOException {
    assertThat(pair("[[Z(2^4), Z(2)^0]]", "[[Z(2^2), Z(2)^0]]").get(1).matrix())
        .isEqualTo(FormatSample.matrix("16: 6 1"));
  }

  @Test
  void differentLengthsOrFieldsNameBothFiles() {
    assertThatThrownBy(() -> pair("1 1", "1 1 1"))
        .hasMessage("hx: the lengths differ: 2 columns here, but 3 in hz");
    assertThatThrownBy(() -> pair("# Field: GF(2)\n1 1", "# Field: GF(4)\n1 1"))
        .hasMessage("hx: the fields differ: GF(2) here, but GF(4) in hz");
    assertThatThrownBy(() -> pair("[[Z(4)]]", "[[Z(8)]]")).hasMessageContaining("fields differ");
  }

  @Test
  void aFieldIsNotLentWhereEntriesWouldBeInDoubt() {
    assertThatThrownBy(() -> pair("# Field: GF(4)\n1 1", MTX + "1 2 1\n1 1 1"))
        .hasMessageContaining("hz:3: entry 1 could be a power or an integer");
    assertThatThrownBy(() -> pair("# Field: GF(8) PrimitiveP(x): x^3+x^2+1\n1 2", "1 2"))
        .hasMessageContaining("--modulus");
  }

  @Test
  void stabilizerGeneratorsAreNotHalfOfAPair() {
    assertThatThrownBy(() -> pair("1 1 1 1", "XZ")).hasMessageContaining("--stabilizer");
  }
}
