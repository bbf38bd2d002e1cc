package org.eaqlrc.analysis.internal.claims;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.Grs;
import org.eaqlrc.analysis.internal.claims.Witnesses.LightWord;
import org.eaqlrc.analysis.internal.claims.Witnesses.Rank;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.HermitianCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** A code's matrices and the claims about it. It is filled once, and then only read. */
public final class Claims {
  public final Kind kind;

  /** The matrices as they were given, under the names that the kind has for them. */
  public final List<Matrix> given;

  /** HX and HZ, or the generators (A|B) over the code's field. */
  public final List<Matrix> matrices;

  /** For each classical code whose checks are known to be those of a theorem. */
  public final Map<Side, Grs> reedSolomon = new EnumMap<>(Side.class);

  private final Map<Quantity, Claim> claims = new EnumMap<>(Quantity.class);

  private final Lazy<StabilizerCode> code;

  private final @Nullable EaCssCode css;

  private Claims(
      Kind kind,
      List<Matrix> given,
      List<Matrix> matrices,
      Lazy<StabilizerCode> code,
      @Nullable EaCssCode css) {
    this.css = css;
    this.kind = kind;
    this.given = given;
    this.matrices = matrices;
    this.code = code;
  }

  /** No claims yet about the code of these matrices. */
  public static Claims about(Kind kind, List<Matrix> given) {
    Matrix first = given.get(0);
    return switch (kind) {
      case CSS -> about(EaCssCode.of(first, given.get(1)));
      case HERMITIAN -> about(kind, first, HermitianCode.of(first).stabilizerCode());
      default -> about(kind, first, StabilizerCode.of(first));
    };
  }

  /** No claims yet about this EA-CSS code. */
  public static Claims about(EaCssCode css) {
    List<Matrix> both = List.of(css.hx(), css.hz());
    return new Claims(Kind.CSS, both, both, new Lazy<>(() -> StabilizerCode.of(css)), css);
  }

  /** No claims yet about the code that this one matrix gives, and that has these generators. */
  public static Claims about(Kind kind, Matrix given, StabilizerCode code) {
    return new Claims(
        kind, List.of(given), List.of(code.generators()), new Lazy<>(() -> code), null);
  }

  /** The generators as a code. For a subsystem code, its c counts the gauge qudits. */
  public StabilizerCode stabilizerCode() {
    return code.get();
  }

  /** The EA-CSS code, for claims of that kind. */
  public EaCssCode cssCode() {
    return Objects.requireNonNull(css);
  }

  /** These claims, without those about other quantities. */
  public Claims only(Set<Quantity> kept) {
    Claims fewer = new Claims(kind, given, matrices, code, css);
    kept.forEach(quantity -> fewer.claims.put(quantity, get(quantity).orElseThrow()));
    return fewer;
  }

  /** These claims, with the other's about these quantities. */
  public Claims with(Claims other, Quantity... quantities) {
    Claims both = only(claims.keySet());
    both.reedSolomon.putAll(reedSolomon);
    both.claims.putAll(other.only(Set.of(quantities)).claims);
    return both;
  }

  /** The matrix whose checks the words of this side pass. */
  public Matrix checks(Side side) {
    return matrices.get(side == Side.CZ ? 1 : 0);
  }

  /** The field of the code. */
  public GaloisField field() {
    return matrices.get(0).field();
  }

  /** The number of qudits. */
  public int n() {
    return matrices.get(0).columns() / (kind == Kind.CSS ? 1 : 2);
  }

  /** Makes a claim that nothing has judged yet. */
  public void put(Quantity quantity, Statement statement) {
    claims.put(quantity, new Claim(quantity, statement, Label.UNWITNESSED));
  }

  /** These claims, each with the label that the judge gives it. */
  public Claims labelled(Function<Quantity, Label> judge) {
    Claims judged = new Claims(kind, given, matrices, code, css);
    judged.reedSolomon.putAll(reedSolomon);
    claims.forEach(
        (key, claim) ->
            judged.claims.put(key, new Claim(key, claim.statement(), judge.apply(key))));
    return judged;
  }

  /** Every claim, in the order of the quantities. */
  public List<Claim> all() {
    return List.copyOf(claims.values());
  }

  /** The claim about this quantity, unless it was not sought. */
  public Optional<Claim> get(Quantity quantity) {
    return Optional.ofNullable(claims.get(quantity));
  }

  /** What that claim says, if it is of this type. */
  public <S extends Statement> Optional<S> get(Quantity quantity, Class<S> type) {
    return get(quantity).map(Claim::statement).filter(type::isInstance).map(type::cast);
  }

  /** Whether the quantity has an exact value, or is known not to exist. */
  public boolean isFinished(Quantity quantity) {
    return get(quantity, Statement.class).filter(Statement::isFinished).isPresent();
  }

  /** Whether the quantity is known not to exist. */
  public boolean isNone(Quantity quantity) {
    return isFinished(quantity) && get(quantity, Statement.class).map(Statement::json).isEmpty();
  }

  /** The range of a number, exact or not. */
  public Optional<Range> range(Quantity quantity) {
    return get(quantity, Statement.class).filter(s -> !(s instanceof Sets)).map(Statement::range);
  }

  /** The exact value of a number. */
  public Optional<Integer> number(Quantity quantity) {
    return range(quantity).filter(range -> isFinished(quantity)).map(Range::upper);
  }

  /** The word that a claim holds. */
  public Optional<LightWord> word(Quantity quantity) {
    return get(quantity, Weight.class)
        .map(Weight::word)
        .or(() -> get(quantity, Answer.class).map(Answer::word));
  }

  /** The rank witness that a claim holds. */
  public Optional<Rank> rank(Quantity quantity) {
    return get(quantity, Count.class).map(Count::rank);
  }
}
