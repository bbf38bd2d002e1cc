package org.eaqlrc.analysis.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Triangular;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Factors;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Witnesses.Check;
import org.eaqlrc.analysis.internal.claims.Witnesses.Grs;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Rank;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Witnesses.StoredRank;
import org.eaqlrc.analysis.internal.claims.Word;
import org.jspecify.annotations.Nullable;

/** Reads the witnesses of a certificate, and ensures the sizes and ranges that core requires. */
final class WitnessDecoder {
  /** A matrix with no rows can declare any width, and words of that length are then allocated. */
  private static final int MAX_COLUMNS = 1_000_000;

  private final Claims claims;
  private final GaloisField field;
  private final int columns;

  private final boolean sparse;

  /** Matrices may be given by their nonzero entries only if the version of the file has that. */
  WitnessDecoder(Claims claims, boolean sparse) {
    this.sparse = sparse;
    this.claims = claims;
    field = claims.field();
    columns = claims.matrices.get(0).columns();
  }

  static Matrix matrix(Node node, GaloisField field, boolean sparse) {
    boolean byNonzeros = sparse && node.has("positions");
    node.withKeys(
        byNonzeros ? List.of("columns", "positions", "values") : List.of("columns", "rows"));
    int columns = node.get("columns").integer();
    if (columns < 0 || columns > MAX_COLUMNS) {
      throw node.error("columns must be from 0 to " + MAX_COLUMNS + ", not " + columns);
    }
    if (byNonzeros) {
      List<Node> positions = node.get("positions").items();
      List<Node> values = node.get("values").items(positions.size());
      List<Word> words =
          IntStream.range(0, positions.size())
              .mapToObj(
                  i -> word(positions.get(i), positions.get(i), values.get(i), columns, field))
              .toList();
      return Matrix.ofNonzeros(
          field,
          columns,
          words.stream().map(Word::positions).toArray(int[][]::new),
          words.stream().map(Word::values).toArray(int[][]::new));
    }
    int[][] rows =
        node.get("rows").items().stream()
            .map(row -> row.integers(columns, 0, field.order() - 1))
            .toArray(int[][]::new);
    return Matrix.of(field, columns, rows);
  }

  /**
   * The rank witness that this quantity's claim holds, if it holds one. That of c is a product's.
   */
  @Nullable Rank rank(Node ranks, Quantity quantity) {
    String name = claims.kind.ranks().get(quantity);
    if (name == null) {
      return null;
    }
    boolean product = quantity == claims.kind.pairs();
    Node rank = ranks.get(name);
    boolean triangular = sparse && rank.has("lower");
    List<String> keys =
        triangular ? List.of("m", "lower", "upper") : List.of("m", "u", "r", "pivots", "t");
    rank.withKeys(keys.subList(product ? 0 : 1, keys.size()));
    Matrix m = product ? part(rank, "m") : null;
    if (triangular) {
      return new StoredRank(
          new Factors.Sparse(m, new Triangular(part(rank, "lower"), part(rank, "upper"))));
    }
    Matrix r = part(rank, "r");
    int[] pivots = rank.get("pivots").integers(r.rows(), 1, r.columns());
    return new StoredRank(
        new Factors.Echelon(
            m,
            part(rank, "u"),
            r,
            Arrays.stream(pivots).mapToObj(j -> j - 1).toList(),
            part(rank, "t")));
  }

  private Matrix part(Node rank, String key) {
    return matrix(rank.get(key), field, sparse);
  }

  Recovery recovery(Node node) {
    if (node.has("logical")) {
      return new Recovery(null, null, lightWord(node.withKeys("logical").get("logical")));
    }
    node.withKeys("x", "z");
    return new Recovery(check(node, "x", 0), check(node, "z", claims.matrices.size() - 1), null);
  }

  private @Nullable Check check(Node parent, String key, int matrix) {
    if (!parent.has(key)) {
      return null;
    }
    Node node = parent.get(key).withKeys("word", "coefficients");
    int rows = claims.matrices.get(matrix).rows();
    return new Check(word(node.get("word"), columns), word(node.get("coefficients"), rows));
  }

  LightWord lightWord(Node node) {
    List<Side> sides = claims.kind.sides();
    Node in = node.withKeys("in", "word", "partner").get("in");
    return new LightWord(
        sides.stream()
            .filter(side -> side.name().equals(in.value()))
            .findAny()
            .orElseThrow(() -> in.error("expected one of " + sides)),
        word(node.get("word"), columns),
        node.has("partner") ? word(node.get("partner"), columns) : null);
  }

  private Word word(Node node, int length) {
    node.withKeys("positions", "values");
    return word(node, node.get("positions"), node.get("values"), length, field);
  }

  private static Word word(Node node, Node places, Node values, int length, GaloisField field) {
    int count = places.integers().length;
    int[] positions = places.integers(count, 1, length);
    for (int k = 1; k < count; k++) {
      if (positions[k - 1] >= positions[k]) {
        throw node.error("the positions must rise");
      }
    }
    return new Word(
        length,
        Arrays.stream(positions).map(j -> j - 1).toArray(),
        values.integers(count, 1, field.order() - 1));
  }

  void reedSolomon(Node node) {
    node.withKeys(claims.kind == Kind.CSS ? List.of("CX", "CZ") : List.of());
    node.members().forEach((side, grs) -> claims.reedSolomon.put(Side.valueOf(side), grs(grs)));
  }

  private Grs grs(Node node) {
    int blocks =
        node.withKeys("points", "multipliers", "blocks").has("blocks")
            ? node.get("blocks").integer(2, columns)
            : 1;
    return new Grs(
        Arrays.stream(node.get("points").integers(columns, 0, field.order())).boxed().toList(),
        Arrays.stream(node.get("multipliers").integers(columns, 1, field.order() - 1))
            .boxed()
            .toList(),
        blocks);
  }
}
