package org.eaqlrc.search.internal.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * A code as (I | A) on an information set: row i is 1 at info[i], and A[i][c] at rest[c]. Only the
 * maker of a form may {@link #exchange} its positions, before other threads see it.
 *
 * <p>Weights count the n blocks. Block j is position j and, for width 2, position n + j.
 */
public final class Systematic {
  public final GaloisField field;
  public final FieldTables tables;
  public final int width;
  public final int n;
  public final int[] info;
  public final int[] rest;
  public final Redundancy redundancy;

  /** For a position of the information set its row; for any other the complement of its column. */
  public final int[] place;

  /** The number of blocks that meet the information set, or -1 until it is asked for. */
  private int groups = -1;

  private Systematic(GaloisField field, int width, int[] info, int[] rest, Redundancy redundancy) {
    this.field = field;
    this.tables = FieldTables.of(field);
    this.width = width;
    this.n = (info.length + rest.length) / width;
    this.info = info;
    this.rest = rest;
    this.redundancy = redundancy;
    place = new int[width * n];
    for (int i = 0; i < info.length; i++) {
      place[info[i]] = i;
    }
    for (int c = 0; c < rest.length; c++) {
      place[rest[c]] = ~c;
    }
  }

  public static Systematic of(LinearCode code) {
    return of(code, 1);
  }

  /** Reads the smaller of the generators of the code and its dual, so the larger is never made. */
  public static Systematic of(LinearCode code, int width) {
    boolean dual = 2 * code.dimension() >= code.length();
    Matrix generator = (dual ? code.dual() : code).generator();
    int[] ones = identityColumns(generator);
    int[] others = complement(ones, code.length());
    GaloisField field = code.field();
    int[] info = dual ? others : ones;
    int[] rest = dual ? ones : others;
    Redundancy a = Redundancy.zero(field, info.length, rest.length);
    Systematic form = new Systematic(field, width, info, rest, a);
    for (int i = 0; i < ones.length; i++) {
      form.fill(i, SparseWord.ofRow(generator, i, 1), dual);
    }
    return width == 1 ? form : form.preferring(Counting.range(form.n), new Meter(() -> false));
  }

  /**
   * Puts row i of the generator into row i of A, or, for the dual's, its negative into column i.
   */
  private void fill(int i, SparseWord row, boolean dual) {
    for (int k = 0; k < row.weight(); k++) {
      int at = place[row.support[k]];
      if (dual && at >= 0) {
        redundancy.set(at, i, tables.negate(row.values[k]));
      } else if (!dual && at < 0) {
        redundancy.set(i, ~at, row.values[k]);
      }
    }
  }

  /** For each row, the first column that is 1 there and zero elsewhere. */
  private static int[] identityColumns(Matrix generator) {
    int[] weights = new int[generator.columns()];
    int[] owners = new int[weights.length];
    for (int i = 0; i < generator.rows(); i++) {
      for (int j : generator.support(i)) {
        weights[j]++;
        owners[j] = i;
      }
    }
    int[] columns = new int[generator.rows()];
    for (int j = weights.length - 1; j >= 0; j--) {
      if (weights[j] == 1 && generator.get(owners[j], j) == 1) {
        columns[owners[j]] = j;
      }
    }
    return columns;
  }

  /** The positions below n that are not among these distinct ones, in rising order. */
  public static int[] complement(int[] positions, int n) {
    boolean[] taken = new boolean[n];
    for (int position : positions) {
      taken[position] = true;
    }
    int[] others = new int[n - positions.length];
    for (int j = 0, k = 0; j < n; j++) {
      if (!taken[j]) {
        others[k++] = j;
      }
    }
    return others;
  }

  public int dimension() {
    return info.length;
  }

  public int blockOf(int position) {
    return position < n ? position : position - n;
  }

  /** The positions of each of these blocks in turn. */
  public int[] positionsOf(int... blocks) {
    return width == 1
        ? blocks
        : Arrays.stream(blocks).flatMap(j -> IntStream.of(j, n + j)).toArray();
  }

  /** The blocks that meet the information set. The rows of each are a group. */
  public int[] infoBlocks() {
    return width == 1 ? info : Arrays.stream(info).map(this::blockOf).distinct().toArray();
  }

  /** The other blocks. */
  public int[] restBlocks() {
    return width == 1 ? rest : complement(infoBlocks(), n);
  }

  public int groups() {
    if (groups < 0) {
      groups = infoBlocks().length;
    }
    return groups;
  }

  /** The two rows of each group in turn; -1 for a second that is missing. */
  public int[] groupRows() {
    int[] blocks = infoBlocks();
    int[] rows = new int[2 * blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      int first = place[blocks[i]];
      int second = width == 1 ? -1 : place[n + blocks[i]];
      rows[2 * i] = first < 0 ? second : first;
      rows[2 * i + 1] = first < 0 ? -1 : Math.max(-1, second);
    }
    return rows;
  }

  public int rowWeight(int row) {
    return width == 1 ? 1 + redundancy.weight(row) : row(row).weight();
  }

  public int[] rowWeights() {
    int[] weights = new int[info.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = rowWeight(i);
    }
    return weights;
  }

  public SparseWord row(int row) {
    return requireNonNull(combine(new int[] {row}, new int[] {1}, 1, n));
  }

  /** The sum of nonzero multiples of so many distinct rows; null if heavier than the limit. */
  public @Nullable SparseWord combine(int[] rows, int[] factors, int count, int limit) {
    SparseWord tail = redundancy.combine(rows, factors, count, width * limit - count);
    if (tail == null) {
      return null;
    }
    int[] positions = new int[count + tail.weight()];
    int[] values = Arrays.copyOf(tail.values, positions.length);
    for (int k = 0; k < tail.weight(); k++) {
      positions[k] = rest[tail.support[k]];
    }
    for (int k = 0; k < count; k++) {
      positions[tail.weight() + k] = info[rows[k]];
      values[tail.weight() + k] = factors[k];
    }
    if (width == 1) {
      return SparseWord.scattered(n, positions, values);
    }
    int[] blocks = new int[n];
    for (int k = 0; k < positions.length; k++) {
      blocks[blockOf(positions[k])] |=
          positions[k] < n ? values[k] : SparseWord.block(0, values[k]);
    }
    SparseWord word = SparseWord.of(blocks);
    return word.weight() <= limit ? word : null;
  }

  /** The codeword that agrees with this word on the information set; null if too heavy. */
  public @Nullable SparseWord encode(SparseWord word, int limit) {
    int[] rows = new int[width * word.weight()];
    int[] factors = new int[rows.length];
    int count = 0;
    for (int half = 0; half < width; half++) {
      for (int k = 0; k < word.weight(); k++) {
        rows[count] = place[half * n + word.support[k]];
        factors[count] = SparseWord.entry(word.values[k], half);
        count += rows[count] >= 0 && factors[count] != 0 ? 1 : 0;
      }
    }
    return combine(rows, factors, count, limit);
  }

  public boolean contains(SparseWord word) {
    SparseWord codeword = encode(word, word.weight());
    return codeword != null && SparseWord.ORDER.compare(codeword, word) == 0;
  }

  /** A nonzero word of the code from outside, as entries, or else the complaint is thrown. */
  public SparseWord require(int[] entries, String complaint) {
    Require.that(
        entries.length == place.length && Arrays.stream(entries).allMatch(field::contains),
        complaint);
    SparseWord word = SparseWord.of(entries, width);
    Require.that(word.weight() > 0 && contains(word), complaint);
    return word;
  }

  /** A nonzero word that is zero outside the first so many of these positions, if there is one. */
  public @Nullable SparseWord wordWithin(int[] positions, int size) {
    List<SparseWord> words = wordsWithin(positions, size, 1);
    return words.isEmpty() ? null : words.get(0);
  }

  /** A basis of those words, or as much of one as is asked for. */
  public List<SparseWord> wordsWithin(int[] positions, int size, int most) {
    int[] rows = new int[size];
    boolean[] free = new boolean[rest.length];
    int count = 0;
    for (int k = 0; k < size; k++) {
      int at = place[positions[k]];
      if (at >= 0) {
        rows[count++] = at;
      } else {
        free[~at] = true;
      }
    }
    int[][] kernel = new int[count][count];
    for (int k = 0; k < count; k++) {
      kernel[k][k] = 1;
    }
    int left = count;
    int[] column = new int[count];
    for (int c = 0; c < rest.length && left > 0; c++) {
      int any = 0;
      for (int k = 0; k < count && !free[c]; k++) {
        column[k] = redundancy.get(rows[k], c);
        any |= column[k];
      }
      left = any == 0 ? left : annihilate(kernel, left, column);
    }
    List<SparseWord> words = new ArrayList<>();
    for (int i = 0; i < Math.min(left, most); i++) {
      SparseWord factors = SparseWord.of(kernel[i]);
      int[] used = Counting.at(rows, factors.support);
      words.add(requireNonNull(combine(used, factors.values, used.length, n)));
    }
    return words;
  }

  /** Cuts the span of the first so many vectors down to those orthogonal to the column. */
  private int annihilate(int[][] basis, int size, int[] column) {
    int pivot = -1;
    int scale = 0;
    for (int k = 0; k < size; k++) {
      int product = tables.dot(basis[k], column);
      if (product != 0 && pivot < 0) {
        pivot = k;
        scale = tables.negate(tables.inverse(product));
      } else if (product != 0) {
        tables.addMultiple(basis[k], tables.multiply(product, scale), basis[pivot], 0);
      }
    }
    if (pivot < 0) {
      return size;
    }
    basis[pivot] = basis[size - 1];
    return size - 1;
  }

  /** The same code on the information set that comes first in this order of all blocks. */
  public Systematic preferring(int[] blocks, Meter meter) {
    int[] order = positionsOf(blocks);
    Systematic form = new Systematic(field, width, info.clone(), rest.clone(), redundancy.copy());
    int[] rank = Counting.inverse(order);
    // Rows whose position is wanted last are given up first, which saves exchanges.
    int[] keys = new int[info.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = -rank[info[i]];
    }
    int[] unsettled = Counting.sortedBy(keys);
    int left = unsettled.length;
    for (int k = 0; k < order.length && left > 0; k++) {
      int at = form.place[order[k]];
      if (at >= 0) {
        left--;
        continue;
      }
      int i = 0;
      while (i < left && form.redundancy.get(unsettled[i], ~at) == 0) {
        i++;
      }
      meter.spend(i);
      if (i < left) {
        form.exchange(unsettled[i], ~at, meter);
        System.arraycopy(unsettled, i + 1, unsettled, i, --left - i);
      }
    }
    return form;
  }

  /** Brings the position of this column into the information set, for that of this row. */
  public void exchange(int row, int column, Meter meter) {
    meter.spend((long) (info.length * redundancy.rowCost()));
    redundancy.exchange(row, column);
    int leaving = info[row];
    info[row] = rest[column];
    rest[column] = leaving;
    place[info[row]] = row;
    place[leaving] = ~column;
    groups = -1;
  }

  /** The rows whose information position is in these blocks, on these blocks alone. */
  public Systematic restrictedTo(int[] blocks) {
    int[] positions = new int[width * blocks.length];
    Arrays.setAll(positions, k -> blocks[k % blocks.length] + k / blocks.length * n);
    int[] kept =
        Arrays.stream(Counting.range(positions.length))
            .filter(k -> place[positions[k]] >= 0)
            .toArray();
    int[] others = complement(kept, positions.length);
    Redundancy a = Redundancy.zero(field, kept.length, others.length);
    for (int i = 0; i < kept.length; i++) {
      for (int c = 0; c < others.length; c++) {
        a.set(i, c, redundancy.get(place[positions[kept[i]]], ~place[positions[others[c]]]));
      }
    }
    return new Systematic(field, width, kept, others, a);
  }

  /** The estimated time of {@link #preferring} a random order. */
  public double eliminationCost() {
    double exchanges = (double) info.length * rest.length / place.length;
    return Nanos.FORM
        + Nanos.FORM_POSITION * place.length
        + (exchanges + 2) * info.length * redundancy.rowCost();
  }

  /** The share of the blocks of A that are not zero. */
  public double density() {
    long weight = 0;
    for (int i = 0; i < info.length; i++) {
      weight += redundancy.weight(i);
    }
    double share = weight / Math.max(1, (double) info.length * rest.length);
    return width == 1 ? share : share * (2 - share);
  }
}
