package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.search.RecoverySet;
import org.jspecify.annotations.Nullable;

/** Turns results about an EA-CSS code into witnesses, by elimination. */
final class CssWitnesses {
  private final EaCssCode code;
  private final Lazy<RankCertificate> rowsX;
  private final Lazy<RankCertificate> rowsZ;
  private final Matrix stack;
  private final Lazy<Integer> stackRank;

  CssWitnesses(EaCssCode code) {
    this.code = code;
    boolean same = code.hx().equals(code.hz());
    rowsX = new Lazy<>(() -> code.hx().rankCertificate());
    rowsZ = same ? rowsX : new Lazy<>(() -> code.hz().rankCertificate());
    stack = code.hx().stack(code.hz());
    stackRank = new Lazy<>(same ? () -> code.n() - code.kX() : stack::rank);
  }

  int intersectionDimension() {
    return code.n() - stackRank.get();
  }

  boolean hasWordOfWeightOne() {
    return IntStream.range(0, code.n())
        .anyMatch(j -> isZeroColumn(code.hx(), j) || isZeroColumn(code.hz(), j));
  }

  Map<String, Rank> ranks(Allowance allowance) {
    double cost =
        Allowance.rankCost(code.hx(), code.n() - code.kX())
            + Allowance.rankCost(code.hz(), code.n() - code.kZ())
            + Allowance.rankCost(code.defect().matrix(), code.c())
            + (double) code.hx().rows() * code.hz().rows() * code.n()
            + Allowance.rankCost(stack, stackRank.get());
    Map<String, Rank> ranks = new LinkedHashMap<>();
    if (allowance.spend(cost)) {
      ranks.put(Witnesses.HX, Analyzer.rank(rowsX.get(), false));
      ranks.put(Witnesses.HZ, Analyzer.rank(rowsZ.get(), false));
      ranks.put(Witnesses.DEFECT, Analyzer.rank(code.defect(), true));
      ranks.put(Witnesses.STACK, Analyzer.rank(stack.rankCertificate(), false));
    }
    return ranks;
  }

  /** A logical operator's partner is a basis word of the other code, scaled to product 1. */
  LightWord word(Side side, int[] word, boolean logical) {
    if (!logical) {
      return new LightWord(side, Word.of(word), null);
    }
    Matrix others = (side == Side.CX ? code.codeZ() : code.codeX()).generator();
    int[] products = others.syndrome(word);
    int row = IntStream.range(0, products.length).filter(i -> products[i] != 0).min().orElseThrow();
    int[] partner = others.row(row);
    FieldTables.of(code.field()).scale(partner, code.field().inverse(products[row]));
    return new LightWord(side, Word.of(word), Word.of(partner));
  }

  Recovery recovery(RecoverySet set, Allowance allowance) {
    return new Recovery(
        check(rowsX, set.wordX(), allowance), check(rowsZ, set.wordZ(), allowance), null);
  }

  /** The witness that a qudit has no recovery set. */
  Recovery lost(int qudit) {
    int[] unit = new int[code.n()];
    unit[qudit] = 1;
    Side side = isZeroColumn(code.hx(), qudit) ? Side.CX : Side.CZ;
    return new Recovery(null, null, word(side, unit, true));
  }

  private static @Nullable Check check(Lazy<RankCertificate> rows, int[] word, Allowance left) {
    return isZero(word) ? null : Analyzer.check(rows.get(), word, left);
  }

  private static boolean isZeroColumn(Matrix m, int j) {
    return IntStream.range(0, m.rows()).allMatch(i -> m.get(i, j) == 0);
  }

  private static boolean isZero(int[] word) {
    return Arrays.stream(word).allMatch(entry -> entry == 0);
  }
}
