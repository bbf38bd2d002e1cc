package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.Grs;
import org.eaqlrc.analysis.Witnesses.LightWord;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.jspecify.annotations.Nullable;

/**
 * Reads the witnesses of a certificate. It ensures the sizes and ranges that core's checkers
 * require, and refuses a witness that no claim would put before them.
 */
final class WitnessDecoder {
  /** A matrix with no rows can declare any width, and words of that length are then allocated. */
  private static final int MAX_COLUMNS = 1_000_000;

  private final GaloisField field;
  private final int columns;
  private final int rowsX;
  private final int rowsZ;
  private final boolean css;
  private final List<Side> sides;

  WitnessDecoder(List<Matrix> matrices) {
    field = matrices.get(0).field();
    columns = matrices.get(0).columns();
    rowsX = matrices.get(0).rows();
    rowsZ = matrices.get(matrices.size() - 1).rows();
    css = matrices.size() == 2;
    sides = css ? List.of(Side.CX, Side.CZ) : List.of(Side.NORMALIZER);
  }

  static Matrix matrix(Node node, GaloisField field) {
    int columns = node.withKeys("columns", "rows").get("columns").integer();
    if (columns < 0 || columns > MAX_COLUMNS) {
      throw node.error("columns must be from 0 to " + MAX_COLUMNS + ", not " + columns);
    }
    int[][] rows =
        node.get("rows").items().stream()
            .map(row -> row.integers(columns, 0, field.order() - 1))
            .toArray(int[][]::new);
    return Matrix.of(field, columns, rows);
  }

  Witnesses decode(Node node, Values claims, Values upperBounds) {
    node.withKeys("ranks", "words", "recoveries", "reedSolomon");
    List<Quantity> weighed =
        Stream.of(Quantity.D_X, Quantity.D_Z, Quantity.DELTA, Quantity.PURE)
            .filter(q -> claims.get(q) != null || upperBounds.has(q))
            .toList();
    boolean hasSets = claims.has(Quantity.RECOVERY_SETS) || upperBounds.has(Quantity.RECOVERY_SETS);
    return new Witnesses(
        ranks(node.get("ranks")),
        words(node.get("words"), weighed),
        recoveries(node.get("recoveries"), !hasSets ? 0 : css ? columns : columns / 2),
        reedSolomon(node.get("reedSolomon")));
  }

  private Map<String, Rank> ranks(Node node) {
    List<String> names =
        css
            ? List.of(Witnesses.HX, Witnesses.HZ, Witnesses.DEFECT, Witnesses.STACK)
            : List.of(Witnesses.GENERATORS, Witnesses.GRAM);
    node.withKeys(names);
    Map<String, Rank> ranks = new LinkedHashMap<>();
    for (String name : names) {
      Node rank = node.get(name);
      boolean product = name.equals(Witnesses.DEFECT) || name.equals(Witnesses.GRAM);
      rank.withKeys(
          product ? List.of("m", "u", "r", "pivots", "t") : List.of("u", "r", "pivots", "t"));
      Matrix r = matrix(rank.get("r"), field);
      int[] pivots = rank.get("pivots").integers(r.rows(), 1, r.columns());
      ranks.put(
          name,
          new Rank(
              product ? matrix(rank.get("m"), field) : null,
              matrix(rank.get("u"), field),
              r,
              Arrays.stream(pivots).mapToObj(j -> j - 1).toList(),
              matrix(rank.get("t"), field)));
    }
    return ranks;
  }

  private Map<Quantity, LightWord> words(Node node, List<Quantity> allowed) {
    node.withKeys(allowed.stream().map(Quantity::key).toList());
    Map<Quantity, LightWord> words = new EnumMap<>(Quantity.class);
    for (Quantity quantity : allowed) {
      // Only an impure general code has a word for its purity.
      if (quantity != Quantity.PURE || node.has(quantity.key())) {
        words.put(quantity, lightWord(node.get(quantity.key())));
      }
    }
    return words;
  }

  private List<Recovery> recoveries(Node node, int count) {
    List<Node> items = node.items();
    if (items.size() != count) {
      throw node.error("expected " + count + " entries, not " + items.size());
    }
    return items.stream().map(this::recovery).toList();
  }

  private Recovery recovery(Node node) {
    if (node.has("logical")) {
      return new Recovery(null, null, lightWord(node.withKeys("logical").get("logical")));
    }
    node.withKeys("x", "z");
    return new Recovery(check(node, "x", rowsX), check(node, "z", rowsZ), null);
  }

  private @Nullable Check check(Node parent, String key, int rows) {
    if (!parent.has(key)) {
      return null;
    }
    Node node = parent.get(key).withKeys("word", "coefficients");
    return new Check(word(node.get("word"), columns), word(node.get("coefficients"), rows));
  }

  private LightWord lightWord(Node node) {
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
    int count = node.withKeys("positions", "values").get("positions").integers().length;
    int[] positions = node.get("positions").integers(count, 1, length);
    for (int k = 1; k < count; k++) {
      if (positions[k - 1] >= positions[k]) {
        throw node.error("the positions must rise");
      }
    }
    return new Word(
        length,
        Arrays.stream(positions).map(j -> j - 1).toArray(),
        node.get("values").integers(count, 1, field.order() - 1));
  }

  private Map<Side, Grs> reedSolomon(Node node) {
    node.withKeys(css ? sides.stream().map(Side::name).toList() : List.of());
    Map<Side, Grs> codes = new EnumMap<>(Side.class);
    for (Side side : sides) {
      if (node.has(side.name())) {
        Node grs = node.get(side.name()).withKeys("points", "multipliers");
        int[] points = grs.get("points").integers(columns, 0, field.order());
        int[] multipliers = grs.get("multipliers").integers(columns, 1, field.order() - 1);
        codes.put(side, Grs.of(points, multipliers));
      }
    }
    return codes;
  }
}
