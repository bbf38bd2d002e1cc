package org.eaqlrc.search.internal.levels;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * One thread's work on a {@link Level}. Sums are formed with one packed addition each, rows in
 * falling order and coefficients in a Gray code. The table numbers its sums so that those of the
 * rows below i come first, which lets a probe stop at the first sum that overlaps its own rows.
 */
final class LevelWalk {
  private static final long HASH = 0x9E3779B97F4A7C15L;

  /** The lanes by which the distance of two longs of random sums often falls short of its mean. */
  private static final int SPREAD = 8;

  private final Systematic code;
  private final LevelShape shape;
  private final Meter meter;
  private final Consumer<SparseWord> sink;
  private final Lanes lanes;
  private final int q;

  /** The two rows of each group in turn; -1 for a second that is missing. */
  private final int[] groups;

  /** For each group, its nonzero combinations, and the steps that reach all of their directions. */
  private final int[] units;

  private final int[] leading;
  private final int width;
  private final int slack;
  private final int probed;
  private final boolean sorted;
  private final int chunks;
  private final int chunkDepth;

  /** The number of sums of h rows below row i is below[h][i]. */
  private final int[][] below;

  private final long[] sums;
  private final int[] rows;
  private final int[] steps;
  private final int[] used;
  private final int[] factors;
  private final long[] table;
  private final int[] numbers;
  private int[] starts = {};

  /**
   * The sums of the rows below i end in bucket b at ends[i buckets + b], so that a probe need not
   * read their numbers. It is empty for an unsorted table, and where the buckets are too many.
   */
  private int[] ends = {};

  private int buckets;
  private long[] basis = {};
  private long multiplier;
  private int shift;
  private int builtPass = -1;
  private Stage stage = Stage.COUNT;
  private int filled;
  private int skipped;

  private enum Stage {
    COUNT,
    FILL,
    PROBE
  }

  LevelWalk(Systematic code, LevelShape shape, int chunks, Meter meter, Consumer<SparseWord> sink) {
    this.code = code;
    this.shape = shape;
    this.chunks = chunks;
    this.meter = meter;
    this.sink = sink;
    lanes = Lanes.of(code.field, code.width);
    q = code.field.order();
    groups = code.groupRows();
    units = new int[code.groups()];
    leading = new int[units.length];
    for (int i = 0; i < units.length; i++) {
      units[i] = (groups[2 * i + 1] < 0 ? q : q * q) - 1;
      leading[i] = groups[2 * i + 1] < 0 ? 1 : 2 * q - 1;
    }
    used = new int[2 * shape.rows()];
    factors = new int[used.length];
    width = 1 + shape.filterWords();
    slack = shape.slack();
    probed = shape.rows() - shape.tabled();
    sorted = shape.zeroBlocks() > 0;
    int depth = 0;
    while (depth < probed - 2 && Counting.choose(units.length, depth + 1) < 4.0 * chunks) {
      depth++;
    }
    chunkDepth = depth;
    int top = units.length - probed;
    below = new int[shape.tabled() + 1][top + 1];
    Arrays.fill(below[0], 1);
    for (int h = 1; h < below.length; h++) {
      // Sums of h rows leave room for the tabled rows above them, and so stay within the table.
      for (int i = 0; i < top - shape.tabled() + h; i++) {
        below[h][i + 1] = below[h][i] + units[i] * below[h - 1][i];
      }
    }
    int entries = below[shape.tabled()][top];
    sums = new long[(shape.rows() + 1) * width];
    rows = new int[shape.rows()];
    steps = new int[shape.rows()];
    table = new long[entries * shape.filterWords()];
    numbers = new int[sorted ? entries : 0];
  }

  void run(int pass, int chunk) {
    if (pass != builtPass) {
      build(pass);
      builtPass = pass;
    }
    stage = Stage.PROBE;
    skipped = chunk;
    walk(0, probed, shape.tabled(), units.length);
  }

  /** A counting sort by bucket, which keeps the sums of each bucket in their order. */
  private void build(int pass) {
    PassRows packed = new PassRows(code, shape, pass, meter);
    basis = packed.words;
    if (sorted) {
      int keyBits = packed.keyLanes * lanes.bits;
      int tableBits = Integer.SIZE - Integer.numberOfLeadingZeros(numbers.length);
      int bits = Math.min(keyBits, tableBits);
      multiplier = keyBits <= tableBits ? 1L << -bits : HASH;
      shift = Long.SIZE - bits;
      starts = starts.length == (1 << bits) + 2 ? starts : new int[(1 << bits) + 2];
      Arrays.fill(starts, 0);
      tabulate(Stage.COUNT);
      for (int bucket = 2; bucket < starts.length; bucket++) {
        starts[bucket] += starts[bucket - 1];
      }
    }
    filled = 0;
    tabulate(Stage.FILL);
    if (sorted) {
      markEnds();
    }
  }

  private void markEnds() {
    int[] allowed = below[shape.tabled()];
    buckets = starts.length - 2;
    long marks = (long) buckets * allowed.length;
    int length = 2 * marks <= numbers.length ? (int) marks : 0;
    ends = ends.length == length ? ends : new int[length];
    for (int bucket = 0; bucket < buckets && length > 0; bucket++) {
      for (int row = 0, entry = starts[bucket]; row < allowed.length; row++) {
        while (entry < starts[bucket + 1] && numbers[entry] < allowed[row]) {
          entry++;
        }
        ends[row * buckets + bucket] = entry;
      }
    }
  }

  private void tabulate(Stage next) {
    stage = next;
    if (shape.tabled() == 0) {
      store(0, 0);
    } else {
      walk(0, shape.tabled(), 0, units.length - probed);
    }
  }

  /** Adds so many more rows to the sum at this depth, all from the floor and below the end. */
  private void walk(int depth, int left, int floor, int end) {
    // A word counts once for all its multiples, by taking its highest row with coefficient 1.
    // The directions of a group of two are step 1, and steps q to 2q - 1.
    boolean first = depth == 0 && stage == Stage.PROBE;
    int[] counts = first ? leading : units;
    boolean binary = left == 1 && lanes.order == 2 && width == 2;
    if (binary && stage != Stage.PROBE) {
      storeBinary((depth + 1) * width, floor, end);
      return;
    } else if (binary) {
      probeBinary(depth, floor, end);
      return;
    } else if (left == 1) {
      finish(depth, floor, end, counts);
      return;
    }
    int at = (depth + 1) * width;
    boolean chunked = depth == chunkDepth && stage == Stage.PROBE;
    for (int row = floor + left - 1; row < end; row++) {
      rows[depth] = row;
      int multiples = counts[row];
      for (int step = 1; step <= multiples; step++) {
        advance(at, row, step, 0);
        steps[depth] = step;
        if ((!first || step == 1 || step >= q) && (!chunked || isMine())) {
          walk(depth + 1, left - 1, floor, row);
        }
      }
      meter.spend(multiples);
    }
  }

  private boolean isMine() {
    boolean mine = skipped == 0;
    skipped = (mine ? chunks : skipped) - 1;
    return mine;
  }

  /** Takes the next step of the Gray code on the longs of a sum from this one on. */
  private void advance(int at, int row, int step, int first) {
    int from = step == 1 ? at - width : at;
    int added = (row * lanes.degree + lanes.digitAt[step]) * width;
    for (int w = first; w < width; w++) {
      sums[at + w] = lanes.add(sums[from + w], basis[added + w]);
    }
  }

  /** The last row of a sum. The key and the first long of the filter stay in registers. */
  private void finish(int depth, int floor, int end, int[] counts) {
    int at = (depth + 1) * width;
    for (int row = floor; row < end; row++) {
      long key = sums[at - width];
      long head = sums[at - width + 1];
      int allowed = stage == Stage.PROBE ? below[shape.tabled()][row] : 0;
      int multiples = counts[row];
      long work = 10L * multiples;
      for (int step = 1; step <= multiples; step++) {
        int added = (row * lanes.degree + lanes.digitAt[step]) * width;
        key = lanes.add(key, basis[added]);
        head = lanes.add(head, basis[added + 1]);
        sums[at + 1] = head;
        if (width > 2) {
          advance(at, row, step, 2);
        }
        int bucket = (int) ((key * multiplier) >>> shift);
        if (stage != Stage.PROBE) {
          store(bucket, at);
          continue;
        }
        int from = sorted ? starts[bucket] : 0;
        int to = endOf(bucket, row);
        work += (long) (to - from) * width;
        for (from = seek(head, at, from, to, allowed);
            from >= 0;
            from = seek(head, at, from + 1, to, allowed)) {
          rows[depth] = row;
          steps[depth] = step;
          rebuild(sorted ? numbers[from] : from);
        }
        if (work > 100_000) {
          meter.spend(work);
          work = 0;
        }
      }
      meter.spend(work);
    }
  }

  /** {@link #finish} for a binary table with a filter of one long. */
  private void storeBinary(int at, int floor, int end) {
    for (int row = floor; row < end; row++) {
      sums[at + 1] = sums[at - 1] ^ basis[2 * row + 1];
      store((int) (((sums[at - 2] ^ basis[2 * row]) * multiplier) >>> shift), at);
    }
    meter.spend(10L * (end - floor));
  }

  /** {@link #finish} for the probes of such a table. */
  private void probeBinary(int depth, int floor, int end) {
    long key = sums[2 * depth];
    long head = sums[2 * depth + 1];
    int[] allowed = below[shape.tabled()];
    for (int row = floor; row < end; row++) {
      int bucket = (int) (((key ^ basis[2 * row]) * multiplier) >>> shift);
      int from = sorted ? starts[bucket] : 0;
      int to = endOf(bucket, row);
      long sum = head ^ basis[2 * row + 1];
      meter.spend(10 + 2L * (to - from));
      while ((from = seekBits(sum, from, to, allowed[row])) < to) {
        rows[depth] = row;
        steps[depth] = 1;
        rebuild(sorted ? numbers[from] : from);
        from++;
      }
    }
  }

  /** The next allowed entry within the slack of the sum, in bits, or else the end. */
  private int seekBits(long sum, int from, int to, int allowed) {
    boolean exact = hasExactEnds();
    for (int entry = from; entry < to && (exact || numbers[entry] < allowed); entry++) {
      if (Long.bitCount(sum ^ table[entry]) <= slack) {
        return entry;
      }
    }
    return to;
  }

  /** Whether {@link #endOf} leaves out every sum that is not below the row. */
  private boolean hasExactEnds() {
    return !sorted || ends.length > 0;
  }

  /** Where a probe whose lowest row is this one stops in its bucket, at the latest. */
  private int endOf(int bucket, int row) {
    if (!sorted) {
      return below[shape.tabled()][row];
    }
    return ends.length > 0 ? ends[row * buckets + bucket] : starts[bucket + 1];
  }

  private void store(int bucket, int at) {
    if (stage == Stage.COUNT) {
      starts[bucket + 2]++;
      return;
    }
    int entry = filled++;
    if (sorted) {
      int number = entry;
      entry = starts[bucket + 1]++;
      numbers[entry] = number;
    }
    if (width == 2) {
      table[entry] = sums[at + 1];
    } else {
      System.arraycopy(sums, at + 1, table, entry * (width - 1), width - 1);
    }
  }

  /** The next allowed entry that is within the slack of the sum on the filter, or -1. */
  private int seek(long head, int at, int from, int to, int allowed) {
    if (width > 2) {
      return seekWide(at, from, to, allowed);
    }
    if (hasExactEnds()) {
      return seekPlain(head, from, to);
    }
    for (int entry = from; entry < to && numbers[entry] < allowed; entry++) {
      if (lanes.distance(head, table[entry]) <= slack) {
        return entry;
      }
    }
    return -1;
  }

  private int seekPlain(long head, int from, int to) {
    for (int entry = from; entry < to; entry++) {
      if (lanes.distance(head, table[entry]) <= slack) {
        return entry;
      }
    }
    return -1;
  }

  private int seekWide(int at, int from, int to, int allowed) {
    long first = sums[at + 1];
    long second = sums[at + 2];
    int longs = width - 1;
    // Two longs differ in half their lanes or more. Near that, the test would be mispredicted.
    int hopeless = slack < lanes.count - SPREAD ? slack : Integer.MAX_VALUE;
    boolean exact = hasExactEnds();
    for (int entry = from; entry < to && (exact || numbers[entry] < allowed); entry++) {
      int base = entry * longs;
      int distance = lanes.distance(first, table[base]) + lanes.distance(second, table[base + 1]);
      for (int w = 2; w < longs && distance <= hopeless; w++) {
        distance += lanes.distance(sums[at + 1 + w], table[base + w]);
      }
      if (distance <= slack) {
        return entry;
      }
    }
    return -1;
  }

  /** Builds the probe's sum minus the tabled sum with this number, and offers it if it is light. */
  private void rebuild(int number) {
    int count = 0;
    for (int k = 0; k < probed; k++) {
      count = take(count, rows[k], lanes.elementAt[steps[k]], false);
    }
    int rest = number;
    int row = rows[probed - 1];
    for (int h = shape.tabled(); h > 0; h--) {
      do {
        row--;
      } while (below[h][row] > rest);
      rest -= below[h][row];
      count = take(count, row, lanes.elementAt[1 + rest / below[h - 1][row]], true);
      rest %= below[h - 1][row];
    }

    meter.spend((long) (Nanos.BUILD_WORD + rows.length * code.redundancy.rowCost()));
    SparseWord word = code.combine(used, factors, count, rows.length + slack);
    if (word != null) {
      sink.accept(word);
    }
  }

  /** Notes the rows and factors of this element of a group, after so many; returns their number. */
  private int take(int count, int group, int element, boolean negated) {
    int second = element < q ? 0 : element / q;
    int first = element - q * second;
    used[count] = groups[2 * group];
    factors[count] = negated ? code.tables.negate(first) : first;
    if (second == 0) {
      return count + 1;
    }
    int next = first == 0 ? count : count + 1;
    used[next] = groups[2 * group + 1];
    factors[next] = negated ? code.tables.negate(second) : second;
    return next + 1;
  }
}
