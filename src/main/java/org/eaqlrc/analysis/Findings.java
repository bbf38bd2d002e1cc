package org.eaqlrc.analysis;

import static org.eaqlrc.analysis.Quantity.LOCALITY;
import static org.eaqlrc.analysis.Quantity.RECOVERY_SETS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** What elimination and search have found, before core judges it. It is filled once. */
final class Findings {
  /** The range of an undecided yes or no. */
  static final Range EITHER = new Range(0, 1);

  final Values claims = new Values();
  final Values upperBounds = new Values();
  final Map<Quantity, Range> unfinished = new EnumMap<>(Quantity.class);
  final Map<Quantity, LightWord> words = new EnumMap<>(Quantity.class);
  final List<@Nullable Helpers> helpers = new ArrayList<>();

  /** The smallest recovery set found for a qudit, and the range of the least one's size. */
  record Helpers(List<Integer> qudits, Range size) {
    static Helpers of(int[] qudits, Range size) {
      return new Helpers(Arrays.stream(qudits).boxed().toList(), size);
    }
  }

  /** Records a number as a claim if it is exact, and as unfinished if not. */
  void number(Quantity quantity, Range range) {
    if (range.isExact()) {
      claims.put(quantity, range.lower());
    } else {
      unfinished.put(quantity, range);
    }
  }

  /** Records a distance with the word that attains the upper end of its range. */
  void distance(Quantity quantity, Range range, LightWord word) {
    number(quantity, range);
    words.put(quantity, word);
    if (!range.isExact()) {
      upperBounds.put(quantity, range.upper());
    }
  }

  /** Records purity: whether delta is the least weight of a word, stabilizers included. */
  void purity(Range lightest) {
    Integer delta = claims.number(Quantity.DELTA);
    if (delta != null && (lightest.upper() < delta || lightest.lower() >= delta)) {
      claims.put(Quantity.PURE, lightest.upper() >= delta);
    } else {
      unfinished.put(Quantity.PURE, EITHER);
    }
  }

  /**
   * Takes in what one search found for a qudit, null where it has no set, and says whether that set
   * is now the one to report. Qudits come in order; a repeated search can only narrow a range.
   */
  boolean offer(int qudit, @Nullable Helpers found) {
    if (qudit == helpers.size()) {
      return helpers.add(found);
    }
    Helpers known = helpers.get(qudit);
    if (known == null || found == null) {
      return false;
    }
    boolean better = found.size().isExact() || found.size().upper() < known.size().upper();
    Helpers best = better ? found : known;
    int lower = Math.max(known.size().lower(), found.size().lower());
    helpers.set(qudit, new Helpers(best.qudits(), new Range(lower, best.size().upper())));
    return better;
  }

  boolean areSetsLeast() {
    return helpers.stream().allMatch(set -> set == null || set.size().isExact());
  }

  /** Records the sets that were offered, given a bound on the locality from elsewhere. */
  void concludeRecoverySets(int localityAtLeast) {
    List<@Nullable List<Integer>> sets = new ArrayList<>();
    for (Helpers set : helpers) {
      sets.add(set == null ? null : set.qudits().stream().map(j -> j + 1).toList());
    }
    List<Range> sizes = helpers.stream().filter(Objects::nonNull).map(Helpers::size).toList();
    Range largest = sizes.stream().reduce(Range.exactly(0), Range::max);
    if (areSetsLeast()) {
      claims.put(RECOVERY_SETS, Collections.unmodifiableList(sets));
    } else {
      upperBounds.put(RECOVERY_SETS, Collections.unmodifiableList(sets));
      int least = sizes.stream().reduce(largest, Range::min).lower();
      unfinished.put(RECOVERY_SETS, new Range(least, largest.upper()));
    }
    if (sizes.size() < helpers.size()) {
      claims.put(LOCALITY, null);
    } else {
      number(LOCALITY, new Range(Math.max(largest.lower(), localityAtLeast), largest.upper()));
    }
  }

  /** The range of a number, exact or not; null where it does not exist or was not sought. */
  @Nullable Range range(Quantity quantity) {
    return claims.get(quantity) instanceof Integer value
        ? Range.exactly(value)
        : unfinished.get(quantity);
  }

  boolean has(Quantity quantity) {
    return claims.has(quantity) || unfinished.containsKey(quantity);
  }

  /** The JSON report. An unfinished quantity is null there, and has a range. */
  Map<String, @Nullable Object> toMap(Map<Quantity, Evidence> evidence) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Map<String, Object> ranges = new LinkedHashMap<>();
    Map<String, Object> labels = new LinkedHashMap<>();
    evidence.forEach(
        (quantity, label) -> {
          json.put(quantity.key(), claims.get(quantity));
          labels.put(quantity.key(), label.toString());
          Range range = unfinished.get(quantity);
          if (range != null) {
            boolean numeric = quantity.isNumber() || quantity == RECOVERY_SETS;
            ranges.put(quantity.key(), numeric ? ends(range) : List.of(false, true));
          }
        });
    if (!ranges.isEmpty()) {
      json.put("ranges", ranges);
    }
    if (upperBounds.has(RECOVERY_SETS)) {
      json.put("recoverySetsFound", upperBounds.get(RECOVERY_SETS));
      json.put(
          "recoverySetRanges",
          helpers.stream().map(set -> set == null ? null : ends(set.size())).toList());
    }
    json.put("evidence", labels);
    return json;
  }

  private static List<Integer> ends(Range range) {
    return List.of(range.lower(), range.upper());
  }
}
