package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.api.SoftAssertions;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixRoundTripTest {
  private static final List<String> COMMENTS =
      List.of(
          "Field: GF(3)",
          "two\nlines over GF(7) \\",
          "\u03ba = 2",
          "",
          "Shape: 9x9",
          "not PowerInt, nor modulus x^4+x^3+1",
          "HZ");

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void everyMatrixComesBack(MatrixFormat format) throws IOException {
    SplittableRandom random = new SplittableRandom(8);
    for (int q : new int[] {2, 3, 4, 9, 13, 16, 125, 65_521, 65_536}) {
      GaloisField field = GaloisField.of(q);
      for (int rows : new int[] {0, 1, 2, 8}) {
        for (int columns : new int[] {0, 1, 2, 6}) {
          for (int bound : new int[] {1, 2, q}) {
            Matrix matrix = Matrix.tabulate(field, rows, columns, (i, j) -> random.nextInt(bound));
            StringBuilder text = new StringBuilder();
            format.write(matrix, random.nextBoolean() ? COMMENTS : List.of(), text);
            assertThat(text.chars()).allMatch(c -> c < 0x7f);
            MatrixSource source = FormatSample.source("h", text.toString());
            assertThat(MatrixFiles.read(source, ReadOptions.defaults()).matrix())
                .as("%s", text)
                .isEqualTo(matrix);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void aCommentThatQuotesAnotherFormChangesNothing(MatrixFormat format) throws IOException {
    Matrix matrix = FormatSample.matrix("4: 1 0 2 / 3 1 1");
    SoftAssertions softly = new SoftAssertions();
    for (String file : List.of("accepted.txt", "doubted.txt", "refused.txt")) {
      for (FormatSample sample : FormatSample.load(file)) {
        for (String comment : List.of(sample.text(), sample.text().replace('\n', ' '))) {
          StringBuilder text = new StringBuilder();
          format.write(matrix, List.of(comment), text);
          MatrixSource source = FormatSample.source("h", text.toString());
          try {
            Matrix read = MatrixFiles.read(source, ReadOptions.defaults()).matrix();
            softly.assertThat(read).as(sample.name()).isEqualTo(matrix);
          } catch (InputException e) {
            softly.fail(sample.name() + ": " + e.getMessage());
          }
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void generatorsComeBack(MatrixFormat format) throws IOException {
    Matrix generators = FormatSample.matrix("9: 1 0 5 0 0 7 / 0 0 0 3 0 0");
    StringBuilder text = new StringBuilder();
    format.writeGenerators(generators, List.of(), text);
    MatrixSource source = FormatSample.source("h", text.toString());
    assertThat(MatrixFiles.readGenerators(source, ReadOptions.defaults()).matrix())
        .isEqualTo(generators);
  }

  @ParameterizedTest
  @EnumSource(MatrixFormat.class)
  void aFileCutAnywhereIsRefusedOrWhole(MatrixFormat format) throws IOException {
    Matrix matrix = FormatSample.matrix("4: 1 0 2 / 3 1 1 / 0 2 3");
    StringBuilder text = new StringBuilder();
    format.write(matrix, text);
    for (int length = 0; length < text.length(); length++) {
      MatrixSource source = FormatSample.source("h", text.substring(0, length));
      if (text.substring(length).matches("[;\n]*")) {
        assertThat(MatrixFiles.read(source, ReadOptions.defaults()).matrix()).isEqualTo(matrix);
      } else {
        assertThatThrownBy(
                () -> MatrixFiles.read(source, ReadOptions.defaults()),
                "%s",
                text.substring(0, length))
            .isInstanceOf(InputException.class);
      }
    }
  }
}
