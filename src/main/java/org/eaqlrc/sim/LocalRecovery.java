package org.eaqlrc.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.StabilizerCode;

/**
 * Theorem 1's recovery of one qudit: measure the multiples of G and K by a basis of the field, then
 * undo the one error that has that syndrome. Where the helpers hold only one such stabilizer, or
 * none, it measures what they hold and undoes what that shows. It depends on the code alone, and
 * never learns which error occurred.
 */
public final class LocalRecovery {
  private final Encoder encoder;
  private final Phases phases;
  private final int n;
  private final int c;
  private final int qudit;
  private final int[] helpers;

  /** The checks' entries at the qudit, each with a leading 1: (1,0) and (0,1), or one, or none. */
  private final Matrix entries;

  private final List<Pauli> measurements;

  /** The checks are stabilizers inside the qudit and its helpers, independent on the qudit. */
  LocalRecovery(Encoder encoder, int qudit, int[] helpers, Matrix checks) {
    this.encoder = encoder;
    StabilizerCode code = encoder.code();
    phases = Phases.of(code.field());
    n = code.n();
    c = code.c();
    this.qudit = qudit;
    this.helpers = Arrays.stream(helpers).sorted().toArray();
    Matrix scaled =
        checks.selectColumns(qudit, n + qudit).rankCertificate().transform().multiply(checks);
    entries = scaled.selectColumns(qudit, n + qudit);
    List<Pauli> operators = new ArrayList<>();
    for (int row = 0; row < scaled.rows(); row++) {
      for (int j = 0; j < phases.m; j++) {
        int[] label = scaled.row(row);
        phases.tables.scale(label, phases.basis(j));
        operators.add(encoder.stabilizer(label));
      }
    }
    measurements = List.copyOf(operators);
  }

  /** The best recovery of this qudit that these helpers allow. All count from 0. */
  public static LocalRecovery of(Encoder encoder, int qudit, int... helpers) {
    return new LocalRecovery(encoder, qudit, helpers, encoder.code().localChecks(qudit, helpers));
  }

  boolean isFor(Encoder other) {
    return encoder.equals(other);
  }

  /** The qudit that it recovers. */
  public int qudit() {
    return qudit;
  }

  /** The helpers, in rising order. */
  public int[] helpers() {
    return helpers.clone();
  }

  /** The qudits that it may touch: its own, the helpers, and Bob's register. */
  public int[] reach() {
    return IntStream.concat(
            IntStream.concat(IntStream.of(qudit), Arrays.stream(helpers)).sorted(),
            IntStream.range(n, n + c))
        .toArray();
  }

  /** The extended stabilizers that it measures, on n + c qudits: 2m of them, or m, or none. */
  public List<Pauli> measurements() {
    return measurements;
  }

  /** The operator, on n + c qudits, that it applies to the qudit after these outcomes. */
  public Pauli correction(int... syndrome) {
    Require.size(syndrome.length, measurements.size(), "the length of the syndrome");
    Require.that(
        Arrays.stream(syndrome).allMatch(outcome -> outcome >= 0 && outcome < phases.p),
        "each outcome must be from 0 to " + (phases.p - 1));
    int x = 0;
    int z = 0;
    for (int row = 0; row < entries.rows(); row++) {
      // A check that is (a, b) at the qudit shows the traces of eta_j (bx - az).
      int shown = 0;
      for (int j = 0; j < phases.m; j++) {
        int outcome = syndrome[row * phases.m + j];
        shown = phases.tables.add(shown, phases.tables.multiply(outcome, phases.dual(j)));
      }
      if (entries.get(row, 0) == 1) {
        z = phases.tables.negate(shown);
      } else {
        x = shown;
      }
    }
    return Pauli.single(phases.field, n + c, qudit, x, z).inverse();
  }

  /** Measures and corrects through the view, and returns the syndrome. */
  public int[] run(LocalView view, RandomGenerator random) {
    int[] syndrome = new int[measurements.size()];
    Arrays.setAll(syndrome, k -> view.measure(measurements.get(k), random));
    view.apply(correction(syndrome));
    return syndrome;
  }
}
