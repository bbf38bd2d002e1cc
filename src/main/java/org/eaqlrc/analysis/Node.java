package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eaqlrc.analysis.Certificate.FormatException;
import org.jspecify.annotations.Nullable;

/** A parsed JSON value that knows its place, so that a wrong type is reported there. */
record Node(String pointer, @Nullable Object value) {
  FormatException error(String cause) {
    return new FormatException(pointer, cause);
  }

  /** Refuses unknown keys, since their values would go unchecked. */
  Node withKeys(Collection<String> allowed) {
    for (Object key : object().keySet()) {
      if (!allowed.contains(key)) {
        throw error("the key \"" + key + "\" does not belong here");
      }
    }
    return this;
  }

  Node withKeys(String... allowed) {
    return withKeys(List.of(allowed));
  }

  boolean has(String key) {
    return object().containsKey(key);
  }

  Node get(String key) {
    if (!has(key)) {
      throw error("the key \"" + key + "\" is missing");
    }
    return new Node(pointer + "/" + key, object().get(key));
  }

  List<Node> items() {
    List<?> list =
        value instanceof int[] numbers ? Arrays.stream(numbers).boxed().toList() : list();
    return IntStream.range(0, list.size())
        .mapToObj(i -> new Node(pointer + "/" + i, list.get(i)))
        .toList();
  }

  int integer() {
    if (value instanceof Integer number) {
      return number;
    }
    throw error("expected an integer");
  }

  boolean bool() {
    if (value instanceof Boolean bool) {
      return bool;
    }
    throw error("expected true or false");
  }

  int[] integers() {
    return value instanceof int[] numbers
        ? numbers.clone()
        : items().stream().mapToInt(Node::integer).toArray();
  }

  /** So many integers, each in this range. */
  int[] integers(int count, int least, int greatest) {
    int[] numbers = integers();
    if (numbers.length != count) {
      throw error("expected " + count + " entries, not " + numbers.length);
    }
    for (int number : numbers) {
      if (number < least || number > greatest) {
        throw error(number + " is not from " + least + " to " + greatest);
      }
    }
    return numbers;
  }

  private List<?> list() {
    if (value instanceof List<?> list) {
      return list;
    }
    throw error("expected an array");
  }

  private Map<?, ?> object() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw error("expected an object");
  }
}
