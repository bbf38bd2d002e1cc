package org.eaqlrc.io;

import java.util.Optional;
import org.eaqlrc.algebra.GaloisField;
import org.jspecify.annotations.Nullable;

/** What a matrix file may leave unsaid. An option that contradicts the file is an error. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, null, null);

  /** What an integer entry stands for. */
  public enum Encoding {
    /** An element of the prime field, modulo p: MTXE's AdditiveInt. */
    ADDITIVE,
    /** A power of the modulus's root, with -1 for zero: MTXE's PowerInt. */
    POWER,
    /** The element with these base-p digits as coefficients: MTXE's VectorInt. */
    VECTOR
  }

  /** Which count and lists come first in an alist file. */
  public enum AlistLayout {
    /** Bits, then checks, as MacKay defined the format. */
    COLUMNS_FIRST,
    /** Checks, then bits. */
    ROWS_FIRST
  }

  /** The order of the 2n columns of stabilizer generators. */
  public enum StabilizerLayout {
    /** (a1, b1, a2, b2, ...): the default in Matrix Market. */
    INTERLEAVED,
    /** (A|B): the default in every other format. */
    BLOCKS
  }

  private final @Nullable GaloisField field;
  private final @Nullable String modulus;
  private final @Nullable Encoding encoding;
  private final @Nullable AlistLayout alistLayout;
  private final @Nullable StabilizerLayout stabilizerLayout;

  private ReadOptions(
      @Nullable GaloisField field,
      @Nullable String modulus,
      @Nullable Encoding encoding,
      @Nullable AlistLayout alistLayout,
      @Nullable StabilizerLayout stabilizerLayout) {
    this.field = field;
    this.modulus = modulus;
    this.encoding = encoding;
    this.alistLayout = alistLayout;
    this.stabilizerLayout = stabilizerLayout;
  }

  /** No option set. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** With the field of the entries. */
  public ReadOptions withField(GaloisField field) {
    return new ReadOptions(field, modulus, encoding, alistLayout, stabilizerLayout);
  }

  /**
   * With the irreducible polynomial in whose root the entries are written, in place of Conway's:
   * {@code x^8+x^4+x^3+x+1}, or its coefficients as base-p digits, {@code 283} or {@code 0x11b}.
   */
  public ReadOptions withModulus(String modulus) {
    return new ReadOptions(field, modulus, encoding, alistLayout, stabilizerLayout);
  }

  /** With the meaning of integer entries. */
  public ReadOptions withEncoding(Encoding encoding) {
    return new ReadOptions(field, modulus, encoding, alistLayout, stabilizerLayout);
  }

  /** With the layout of alist files. */
  public ReadOptions withAlistLayout(AlistLayout alistLayout) {
    return new ReadOptions(field, modulus, encoding, alistLayout, stabilizerLayout);
  }

  /** With the order of the columns of stabilizer generators. */
  public ReadOptions withStabilizerLayout(StabilizerLayout stabilizerLayout) {
    return new ReadOptions(field, modulus, encoding, alistLayout, stabilizerLayout);
  }

  /** The field, if set. */
  public Optional<GaloisField> field() {
    return Optional.ofNullable(field);
  }

  /** The modulus, if set. */
  public Optional<String> modulus() {
    return Optional.ofNullable(modulus);
  }

  /** The meaning of integer entries, if set. */
  public Optional<Encoding> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** The layout of alist files, if set. */
  public Optional<AlistLayout> alistLayout() {
    return Optional.ofNullable(alistLayout);
  }

  /** The order of the columns of stabilizer generators, if set. */
  public Optional<StabilizerLayout> stabilizerLayout() {
    return Optional.ofNullable(stabilizerLayout);
  }
}
