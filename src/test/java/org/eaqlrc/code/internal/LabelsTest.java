package org.eaqlrc.code.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.FieldTables;
import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void aLabelActsWhereEitherHalfIsNonzero() {
    int[] label = {1, 0, 0, 2, 0, 0, 3, 4};
    assertThat(Labels.support(label)).containsExactly(0, 2, 3);
    assertThat(Labels.weight(label)).isEqualTo(3);
  }

  @Test
  void twoEntriesHaveOneDirectionExactlyWhenTheyAreParallel() {
    FieldTables tables = FieldTables.of(GaloisField.of(5));
    for (int u = 1; u < 25; u++) {
      for (int v = 1; v < 25; v++) {
        assertThat(Labels.direction(tables, u % 5, u / 5) == Labels.direction(tables, v % 5, v / 5))
            .isEqualTo((u % 5 * (v / 5) - u / 5 * (v % 5)) % 5 == 0);
      }
    }
  }
}
