package org.eaqlrc.io.internal.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.io.internal.JsonFile;
import org.jspecify.annotations.Nullable;

/** A value read from JSON. Asked for what it is not, it throws IllegalArgumentException. */
record Node(String name, @Nullable Object value) {
  static Node read(Path file) throws IOException {
    return new Node("the file", JsonFile.readObject(file));
  }

  Node get(String key) {
    return new Node("'" + key + "'", as(Map.class, "an object").get(key));
  }

  boolean isNull() {
    return value == null;
  }

  String text() {
    return as(String.class, "a string");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  int integer() {
    return as(Integer.class, "a small integer");
  }

  long number() {
    return value instanceof Integer small ? small.longValue() : as(Long.class, "an integer");
  }

  int[] integers() {
    return as(int[].class, "a list of integers");
  }

  List<Node> items() {
    List<Node> items = new ArrayList<>();
    if (!(value instanceof int[] numbers && numbers.length == 0)) {
      for (Object item : as(List.class, "a list")) {
        items.add(new Node("an entry of " + name, item));
      }
    }
    return items;
  }

  Map<String, Node> members() {
    Map<String, Node> members = new LinkedHashMap<>();
    for (Object key : as(Map.class, "an object").keySet()) {
      members.put(key.toString(), get(key.toString()));
    }
    return members;
  }

  private <T> T as(Class<T> type, String what) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(name + " should be " + what);
    }
    return type.cast(value);
  }
}
