package org.eaqlrc.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A JSON tree with one value removed, repeated or replaced.
 *
 * @param pointer where that value was
 */
public record Damage(JsonNode json, String pointer, String what) {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<JsonNode> STRANGERS =
      List.of(
          NODES.nullNode(),
          NODES.booleanNode(true),
          NODES.textNode(""),
          NODES.textNode("two\nlines"),
          NODES.arrayNode(),
          NODES.objectNode(),
          NODES.arrayNode().add(NODES.arrayNode()),
          NODES.numberNode(-1),
          NODES.numberNode(0),
          NODES.numberNode(0.5),
          NODES.numberNode(Integer.MAX_VALUE),
          NODES.numberNode(Long.MAX_VALUE));

  /**
   * A damaged copy. Each step down is uniform, so the entries of a matrix do not crowd out keys.
   */
  public static Damage to(JsonNode sound, SplittableRandom random) {
    JsonNode copy = sound.deepCopy();
    return below(copy, copy, "", random);
  }

  private static Damage below(JsonNode root, JsonNode parent, String at, SplittableRandom random) {
    int index = random.nextInt(parent.size());
    String key =
        parent.isArray()
            ? Integer.toString(index)
            : parent.properties().stream().map(Map.Entry::getKey).toList().get(index);
    JsonNode child = parent.isArray() ? parent.get(index) : parent.get(key);
    if (!child.isEmpty() && random.nextInt(6) > 0) {
      return below(root, child, at + "/" + key, random);
    }
    int kind = random.nextInt(8);
    JsonNode other = replacement(parent, child, random);
    if (parent instanceof ObjectNode object) {
      if (kind == 0) {
        object.remove(key);
      } else {
        object.set(key, other);
      }
    } else if (kind == 0) {
      ((ArrayNode) parent).remove(index);
    } else if (kind == 1) {
      ((ArrayNode) parent).insert(index, child);
      return new Damage(root, at + "/" + key, "repeated");
    } else {
      ((ArrayNode) parent).set(index, other);
    }
    return new Damage(root, at + "/" + key, kind == 0 ? "removed" : "set to " + other);
  }

  private static JsonNode replacement(JsonNode parent, JsonNode child, SplittableRandom random) {
    int kind = random.nextInt(3);
    if (kind == 0 && child.isInt()) {
      return NODES.numberNode(child.intValue() + (random.nextBoolean() ? 1 : -1));
    }
    return kind == 1
        ? parent.valueStream().toList().get(random.nextInt(parent.size())).deepCopy()
        : STRANGERS.get(random.nextInt(STRANGERS.size()));
  }

  @Override
  public String toString() {
    return pointer + " " + what.substring(0, Math.min(80, what.length()));
  }
}
