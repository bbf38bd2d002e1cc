package org.eaqlrc.search.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.SparseWord;
import org.jspecify.annotations.Nullable;

/**
 * The Tanner graph of some sparse checks of a code. They need not be all of its checks. Its
 * positions are letters: the ways in which a word can use a block. A block of one has one letter. A
 * block of two has one for each direction that some check does not see, and one for all the others.
 */
public final class SparseChecks {
  private static final int MOST_PER_POSITION = 64;

  /** The support of each check, lightest first. */
  public final int[][] rows;

  /** The checks through each position, lightest first. */
  public final int[][] columns;

  public final int columnWeight;
  public final int edges;
  public final boolean binary;

  /** Over GF(2), the syndromes that are a step or two from zero. */
  public final @Nullable ShortSyndromes shortSyndromes;

  /** Whether these checks alone define the code. */
  public final boolean complete;

  /** For each letter its block, and a value in its direction, or 0 for "all the others". */
  public final int[] blockOf;

  public final int[] valueOf;

  /** The first letter of each block, and then the number of letters. */
  public final int[] firstLetter;

  private SparseChecks(int[][] letters, List<int[]> supports, boolean binary, boolean complete) {
    firstLetter = firstLetters(letters);
    int n = firstLetter[letters.length];
    blockOf = new int[n];
    valueOf = new int[n];
    for (int block = 0; block < letters.length; block++) {
      Arrays.fill(blockOf, firstLetter[block], firstLetter[block + 1], block);
      System.arraycopy(letters[block], 0, valueOf, firstLetter[block], letters[block].length);
    }
    this.binary = binary;
    this.complete = complete;
    rows = supports.toArray(new int[0][]);
    shortSyndromes = binary && rows.length > 0 ? new ShortSyndromes(rows, n) : null;
    int[] degrees = new int[n];
    for (int[] row : rows) {
      for (int position : row) {
        degrees[position]++;
      }
    }
    columns = new int[n][];
    int most = 0;
    int sum = 0;
    for (int j = 0; j < n; j++) {
      columns[j] = new int[degrees[j]];
      most = Math.max(most, degrees[j]);
      sum += degrees[j];
    }
    columnWeight = most;
    edges = sum;

    for (int i = rows.length - 1; i >= 0; i--) {
      for (int position : rows[i]) {
        columns[position][--degrees[position]] = i;
      }
    }
  }

  public static SparseChecks none(int n) {
    return new SparseChecks(alike(n, 0), List.of(), false, false);
  }

  private static int[][] alike(int n, int... letters) {
    int[][] all = new int[n][];
    Arrays.fill(all, letters);
    return all;
  }

  private static int[] firstLetters(int[][] letters) {
    int[] first = new int[letters.length + 1];
    for (int block = 0; block < letters.length; block++) {
      first[block + 1] = first[block] + letters[block].length;
    }
    return first;
  }

  /** The sparse rows of a matrix whose kernel is the code. */
  public static SparseChecks ofKernel(Matrix checks, int width, Meter meter) {
    return select(checks, width, row -> true, true, meter);
  }

  /** The sparse rows of a matrix that are words of the dual code. */
  public static SparseChecks among(
      Matrix candidates, int width, Predicate<SparseWord> isCheck, Meter meter) {
    return select(candidates, width, isCheck, false, meter);
  }

  private static SparseChecks select(
      Matrix matrix, int width, Predicate<SparseWord> isCheck, boolean defining, Meter meter) {
    int n = matrix.columns() / width;
    boolean binary = matrix.field().order() == 2;
    List<SparseWord> rows = nonzeroRows(matrix, width, meter);
    List<SparseWord> kept = sparse(rows, n, binary, isCheck);
    FieldTables tables = FieldTables.of(matrix.field());
    int[][] letters =
        width == 1
            ? alike(n, 1)
            : binary
                ? alike(n, 1, SparseWord.block(0, 1), SparseWord.block(1, 1))
                : directions(tables, n, kept);
    int[] first = firstLetters(letters);
    List<int[]> supports = new ArrayList<>();
    for (SparseWord row : kept) {
      supports.add(width == 1 ? row.support : lettersSeen(tables, row, letters, first));
    }
    return new SparseChecks(letters, supports, binary, defining && kept.size() == rows.size());
  }

  /** The sparse rows of a matrix, lightest first. */
  public static List<SparseWord> sparseRows(Matrix matrix, int width, Meter meter) {
    return sparse(
        nonzeroRows(matrix, width, meter),
        matrix.columns() / width,
        matrix.field().order() == 2,
        row -> true);
  }

  private static List<SparseWord> nonzeroRows(Matrix matrix, int width, Meter meter) {
    List<SparseWord> rows = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      SparseWord row = SparseWord.ofRow(matrix, i, width);
      meter.spend((long) row.length * (1 + row.weight() / 8));
      if (row.weight() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static List<SparseWord> sparse(
      List<SparseWord> rows, int n, boolean binary, Predicate<SparseWord> wanted) {
    int heaviest = Math.max(4, binary ? n / 3 : n / 2);
    List<SparseWord> light = new ArrayList<>();
    for (int i : Counting.sortedBy(SparseWord.weights(rows))) {
      if (rows.get(i).weight() <= heaviest && wanted.test(rows.get(i))) {
        light.add(rows.get(i));
      }
    }
    // A few heavy rows would raise every column's weight, on which the pruning rests.
    int count = 0;
    long entries = 0;
    while (count < light.size()
        && light.get(count).weight() <= 8L * light.get(light.size() / 2).weight()
        && entries < (long) MOST_PER_POSITION * n) {
      entries += light.get(count++).weight();
    }
    return light.subList(0, count);
  }

  /** The direction in a block of two whose product with this value of a check is zero. */
  private static int unseenBy(FieldTables tables, int value) {
    return SparseWord.block(SparseWord.entry(value, 1), tables.negate(SparseWord.entry(value, 0)));
  }

  private static int[][] directions(FieldTables tables, int n, List<SparseWord> rows) {
    int[][] letters = alike(n, 0);
    for (SparseWord row : rows) {
      for (int k = 0; k < row.weight(); k++) {
        int[] known = letters[row.support[k]];
        int unseen = unseenBy(tables, row.values[k]);
        if (Arrays.stream(known).allMatch(letter -> sees(tables, unseen, letter))) {
          letters[row.support[k]] = Arrays.copyOf(known, known.length + 1);
          letters[row.support[k]][known.length] = unseen;
        }
      }
    }
    return letters;
  }

  private static boolean sees(FieldTables tables, int unseen, int letter) {
    return letter == 0 || SparseWord.areIndependent(tables, unseen, letter);
  }

  private static int[] lettersSeen(
      FieldTables tables, SparseWord row, int[][] letters, int[] first) {
    IntStream.Builder seen = IntStream.builder();
    for (int block : row.support) {
      for (int k = 0; k < letters[block].length; k++) {
        if (sees(tables, unseenBy(tables, row.get(block)), letters[block][k])) {
          seen.add(first[block] + k);
        }
      }
    }
    return seen.build().toArray();
  }

  /** The blocks and values of the first so many of these letters: over GF(2), their word. */
  public SparseWord wordOf(int[] letters, int size) {
    int[] first = Arrays.copyOf(letters, size);
    return SparseWord.scattered(
        firstLetter.length - 1, Counting.at(blockOf, first), Counting.at(valueOf, first));
  }

  /** The letters of each of these blocks in turn. */
  public int[] lettersOf(int[] blocks) {
    return blockOf.length + 1 == firstLetter.length
        ? blocks
        : Arrays.stream(blocks)
            .flatMap(block -> IntStream.range(firstLetter[block], firstLetter[block + 1]))
            .toArray();
  }

  public boolean isEmpty() {
    return rows.length == 0;
  }
}
