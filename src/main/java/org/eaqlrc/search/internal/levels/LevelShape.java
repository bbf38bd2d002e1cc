package org.eaqlrc.search.internal.levels;

import org.eaqlrc.search.internal.cost.Chances;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * How a {@link Level} meets the words that combine exactly so many rows, and what that costs.
 *
 * @param rows the weight on the information set
 * @param slack the greatest weight on the other positions
 * @param tabled how many of the rows come from the table; fewer than all
 * @param zeroBlocks how many blocks of the other positions each pass requires to be zero
 * @param filterWords how many longs of each sum are compared before the whole word is built
 * @param cost the estimated time, in nanoseconds
 */
public record LevelShape(
    int rows, int slack, int tabled, int zeroBlocks, int filterWords, double cost) {
  private static final double TABLE_BYTES = 72 << 20;
  private static final double SHARED_CACHE_BYTES = 16e6;
  private static final int MOST_ZERO_BLOCKS = 3;
  private static final int MOST_PASSES = 1 << 16;

  /** What a sorted table adds to each sum: its number, and the starts of up to two buckets. */
  private static final int SORTING_BYTES = 3 * Integer.BYTES;

  /** Whether level 1 just offers the rows. For blocks of two it is then no more than a guess. */
  static boolean takesRowsAlone(Systematic code) {
    return code.width == 1 || !Lanes.fit(code);
  }

  /** The cheapest shape for words up to the limit, where A has this share of nonzero entries. */
  public static LevelShape best(Systematic code, double density, int rows, int limit) {
    int k = code.groups();
    int r = code.n - k;
    int slack = limit - rows;
    if (rows == 1 && takesRowsAlone(code)) {
      double weighing = Nanos.WEIGH_ROW + code.redundancy.rowCost() / 2;
      return new LevelShape(1, slack, 0, 0, 1, Nanos.PLAN + k * weighing);
    }
    LevelShape best = new LevelShape(rows, slack, 0, 0, 1, Nanos.NEVER);
    if (!Lanes.fit(code)) {
      return best;
    }
    Lanes lanes = Lanes.of(code.field, code.width);
    double zero = Chances.zeroEntry(lanes.order, density, rows);
    double words = sums(code, k, rows);
    for (int z = 0; z <= MOST_ZERO_BLOCKS && (z == 0 || slack + z <= r); z++) {
      double passes = Counting.choose(slack + z, z);
      int keyColumns = z == 0 ? 0 : r / (slack + z) * z;
      double matches = z == 0 ? 1 : Counting.power(Chances.zeroBlock(zero, r, slack + z), z);
      double rebuild = Nanos.BUILD_WORD + rows * code.redundancy.rowCost();
      int filter = 1;
      double compare = compareCost(lanes, 1, r, keyColumns, slack, zero, rebuild);
      for (int longs = 2; mayBeCheaper(lanes, longs, r, compare); longs = halfAgain(longs)) {
        double wider = compareCost(lanes, longs, r, keyColumns, slack, zero, rebuild);
        filter = wider < compare ? longs : filter;
        compare = Math.min(compare, wider);
      }
      double packing =
          Nanos.PACK_ENTRY * k * lanes.degree * (keyColumns + Math.min(r, filter * lanes.count));
      double scans = words * matches * (compare + (z == 0 ? 0 : Nanos.BUCKET_ENTRY));
      for (int tabled = 0; tabled < rows && passes <= MOST_PASSES; tabled++) {
        LevelShape shape = new LevelShape(rows, slack, tabled, z, filter, 0);
        double entries = shape.entries(code);
        double access = shape.accessCost(entries);
        double table = packing + shape.tableCost(entries, access);
        // A table of more rows is larger and dearer, and saves on the probes alone.
        if (shape.bytes(entries) > TABLE_BYTES || passes * (table + scans) > best.cost) {
          break;
        }
        double probes = sums(code, k - tabled, rows - tabled) * (access + Nanos.PROBE);
        double cost = Nanos.LEVEL + passes * (table + probes + scans);
        if (cost < best.cost) {
          best = new LevelShape(rows, slack, tabled, z, filter, cost);
        }
      }
    }
    return best;
  }

  private static int halfAgain(int longs) {
    return longs + (longs + 1) / 2;
  }

  /**
   * Whether a filter of so many longs may beat one that takes this time. It cannot once the filter
   * before it covers all r columns, or once its longs alone, at about a nanosecond each, take more.
   */
  private static boolean mayBeCheaper(Lanes lanes, int longs, int r, double nanos) {
    int leastBefore = longs - longs / 3 - 1;
    return leastBefore * lanes.count < r && longs < nanos;
  }

  /** The time to compare two sums on so many longs, with the words that pass them in vain. */
  private static double compareCost(
      Lanes lanes, int longs, int r, int keyColumns, int slack, double zero, double rebuild) {
    double compare =
        (lanes.bits == 1 ? Nanos.COMPARE_BITS : Nanos.COMPARE_LANES) * longs
            + (longs == 1 ? 0 : Nanos.COMPARE_LOOP);
    if (longs * lanes.count >= r) {
      return compare;
    }
    int columns = Math.min(longs * lanes.count, r - keyColumns);
    return compare + rebuild * Chances.fewNonzero(zero, columns, slack);
  }

  /** The nonzero values of a block. */
  private static double values(Systematic code) {
    double q = code.field.order();
    return (code.width == 1 ? q : q * q) - 1;
  }

  /** The sums of so many of these groups, up to multiples. */
  private static double sums(Systematic code, int groups, int rows) {
    int directions = code.width == 1 ? 1 : code.field.order() + 1;
    return Counting.choose(groups, rows) * Counting.power(values(code), rows - 1) * directions;
  }

  int blocks() {
    return zeroBlocks == 0 ? 0 : slack + zeroBlocks;
  }

  int passes() {
    return (int) Math.round(Counting.choose(blocks(), zeroBlocks));
  }

  /** The number of sums in the table. */
  double entries(Systematic code) {
    return Counting.choose(code.groups() - rows + tabled, tabled)
        * Counting.power(values(code), tabled);
  }

  double bytes(Systematic code) {
    return bytes(entries(code));
  }

  private double bytes(double entries) {
    return entries * (Long.BYTES * filterWords + (zeroBlocks == 0 ? 0 : SORTING_BYTES));
  }

  double tableCost(Systematic code) {
    double entries = entries(code);
    return tableCost(entries, accessCost(entries));
  }

  private double tableCost(double entries, double access) {
    return entries * (zeroBlocks == 0 ? 1 : 2) * access;
  }

  /** The time to form one sum and reach its place in the table, which grows out of the caches. */
  private double accessCost(double entries) {
    double bytes = bytes(entries);
    double misses =
        zeroBlocks == 0 || bytes < Nanos.CORE_CACHE_BYTES
            ? 0
            : bytes < SHARED_CACHE_BYTES ? Nanos.NEAR_MISS : Nanos.FAR_MISS;
    return Nanos.SUM + Nanos.SUM_LONG * filterWords + misses;
  }
}
