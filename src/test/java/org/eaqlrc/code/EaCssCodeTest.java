package org.eaqlrc.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.BruteForce;
import org.eaqlrc.testing.RandomCodes;
import org.eaqlrc.testing.TestVectors;

class EaCssCodeTest {
  @Property(seed = "3")
  void partsMatchTheirDefinitions(@ForAll @IntRange(min = 2, max = 5) int q, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    EaCssCode code = RandomCodes.eaCss(random, GaloisField.of(q), random.nextInt(1, 5));
    BruteForce reference = new BruteForce(code.hx(), code.hz());
    assertThat(new int[] {code.kX(), code.kZ(), code.c(), code.kappa()})
        .containsExactly(reference.kX(), reference.kZ(), reference.c(), reference.kappa());
    for (int i = 0; i < code.n(); i++) {
      assertThat(code.isFrozen(i)).isEqualTo(reference.isFrozen(i));
    }

    assertThat(code.fx().columns()).isEqualTo(reference.c());
    assertThat(code.fx().multiply(code.fz().transpose()))
        .isEqualTo(code.hx().multiply(code.hz().transpose()).negate())
        .isEqualTo(code.defect().matrix());

    int width = code.n() + code.c();
    Matrix labels = code.extendedStabilizer();
    Matrix x = labels.selectColumns(IntStream.range(0, width).toArray());
    Matrix z = labels.selectColumns(IntStream.range(width, 2 * width).toArray());
    assertThat(x.multiply(z.transpose()).isZero()).isTrue();
    assertThat(x.rank()).isEqualTo(code.n() - reference.kX());
    assertThat(labels.rank()).isEqualTo(width - reference.kappa());

    assertThat(code.codeZ().contains(LinearCode.ofGenerator(code.logicalX()))).isTrue();
    assertThat(code.codeX().contains(LinearCode.ofGenerator(code.logicalZ()))).isTrue();
    assertThat(code.logicalX().multiply(code.logicalZ().transpose()))
        .isEqualTo(Matrix.identity(code.field(), reference.kappa()));
  }

  @Example
  void theFirstExampleHasThePapersParameters() {
    EaCssCode code = TestVectors.eaCss().get(0).code();
    assertThat(code).hasToString("[[5,2;1]]_5");
    assertThat(EaCssCode.of(code.codeX())).hasToString("[[5,1;0]]_5");
  }

  @Example
  void matricesMustFitTogether() {
    Matrix h = Matrix.zero(GaloisField.of(2), 1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EaCssCode.of(h, h.transpose()))
        .withMessage("HX has 2 columns but HZ has 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EaCssCode.of(h, Matrix.zero(GaloisField.of(3), 1, 2)))
        .withMessage("HX is over GF(2) but HZ is over GF(3)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EaCssCode.of(h.selectColumns(), h.selectColumns()));
  }
}
