package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.internal.Labels;
import org.eaqlrc.core.FieldArithmetic;
import org.eaqlrc.core.Symplectic;

/**
 * The distance and purity of a general code. Delta is the least weight of a label that commutes
 * with every generator and is not a stabilizer. For kappa = 0 stabilizers count too, as in Lemma 3.
 * The result of a search that finishes does not depend on the thread count.
 */
public final class StabilizerDistance {
  private final StabilizerCode code;
  private final Range delta;
  private final Range minimumWeight;
  private final int[] witness;
  private final int[] lightest;

  private StabilizerDistance(
      StabilizerCode code, int deltaAtLeast, int[] witness, int weightAtLeast, int[] lightest) {
    this.code = code;
    this.delta = new Range(deltaAtLeast, Labels.weight(witness));
    this.witness = witness;
    this.lightest = Labels.weight(lightest) < delta.upper() ? lightest : witness;
    this.minimumWeight = new Range(weightAtLeast, Labels.weight(this.lightest));
    assert isAcceptedByCore();
  }

  /** Searches for the distance. There is none where c = n, since every error is then detected. */
  public static Optional<StabilizerDistance> of(StabilizerCode code, Budget budget) {
    if (code.c() == code.n()) {
      return Optional.empty();
    }
    return Optional.of(
        StabilizerCssForm.of(code)
            .map(form -> ofCss(code, form, budget))
            .orElseGet(() -> ofGeneral(code, budget)));
  }

  private static StabilizerDistance ofGeneral(StabilizerCode code, Budget budget) {
    StabilizerLightest goal = new StabilizerLightest(code);
    List<StabilizerMethod> methods = new ArrayList<>(List.of(new StabilizerSupports(code, goal)));
    if (StabilizerClusters.fits(code.generators())) {
      methods.add(new StabilizerClusters(code.generators(), code.generators().selectRows()));
    }
    if (StabilizerInformationSets.fits(code.normalizer())) {
      methods.add(new StabilizerInformationSets(code.normalizer(), goal, budget));
    }
    StabilizerSearch.run(code.normalizer(), goal, methods, budget);
    return new StabilizerDistance(
        code, goal.delta().lower(), goal.logical(), goal.minimumWeight().lower(), goal.lightest());
  }

  /** A word of CX commutes with the X checks as a Z operator, and a word of CZ the other way. */
  private static StabilizerDistance ofCss(
      StabilizerCode code, StabilizerCssForm form, Budget budget) {
    CssDistances found = CssDistances.of(form.code(), budget);
    MinimumWeight delta = found.delta().orElseThrow();
    MinimumWeight x = found.dX().or(found::dZ).orElseThrow();
    MinimumWeight z = found.dZ().orElse(x);
    boolean inCodeX = found.dX().isPresent() && x.range().upper() <= z.range().upper();
    return new StabilizerDistance(
        code,
        delta.range().lower(),
        found.deltaIsInCodeX() ? form.labelOfZ(delta.word()) : form.labelOfX(delta.word()),
        x.range().min(z.range()).lower(),
        inCodeX ? form.labelOfZ(x.word()) : form.labelOfX(z.word()));
  }

  /** The range of delta. It is exact unless the budget ran out. */
  public Range delta() {
    return delta;
  }

  /** The label of weight {@code delta().upper()} that shows that bound. */
  public int[] witness() {
    return witness.clone();
  }

  /**
   * A label that commutes with every generator but not with the witness, which is therefore no
   * stabilizer. There is none for kappa = 0.
   */
  public Optional<int[]> partner() {
    return code.partner(witness);
  }

  /** The least weight of a nonzero label that commutes with every generator, stabilizer or not. */
  public Range minimumWeight() {
    return minimumWeight;
  }

  /** The label of weight {@code minimumWeight().upper()} that shows that bound. */
  public int[] lightest() {
    return lightest.clone();
  }

  /** Whether no stabilizer is lighter than delta; empty if the budget ran out too soon to say. */
  public Optional<Boolean> isPure() {
    if (code.kappa() == 0 || minimumWeight.lower() >= delta.upper()) {
      return Optional.of(true);
    }
    return minimumWeight.upper() < delta.lower() ? Optional.of(false) : Optional.empty();
  }

  /** Whether core's checkers accept the witness, its partner and the lightest label. */
  public boolean isAcceptedByCore() {
    return areWitnesses(code, witness, partner(), lightest);
  }

  static boolean areWitnesses(
      StabilizerCode code, int[] witness, Optional<int[]> partner, int[] lightest) {
    Matrix generators = code.generators();
    return commutes(generators, witness)
        && commutes(generators, lightest)
        && Labels.weight(lightest) > 0
        && partner
            .map(
                label ->
                    commutes(generators, label)
                        && !commutes(Matrix.of(code.field(), new int[][] {label}), witness))
            .orElse(code.kappa() == 0);
  }

  private static boolean commutes(Matrix rows, int[] label) {
    FieldArithmetic field = rows.field().arithmetic();
    Matrix other = Matrix.of(rows.field(), new int[][] {label});
    return Symplectic.commutesWithAll(
        field,
        Labels.xPart(rows).toArray(),
        Labels.zPart(rows).toArray(),
        Labels.xPart(other).row(0),
        Labels.zPart(other).row(0));
  }

  @Override
  public String toString() {
    return "delta " + delta;
  }
}
