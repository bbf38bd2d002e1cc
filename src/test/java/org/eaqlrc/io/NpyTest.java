package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  private static final int[] ENTRIES = {1, 0, 12, 3, -1, 2};

  static byte[] npy(String type, boolean fortran, String shape, int version) {
    byte[] header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
            .formatted(type, fortran ? "True" : "False", shape)
            .getBytes(StandardCharsets.US_ASCII);
    ByteBuffer file = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) version);
    file.putShort((short) header.length).put(new byte[version == 1 ? 0 : 2]).put(header);
    file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int entry : ENTRIES) {
      switch (type.substring(1)) {
        case "i1", "u1" -> file.put((byte) entry);
        case "i2" -> file.putShort((short) entry);
        case "i4" -> file.putInt(entry);
        case "f4" -> file.putFloat(entry);
        case "f8" -> file.putDouble(entry);
        default -> file.putLong(entry);
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  private static Matrix read(byte[] file) throws IOException {
    return new FormatSample("", List.of("field=13"), "", "").read(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"|i1", "<i2", ">i2", "<i4", ">i4", "<i8", ">i8", "<f4", ">f8"})
  void readsEachTypeInBothOrders(String type) throws IOException {
    assertThat(read(npy(type, false, "(2, 3)", 1)))
        .isEqualTo(FormatSample.matrix("13: 1 0 12 / 3 12 2"));
    assertThat(read(FormatSample.gzip(npy(type, true, "(2, 3)", 2))))
        .isEqualTo(FormatSample.matrix("13: 1 12 12 / 0 3 2"));
    assertThat(read(npy(type, false, "(6,)", 3)))
        .isEqualTo(FormatSample.matrix("13: 1 0 12 3 12 2"));
  }

  @Test
  void refusesWhatIsNotOneWholeMatrix() {
    assertThatThrownBy(() -> read(npy("|u1", false, "(2, 3)", 1)))
        .hasMessageContaining("255 is not in");
    assertThatThrownBy(() -> read(npy("<i8", false, "(3, 3)", 1)))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> read(npy("<i8", false, "(1, 3)", 1)))
        .hasMessageContaining("more data");
    assertThatThrownBy(() -> read(npy("<i8", false, "(1, 2, 3)", 1)))
        .hasMessageContaining("dimensions");
    assertThatThrownBy(() -> read(npy("|O", false, "(2, 3)", 1))).hasMessageContaining("astype");
    assertThatThrownBy(() -> read(npy("<i8", false, "(99999, 99999)", 1)))
        .hasMessageContaining("too large");
  }
}
