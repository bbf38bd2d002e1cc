package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What core needs to judge the claims about a code. An analysis leaves out the ranks or the
 * recoveries where checking them would take too long.
 *
 * @param ranks by the name of the matrix
 * @param words for dX, dZ and delta, and for an impure general code
 * @param recoveries one for each qudit
 * @param reedSolomon for each classical code whose dual, and so itself, is known to be one
 */
record Witnesses(
    Map<String, Rank> ranks,
    Map<Quantity, LightWord> words,
    List<Recovery> recoveries,
    Map<Side, Grs> reedSolomon) {

  static final String HX = "hx";
  static final String HZ = "hz";
  static final String DEFECT = "defect";
  static final String STACK = "stack";
  static final String GENERATORS = "generators";
  static final String GRAM = "gram";

  /** Where a word lies: in CX, in CZ, or among the labels that commute with every generator. */
  enum Side {
    CX,
    CZ,
    NORMALIZER
  }

  /** M = U R and R = T M. M is here only where it is a product, which core has to confirm. */
  record Rank(@Nullable Matrix m, Matrix u, Matrix r, List<Integer> pivots, Matrix t) {}

  /** A partner is a word that it does not commute with, so that it is no stabilizer. */
  record LightWord(Side side, Word word, @Nullable Word partner) {}

  /** A stabilizer, with the coefficients that combine the given rows to it. */
  record Check(Word word, Word coefficients) {}

  /**
   * Both checks for a recovery set, one for a frozen qudit, or else a logical operator on the qudit
   * alone, which shows that no set recovers it.
   */
  record Recovery(@Nullable Check x, @Nullable Check z, @Nullable LightWord logical) {}

  /** The points and multipliers of a generalized Reed-Solomon code. */
  record Grs(List<Integer> points, List<Integer> multipliers) {
    static Grs of(int[] points, int[] multipliers) {
      return new Grs(
          Arrays.stream(points).boxed().toList(), Arrays.stream(multipliers).boxed().toList());
    }
  }
}
