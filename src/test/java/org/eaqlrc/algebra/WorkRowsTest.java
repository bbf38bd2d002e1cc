package org.eaqlrc.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkRowsTest {
  @ParameterizedTest
  @CsvSource({
    "2,1,BinaryRows",
    "2,25,BinaryRows",
    "4,24,TableRows",
    "4,25,LaneRows",
    "5,24,TableRows",
    "5,25,PrimeRows",
    "9,25,TableRows"
  })
  void manyRowsArePackedToSuitTheirField(int q, int rows, String packing) {
    Row[] ones = new Row[rows];
    Arrays.fill(ones, Row.of(new char[] {1}));
    assertThat(WorkRows.of(GaloisField.of(q), ones, 1).getClass().getSimpleName())
        .isEqualTo(packing);
  }

  @Test
  void packingPutsTheFirstEntryLowestAndWastesNoWord() {
    Row[] row = {Row.of(new char[] {1, 2, 3, 4})};
    assertThat(WorkRows.pack(row, 4, 16)[0]).containsExactly(0x0004_0003_0002_0001L);
    assertThat(WorkRows.pack(row, 5, 16)[0]).containsExactly(0x0004_0003_0002_0001L, 0);
  }
}
