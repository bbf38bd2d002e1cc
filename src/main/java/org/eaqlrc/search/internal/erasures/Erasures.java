package org.eaqlrc.search.internal.erasures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.search.internal.cost.Meter;

/**
 * Which erasures a code can undo. Helpers R recover the qudits E exactly when each label that no
 * generator detects, and that leaves R alone, acts on E as a stabilizer with nothing on Bob's side.
 * A label that breaks this is an obstruction: every set that recovers E meets it outside E.
 */
final class Erasures {
  final int n;
  private final StabilizerCode code;
  private final Span undetected;
  private final Span stabilizers;

  /** A label is harmless just when it commutes with all of these. */
  private final Matrix tests;

  Erasures(StabilizerCode code) {
    this.code = code;
    n = code.n();
    tests = code.generators().stack(code.logicalX()).stack(code.logicalZ());
    stabilizers = Span.of(code.generators());
    undetected = Span.of(Labels.centre(code).stack(code.logicalX()).stack(code.logicalZ()));
  }

  /** Some qudits that are erased together, and the undetected labels that the helpers leave. */
  final class Loss {
    final BitSet erased;
    private final Span left;
    private final int[] columns;

    /** Linear forms in those columns, which all vanish just on the harmless labels. */
    private final int[][] forms;

    private Loss(BitSet erased, Span left, int[] columns, int[][] forms) {
      this.erased = erased;
      this.left = left;
      this.columns = columns;
      this.forms = forms;
    }

    /** The same loss with one more helper. */
    Loss helpedBy(int qudit) {
      return new Loss(erased, left.without(qudit), columns, forms);
    }

    /** The supports of obstructions. There are none just when the helpers are enough. */
    List<BitSet> obstructions() {
      return left.rows.stream()
          .filter(row -> row.support().intersects(erased) && harms(row.label()))
          .map(Span.Row::support)
          .toList();
    }

    private boolean harms(int[] label) {
      int[] part = Arrays.stream(columns).map(j -> label[j]).toArray();
      return Stream.of(forms).anyMatch(form -> FieldTables.of(code.field()).dot(form, part) != 0);
    }
  }

  /** The loss of these qudits, with the rest of the set as helpers. */
  Loss loss(BitSet erased, BitSet set) {
    int[] qudits = erased.stream().toArray();
    Matrix forms = Labels.forms(tests, qudits).echelonForm().matrix();
    return new Loss(
        erased, undetected.without(minus(set, erased)), Labels.columns(n, qudits), forms.toArray());
  }

  /** A least set of at most so many qudits that the rest of this set does not recover. */
  Optional<BitSet> weakness(BitSet set, int erasures, Meter meter) {
    Span local = stabilizers.without(minus(all(), set));
    for (int size = 1; size <= Math.min(erasures, set.cardinality()); size++) {
      BitSet erased = new BitSet();
      if (findsWeakness(local, set, erased, size, 0, meter)) {
        return Optional.of(erased);
      }
    }
    return Optional.empty();
  }

  /** The rank that the local stabilizers lose on the erased qudits is what they can measure. */
  private boolean findsWeakness(
      Span local, BitSet set, BitSet erased, int more, int measured, Meter meter) {
    meter.poll();
    for (int j = set.nextSetBit(erased.length()); j >= 0; j = set.nextSetBit(j + 1)) {
      int rank = local.rankAt(j);
      erased.set(j);
      boolean weak =
          more > 1
              ? findsWeakness(local.without(j), set, erased, more - 1, measured + rank, meter)
              : rank < 2 && measured + rank < Labels.forms(tests, erased.stream().toArray()).rank();
      if (weak) {
        return true;
      }
      erased.clear(j);
    }
    return false;
  }

  /** Every qudit. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, n);
    return all;
  }

  static BitSet minus(BitSet set, BitSet other) {
    BitSet rest = (BitSet) set.clone();
    rest.andNot(other);
    return rest;
  }

  static BitSet plus(BitSet set, int qudit) {
    BitSet more = (BitSet) set.clone();
    more.set(qudit);
    return more;
  }
}
