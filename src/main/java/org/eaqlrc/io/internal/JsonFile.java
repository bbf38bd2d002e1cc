package org.eaqlrc.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.io.InputException;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object within limits, into maps, lists and, for arrays of integers, int arrays. */
public final class JsonFile {
  private static final long MAX_BYTES = 4L << 30;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_ARRAY = 1_000_000;
  private static final String TOO_LARGE = "larger than the limit of " + (MAX_BYTES >> 30) + " GiB";
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxDocumentLength(MAX_BYTES)
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(MAX_ARRAY)
                  .build())
          .build();

  private JsonFile() {}

  /** The one object that the file holds. */
  public static Map<String, @Nullable Object> readObject(Path file) throws InputException {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException(TOO_LARGE);
      }
      try (JsonParser json = FACTORY.createParser(Files.newInputStream(file))) {
        return onlyObject(json);
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(file.toString(), at == null ? 0 : at.getLineNr(), cause(e));
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, OutputFiles.reason(e));
    }
  }

  /** The one object that a line of some file holds. */
  public static Map<String, @Nullable Object> readObject(String line) throws IOException {
    try (JsonParser json = FACTORY.createParser(line)) {
      return onlyObject(json);
    }
  }

  private static Map<String, @Nullable Object> onlyObject(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new JsonParseException(json, "expected a JSON object");
    }
    Map<String, @Nullable Object> object = object(json);
    if (json.nextToken() != null) {
      throw new JsonParseException(json, "more text follows the JSON object");
    }
    return object;
  }

  /** Jackson's messages go on to speak of its own settings, which a user cannot change. */
  private static String cause(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    return e instanceof JsonEOFException || message.contains("end-of-input")
        ? "the file ends too soon; was it cut short?"
        : message.replaceAll(", from `[^`]*`|: was expecting \\(.*|: enable `.*", "");
  }

  /** The line of the value with this JSON pointer, or 0 if it cannot be found again. */
  public static int lineOf(Path file, String pointer) {
    if (pointer.isEmpty() || !Files.isRegularFile(file)) {
      return 0;
    }
    try (JsonParser json = FACTORY.createParser(Files.newInputStream(file))) {
      while (json.nextToken() != null) {
        String here = json.getParsingContext().pathAsPointer().toString();
        if (here.equals(pointer)) {
          return json.currentTokenLocation().getLineNr();
        }
        if (!pointer.startsWith(here + "/")) {
          json.skipChildren();
        }
      }
      return 0;
    } catch (IOException e) {
      return 0;
    }
  }

  /** A writer of ASCII that fails before the file grows too large to be read back. */
  public static Writer withinLimit(Writer out) {
    return new Writer() {
      private long written;

      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        written += length;
        if (written > MAX_BYTES) {
          throw new IOException(TOO_LARGE);
        }
        out.write(text, offset, length);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private static @Nullable Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> array(json);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }

  private static Map<String, @Nullable Object> object(JsonParser json) throws IOException {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      requireRoom(json, object.size());
      json.nextToken();
      object.put(key, value(json));
    }
    return object;
  }

  private static Object array(JsonParser json) throws IOException {
    int[] numbers = new int[8];
    int count = 0;
    while (json.nextToken() == JsonToken.VALUE_NUMBER_INT
        && json.getNumberType() == JsonParser.NumberType.INT) {
      requireRoom(json, count);
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count++] = json.getIntValue();
    }
    if (json.currentToken() == JsonToken.END_ARRAY) {
      return Arrays.copyOf(numbers, count);
    }
    List<@Nullable Object> items = new ArrayList<>();
    Arrays.stream(numbers, 0, count).forEach(items::add);
    do {
      requireRoom(json, items.size());
      items.add(value(json));
    } while (json.nextToken() != JsonToken.END_ARRAY);
    return items;
  }

  private static void requireRoom(JsonParser json, int size) throws JsonParseException {
    if (size >= MAX_ARRAY) {
      throw new JsonParseException(json, "more than " + MAX_ARRAY + " entries in one value");
    }
  }
}
