package org.eaqlrc.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values of quantities, in the shape that JSON has: qudits count from 1, and null means that the
 * quantity does not exist for this code. It is filled once, and then only read.
 */
final class Values {
  private final Map<Quantity, @Nullable Object> values = new EnumMap<>(Quantity.class);

  void put(Quantity quantity, @Nullable Object value) {
    values.put(quantity, value);
  }

  boolean has(Quantity quantity) {
    return values.containsKey(quantity);
  }

  Set<Quantity> quantities() {
    return Collections.unmodifiableSet(values.keySet());
  }

  @Nullable Object get(Quantity quantity) {
    return values.get(quantity);
  }

  /** The number, or null where it is absent or null. */
  @Nullable Integer number(Quantity quantity) {
    return (Integer) values.get(quantity);
  }

  /** A number that is known to be there. */
  int required(Quantity quantity) {
    return Objects.requireNonNull(number(quantity), quantity.key());
  }

  /** The recovery sets; none where they are absent. */
  @SuppressWarnings("unchecked")
  List<@Nullable List<Integer>> recoverySets() {
    Object sets = values.get(Quantity.RECOVERY_SETS);
    return sets == null ? List.of() : (List<@Nullable List<Integer>>) sets;
  }

  Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Quantity quantity : values.keySet()) {
      map.put(quantity.key(), values.get(quantity));
    }
    return map;
  }
}
