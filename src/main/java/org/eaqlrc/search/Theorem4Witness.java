package org.eaqlrc.search;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.EchelonForm;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.core.EaCss;
import org.eaqlrc.core.SparseEaCss;
import org.eaqlrc.core.SparseMatrix;
import org.eaqlrc.core.Vectors;

/**
 * The proof of Theorem 4 as a program: a logical operator, or for kappa = 0 a codeword, whose
 * weight is at most half of n + c - kappa - 2 ceil(kappa/r) + 4. Core has accepted every instance.
 *
 * <p>The qudits are put in order: first an information set of the stabilizers inside the code, then
 * one recovery set after another, each followed by the qudit that it recovers. In that order the
 * last row of the code's echelon form is zero on the information set, so it is no stabilizer. It is
 * also zero on a recovered qudit for every r pivots, which is the greedy proof of Lemma 2.
 */
public final class Theorem4Witness {
  private final boolean inCodeX;
  private final int[] word;
  private final int[] partner;

  private Theorem4Witness(boolean inCodeX, int[] word, int[] partner) {
    this.inCodeX = inCodeX;
    this.word = word;
    this.partner = partner;
  }

  /**
   * The lighter of the words that the proof finds in CX and in CZ, or nothing if both codes are
   * zero. The bound holds with r the size of the largest set.
   *
   * @param recoverySets for each qudit, the other qudits in the supports of a pair of dual words
   *     through it, counted from 0; a frozen qudit may have the empty set
   * @throws IllegalArgumentException if a set is malformed, or if the argument rests on a set that
   *     does not recover its qudit; sets that it does not need are not tested
   */
  public static Optional<Theorem4Witness> of(EaCssCode code, int[][] recoverySets) {
    Optional<Theorem4Witness> x = inCodeX(code, recoverySets);
    Optional<Theorem4Witness> z = inCodeZ(code, recoverySets);
    return x.isEmpty() || (z.isPresent() && z.get().weight() < x.get().weight()) ? z : x;
  }

  /**
   * The word in CX, or nothing if CX is zero. Its weight is at most kZ + c - kappa - ceil(kappa/r)
   * + 2, or for kappa = 0 at most Lemma 2's n - kX - ceil(kX/r) + 2 if no qudit is frozen.
   */
  public static Optional<Theorem4Witness> inCodeX(EaCssCode code, int[][] recoverySets) {
    return find(code, true, recoverySets);
  }

  /** The word in CZ: {@link #inCodeX} with X and Z exchanged. */
  public static Optional<Theorem4Witness> inCodeZ(EaCssCode code, int[][] recoverySets) {
    return find(code, false, recoverySets);
  }

  private static Optional<Theorem4Witness> find(EaCssCode code, boolean inX, int[][] sets) {
    requireWellFormed(sets, code.n());
    LinearCode own = inX ? code.codeX() : code.codeZ();
    LinearCode other = inX ? code.codeZ() : code.codeX();
    if (own.dimension() == 0) {
      return Optional.empty();
    }
    int[] word = lastRow(code, own, informationSetOfStabilizers(code, own, other), sets);
    int[] partner = code.kappa() == 0 ? new int[0] : partnerOf(word, other.generator());
    Theorem4Witness witness = new Theorem4Witness(inX, word, partner);
    if (!witness.check(code)) {
      throw new IllegalStateException("core rejects the word built for Theorem 4");
    }
    return Optional.of(witness);
  }

  private static void requireWellFormed(int[][] sets, int n) {
    Require.size(sets.length, n, "the number of recovery sets");
    for (int i = 0; i < n; i++) {
      for (int helper : sets[i]) {
        Require.that(Require.index(helper, n, "helper") != i, "a qudit cannot help itself");
      }
    }
  }

  private static int[] informationSetOfStabilizers(
      EaCssCode code, LinearCode own, LinearCode other) {
    return code.kappa() == 0
        ? new int[0]
        : own.parityCheck().stack(other.generator()).echelonForm().freeColumns();
  }

  private static int[] lastRow(EaCssCode code, LinearCode own, int[] first, int[][] sets) {
    Set<Integer> listed = new LinkedHashSet<>();
    Arrays.stream(first).forEach(listed::add);
    boolean[] recovered = new boolean[code.n()];
    for (int i = 0; i < sets.length; i++) {
      if (!listed.contains(i)) {
        Arrays.stream(sets[i]).forEach(listed::add);
        listed.add(i);
        recovered[i] = true;
      }
    }
    int[] order = listed.stream().mapToInt(Integer::intValue).toArray();
    EchelonForm form = own.generator().selectColumns(order).echelonForm();
    for (int pivot : form.pivots()) {
      int qudit = order[pivot];
      if (recovered[qudit] && !code.isFrozen(qudit)) {
        throw new IllegalArgumentException(
            Arrays.toString(sets[qudit]) + " does not recover qudit " + qudit + ", counted from 0");
      }
    }
    int[] row = form.matrix().row(form.rank() - 1);
    int[] word = new int[order.length];
    for (int j = 0; j < order.length; j++) {
      word[order[j]] = row[j];
    }
    return word;
  }

  private static int[] partnerOf(int[] word, Matrix generator) {
    int[] products = generator.syndrome(word);
    return generator.row(
        IntStream.range(0, products.length).filter(i -> products[i] != 0).findFirst().orElse(0));
  }

  private boolean check(EaCssCode code) {
    if (Sparsity.isSparse(code.hx()) || Sparsity.isSparse(code.hz())) {
      SparseMatrix own = Sparsity.forCore(inCodeX ? code.hx() : code.hz());
      SparseMatrix other = Sparsity.forCore(inCodeX ? code.hz() : code.hx());
      return isLogical()
          ? SparseEaCss.isLogical(own, other, word, partner, weight())
          : SparseEaCss.isCodewordOfWeight(own, word, weight());
    }
    int[][] own = (inCodeX ? code.hx() : code.hz()).toArray();
    int[][] other = (inCodeX ? code.hz() : code.hx()).toArray();
    return isLogical()
        ? EaCss.isLogical(code.field().arithmetic(), own, other, word, partner, weight())
        : EaCss.isCodewordOfWeight(code.field().arithmetic(), own, word, weight());
  }

  /** Whether the word lies in CX, where it is a Z operator. Otherwise it lies in CZ. */
  public boolean isInCodeX() {
    return inCodeX;
  }

  /** Whether the word is a logical operator, as it is whenever kappa is positive. */
  public boolean isLogical() {
    return partner.length > 0;
  }

  /** The word. */
  public int[] word() {
    return word.clone();
  }

  /** The weight of the word: an upper bound on delta. */
  public int weight() {
    return Vectors.weight(word);
  }

  /** For a logical operator, a word of the other code that is not orthogonal to it. */
  public Optional<int[]> partner() {
    return isLogical() ? Optional.of(partner.clone()) : Optional.empty();
  }
}
