package org.eaqlrc.code.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.StabilizerCode;

/** Pauli labels (a|b): n entries for X, then n for Z. A matrix holds one in each row. */
public final class Labels {
  private Labels() {}

  /** The symplectic product a . b' - b . a' of u = (a|b) and v = (a'|b'). */
  public static int product(FieldTables tables, int[] u, int[] v) {
    int n = u.length / 2;
    int plus = 0;
    int minus = 0;
    for (int j = 0; j < n; j++) {
      plus = tables.add(plus, tables.multiply(u[j], v[n + j]));
      minus = tables.add(minus, tables.multiply(u[n + j], v[j]));
    }
    return tables.subtract(plus, minus);
  }

  /** Whether the label acts on this qudit. */
  public static boolean actsOn(int[] label, int qudit) {
    return label[qudit] != 0 || label[label.length / 2 + qudit] != 0;
  }

  /** The qudits on which the label acts, in rising order. */
  public static int[] support(int[] label) {
    return IntStream.range(0, label.length / 2).filter(j -> actsOn(label, j)).toArray();
  }

  /** The number of qudits on which the label acts. */
  public static int weight(int[] label) {
    int weight = 0;
    for (int j = 0; j < label.length / 2; j++) {
      weight += actsOn(label, j) ? 1 : 0;
    }
    return weight;
  }

  /** The point of the projective line through (x, z): z / x, or -1 where x is zero. */
  public static int direction(FieldTables tables, int x, int z) {
    return x == 0 ? -1 : tables.divide(z, x);
  }

  /** The A of (A|B). */
  public static Matrix xPart(Matrix labels) {
    return labels.selectColumns(IntStream.range(0, labels.columns() / 2).toArray());
  }

  /** The B of (A|B). */
  public static Matrix zPart(Matrix labels) {
    return labels.selectColumns(IntStream.range(labels.columns() / 2, labels.columns()).toArray());
  }

  /** The labels (HX|0), then (0|HZ). */
  public static Matrix css(Matrix hx, Matrix hz) {
    return hx.augment(Matrix.zero(hx.field(), hx.rows(), hx.columns()))
        .stack(Matrix.zero(hz.field(), hz.rows(), hz.columns()).augment(hz));
  }

  /** The matrix (-B|A), whose syndrome of v holds the symplectic product of each row with v. */
  public static Matrix checks(Matrix labels) {
    return zPart(labels).negate().augment(xPart(labels));
  }

  /** The symplectic product of each row of the left with each row of the right. */
  public static Matrix products(Matrix left, Matrix right) {
    return checks(left).multiply(right.transpose());
  }

  /** Labels that span the combinations of the generators that commute with them all. */
  public static Matrix centre(StabilizerCode code) {
    return code.commutation().matrix().kernel().multiply(code.generators());
  }

  /** The X and the Z column of each of these qudits in turn. */
  public static int[] columns(int n, int... qudits) {
    return Arrays.stream(qudits).flatMap(j -> IntStream.of(j, n + j)).toArray();
  }

  /** The labels on n qudits that have the part's entries in these columns, and zero elsewhere. */
  public static Matrix spread(Matrix part, int[] columns, int n) {
    int[][] rows = new int[part.rows()][2 * n];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < columns.length; k++) {
        rows[i][columns[k]] = part.get(i, k);
      }
    }
    return Matrix.of(part.field(), 2 * n, rows);
  }

  /**
   * A basis of the labels inside these qudits that commute with every row of the matrix, in reduced
   * echelon form for the qudits in the order given.
   */
  public static Matrix commutingWithin(Matrix labels, int... qudits) {
    int n = labels.columns() / 2;
    int[] columns = columns(n, qudits);
    return spread(forms(labels, qudits).kernel().echelonForm().matrix(), columns, n);
  }

  /** The symplectic products with these labels, as forms in the columns of the qudits. */
  public static Matrix forms(Matrix labels, int... qudits) {
    int[] columns = columns(labels.columns() / 2, qudits);
    FieldTables tables = FieldTables.of(labels.field());
    return Matrix.tabulate(
        labels.field(),
        labels.rows(),
        columns.length,
        (i, k) ->
            k % 2 == 0
                ? tables.negate(labels.get(i, columns[k + 1]))
                : labels.get(i, columns[k - 1]));
  }
}
