package org.eaqlrc.code;

import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.code.internal.Labels;

/**
 * The subsystem code of a gauge group G. Its stabilizer is the centre of G. The qudits that G
 * leaves free beside it are the logical ones, and its distance is the dressed one: the least weight
 * of a label that commutes with the stabilizer and is not in G.
 */
public final class SubsystemCode {
  /** Read as a code with entanglement, the same generators have one pair for each gauge qudit. */
  private final StabilizerCode gauge;

  private final Lazy<Matrix> stabilizer;

  private SubsystemCode(StabilizerCode gauge) {
    this.gauge = gauge;
    stabilizer = new Lazy<>(() -> Labels.centre(gauge));
  }

  /** The code whose gauge group these labels (A|B) span. They may be dependent. */
  public static SubsystemCode of(Matrix generators) {
    return new SubsystemCode(StabilizerCode.of(generators));
  }

  /** The code whose gauge group the rows of HX, as X operators, and of HZ, as Z operators, span. */
  public static SubsystemCode of(Matrix hx, Matrix hz) {
    return new SubsystemCode(StabilizerCode.of(EaCssCode.of(hx, hz)));
  }

  /** The field. */
  public GaloisField field() {
    return gauge.field();
  }

  /** The number of qudits. */
  public int n() {
    return gauge.n();
  }

  /** The number of logical qudits. */
  public int kappa() {
    return gauge.kappa();
  }

  /** The number of gauge qudits: half the rank of the generators' symplectic products. */
  public int gaugeQudits() {
    return gauge.c();
  }

  /** The generators (A|B) of the gauge group. */
  public Matrix generators() {
    return gauge.generators();
  }

  /** Labels that span the stabilizer. They may be dependent, or zero. */
  public Matrix stabilizer() {
    return stabilizer.get();
  }

  /** The kappa bare logical X operators, which commute with the whole gauge group. */
  public Matrix logicalX() {
    return gauge.logicalX();
  }

  /** The bare logical Z operators. Row i has symplectic product 1 with row i of the X operators. */
  public Matrix logicalZ() {
    return gauge.logicalZ();
  }

  @Override
  public String toString() {
    return "[[" + n() + "," + kappa() + "," + gaugeQudits() + "]]_" + field().order();
  }
}
