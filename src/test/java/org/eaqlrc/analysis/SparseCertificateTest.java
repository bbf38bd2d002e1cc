package org.eaqlrc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.eaqlrc.analysis.Json.json;
import static org.eaqlrc.analysis.Json.leaves;
import static org.eaqlrc.analysis.Json.read;
import static org.eaqlrc.analysis.Json.with;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Certificate.FormatException;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.RandomCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes that are long enough for sparse witnesses and for core's sparse checkers. */
class SparseCertificateTest {
  private static final int SIDE = 16;
  private static final ObjectNode CSS = json(css(KnownCodes.toric(3, SIDE)));

  private static Analysis css(EaCssCode code) {
    return Analysis.of(code, Budget.unlimited(), Analysis.Option.NO_PROVE);
  }

  private static Analysis general(EaCssCode code) {
    return Analysis.of(StabilizerCode.of(code), Budget.unlimited(), Analysis.Option.NO_PROVE);
  }

  @Test
  void theRanksOfAToricCodeAreProvedFromSparseWitnesses() {
    assertThat(CSS.at("/witnesses/ranks/hx/upper/positions")).hasSize(SIDE * SIDE - 1);
    assertThat(CSS.at("/hx/positions")).allMatch(row -> row.size() == 4);
    assertThat(read(CSS).checkWitnesses())
        .noneMatch(Verdict::isRefuted)
        .filteredOn(verdict -> verdict.status() == Verdict.Status.PROVED)
        .extracting(Verdict::claim)
        .contains("kX", "kZ", "c", "kappa", "localityBound");
    assertThat(CSS.at("/claims/delta").asInt()).isEqualTo(SIDE);
    assertThat(CSS.at("/claims/locality").asInt()).isEqualTo(5);
  }

  /** Parameters of a direct sum add up, and its distance is the least of the parts'. */
  @Property(seed = "37", tries = 4)
  void aSumOfManySmallCodesHasTheValuesOfItsParts(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GaloisField field = GaloisField.of(random.nextInt(2, 6));
    EaCssCode part =
        EaCssCode.of(
            RandomCodes.matrix(random, field, 2, 3, 0.6),
            RandomCodes.matrix(random, field, 2, 3, 0.6));
    int copies = 150;
    EaCssCode sum = EaCssCode.of(repeated(part.hx(), copies), repeated(part.hz(), copies));
    Analysis small = Analysis.of(part);
    Analysis css = css(sum);
    for (Analysis analysis : List.of(css, general(sum))) {
      assertThat(analysis.kappa()).isEqualTo(copies * small.kappa());
      assertThat(analysis.c()).isEqualTo(copies * small.c());
      assertThat(analysis.delta()).isEqualTo(small.delta());
      assertThat(analysis.evidence(Quantity.KAPPA)).contains(Evidence.PROVED);
      assertThat(read(json(analysis)).checkWitnesses()).noneMatch(Verdict::isRefuted);
    }
    assertThat(css.locality()).isEqualTo(small.locality());
  }

  private static Matrix repeated(Matrix m, int copies) {
    return Matrix.tabulate(
        m.field(),
        copies * m.rows(),
        copies * m.columns(),
        (i, j) -> i / m.rows() == j / m.columns() ? m.get(i % m.rows(), j % m.columns()) : 0);
  }

  /** The changes are a sample of each kind of number, since the file has tens of thousands. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeToAnyKindOfNumberIsRejected(boolean general) {
    ObjectNode honest = general ? json(general(KnownCodes.toric(3, SIDE))) : CSS;
    Map<String, List<String>> kinds =
        leaves(honest).stream()
            .filter(pointer -> honest.at(pointer).isInt())
            .collect(
                Collectors.groupingBy(
                    pointer -> pointer.replaceAll("\\d+", ""), TreeMap::new, Collectors.toList()));
    SplittableRandom random = new SplittableRandom(38);
    for (List<String> pointers : kinds.values()) {
      String pointer = pointers.get(random.nextInt(pointers.size()));
      int old = honest.at(pointer).asInt();
      int other = pointer.contains("values") ? 3 - old : old + 1;
      assertThat(isRefused(with(honest, pointer, other))).as(pointer).isTrue();
    }
  }

  private static boolean isRefused(ObjectNode json) {
    try {
      return read(json).checkWitnesses().stream().anyMatch(Verdict::isRefuted);
    } catch (FormatException e) {
      return true;
    }
  }

  /** A zero row of R, with a zero column of U, keeps the product and would raise the rank. */
  @Test
  void paddedFactorsDoNotRaiseARank() {
    int rank = SIDE * SIDE - 1;
    ObjectNode forged = with(CSS, "/witnesses/ranks/hx/lower/columns", rank + 1);
    forged.withArray("/witnesses/ranks/hx/upper/positions").addArray();
    forged.withArray("/witnesses/ranks/hx/upper/values").addArray();
    assertThat(read(with(forged, "/claims/kX", 2 * SIDE * SIDE - rank - 1)).checkWitnesses())
        .filteredOn(verdict -> verdict.claim().equals("kX"))
        .extracting(Verdict::status)
        .containsExactly(Verdict.Status.REJECTED);
  }

  @Test
  void aLightStabilizerIsNoWitnessOfDelta() {
    ObjectNode forged =
        with(CSS, "/witnesses/words/delta/word", CSS.at("/witnesses/words/dX/word"));
    assertThat(isRefused(with(with(forged, "/claims/delta", 4), "/witnesses/words/delta/in", "CX")))
        .isTrue();
  }

  @Test
  void earlierVersionsHaveNoSparseMatrices() {
    assertThatExceptionOfType(FormatException.class)
        .isThrownBy(() -> read(with(CSS, "/version", 2)))
        .withMessageContaining("does not belong here");
  }
}
