package org.eaqlrc.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.code.internal.Labels;

/** Labels such that row i of x has symplectic product 1 with row i of z, and all else commute. */
record SymplecticPairs(Matrix x, Matrix z) {
  /** Symplectic Gram-Schmidt, on labels whose matrix of products is invertible. */
  static SymplecticPairs of(Matrix labels) {
    FieldTables tables = FieldTables.of(labels.field());
    List<int[]> rest = new ArrayList<>(Arrays.asList(labels.toArray()));
    int[][] x = new int[labels.rows() / 2][];
    int[][] z = new int[x.length][];
    for (int k = 0; k < x.length; k++) {
      Halt.poll(labels.rows(), labels.columns());
      x[k] = rest.remove(0);
      int partner = 0;
      while (Labels.product(tables, x[k], rest.get(partner)) == 0) {
        partner++;
      }
      z[k] = rest.remove(partner);
      tables.scale(z[k], tables.inverse(Labels.product(tables, x[k], z[k])));
      for (int[] row : rest) {
        addMultiple(tables, row, Labels.product(tables, z[k], row), x[k]);
        addMultiple(tables, row, Labels.product(tables, row, x[k]), z[k]);
      }
    }
    return new SymplecticPairs(
        Matrix.of(labels.field(), labels.columns(), x),
        Matrix.of(labels.field(), labels.columns(), z));
  }

  private static void addMultiple(FieldTables tables, int[] row, int factor, int[] other) {
    if (factor != 0) {
      tables.addMultiple(row, factor, other, 0);
    }
  }
}
