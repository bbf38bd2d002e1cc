package org.eaqlrc.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The words with no zero entry that meet some linear conditions, one of each set of multiples. */
final class FullWords {
  private final Pencil pencil;
  private final Span conditions;
  private final int[] free;
  private final int[] offsets;
  private final int[] tried;
  private final int[] word;
  private final boolean forcedZero;

  /** For each position, the conditions whose last nonzero entry is there. */
  private final List<List<Integer>> ending = new ArrayList<>();

  private int level;

  FullWords(Pencil pencil, Span span, SplittableRandom random) {
    this.pencil = pencil;
    conditions = span.reduced();
    word = new int[pencil.n];
    boolean[] isPivot = new boolean[pencil.n];
    IntStream.range(0, pencil.n).forEach(j -> ending.add(new ArrayList<>()));
    for (int i = 0; i < conditions.rank(); i++) {
      isPivot[conditions.pivot(i)] = true;
      int last = pencil.n - 1;
      while (conditions.word(i)[last] == 0) {
        last--;
      }
      ending.get(last).add(i);
    }
    forcedZero = IntStream.range(0, pencil.n).anyMatch(j -> isPivot[j] && !ending.get(j).isEmpty());
    free = IntStream.range(0, pencil.n).filter(j -> !isPivot[j]).toArray();
    offsets = Arrays.stream(free).map(j -> random.nextInt(pencil.field.order())).toArray();
    tried = new int[free.length];
    level = forcedZero ? -1 : 0;
  }

  /** Whether the conditions make some entry zero, so that there is plainly no word. */
  boolean hasForcedZero() {
    return forcedZero;
  }

  /** The next word; empty when all have been given, or when a step is refused. */
  Optional<int[]> next(BooleanSupplier step) {
    int units = pencil.field.order() - 1;
    while (level >= 0 && step.getAsBoolean()) {
      if (level == free.length) {
        level--;
        return Optional.of(word.clone());
      }
      if (tried[level] == (level == 0 ? 1 : units)) {
        tried[level--] = 0;
      } else {
        word[free[level]] = 1 + (offsets[level] + tried[level]++) % units;
        if (ending.get(free[level]).stream().allMatch(this::solvesToNonzero)) {
          level++;
        }
      }
    }
    return Optional.empty();
  }

  private boolean solvesToNonzero(int condition) {
    int pivot = conditions.pivot(condition);
    word[pivot] = 0;
    word[pivot] = pencil.tables.negate(pencil.tables.dot(conditions.word(condition), word));
    return word[pivot] != 0;
  }
}
