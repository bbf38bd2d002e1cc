package org.eaqlrc.analysis.internal.json;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.Certificate;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claim;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.Grs;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.analysis.internal.claims.Word;
import org.jspecify.annotations.Nullable;

/** Puts a certificate in the shape of its JSON, where positions count from 1. */
public final class CertificateEncoder {
  static final String FORMAT = "eaqlrc-certificate";

  private CertificateEncoder() {}

  /** The certificate of these claims, with every witness. */
  public static Map<String, @Nullable Object> encode(Claims claims) {
    Map<String, @Nullable Object> exact = new LinkedHashMap<>();
    Map<String, @Nullable Object> bounds = new LinkedHashMap<>();
    Map<String, @Nullable Object> words = new LinkedHashMap<>();
    Map<String, @Nullable Object> ranks = new LinkedHashMap<>();
    for (Claim claim : claims.all()) {
      Quantity quantity = claim.quantity();
      Object value = claim.statement().json();
      if (claim.statement().isFinished() || value != null) {
        (claim.statement().isFinished() ? exact : bounds).put(quantity.key(), value);
      }
      claims.word(quantity).ifPresent(word -> words.put(quantity.key(), lightWord(word)));
      claims
          .rank(quantity)
          .ifPresent(r -> ranks.put(claims.kind.ranks().get(quantity), rank(r.factors())));
    }
    Map<String, Object> reedSolomon = new LinkedHashMap<>();
    claims.reedSolomon.forEach((side, grs) -> reedSolomon.put(side.name(), grs(grs)));
    List<Object> recoveries =
        claims.get(Quantity.RECOVERY_SETS, Sets.class).map(Sets::each).orElse(List.of()).stream()
            .map(set -> recovery(set.witness().get()))
            .toList();
    Map<String, @Nullable Object> json =
        object(
            "format",
            FORMAT,
            "version",
            Certificate.VERSION,
            "field",
            field(claims),
            "claims",
            exact,
            "upperBounds",
            bounds);
    json.putAll(code(claims));
    json.put(
        "witnesses",
        object(
            "words", words, "recoveries", recoveries, "reedSolomon", reedSolomon, "ranks", ranks));
    return json;
  }

  /** The field and the matrices. */
  public static Map<String, Object> code(Claims claims) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("field", field(claims)));
    for (int i = 0; i < claims.given.size(); i++) {
      json.put(claims.kind.matrices().get(i), matrix(claims.given.get(i)));
    }
    return json;
  }

  private static Object field(Claims claims) {
    GaloisField field = claims.given.get(0).field();
    return object("q", field.order(), "modulus", field.modulus());
  }

  private static Object grs(Grs grs) {
    Integer blocks = grs.blocks() > 1 ? grs.blocks() : null;
    return object("points", grs.points(), "multipliers", grs.multipliers(), "blocks", blocks);
  }

  private static Object rank(Factors witness) {
    Object m = witness.m() == null ? null : matrix(witness.m());
    if (witness instanceof Factors.Sparse sparse) {
      return object("m", m, "lower", sparse(sparse.factors().u()), "upper", sparse(sparse.r()));
    }
    Factors.Echelon rank = (Factors.Echelon) witness;
    return object(
        "m",
        m,
        "u",
        matrix(rank.u()),
        "r",
        matrix(rank.r()),
        "pivots",
        rank.pivots().stream().map(j -> j + 1).toList(),
        "t",
        matrix(rank.t()));
  }

  private static Object recovery(Recovery recovery) {
    return recovery.logical() == null
        ? object("x", check(recovery.x()), "z", check(recovery.z()))
        : object("logical", lightWord(recovery.logical()));
  }

  private static @Nullable Object check(@Nullable Check check) {
    return check == null
        ? null
        : object("word", word(check.word()), "coefficients", word(check.coefficients()));
  }

  private static @Nullable Object lightWord(@Nullable LightWord light) {
    if (light == null) {
      return null;
    }
    String side = light.side().name();
    return object("in", side, "word", word(light.word()), "partner", word(light.partner()));
  }

  private static @Nullable Object word(@Nullable Word word) {
    return word == null
        ? null
        : object(
            "positions", Arrays.stream(word.positions()).map(j -> j + 1).toArray(),
            "values", word.values());
  }

  private static Object matrix(Matrix matrix) {
    return Sparsity.isSparse(matrix)
        ? sparse(matrix)
        : object("columns", matrix.columns(), "rows", rows(matrix, matrix::row));
  }

  private static Object sparse(Matrix matrix) {
    return object(
        "columns", matrix.columns(),
        "positions", rows(matrix, i -> Arrays.stream(matrix.support(i)).map(j -> j + 1).toArray()),
        "values", rows(matrix, matrix::nonzeros));
  }

  /** The rows are made one at a time, as they are written. */
  private static List<int[]> rows(Matrix matrix, IntFunction<int[]> row) {
    return new AbstractList<>() {
      @Override
      public int[] get(int i) {
        return row.apply(i);
      }

      @Override
      public int size() {
        return matrix.rows();
      }
    };
  }

  /** An object of these keys and values in turn, without the keys whose value is null. */
  private static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        object.put(String.valueOf(pairs[i]), pairs[i + 1]);
      }
    }
    return object;
  }
}
