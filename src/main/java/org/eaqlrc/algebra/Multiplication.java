package org.eaqlrc.algebra;

import org.eaqlrc.algebra.internal.FieldTables;

/** Matrix products, as combinations of the right factor's rows, so that zeros cost nothing. */
final class Multiplication {
  private Multiplication() {}

  static Matrix product(Matrix a, Matrix b) {
    int n = b.columns();
    char[][] left = a.entries();
    char[][] product = new char[a.rows()][];
    if (a.field().order() == 2) {
      long[][] right = new long[b.rows()][];
      for (int k = 0; k < right.length; k++) {
        right[k] = BinaryRows.pack(b.entries()[k], n);
      }
      for (int i = 0; i < product.length; i++) {
        product[i] = binaryCombination(left[i], right, n);
      }
    } else {
      FieldTables tables = FieldTables.of(a.field());
      for (int i = 0; i < product.length; i++) {
        product[i] = combination(tables, left[i], b);
      }
    }
    return new Matrix(a.field(), n, product);
  }

  static char[] combination(FieldTables tables, char[] coefficients, Matrix b) {
    char[] sum = new char[b.columns()];
    for (int k = 0; k < coefficients.length; k++) {
      if (coefficients[k] != 0) {
        tables.addMultiple(sum, coefficients[k], b.entries()[k], 0);
      }
    }
    return sum;
  }

  private static char[] binaryCombination(char[] coefficients, long[][] rows, int n) {
    long[] sum = BinaryRows.pack(new char[0], n);
    for (int k = 0; k < coefficients.length; k++) {
      if (coefficients[k] != 0) {
        BinaryRows.xor(sum, rows[k], 0);
      }
    }
    return BinaryRows.unpack(sum, 0, n);
  }
}
