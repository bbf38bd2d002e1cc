package org.eaqlrc.search.internal.levels;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * The light words that combine exactly so many groups of rows of a systematic generator. A group is
 * the rows of one block, and below a "row" is any nonzero combination of a group. Each is the
 * difference of a tabled sum of its lowest rows and a sum of the others.
 *
 * <p>If such a word has weight at most s outside the information set, then of s + z blocks of those
 * positions some z are zero. A pass for each choice of z blocks sorts the table by them, and so
 * compares only sums that agree there. With z = 0 this is plain enumeration.
 */
public final class Level implements Job {
  private static final int MOST_CHUNKS = 1 << 16;
  private static final int TABLES_IN_CHUNK = 8;

  private final Systematic code;
  private final LevelShape shape;
  private final int passes;
  private final int chunks;

  public Level(Systematic code, LevelShape shape, double unitCost) {
    this.code = code;
    this.shape = shape;
    passes = shape.passes();
    // Each thread builds the table of a pass for itself, so a chunk should outweigh that.
    double wanted = shape.cost() / passes / (unitCost + TABLES_IN_CHUNK * shape.tableCost(code));
    double most = Counting.choose(code.groups(), Math.min(3, shape.rows() - shape.tabled() - 1));
    chunks = (int) Math.max(1, Math.min(MOST_CHUNKS, Math.min(wanted, most)));
  }

  @Override
  public long units() {
    return shape.rows() > code.groups() ? 0 : (long) passes * chunks;
  }

  @Override
  public double size() {
    return shape.cost();
  }

  @Override
  public long bytes() {
    return (long) shape.bytes(code);
  }

  @Override
  public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
    if (shape.rows() == 1 && LevelShape.takesRowsAlone(code)) {
      return unit -> offerRows(meter, sink);
    }
    LevelWalk walk = new LevelWalk(code, shape, chunks, meter, sink);
    return unit -> walk.run((int) (unit / chunks), (int) (unit % chunks));
  }

  private void offerRows(Meter meter, Consumer<SparseWord> sink) {
    int[] weights = code.rowWeights();
    meter.spend((long) shape.cost());
    for (int row : Counting.sortedBy(weights)) {
      if (weights[row] <= 1 + shape.slack()) {
        sink.accept(code.row(row));
      }
    }
  }
}
