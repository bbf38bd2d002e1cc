package org.eaqlrc.io.internal.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.io.InputException;

/** NumPy's binary .npy, versions 1 to 3, with entries that are booleans, integers or floats. */
final class NpyParser {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int HEADER_BYTES = 10_000;
  private static final Pattern TYPE =
      Pattern.compile("'descr': *+'(?:([<>])(?=..')|[<>|](?=.1'))(b1|[iu][1248]|f[48])'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *+(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *+\\((\\d{1,18})L?, *+(?:(\\d{1,18})L?,?)?\\)");

  private final InputStream in;
  private final RawMatrix raw;

  private NpyParser(InputStream in, RawMatrix raw) {
    this.in = in;
    this.raw = raw;
  }

  static boolean hasMagic(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, MAGIC.length), MAGIC);
  }

  static void parse(InputStream in, RawMatrix raw) throws IOException {
    new NpyParser(in, raw).body();
  }

  private void body() throws IOException {
    int version = read(MAGIC.length + 2).get(MAGIC.length);
    if (version < 1 || version > 3) {
      throw raw.error(0, "version " + version + " of .npy is not known");
    }
    int length = version == 1 ? read(2).getChar() : read(4).getInt();
    if (length < 0 || length > HEADER_BYTES) {
      throw raw.error(0, "the .npy header is too large: the limit is " + HEADER_BYTES + " bytes");
    }
    String header =
        new String(read(length).array(), StandardCharsets.ISO_8859_1).replace('"', '\'');
    Matcher type = find(TYPE, header, "booleans, integers or floats; use astype(int)");
    Matcher shape = find(SHAPE, header, "an array of one or two dimensions");
    boolean byColumn = find(ORDER, header, "its order").group(1).equals("True");
    boolean vector = shape.group(2) == null;
    raw.setSize(
        vector ? 1 : Long.parseLong(shape.group(1)),
        Long.parseLong(shape.group(vector ? 1 : 2)),
        0);
    raw.format = "NumPy .npy";
    raw.layout = byColumn ? "column by column" : raw.layout;
    char kind = type.group(2).charAt(0);
    int size = type.group(2).charAt(1) - '0';
    int inner = byColumn ? raw.rows : raw.columns;
    for (int a = 0; a < (byColumn ? raw.columns : raw.rows); a++) {
      ByteBuffer data = read(inner * size);
      data.order(">".equals(type.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      for (int b = 0; b < inner; b++) {
        int number = kind == 'f' ? floating(data, size) : integer(data, size, kind == 'i');
        raw.putListed(byColumn ? b : a, byColumn ? a : b, number);
      }
    }
    if (in.read() >= 0) {
      throw raw.error(0, "more data follows the array; give each matrix a file of its own");
    }
  }

  private int floating(ByteBuffer data, int size) throws InputException {
    double value = size == 4 ? data.getFloat() : data.getDouble();
    // Past 2^24, a float no longer holds every integer.
    if (value != Math.rint(value) || Math.abs(value) > 1 << 24) {
      throw raw.error(0, "entry " + value + " is not an exact whole number");
    }
    return number((long) value);
  }

  private int integer(ByteBuffer data, int size, boolean signed) throws InputException {
    long value =
        switch (size) {
          case 1 -> data.get();
          case 2 -> data.getShort();
          case 4 -> data.getInt();
          default -> data.getLong();
        };
    return signed || value >= 0
        ? number(value)
        : raw.number(Long.toUnsignedString(value & (-1L >>> (Long.SIZE - Byte.SIZE * size))), 0);
  }

  private int number(long value) throws InputException {
    return value >= 0 && value <= 9
        ? raw.digit((int) value, 0)
        : raw.number(Long.toString(value), 0);
  }

  private Matcher find(Pattern pattern, String header, String what) throws InputException {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw raw.error(0, "the .npy header does not declare " + what);
    }
    return matcher;
  }

  private ByteBuffer read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw raw.error(0, "the .npy file ends too soon; is it truncated?");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
