package org.eaqlrc.algebra;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.core.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix over a finite field. It may have no rows or no columns, and takes two bytes
 * an entry; a long row that is nearly all zeros takes six for each of the others. With assertions
 * on, core's checkers judge each product and elimination.
 */
public final class Matrix {
  private final GaloisField field;
  private final int columns;
  private final Row[] entries;

  /** Kept once it is known. Threads that race compute equal ones. */
  private volatile @Nullable RankCertificate certificate;

  /** Takes the rows over. Nothing changes them afterwards, so matrices may share them. */
  Matrix(GaloisField field, int columns, Row[] entries) {
    this.field = field;
    this.columns = columns;
    this.entries = entries;
  }

  /** The matrix with these rows, of which there must be at least one. */
  public static Matrix of(GaloisField field, int[][] rows) {
    Require.that(rows.length > 0, "a matrix with no rows needs its number of columns");
    return of(field, rows[0].length, rows);
  }

  /** The matrix with these rows, each of this length. */
  public static Matrix of(GaloisField field, int columns, int[][] rows) {
    for (int[] row : rows) {
      Require.size(row.length, columns, "the length of a row");
    }
    return tabulate(field, rows.length, columns, (i, j) -> rows[i][j]);
  }

  /** The matrix whose entries the function gives. It is called once for each, row by row. */
  public static Matrix tabulate(GaloisField field, int rows, int columns, IntBinaryOperator entry) {
    Require.that(rows >= 0 && columns >= 0, "the size of a matrix cannot be negative");
    Row[] entries = new Row[rows];
    for (int i = 0; i < rows; i++) {
      char[] row = new char[columns];
      for (int j = 0; j < columns; j++) {
        row[j] = (char) field.element(entry.applyAsInt(i, j));
      }
      entries[i] = Row.of(row);
    }
    return new Matrix(field, columns, entries);
  }

  /**
   * The matrix whose row i has values[i] at positions[i], and zeros elsewhere. The positions of a
   * row must rise, from 0 on, and no value may be zero.
   */
  public static Matrix ofNonzeros(
      GaloisField field, int columns, int[][] positions, int[][] values) {
    Require.that(columns >= 0, "the size of a matrix cannot be negative");
    Require.size(values.length, positions.length, "the number of rows of values");
    Row[] entries = new Row[positions.length];
    for (int i = 0; i < entries.length; i++) {
      int[] support = positions[i].clone();
      Require.size(values[i].length, support.length, "the number of values of a row");
      char[] nonzeros = new char[support.length];
      for (int k = 0; k < support.length; k++) {
        Require.index(support[k], columns, "column");
        Require.that(k == 0 || support[k - 1] < support[k], "the positions of a row must rise");
        nonzeros[k] = (char) field.element(values[i][k]);
        Require.that(nonzeros[k] != 0, "a value cannot be zero");
      }
      entries[i] = Row.of(columns, support, nonzeros);
    }
    return new Matrix(field, columns, entries);
  }

  /** The zero matrix. */
  public static Matrix zero(GaloisField field, int rows, int columns) {
    return tabulate(field, rows, columns, (i, j) -> 0);
  }

  /** The n by n identity matrix. */
  public static Matrix identity(GaloisField field, int n) {
    return tabulate(field, n, n, (i, j) -> i == j ? 1 : 0);
  }

  /** The field of the entries. */
  public GaloisField field() {
    return field;
  }

  /** The number of rows. */
  public int rows() {
    return entries.length;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The entry in row i and column j, both counted from 0. */
  public int get(int i, int j) {
    return entries[Require.index(i, rows(), "row")].get(Require.index(j, columns, "column"));
  }

  /** A copy of row i. */
  public int[] row(int i) {
    return entries[Require.index(i, rows(), "row")].toArray(columns);
  }

  /** The columns in which row i is not zero, in rising order. */
  public int[] support(int i) {
    return entries[Require.index(i, rows(), "row")].support().clone();
  }

  /** The entries of row i in those columns. */
  public int[] nonzeros(int i) {
    return widen(entries[Require.index(i, rows(), "row")].nonzeros());
  }

  /** A copy of column j. */
  public int[] column(int j) {
    Require.index(j, columns, "column");
    int[] column = new int[rows()];
    Arrays.setAll(column, i -> entries[i].get(j));
    return column;
  }

  /** A copy of all rows. */
  public int[][] toArray() {
    int[][] rows = new int[rows()][];
    Arrays.setAll(rows, this::row);
    return rows;
  }

  /** The number of nonzero entries. */
  public long weight() {
    long weight = 0;
    for (Row row : entries) {
      weight += row.weight();
    }
    return weight;
  }

  /** Whether every entry is zero. */
  public boolean isZero() {
    return weight() == 0;
  }

  /** The transpose. */
  public Matrix transpose() {
    return new Matrix(field, rows(), Transposition.of(this));
  }

  /** The negative. */
  public Matrix negate() {
    FieldTables tables = FieldTables.of(field);
    return field.characteristic() == 2
        ? this
        : tabulate(field, rows(), columns, (i, j) -> tables.negate(entries[i].get(j)));
  }

  /** The sum with a matrix of the same size. */
  public Matrix add(Matrix other) {
    requireSameField(other);
    Require.size(other.rows(), rows(), "the number of rows");
    Require.size(other.columns, columns, "the number of columns");
    FieldTables tables = FieldTables.of(field);
    return tabulate(
        field, rows(), columns, (i, j) -> tables.add(entries[i].get(j), other.entries[i].get(j)));
  }

  /** The product of this matrix, on the left, and the other. */
  public Matrix multiply(Matrix other) {
    requireSameField(other);
    Require.size(other.rows(), columns, "the number of rows of the right factor");
    Matrix product = Elimination.product(this, other);
    assert Matrices.isProduct(field.arithmetic(), toArray(), other.toArray(), product.toArray());
    return product;
  }

  /** The product with the diagonal matrix of these factors, on the right. */
  public Matrix scaleColumns(int... factors) {
    requireWord(factors, columns);
    FieldTables tables = FieldTables.of(field);
    return tabulate(
        field, rows(), columns, (i, j) -> tables.multiply(entries[i].get(j), factors[j]));
  }

  /** The word y M. */
  public int[] combineRows(int... y) {
    requireWord(y, rows());
    FieldTables tables = FieldTables.of(field);
    char[] sum = new char[columns];
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) {
        entries[i].addTo(sum, y[i], tables);
      }
    }
    return widen(sum);
  }

  /** The syndrome M x^T. */
  public int[] syndrome(int... x) {
    requireWord(x, columns);
    FieldTables tables = FieldTables.of(field);
    int[] support = new int[columns];
    int weight = 0;
    for (int j = 0; j < columns; j++) {
      support[weight] = j;
      weight += x[j] == 0 ? 0 : 1;
    }
    support = Arrays.copyOf(support, weight);
    int[] syndrome = new int[rows()];
    for (int i = 0; i < syndrome.length; i++) {
      syndrome[i] = entries[i].dot(x, support, tables);
    }
    return syndrome;
  }

  /** This matrix with the other's rows below it. */
  public Matrix stack(Matrix other) {
    requireSameField(other);
    Require.size(other.columns, columns, "the number of columns");
    Row[] rows = Arrays.copyOf(entries, rows() + other.rows());
    System.arraycopy(other.entries, 0, rows, rows(), other.rows());
    return new Matrix(field, columns, rows);
  }

  /** This matrix with the other's columns to its right. */
  public Matrix augment(Matrix other) {
    requireSameField(other);
    Require.size(other.rows(), rows(), "the number of rows");
    Row[] rows = new Row[rows()];
    for (int i = 0; i < rows.length; i++) {
      char[] both = Arrays.copyOf(entries(i), columns + other.columns);
      System.arraycopy(other.entries(i), 0, both, columns, other.columns);
      rows[i] = Row.of(both);
    }
    return new Matrix(field, columns + other.columns, rows);
  }

  /** These rows, in this order. */
  public Matrix selectRows(int... rows) {
    Row[] selected = new Row[rows.length];
    Arrays.setAll(selected, k -> entries[Require.index(rows[k], rows(), "row")]);
    return new Matrix(field, columns, selected);
  }

  /** These columns, in this order. */
  public Matrix selectColumns(int... selected) {
    for (int j : selected) {
      Require.index(j, columns, "column");
    }
    Row[] rows = new Row[rows()];
    for (int i = 0; i < rows.length; i++) {
      char[] all = entries(i);
      char[] row = new char[selected.length];
      for (int k = 0; k < row.length; k++) {
        row[k] = all[selected[k]];
      }
      rows[i] = Row.of(row);
    }
    return new Matrix(field, selected.length, rows);
  }

  /** The rank. */
  public int rank() {
    int rank = Elimination.rank(this);
    assert rank == rankCertificate().check().rank();
    return rank;
  }

  /** The reduced row echelon form. */
  public EchelonForm echelonForm() {
    EchelonForm form = Elimination.echelonForm(this);
    assert isCheckedEchelonForm(form);
    return form;
  }

  private boolean isCheckedEchelonForm(EchelonForm form) {
    RankCertificate certificate = rankCertificate();
    return certificate.check().rank() == form.rank()
        && certificate.echelonForm().matrix().equals(form.matrix());
  }

  /** A basis of the words x with M x^T = 0, as rows. */
  public Matrix kernel() {
    EchelonForm form = echelonForm();
    Matrix kernel = form.kernel();
    assert Matrices.isKernelBasis(
        field.arithmetic(), toArray(), columns, form.rank(), kernel.toArray(), form.freeColumns());
    return kernel;
  }

  /** The rank factorization M = U R, with the row operations that show U to be least. */
  public RankCertificate rankCertificate() {
    RankCertificate known = certificate;
    if (known == null) {
      known = Elimination.certificate(this);
      certificate = known;
    }
    return known;
  }

  /** The inverse of a square matrix of full rank. */
  public Matrix inverse() {
    RankCertificate certificate = rankCertificate();
    Require.that(rows() == columns && certificate.rank() == columns, "the matrix has no inverse");
    assert certificate.check().rank() == columns;
    return certificate.transform();
  }

  Row[] stored() {
    return entries;
  }

  /** Every entry of row i, in an array that must not be changed. */
  char[] entries(int i) {
    return entries[i].entries(columns);
  }

  void requireWord(int[] word, int length) {
    Require.size(word.length, length, "the length of the word");
    for (int entry : word) {
      field.element(entry);
    }
  }

  private void requireSameField(Matrix other) {
    if (!field.equals(other.field)) {
      throw new IllegalArgumentException("the fields differ: " + field + " and " + other.field);
    }
  }

  private static int[] widen(char[] row) {
    int[] wide = new int[row.length];
    for (int j = 0; j < row.length; j++) {
      wide[j] = row[j];
    }
    return wide;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && field.equals(that.field)
        && columns == that.columns
        && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(new int[] {field.order(), columns, Arrays.hashCode(entries)});
  }

  @Override
  public String toString() {
    return rows() + " x " + columns + " over " + field + " " + Arrays.deepToString(toArray());
  }
}
