package org.eaqlrc.search.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.core.Vectors;
import org.eaqlrc.search.internal.cost.Nanos;

/**
 * The shape of core's branching search, for estimating it and for cutting it into parts. A pattern
 * holds -1 where a position is free. The search takes the first check that the pattern fails, and
 * tries each nonzero value at each of its free positions in turn.
 */
final class Tree {
  static final int FREE = -1;

  /** How many values an estimate tries at a position. */
  private static final int VALUES = 3;

  private final Task task;
  private final FieldTables tables;
  private final Matrix rowsAndLogicals;
  private final int[][] rows;
  private final int[][] columns;

  /** The checks below this number prune: one position can mend so many of them at most. */
  private final int pruning;

  private final int mends;

  /**
   * A pattern, with the blocks and the first positions that it has used, and the checks that it
   * fails.
   */
  private static final class Node {
    final int[] pattern;
    final int[] syndrome;
    final int blocks;
    final int firsts;
    final int failed;

    Node(int[] pattern, int[] syndrome, int blocks, int firsts, int failed) {
      this.pattern = pattern;
      this.syndrome = syndrome;
      this.blocks = blocks;
      this.firsts = firsts;
      this.failed = failed;
    }
  }

  /** A child that is not made unless the sample takes it: so many nodes like it are in the tree. */
  private record Child(Node parent, int check, int position, int value, double count) {}

  Tree(Task task) {
    this.task = task;
    tables = FieldTables.of(task.checks.field());
    rows = supports(task.checks);
    rowsAndLogicals = task.checks.stack(task.logicals);
    columns = supports(rowsAndLogicals.transpose());
    pruning =
        (int)
            Stream.of(rows)
                .takeWhile(row -> row.length == 0 || row[row.length - 1] < task.n)
                .count();
    mends =
        Stream.of(columns)
            .mapToInt(column -> (int) Arrays.stream(column).filter(i -> i < pruning).count())
            .max()
            .orElse(0);
  }

  private static int[][] supports(Matrix m) {
    return IntStream.range(0, m.rows()).mapToObj(m::support).toArray(int[][]::new);
  }

  /** The position on which the search would branch first, or -1 where it would not branch. */
  int branch(int[] pattern) {
    int check = firstFailed(node(pattern));
    return check < 0
        ? -1
        : Arrays.stream(rows[check]).filter(j -> pattern[j] == FREE).findFirst().orElse(-1);
  }

  private Node node(int[] pattern) {
    int[] word = Arrays.stream(pattern).map(value -> Math.max(0, value)).toArray();
    int[] syndrome = rowsAndLogicals.syndrome(word);
    int blocks =
        (int)
            IntStream.range(0, word.length)
                .filter(j -> word[j] > 0)
                .map(j -> j % task.n)
                .distinct()
                .count();
    return new Node(
        pattern,
        syndrome,
        blocks,
        Vectors.weight(Arrays.copyOf(word, task.n)),
        (int) Arrays.stream(syndrome, 0, pruning).filter(s -> s != 0).count());
  }

  private int firstFailed(Node node) {
    for (int i = 0; i < rows.length; i++) {
      if (node.syndrome[i] != 0) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The expected time of the searches from these patterns, by following a sample depth by depth.
   */
  double nanos(List<int[]> patterns, int w, int size) {
    SplittableRandom random = new SplittableRandom(w);

    int taken = Math.min(size, patterns.size());
    List<Node> level =
        IntStream.range(0, taken)
            .mapToObj(k -> node(patterns.get((2 * k + 1) * patterns.size() / (2 * taken))))
            .toList();
    double each = (double) patterns.size() / Math.max(1, taken);
    double nanos = 0;
    while (!level.isEmpty() && nanos < Nanos.NEVER) {
      List<Child> children = new ArrayList<>();
      for (Node node : level) {
        nanos += each * expand(node, w, random, children);
      }
      int kept = Math.min(size, children.size());
      each *= children.stream().mapToDouble(Child::count).sum() / Math.max(1, kept);
      Collections.shuffle(children, new Random(random.nextLong()));
      level = children.stream().limit(kept).map(this::make).toList();
    }
    return nanos;
  }

  /** Adds the children that are not pruned at once, and returns the time of visiting them all. */
  private double expand(Node node, int w, SplittableRandom random, List<Child> children) {
    int check = firstFailed(node);
    int nonzero = task.checks.field().order() - 1;
    int values = Math.min(VALUES, nonzero);
    double nanos = 0;
    for (int position : check < 0 ? new int[0] : rows[check]) {
      int left = w - node.blocks - (isTouched(node, position) ? 0 : 1);
      for (int k = 0; k < values && left >= 0 && node.pattern[position] == FREE; k++) {
        int value = 1 + (values == nonzero ? k : random.nextInt(nonzero));
        double count = (double) nonzero / values;
        nanos += count * (Costs.NODE + Costs.EDGE * columns[position].length + Costs.SCAN * check);
        if (failedAfter(node, position, value)
            <= (long) mends * (w - firstsAfter(node, position))) {
          children.add(new Child(node, check, position, value, count));
        }
      }
    }
    return nanos;
  }

  private int firstsAfter(Node node, int position) {
    return node.firsts + (position < task.n ? 1 : 0);
  }

  private boolean isTouched(Node node, int position) {
    for (int j = position % task.n; j < node.pattern.length; j += task.n) {
      if (node.pattern[j] > 0) {
        return true;
      }
    }
    return false;
  }

  private int failedAfter(Node node, int position, int value) {
    int failed = node.failed;
    for (int check : columns[position]) {
      if (check < pruning) {
        failed +=
            Integer.signum(after(node, check, position, value))
                - Integer.signum(node.syndrome[check]);
      }
    }
    return failed;
  }

  private int after(Node node, int check, int position, int value) {
    return tables.add(
        node.syndrome[check], tables.multiply(rowsAndLogicals.get(check, position), value));
  }

  /** The earlier free positions of the check were tried before, so here they are zero. */
  private Node make(Child child) {
    Node parent = child.parent;
    int[] pattern = parent.pattern.clone();
    for (int j : rows[child.check]) {
      pattern[j] = j < child.position && pattern[j] == FREE ? 0 : pattern[j];
    }
    pattern[child.position] = child.value;
    int[] syndrome = parent.syndrome.clone();
    for (int check : columns[child.position]) {
      syndrome[check] = after(parent, check, child.position, child.value);
    }
    int blocks = parent.blocks + (isTouched(parent, child.position) ? 0 : 1);
    return new Node(
        pattern,
        syndrome,
        blocks,
        firstsAfter(parent, child.position),
        failedAfter(parent, child.position, child.value));
  }
}
