package org.eaqlrc.analysis;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Certificates as trees, to be changed one number at a time. */
final class Json {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Json() {}

  static ObjectNode json(Analysis analysis) {
    return JSON.valueToTree(analysis.certificate().toMap());
  }

  static Certificate read(ObjectNode json) {
    return Certificate.fromMap(
        JSON.convertValue(json, new TypeReference<Map<String, Object>>() {}));
  }

  static ObjectNode with(ObjectNode json, String pointer, Object value) {
    ObjectNode copy = json.deepCopy();
    JsonPointer path = JsonPointer.compile(pointer);
    JsonNode node = JSON.valueToTree(value);
    if (copy.at(path.head()) instanceof ArrayNode array) {
      array.set(path.last().getMatchingIndex(), node);
    } else {
      ((ObjectNode) copy.at(path.head())).set(path.last().getMatchingProperty(), node);
    }
    return copy;
  }

  /** The pointers of all numbers and booleans. */
  static List<String> leaves(JsonNode json) {
    List<String> pointers =
        new ArrayList<>(json.isInt() || json.isBoolean() ? List.of("") : List.of());
    json.properties()
        .forEach(e -> leaves(e.getValue()).forEach(p -> pointers.add("/" + e.getKey() + p)));
    for (int i = 0; json.isArray() && i < json.size(); i++) {
      String prefix = "/" + i;
      leaves(json.get(i)).forEach(p -> pointers.add(prefix + p));
    }
    return pointers;
  }
}
