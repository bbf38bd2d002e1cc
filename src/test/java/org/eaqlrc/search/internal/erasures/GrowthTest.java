package org.eaqlrc.search.internal.erasures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Test;

/** The walk over sets of qudits, and the spaces that it keeps. */
class GrowthTest {
  private final Erasures five = new Erasures(StabilizerCodes.fiveQudit(GaloisField.of(2)));
  private final BitSet first = Erasures.plus(new BitSet(), 0);
  private final List<BitSet> met = new ArrayList<>();

  /** No set has a loss, but none is large enough either, so the walk meets all that it may. */
  private Growth hopeless(long steps) {
    return new Growth(
        set -> {
          met.add(set);
          return Optional.empty();
        },
        6,
        steps,
        Forcing.ENDLESS);
  }

  @Test
  void eachSetOfFewEnoughQuditsIsMetOnce() {
    assertThat(hopeless(Long.MAX_VALUE).from(first, five.all(), 2)).isEmpty();
    assertThat(met).hasSize(1 + 4 + 6).doesNotHaveDuplicates();
  }

  @Test
  void theWalkEndsAfterItsSteps() {
    hopeless(3).from(first, five.all(), 2);
    assertThat(met).hasSize(1 + 3);
  }

  private Growth helping(Meter meter) {
    return new Growth(
        set -> Optional.of(five.loss(first, set)).filter(loss -> !loss.obstructions().isEmpty()),
        0,
        Long.MAX_VALUE,
        meter);
  }

  /** Any three other qudits recover one of the five. */
  @Test
  void onlyOpenQuditsHelpAndTheBudgetCanEndIt() {
    BitSet open = Erasures.minus(five.all(), Erasures.plus(first, 2));
    assertThat(helping(Forcing.ENDLESS).from(first, open, 3).orElseThrow().stream())
        .containsExactly(0, 1, 3, 4);
    assertThat(helping(Forcing.ENDLESS).from(first, open, 2)).isEmpty();
    assertThatThrownBy(() -> helping(new Meter(() -> true)).from(first, open, 3))
        .isInstanceOf(Meter.Stop.class);
  }

  @Test
  void aSpaceKeepsLightRowsLightAndDropsZeros() {
    Span span = Span.of(StabilizerCodes.of("XXXXI", "XIIIX", "XIIIX", "IZZII").generators());
    assertThat(span.without(0).rows)
        .map(row -> row.support().toString())
        .containsExactly("{1, 2}", "{1, 2, 3, 4}");
    assertThat(Span.of(StabilizerCodes.of("XXXXI", "XIIIX", "XXIIX").generators()).without(0).rows)
        .map(row -> row.support().cardinality())
        .containsExactly(1, 4);
  }
}
