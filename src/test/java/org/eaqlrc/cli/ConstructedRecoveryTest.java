package org.eaqlrc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.family.BlockParameters;
import org.eaqlrc.family.Construction;
import org.eaqlrc.family.MdsParameters;
import org.eaqlrc.family.Parameters;
import org.eaqlrc.search.Budget;
import org.eaqlrc.sim.Experiment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A sample of both families, through the layers above the one that builds them. */
class ConstructedRecoveryTest {
  static Stream<Parameters> sample() {
    return Stream.of(
        new MdsParameters(GaloisField.of(3), 4, 4, 3),
        new MdsParameters(GaloisField.of(4), 5, 3, 0),
        new MdsParameters(GaloisField.of(5), 5, 3, 1),
        new MdsParameters(GaloisField.of(7), 8, 4, 0),
        new MdsParameters(GaloisField.of(8), 9, 6, 4),
        new MdsParameters(GaloisField.of(9), 10, 5, 2),
        new BlockParameters(GaloisField.of(13), 3, 3, 2, 1),
        new BlockParameters(GaloisField.of(16), 3, 4, 2, 0),
        new BlockParameters(GaloisField.of(13), 4, 5, 1, 2),
        new BlockParameters(GaloisField.of(17), 5, 7, 2, 3),
        new BlockParameters(GaloisField.of(25), 5, 7, 2, 1));
  }

  @ParameterizedTest
  @MethodSource("sample")
  void theTableauRecoversEachQuditFromItsLocalCheckAndNotFromLess(Parameters parameters) {
    Construction made = parameters.construct();
    Experiment experiment = Experiment.of(made.code());
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < parameters.n(); i++) {
      int qudit = i;
      int[] check = made.localCheckX(qudit);
      int[] helpers =
          IntStream.range(0, check.length).filter(j -> j != qudit && check[j] != 0).toArray();
      assertThat(helpers).hasSize(parameters.leastLocality());
      assertThat(experiment.recover(qudit, helpers, random).isRecovered()).isTrue();
      int[] fewer = Arrays.copyOf(helpers, helpers.length - 1);
      assertThat(experiment.recover(qudit, fewer, random).isRecovered()).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("sample")
  void anAnalysisWithNoShortcutsFindsThePromisedParameters(Parameters parameters) {
    Analysis analysis =
        Analysis.of(
            parameters.construct().code(), Budget.unlimited(), Analysis.Option.NO_SHORTCUTS);
    assertThat(analysis.parameters()).isEqualTo(parameters.label());
    assertThat(analysis.locality()).hasValue(parameters.leastLocality());
    assertThat(analysis.isPure()).contains(true);
    assertThat(analysis.isOptimal()).contains(true);
    assertThat(analysis.theorems()).isEmpty();
  }
}
