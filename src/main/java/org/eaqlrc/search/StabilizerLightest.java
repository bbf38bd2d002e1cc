package org.eaqlrc.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;

/** The goal of a distance search: the lightest logical operator and the lightest label of all. */
final class StabilizerLightest implements StabilizerGoal {
  private final FieldTables tables;
  private final int[][] logicals;
  private int[] logical;
  private int[] lightest;
  private int logicalWeight;
  private int lightestWeight;
  private int cleared;

  /** The goal for a code whose normalizer is not zero. */
  StabilizerLightest(StabilizerCode code) {
    tables = FieldTables.of(code.field());
    logicals = code.logicalX().stack(code.logicalZ()).toArray();
    logical = logicals.length == 0 ? code.normalizer().row(0) : logicals[0];
    lightest = logical;
    logicalWeight = Labels.weight(logical);
    lightestWeight = logicalWeight;
    offer(Arrays.asList(code.normalizer().toArray()));
  }

  /** The lightest label found that counts for delta. */
  int[] logical() {
    return logical;
  }

  /** The lightest nonzero label found. */
  int[] lightest() {
    return lightest;
  }

  int lightestWeight() {
    return lightestWeight;
  }

  Range delta() {
    return new Range(Math.min(cleared + 1, logicalWeight), logicalWeight);
  }

  Range minimumWeight() {
    return new Range(Math.min(cleared + 1, lightestWeight), lightestWeight);
  }

  @Override
  public int heaviest() {
    return logicalWeight - 1;
  }

  @Override
  public boolean wants(int[] label) {
    int weight = Labels.weight(label);
    return weight < lightestWeight || (weight < logicalWeight && counts(label));
  }

  /** Without logical qudits, every nonzero label counts for delta. */
  private boolean counts(int[] label) {
    return logicals.length == 0
        || Arrays.stream(logicals).anyMatch(other -> Labels.product(tables, label, other) != 0);
  }

  @Override
  public void offer(List<int[]> labels) {
    for (int[] label : labels) {
      int weight = Labels.weight(label);
      if (weight < lightestWeight) {
        lightest = label;
        lightestWeight = weight;
      }
      if (weight < logicalWeight && counts(label)) {
        logical = label;
        logicalWeight = weight;
      }
    }
  }

  @Override
  public boolean keep(List<int[]> labels, LongPredicate meter) {
    offer(labels);
    return true;
  }

  @Override
  public void clear(int weight) {
    cleared = weight;
  }

  @Override
  public boolean isDone() {
    return delta().isExact();
  }

  @Override
  public Progress progress(double fraction) {
    return new Progress("delta", delta().lower(), logicalWeight, fraction);
  }
}
