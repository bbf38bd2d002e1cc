package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.List;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.jspecify.annotations.Nullable;

/** CX or CZ in a search for distances: the code, its stabilizers, and how far its sweeps are. */
final class DistanceSide {
  final String name;
  final int index;
  final Systematic code;
  final Planner planner;
  private final @Nullable Lazy<Systematic> stabilizers;

  /** The hinted lower bound on the distance. */
  final int claimed;

  /** No circuit up to this weight would improve on the words that are known. */
  int seen;

  /** The number of the next random information set. */
  long trial;

  /** Estimated work on sweeps, and on random information sets. */
  double swept;

  double guessed;

  /** A nonzero code. Its words that are in the dual of the other code, if given, do not count. */
  DistanceSide(
      String name,
      int index,
      LinearCode given,
      @Nullable LinearCode other,
      int claimed,
      Tuning tuning,
      Meter meter) {
    this.name = name;
    this.index = index;
    this.claimed = claimed;
    seen = claimed - 1;
    code = Systematic.of(given);
    stabilizers = other == null ? null : new Lazy<>(() -> Systematic.of(other.dual()));
    planner =
        new Planner(
                code,
                () -> SparseChecks.ofKernel(given.parityCheck(), meter),
                () -> Symmetry.of(spaces(), meter),
                tuning,
                meter)
            .withCycles(() -> ShortestCycles.of(code, given.parityCheck(), meter));
  }

  private List<Systematic> spaces() {
    return stabilizers == null ? List.of(code) : List.of(code, stabilizers.get());
  }

  /** Whether this codeword counts towards delta. */
  boolean isLogical(SparseWord word) {
    return stabilizers == null || !stabilizers.get().contains(word);
  }

  /** The lightest row and, if that is a stabilizer, the lightest row that is none. */
  List<SparseWord> firstWords() {
    List<SparseWord> words = new ArrayList<>();
    for (int row : Counting.sortedBy(code.rowWeights())) {
      SparseWord word = code.row(row);
      if (isLogical(word)) {
        words.add(word);
        break;
      } else if (words.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  /** Returns a word from outside, which must be a nonzero word of the code. */
  static SparseWord requireWordOf(Systematic code, SparseWord word, String complaint) {
    boolean valid = word.length == code.n && word.weight() > 0;
    for (int value : word.values) {
      valid &= code.field.contains(value);
    }
    Require.that(valid && code.contains(word), complaint);
    return word;
  }
}
