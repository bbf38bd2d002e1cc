package org.eaqlrc.io.internal.matrix.pauli;

import java.util.BitSet;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.internal.matrix.raw.PauliFacts;
import org.eaqlrc.io.internal.matrix.raw.RawMatrix;
import org.eaqlrc.io.internal.matrix.source.Limits;

/** Collects Pauli operators, factor by factor, into the rows (A|B) of a matrix. */
final class Generators {
  final RawMatrix raw;
  final PauliFacts facts = new PauliFacts();

  /** The number of qudits, if each is written out; else -1. */
  private int length = -1;

  /** The number of qudits that the file declares, or -1. */
  int declared = -1;

  private int least = Integer.MAX_VALUE;
  private int most = -1;
  private final BitSet withX = new BitSet();
  private final BitSet withZ = new BitSet();
  private int phase;
  private int line;

  Generators(RawMatrix raw) {
    this.raw = raw;
  }

  /** Starts a generator that has this sign, such as - or +i, before it. */
  void start(String sign, int line) {
    this.line = line;
    phase = (sign.contains("-") ? 2 : 0) + (sign.contains("i") ? 1 : 0);
    withX.clear();
    withZ.clear();
    if (phase != 0) {
      raw.note("signs ignored");
      facts.lineOfSign = facts.lineOfSign == 0 ? line : facts.lineOfSign;
    }
  }

  /** Multiplies by a letter on one qudit, counted as the text counts. */
  void factor(int qudit, char letter) throws InputException {
    if (letter == 'Y' && facts.lineOfY == 0) {
      facts.lineOfY = line;
    }
    factor(qudit, letter, "1");
  }

  /** The same, to a power that is a multiple of 1. */
  void power(int qudit, char letter, String exponent) throws InputException {
    dialect(RawMatrix.Dialect.COERCED);
    if (letter == 'Y') {
      throw raw.error(line, "a power of Y has no agreed meaning; write it as powers of X and Z");
    }
    factor(qudit, letter, exponent);
  }

  /** Multiplies by X(a), Z(a) or Y(a) = X(a) Z(a), for an element a of the field. */
  void element(int qudit, char letter, String element) throws InputException {
    dialect(RawMatrix.Dialect.PLAIN);
    factor(qudit, letter, element);
  }

  private void dialect(RawMatrix.Dialect dialect) throws InputException {
    if (raw.dialect != dialect && raw.dialect != RawMatrix.Dialect.PATTERN) {
      throw raw.error(line, "the operators are written both like X^2 and like X(2); use one way");
    }
    raw.dialect = dialect;
  }

  private void factor(int qudit, char letter, String value) throws InputException {
    Limits.checkSize(raw.source, line, raw.rows + 1L, 2L * qudit);
    boolean x = letter == 'X' || letter == 'Y';
    boolean z = letter == 'Z' || letter == 'Y';
    if ((x && withX.get(qudit)) || (z && withZ.get(qudit))) {
      throw raw.error(line, "one qudit has two factors of a kind; multiply them out");
    }
    // Y = iXZ, and ZX = -XZ.
    phase += (x && z ? 1 : 0) + (x && withZ.get(qudit) ? 2 : 0);
    if (x) {
      withX.set(qudit);
      raw.put(raw.rows, 2 * qudit, raw.number(value, line));
    }
    if (z) {
      withZ.set(qudit);
      raw.put(raw.rows, 2 * qudit + 1, raw.number(value, line));
    }
    least = Math.min(least, qudit);
    most = Math.max(most, qudit);
  }

  /** Ends a generator in which this many qudits were written out, or -1 if they were numbered. */
  void end(int qudits) throws InputException {
    if (raw.rows > 0 && qudits != length) {
      throw raw.error(
          line,
          qudits < 0 || length < 0
              ? "some generators number their qudits, and some do not; use one way"
              : "this string has " + qudits + " letters, but the first has " + length);
    }
    length = qudits;
    raw.setSize(raw.rows + 1L, 2L * Math.max(0, qudits), line);
    facts.phases.add(phase % 4);
    facts.lines.add(line);
  }

  void finish() throws InputException {
    if (raw.rows == 0 && declared < 0) {
      throw raw.error(0, "the file holds no Pauli operator; write generators like XZZXI or X0*Z3");
    }
    int first = length < 0 && least > 0 ? 1 : 0;
    int used = length < 0 ? most + 1 - first : length;
    if (declared >= 0 && (length < 0 ? used > declared : used != declared)) {
      throw raw.error(line, "the operators act on " + used + " qudits, but n is " + declared);
    }
    int n = Math.max(used, declared);
    raw.setSize(raw.rows, 2L * n, line);
    raw.rearrange(2 * (n + first), j -> 2 * (j % n + first) + j / n);
    raw.layout = length < 0 ? "qudits numbered from " + first : "leftmost letter first";
    if (first == 1 && most != declared) {
      raw.warn(
          0,
          "no operator acts on a qudit 0, so the qudits were taken to count from 1; if they count"
              + " from 0, add the factor I0 to a generator");
    }
  }
}
