package org.eaqlrc.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;

/**
 * The encoder of Definition 1, as a circuit on Alice's n qudits. Her first kappa qudits hold the
 * input, the next n - kappa - c are ancillas in |0>, and the last c are her halves of the pairs.
 * Bob's halves are the qudits from n on. A reference register of kappa qudits may follow his.
 *
 * <p>Labels leave the phases of the stabilizers open. They are chosen so that {@link
 * Pauli#observable} fixes the code for each extended generator that is independent of the earlier
 * ones. For an EA-CSS code every X(a) Z(b) of the extended stabilizer then has phase 1.
 */
public final class Encoder {
  private final StabilizerCode code;
  private final Phases phases;

  /** The labels of a basis of the stabilizer of {@link #codeState}. */
  private final Matrix labels;

  private final List<Gate> circuit;
  private final Tableau state;

  private Encoder(StabilizerCode code) {
    this.code = code;
    phases = Phases.of(code.field());
    Matrix extended = code.extendedStabilizer();
    extended = extended.selectRows(code.generators().transpose().echelonForm().pivots());
    labels = withReference(extended);
    state = Tableau.zero(code.field(), labels.columns() / 2);
    List<Gate> gates = new ArrayList<>(synthesize(extended));
    preparation().forEach(state::apply);
    gates.forEach(state::apply);
    // For odd p, each gate sends the operators of Pauli.observable to such operators.
    if (phases.p == 2 && !isCss(labels)) {
      List<Gate> signs = signs();
      signs.forEach(state::apply);
      gates.addAll(signs);
    }
    circuit = List.copyOf(gates);
    assert stateGenerators().stream().allMatch(state::isStabilizedBy);
  }

  /** The encoder of this code. It has O(n^2) gates. */
  public static Encoder of(StabilizerCode code) {
    return new Encoder(code);
  }

  /** The code. */
  public StabilizerCode code() {
    return code;
  }

  /** The unitary U_enc. It turns X and Z on input k into the code's kth logical X and Z. */
  public List<Gate> circuit() {
    return circuit;
  }

  /**
   * The gates that come before the encoder, on n + c + kappa qudits in |0>: they make the shared
   * pairs, and entangle each input with its qudit of the reference register in the same way.
   */
  public List<Gate> preparation() {
    List<Gate> gates = new ArrayList<>();
    for (int k = 0; k < code.c() + code.kappa(); k++) {
      int alice = k < code.c() ? code.n() - code.c() + k : k - code.c();
      gates.add(Gate.fourier(alice));
      gates.add(Gate.add(alice, code.n() + k, 1));
    }
    return List.copyOf(gates);
  }

  /**
   * A new tableau that holds the state after the preparation and the encoder. A channel on Alice
   * and Bob leaves this one state alone exactly when it leaves every code state alone.
   */
  public Tableau codeState() {
    return state.copy();
  }

  /**
   * The m(n + c + kappa) generators of that state's stabilizer, as the code defines them: its
   * independent extended generators, then each logical operator with its match on the reference.
   */
  public List<Pauli> stateGenerators() {
    return IntStream.range(0, labels.rows() * phases.m)
        .mapToObj(k -> generator(k / phases.m, k % phases.m))
        .toList();
  }

  /** The extended stabilizer, on n + c qudits, that acts on Alice's as this label (a|b). */
  public Pauli stabilizer(int... label) {
    Pauli operator =
        Pauli.observable(
            code.field(),
            code.extend(label)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "the label is not a combination of the generators")));
    int outcome = state.peek(operator.padTo(state.qudits())).orElseThrow();
    return operator.withPhase(operator.phase() - phases.unit * outcome);
  }

  private Pauli generator(int row, int j) {
    int[] label = labels.row(row);
    phases.tables.scale(label, phases.basis(j));
    return Pauli.observable(code.field(), label);
  }

  /** A pair in the sum of |x>|x> is fixed by X(1) X(1) and by Z(1) Z(-1). */
  private Matrix withReference(Matrix extended) {
    GaloisField field = code.field();
    int kappa = code.kappa();
    Matrix logicals = code.logicalX().stack(code.logicalZ());
    Matrix one = Matrix.identity(field, kappa);
    Matrix reference = Labels.css(one, one.negate());
    Matrix bob = Matrix.zero(field, 2 * kappa, code.c());
    Matrix none = Matrix.zero(field, extended.rows(), kappa);
    Matrix x = Labels.xPart(logicals).augment(bob).augment(Labels.xPart(reference));
    Matrix z = Labels.zPart(logicals).augment(bob).augment(Labels.zPart(reference));
    return Labels.xPart(extended)
        .augment(none)
        .augment(Labels.zPart(extended).augment(none))
        .stack(x.augment(z));
  }

  /** With Bob's columns first, the echelon form has X and Z on each of his qudits, then nothing. */
  private List<Gate> synthesize(Matrix extended) {
    int n = code.n();
    int c = code.c();
    Matrix x = Labels.xPart(extended);
    Matrix z = Labels.zPart(extended);
    Matrix bob = x.selectColumns(range(n, n + c)).augment(z.selectColumns(range(n, n + c)));
    Matrix alice = x.selectColumns(range(0, n)).augment(z.selectColumns(range(0, n)));
    Matrix rows =
        bob.augment(alice).echelonForm().matrix().selectColumns(range(2 * c, 2 * (c + n)));
    return Synthesis.circuit(
        rows.selectRows(range(2 * c, rows.rows())),
        code.kappa(),
        code.logicalX().stack(rows.selectRows(range(0, c))),
        code.logicalZ().stack(rows.selectRows(range(c, 2 * c)).negate()));
  }

  /** The Pauli gates that give each generator the eigenvalue 1, for p = 2. */
  private List<Gate> signs() {
    int[] products = new int[labels.rows()];
    for (int row = 0; row < products.length; row++) {
      for (int j = 0; j < phases.m; j++) {
        products[row] ^= state.peek(generator(row, j)).orElseThrow() * phases.dual(j);
      }
    }
    int n = code.n();
    Matrix checks =
        Labels.zPart(labels)
            .selectColumns(range(0, n))
            .augment(Labels.xPart(labels).selectColumns(range(0, n)));
    int[] flip = checks.transpose().rankCertificate().coefficientsOf(products).orElseThrow();
    return IntStream.range(0, 2 * n)
        .filter(k -> flip[k] != 0)
        .mapToObj(k -> k < n ? Gate.x(k, flip[k]) : Gate.z(k - n, flip[k]))
        .toList();
  }

  private static boolean isCss(Matrix labels) {
    Matrix x = Labels.xPart(labels);
    Matrix z = Labels.zPart(labels);
    return IntStream.range(0, labels.rows())
        .allMatch(row -> x.selectRows(row).isZero() || z.selectRows(row).isZero());
  }

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
