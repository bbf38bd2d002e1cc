package org.eaqlrc.code;

import java.util.Arrays;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.core.EaCss;

/**
 * The EA-CSS code of Lemma 3, made of CX = ker HX and CZ = ker HZ. The rows of HX are its X checks
 * and the rows of HZ its Z checks. They may be dependent, and there may be none. Each part is
 * computed on first use; distance and locality need a search, which {@code Analysis} runs.
 */
public final class EaCssCode {
  private final LinearCode codeX;
  private final LinearCode codeZ;
  private final Lazy<RankCertificate> defect;
  private final Lazy<Logicals> logicals;

  private record Logicals(Matrix x, Matrix z) {}

  private EaCssCode(LinearCode codeX, LinearCode codeZ) {
    this.codeX = codeX;
    this.codeZ = codeZ;
    defect = new Lazy<>(() -> hx().multiply(hz().transpose()).negate().rankCertificate());
    logicals = new Lazy<>(() -> pairLogicals(codeX, codeZ));
  }

  /** The code with these parity-check matrices. */
  public static EaCssCode of(Matrix hx, Matrix hz) {
    LinearCode codeX = LinearCode.ofParityCheck(hx);
    return of(codeX, hx.equals(hz) ? codeX : LinearCode.ofParityCheck(hz));
  }

  /** The code Q(CX, CZ). */
  public static EaCssCode of(LinearCode codeX, LinearCode codeZ) {
    Require.that(
        codeX.field().equals(codeZ.field()),
        "HX is over " + codeX.field() + " but HZ is over " + codeZ.field());
    Require.that(
        codeX.length() == codeZ.length(),
        "HX has " + codeX.length() + " columns but HZ has " + codeZ.length());
    Require.that(codeX.length() > 0, "a code needs at least one qudit");
    return new EaCssCode(codeX, codeZ);
  }

  /** The code Q(C, C) of Corollary 1. */
  public static EaCssCode of(LinearCode code) {
    return of(code, code);
  }

  /** The field. */
  public GaloisField field() {
    return codeX.field();
  }

  /** The number of transmitted qudits. */
  public int n() {
    return codeX.length();
  }

  /** The parity-check matrix of CX. */
  public Matrix hx() {
    return codeX.parityCheck();
  }

  /** The parity-check matrix of CZ. */
  public Matrix hz() {
    return codeZ.parityCheck();
  }

  /** CX. */
  public LinearCode codeX() {
    return codeX;
  }

  /** CZ. */
  public LinearCode codeZ() {
    return codeZ;
  }

  /** The dimension of CX. */
  public int kX() {
    return codeX.dimension();
  }

  /** The dimension of CZ. */
  public int kZ() {
    return codeZ.dimension();
  }

  /** The number of shared pairs: rank(HX HZ^T), by Lemma 4. */
  public int c() {
    return defect.get().rank();
  }

  /** The number of logical qudits. */
  public int kappa() {
    return EaCss.kappa(n(), kX(), kZ(), c());
  }

  /** The matrix -HX HZ^T with the witness of its rank c. */
  public RankCertificate defect() {
    return defect.get();
  }

  /** FX in the rank factorization -HX HZ^T = FX FZ^T: the X checks on Bob's c qudits. */
  public Matrix fx() {
    return defect.get().leftFactor();
  }

  /** FZ in the rank factorization -HX HZ^T = FX FZ^T: the Z checks on Bob's c qudits. */
  public Matrix fz() {
    return defect.get().echelonForm().matrix().transpose();
  }

  /**
   * Generators of the extended stabilizer group, as Pauli labels (a, r | b, s) of length 2(n + c):
   * first (HX, FX | 0), then (0 | HZ, FZ).
   */
  public Matrix extendedStabilizer() {
    Matrix fx = fx();
    Matrix fz = fz();
    assert EaCss.commutes(
        field().arithmetic(), hx().toArray(), hz().toArray(), fx.toArray(), fz.toArray());
    Matrix x = hx().augment(fx);
    Matrix z = hz().augment(fz);
    return x.augment(Matrix.zero(field(), x.rows(), x.columns()))
        .stack(Matrix.zero(field(), z.rows(), z.columns()).augment(z));
  }

  /**
   * The kappa logical X operators, as words of CZ. They act on the transmitted qudits alone. Row i
   * has inner product 1 with row i of {@link #logicalZ}, and 0 with its other rows.
   */
  public Matrix logicalX() {
    return logicals.get().x();
  }

  /** The kappa logical Z operators, as words of CX. */
  public Matrix logicalZ() {
    return logicals.get().z();
  }

  /**
   * Whether X or Z on this qudit alone is a stabilizer, with nothing on Bob's side. The qudit then
   * holds a fixed state, and needs no helper to recover.
   */
  public boolean isFrozen(int qudit) {
    Require.index(qudit, n(), "qudit");
    return (isZeroAt(hz(), qudit) && isZeroAt(codeX.generator(), qudit))
        || (isZeroAt(hx(), qudit) && isZeroAt(codeZ.generator(), qudit));
  }

  private static boolean isZeroAt(Matrix matrix, int column) {
    return Arrays.stream(matrix.column(column)).allMatch(entry -> entry == 0);
  }

  /** The pairing of CZ with CX has rank kappa; T P has the identity in the pivot columns. */
  private static Logicals pairLogicals(LinearCode codeX, LinearCode codeZ) {
    RankCertificate pairing =
        codeZ.generator().multiply(codeX.generator().transpose()).rankCertificate();
    return new Logicals(
        pairing.transform().multiply(codeZ.generator()),
        codeX.generator().selectRows(pairing.echelonForm().pivots()));
  }

  @Override
  public String toString() {
    return "[[" + n() + "," + kappa() + ";" + c() + "]]_" + field().order();
  }
}
