package org.eaqlrc.analysis.internal.check;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Label;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Rank;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.core.FieldArithmetic;
import org.eaqlrc.core.Matrices;
import org.eaqlrc.core.SparseMatrix;
import org.eaqlrc.core.Symplectic;
import org.eaqlrc.search.internal.proof.Words;
import org.jspecify.annotations.Nullable;

/** Puts the witnesses about one kind of code before core. It runs no search. */
abstract class Judge {
  final FieldArithmetic arithmetic;
  final int n;
  final Claims claims;
  private final Lazy<Boolean> checksRanks;
  private final Lazy<Label> recoveries;
  private final Map<LightWord, Boolean> words = new HashMap<>();
  private final Map<Quantity, Label> ranks = new EnumMap<>(Quantity.class);

  Judge(Claims claims, double entries) {
    this.arithmetic = claims.field().arithmetic();
    this.n = claims.n();
    this.claims = claims;
    recoveries =
        new Lazy<>(() -> Halt.attempt(() -> recoveries(entries)).orElse(Label.UNWITNESSED));
    checksRanks = new Lazy<>(() -> Halt.attempt(() -> ranksFit(entries)).orElse(false));
  }

  /** The judge of these claims, which may have core visit so many entries. */
  static Judge of(Claims claims, double entries) {
    boolean sparse = isSparse(claims);
    if (claims.kind == Kind.CSS) {
      return sparse ? new SparseCssJudge(claims, entries) : new CssJudge(claims, entries);
    }
    return sparse
        ? new SparseStabilizerJudge(claims, entries)
        : new StabilizerJudge(claims, entries);
  }

  private static boolean isSparse(Claims claims) {
    return claims.matrices.stream().anyMatch(Sparsity::isSparse);
  }

  private boolean ranksFit(double entries) {
    Matrix last = claims.matrices.get(claims.matrices.size() - 1);
    double stored = isSparse(claims) ? last.weight() : (double) last.rows() * last.columns();
    double left = entries - claims.matrices.get(0).rows() * stored;
    for (Quantity quantity : claims.kind.quantities()) {
      Rank rank = claims.rank(quantity).orElse(null);
      left -= rank == null || left < 0 ? 0 : rank.operations(left);
    }
    return left >= 0;
  }

  /** Whether m, whose size fits, is the product whose rank gives c. */
  abstract boolean isProduct(Matrix m);

  /** Judges a claim that ranks settle: a dimension, c, kappa or the bound of Theorem 3. */
  abstract Label parameter(Quantity quantity, @Nullable Object claimed);

  /** The Hamming or symplectic weight. */
  abstract int weight(Word word);

  /** Whether the word lies on its side with this weight and, with a partner, is no stabilizer. */
  abstract boolean isWord(LightWord word, int weight);

  /** Whether the checks are stabilizers that recover the qudit from so many others. */
  abstract boolean isRecovery(Check x, Check z, int qudit, int size);

  /** Whether the check is a stabilizer on this qudit alone. */
  abstract boolean isFrozen(Check check, boolean isX, int qudit);

  /** A multiple of a witness is one too, so its first entry is pinned to 1. */
  final boolean isWord(LightWord light) {
    int[] values = light.word().values();
    return words.computeIfAbsent(
        light, key -> values.length > 0 && values[0] == 1 && isWord(light, weight(light.word())));
  }

  /** Judges that each recovery set is one, unless that would take too long. */
  final Label recoveries() {
    return recoveries.get();
  }

  private Label recoveries(double entries) {
    List<Helpers> sets = claims.get(Quantity.RECOVERY_SETS, Sets.class).orElseThrow().each();
    if (sets.size() != n) {
      return Label.rejected("there are " + sets.size() + " sets for " + n + " qudits");
    }
    Matrix first = claims.matrices.get(0);
    double left = entries;
    for (int i = 0; i < n && left >= 0; i++) {
      Halt.poll(first.rows(), first.columns());
      left -= entries(sets.get(i).witness().get().x()) + entries(sets.get(i).witness().get().z());
    }
    for (int i = 0; i < n && left >= 0; i++) {
      Halt.poll(first.rows(), first.columns());
      if (!shows(sets.get(i), i)) {
        return Label.rejected("the witness of qudit " + (i + 1) + " does not show its set");
      }
    }
    return left >= 0 ? Label.PROVED : Label.UNWITNESSED;
  }

  private double entries(@Nullable Check check) {
    int rows = check == null ? 0 : check.coefficients().values().length;
    return 3.0 * rows * claims.matrices.get(0).columns();
  }

  /** Whether the witness shows that this set, or no set, recovers the qudit. */
  final boolean shows(Helpers set, int qudit) {
    Recovery recovery = set.witness().get();
    List<Integer> helpers = set.qudits();
    LightWord logical = recovery.logical();
    if (logical != null) {
      return helpers == null
          && logical.partner() != null
          && isWord(logical)
          && support(logical.word()).allMatch(j -> j == qudit);
    }
    Check x = recovery.x();
    Check z = recovery.z();
    if (helpers != null && x != null && z != null) {
      return isRecovery(x, z, qudit, helpers.size())
          && helpers.equals(support(x.word(), z.word()).filter(j -> j != qudit).boxed().toList());
    }
    Check only = x == null ? z : x;
    return List.of().equals(helpers) && only != null && isFrozen(only, x != null, qudit);
  }

  /** The words of the side whose weight a distance bounds: the logical ones, or all but zero. */
  abstract Words words(Side side, boolean logical);

  /** Whether it takes no search to see that the side has no nonzero word below this weight. */
  boolean hasNoWordBelow(Side side, int weight) {
    return false;
  }

  /**
   * Whether the labels are combinations of the generators and, if central, commute with them all.
   */
  final boolean areStabilizers(Matrix labels, boolean central) {
    StabilizerCode code = claims.stabilizerCode();
    int[][] generators = code.generators().toArray();
    int[][] a = Labels.xPart(code.generators()).toArray();
    int[][] b = Labels.zPart(code.generators()).toArray();
    return Stream.of(labels.toArray())
        .allMatch(
            label ->
                code.span()
                        .coefficientsOf(label)
                        .filter(y -> Matrices.isCombination(arithmetic, y, generators, label))
                        .isPresent()
                    && (!central
                        || Symplectic.commutesWithAll(arithmetic, a, b, x(label), z(label))));
  }

  final int[] x(int[] label) {
    return Arrays.copyOf(label, n);
  }

  final int[] z(int[] label) {
    return Arrays.copyOfRange(label, n, 2 * n);
  }

  /** A word that refutes a claim, with positions counted from 1. */
  final String describe(LightWord light, boolean logical) {
    Word word = light.word();
    String where =
        light.side() == Side.NORMALIZER ? "the label (a|b)" : "the word of " + light.side();
    return "%s with entries %s at %s is %s of weight %d"
        .formatted(
            where,
            Arrays.toString(word.values()).replace(" ", ""),
            describe(Arrays.stream(word.positions()).boxed().toList()),
            logical ? "a logical operator" : "one",
            weight(word));
  }

  static String describe(List<Integer> set) {
    return set.stream()
        .map(j -> Integer.toString(j + 1))
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** The qudits that the words act on, in rising order. */
  private IntStream support(Word... words) {
    return Stream.of(words)
        .flatMapToInt(word -> IntStream.of(word.positions()))
        .map(position -> position % n)
        .sorted()
        .distinct();
  }

  /** The rank that the witness claims. It means something once {@link #rank} has accepted it. */
  final int claimedRank(Quantity name) {
    return factors(name).r().rows();
  }

  final Factors factors(Quantity name) {
    return claims.rank(name).orElseThrow().factors();
  }

  /** Judges the rank witness of a matrix that is given. */
  final Label rank(Quantity name, Matrix matrix) {
    return rank(name, witness -> Ranks.isShown(matrix, witness));
  }

  /** Judges the witness of c: a product of the first matrix with the last. */
  final Label productRank() {
    return rank(
        claims.kind.pairs(),
        witness ->
            witness.m() != null
                && witness.m().rows() == claims.matrices.get(0).rows()
                && witness.m().columns() == claims.matrices.get(claims.matrices.size() - 1).rows()
                && isProduct(witness.m())
                && Ranks.isShown(witness.m(), witness));
  }

  private Label rank(Quantity name, Predicate<Factors> check) {
    Label fails = Label.rejected("the rank witness " + claims.kind.ranks().get(name) + " fails");
    Supplier<Label> verdict = () -> check.test(factors(name)) ? Label.PROVED : fails;
    return checksRanks.get()
        ? ranks.computeIfAbsent(name, key -> Halt.attempt(verdict).orElse(Label.UNWITNESSED))
        : Label.UNWITNESSED;
  }

  /** A product with this factor is checked row by row, so that the time limit can end it. */
  static boolean everyRow(Matrix product, Matrix factor, IntPredicate isRight) {
    for (int i = 0; i < product.rows(); i++) {
      Halt.poll(factor.rows(), factor.columns());
      if (!isRight.test(i)) {
        return false;
      }
    }
    return true;
  }

  /** The coefficients of a check, as core's sparse checkers take them. */
  final SparseMatrix coefficients(Check check) {
    Word y = check.coefficients();
    return SparseMatrix.of(
        arithmetic, y.length(), new int[][] {y.positions()}, new int[][] {y.values()});
  }

  static int[] toArray(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
