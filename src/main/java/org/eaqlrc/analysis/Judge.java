package org.eaqlrc.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.core.FieldArithmetic;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.RankFactorization;
import org.eaqlrc.core.Vectors;
import org.jspecify.annotations.Nullable;

/** Puts the witnesses about one kind of code before core. It neither eliminates nor searches. */
abstract class Judge {
  final FieldArithmetic arithmetic;
  final int n;
  final Witnesses witnesses;
  private final Map<String, Outcome> ranks = new HashMap<>();

  Judge(GaloisField field, int n, Witnesses witnesses) {
    this.arithmetic = field.arithmetic();
    this.n = n;
    this.witnesses = witnesses;
  }

  /** Judges a claim that ranks settle: a dimension, c, kappa or the bound of Theorem 3. */
  abstract Outcome parameter(Quantity quantity, @Nullable Object claimed);

  /** The Hamming or symplectic weight. */
  abstract int weight(Word word);

  /** Whether the word lies on its side with this weight and, with a partner, is no stabilizer. */
  abstract boolean isWord(LightWord word, int weight);

  /** Whether the checks are stabilizers that recover the qudit from so many others. */
  abstract boolean isRecovery(Check x, Check z, int qudit, int size);

  /** Whether the check is a stabilizer on this qudit alone. */
  abstract boolean isFrozen(Check check, boolean isX, int qudit);

  /** The sides on which this kind of code has words. */
  abstract List<Side> sides();

  /** How it is known that the side has no nonzero word below this weight. */
  Outcome noWordBelow(Side side, int weight) {
    return weight <= 1 ? Outcome.PROVED : Outcome.searched("no lighter word exists");
  }

  /** How it is known that a qudit that is not frozen has no recovery set below this size. */
  Outcome noRecoveryBelow(int size) {
    return size == 0 ? Outcome.PROVED : Outcome.searched("no smaller recovery set exists");
  }

  /** Judges the witness that a classical code is a Reed-Solomon code, where there is one. */
  Outcome reedSolomon(Side side) {
    return Outcome.UNWITNESSED;
  }

  /** The qudits that the words act on, in rising order. */
  final IntStream support(Word... words) {
    IntStream all = IntStream.empty();
    for (Word word : words) {
      all = IntStream.concat(all, IntStream.of(word.positions()));
    }
    return all.map(position -> position % n).sorted().distinct();
  }

  /** The rank that the witness claims. It means something once {@link #rank} has accepted it. */
  final int claimedRank(String name) {
    Rank witness = witnesses.ranks().get(name);
    return witness == null ? 0 : witness.r().rows();
  }

  /** Judges the rank witness of a matrix that is given. */
  final Outcome rank(String name, Supplier<int[][]> matrix, int columns) {
    return rank(name, witness -> isRank(matrix.get(), columns, witness));
  }

  /** Judges the rank witness of a product, which must have this size and pass this check. */
  final Outcome productRank(String name, int rows, int columns, Predicate<int[][]> isProduct) {
    return rank(
        name,
        witness -> {
          Matrix m = witness.m();
          if (m == null || m.rows() != rows || m.columns() != columns) {
            return false;
          }
          int[][] entries = m.toArray();
          return isProduct.test(entries) && isRank(entries, columns, witness);
        });
  }

  private Outcome rank(String name, Predicate<Rank> check) {
    Rank witness = witnesses.ranks().get(name);
    return witness == null
        ? Outcome.UNWITNESSED
        : ranks.computeIfAbsent(
            name, key -> Outcome.unless(check.test(witness), "the rank witness " + key + " fails"));
  }

  private boolean isRank(int[][] m, int columns, Rank witness) {
    int[][] t = witness.t().toArray();
    if (witness.r().columns() != columns
        || witness.u().columns() != witness.r().rows()
        || witness.t().columns() != m.length
        || !RankFactorization.isRankCertificate(
            arithmetic,
            m,
            columns,
            witness.u().toArray(),
            witness.r().toArray(),
            toArray(witness.pivots()),
            t)) {
      return false;
    }
    // R = T M says nothing of the entries of T that meet a zero row, so they are pinned to zero.
    return IntStream.range(0, m.length)
        .allMatch(i -> Vectors.weight(m[i]) > 0 || Matrices.isZeroColumn(t, i));
  }

  static int[] toArray(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
