package org.eaqlrc.search;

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
record LevelShape(int rows, int slack, int tabled, int zeroBlocks, int filterWords, double cost) {
  private static final double TABLE_BYTES = 72 << 20;
  private static final int MOST_ZERO_BLOCKS = 3;
  private static final int MOST_PASSES = 1 << 16;

  /** The cheapest shape for words up to the limit, where A has this share of nonzero entries. */
  static LevelShape best(Systematic code, double density, int rows, int limit) {
    int k = code.dimension();
    int r = code.rest.length;
    int slack = limit - rows;
    if (rows == 1) {
      return new LevelShape(1, slack, 0, 0, 1, 100 + k * (20 + code.redundancy.rowCost() / 2));
    }
    double q = code.field.order();
    double zero = Chances.zeroEntry(q, density, rows);
    double words = Counting.choose(k, rows) * Counting.power(q - 1, rows - 1);
    Lanes lanes = Lanes.of(code.field);
    LevelShape best = new LevelShape(rows, slack, 0, 0, 1, Sweep.NEVER);
    for (int z = 0; z <= MOST_ZERO_BLOCKS && (z == 0 || slack + z <= r); z++) {
      double passes = Counting.choose(slack + z, z);
      int keyColumns = z == 0 ? 0 : r / (slack + z) * z;
      double matches = z == 0 ? 1 : Counting.power(Chances.zeroBlock(zero, r, slack + z), z);
      double rebuild = 100 + rows * code.redundancy.rowCost();
      int filter = 1;
      double compare = compareCost(lanes, 1, r, keyColumns, slack, zero, rebuild);
      for (int f = 2; (f - f / 3 - 1) * lanes.count < r && f < compare; f += (f + 1) / 2) {
        double wider = compareCost(lanes, f, r, keyColumns, slack, zero, rebuild);
        filter = wider < compare ? f : filter;
        compare = Math.min(compare, wider);
      }
      double packing = 3.0 * k * lanes.degree * (keyColumns + Math.min(r, filter * lanes.count));
      for (int tabled = 0; tabled < rows && passes <= MOST_PASSES; tabled++) {
        LevelShape shape = new LevelShape(rows, slack, tabled, z, filter, 0);
        if (shape.bytes(code) > TABLE_BYTES) {
          break;
        }
        double scans = words * matches * (compare + (z == 0 ? 0 : 0.4));
        double cost =
            500 + passes * (packing + shape.tableCost(code) + shape.probeCost(code) + scans);
        if (cost < best.cost) {
          best = new LevelShape(rows, slack, tabled, z, filter, cost);
        }
      }
    }
    return best;
  }

  /** The time to compare two sums on so many longs, with the words that pass them in vain. */
  private static double compareCost(
      Lanes lanes, int longs, int r, int keyColumns, int slack, double zero, double rebuild) {
    double compare = (lanes.bits == 1 ? 0.4 : 0.7) * longs + (longs == 1 ? 0 : 1.5);
    if (longs * lanes.count >= r) {
      return compare;
    }
    int columns = Math.min(longs * lanes.count, r - keyColumns);
    return compare + rebuild * Chances.fewNonzero(zero, columns, slack);
  }

  int blocks() {
    return zeroBlocks == 0 ? 0 : slack + zeroBlocks;
  }

  int passes() {
    return (int) Math.round(Counting.choose(blocks(), zeroBlocks));
  }

  /** The number of sums in the table. */
  double entries(Systematic code) {
    return Counting.choose(code.dimension() - rows + tabled, tabled)
        * Counting.power(code.field.order() - 1, tabled);
  }

  double bytes(Systematic code) {
    return entries(code) * (8.0 * filterWords + (zeroBlocks == 0 ? 0 : 12));
  }

  double tableCost(Systematic code) {
    return entries(code) * (zeroBlocks == 0 ? 1 : 2) * accessCost(code);
  }

  private double probeCost(Systematic code) {
    int probed = rows - tabled;
    return Counting.choose(code.dimension() - tabled, probed)
        * Counting.power(code.field.order() - 1, probed - 1)
        * (accessCost(code) + 4);
  }

  /** The time to form one sum and reach its place in the table, which grows out of the caches. */
  private double accessCost(Systematic code) {
    double bytes = bytes(code);
    double misses = zeroBlocks == 0 || bytes < 1e6 ? 0 : bytes < 16e6 ? 6 : 20;
    return 5 + 1.5 * filterWords + misses;
  }
}
