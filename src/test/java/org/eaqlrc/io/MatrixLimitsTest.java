package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixLimitsTest {
  private static final FormatSample READER = new FormatSample("", List.of(), "", "");

  @Test
  void acceptsTenThousandRowsOfTenThousand() throws IOException {
    Matrix matrix =
        READER.read(
            "%%MatrixMarket matrix coordinate pattern general\n10000 10000 1\n10000 9999\n");
    assertThat(matrix.rows()).isEqualTo(10_000);
    assertThat(matrix.get(9999, 9998)).isOne();
  }

  @Test
  void theLimitOnASideIsExact() throws IOException {
    assertThat(READER.read("1 ".repeat(100_000)).columns()).isEqualTo(100_000);
    assertThat(READER.read("1".repeat(100_000)).columns()).isEqualTo(100_000);
    assertThat(READER.read("1\n".repeat(100_000)).rows()).isEqualTo(100_000);
    for (String unit : List.of("1 ", "1", "1\n", "X", "[1]")) {
      assertThatThrownBy(() -> READER.read(unit.repeat(100_001))).hasMessageContaining("too large");
    }
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> READER.read("[".repeat(1_000_000))).hasMessageContaining("nested");
  }

  @Test
  void refusesGzipThatUnpacksPastTheLimit() throws IOException {
    byte[] member = FormatSample.gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i <= 256; i++) {
      members.write(member);
    }
    assertThatThrownBy(() -> READER.read(members.toByteArray())).hasMessageContaining("256 MiB");
  }

  @Test
  void refusesTruncatedGzip() throws IOException {
    byte[] packed = FormatSample.gzip("1 0\n0 1\n".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> READER.read(Arrays.copyOf(packed, packed.length - 3)))
        .hasMessageContaining("truncated");
  }

  @Test
  void readsAStreamTooLongToKeepInMemory() throws IOException {
    assertThat(READER.read("1 0" + " ".repeat(1 << 10) + "\n1" + " ".repeat(17 << 20) + "1"))
        .isEqualTo(FormatSample.matrix("2: 1 0 / 1 1"));
  }

  @Test
  void refusesFilesThatCannotBeRead(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("h");
    assertThatThrownBy(() -> MatrixFiles.read(file))
        .hasMessage(file + ": cannot read: no such file or directory");
    assertThatThrownBy(() -> MatrixFiles.read(dir)).hasMessageContaining("directory");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThatThrownBy(() -> MatrixFiles.read(file)).hasMessageContaining("1024 MiB");
  }
}
