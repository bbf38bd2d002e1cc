package org.eaqlrc.analysis;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.jspecify.annotations.Nullable;

/** Puts a certificate in the shape of its JSON, where positions count from 1. */
final class CertificateEncoder {
  static final String FORMAT = "eaqlrc-certificate";

  private CertificateEncoder() {}

  static Map<String, @Nullable Object> encode(Certificate certificate) {
    List<Matrix> matrices = certificate.matrices;
    Map<String, @Nullable Object> json =
        object(
            "format", FORMAT,
            "version", Certificate.VERSION,
            "field", field(matrices.get(0).field()),
            "claims", certificate.claims.toMap(),
            "upperBounds", certificate.upperBounds.toMap());
    if (matrices.size() == 1) {
      json.put(Witnesses.GENERATORS, matrix(matrices.get(0)));
    } else {
      json.put(Witnesses.HX, matrix(matrices.get(0)));
      json.put(Witnesses.HZ, matrix(matrices.get(1)));
    }
    json.put("witnesses", witnesses(certificate.witnesses));
    return json;
  }

  static Object field(GaloisField field) {
    return object("q", field.order(), "modulus", field.modulus());
  }

  private static Object witnesses(Witnesses witnesses) {
    Map<String, Object> ranks = new LinkedHashMap<>();
    witnesses.ranks().forEach((name, rank) -> ranks.put(name, rank(rank)));
    Map<String, Object> words = new LinkedHashMap<>();
    witnesses.words().forEach((quantity, word) -> words.put(quantity.key(), lightWord(word)));
    Map<String, Object> reedSolomon = new LinkedHashMap<>();
    witnesses
        .reedSolomon()
        .forEach(
            (side, grs) ->
                reedSolomon.put(
                    side.name(), object("points", grs.points(), "multipliers", grs.multipliers())));
    return object(
        "words", words,
        "recoveries", witnesses.recoveries().stream().map(CertificateEncoder::recovery).toList(),
        "reedSolomon", reedSolomon,
        "ranks", ranks);
  }

  private static Object rank(Rank rank) {
    return object(
        "m", rank.m() == null ? null : matrix(rank.m()),
        "u", matrix(rank.u()),
        "r", matrix(rank.r()),
        "pivots", rank.pivots().stream().map(j -> j + 1).toList(),
        "t", matrix(rank.t()));
  }

  private static Object recovery(Recovery recovery) {
    return object(
        "x",
        check(recovery.x()),
        "z",
        check(recovery.z()),
        "logical",
        lightWord(recovery.logical()));
  }

  private static @Nullable Object check(@Nullable Check check) {
    return check == null
        ? null
        : object("word", word(check.word()), "coefficients", word(check.coefficients()));
  }

  private static @Nullable Object lightWord(@Nullable LightWord light) {
    return light == null
        ? null
        : object(
            "in",
            light.side().name(),
            "word",
            word(light.word()),
            "partner",
            word(light.partner()));
  }

  private static @Nullable Object word(@Nullable Word word) {
    return word == null
        ? null
        : object(
            "positions", Arrays.stream(word.positions()).map(j -> j + 1).toArray(),
            "values", word.values());
  }

  /** The rows are copied one at a time, as they are written. */
  static Object matrix(Matrix matrix) {
    List<int[]> rows =
        new AbstractList<>() {
          @Override
          public int[] get(int i) {
            return matrix.row(i);
          }

          @Override
          public int size() {
            return matrix.rows();
          }
        };
    return object("columns", matrix.columns(), "rows", rows);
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
