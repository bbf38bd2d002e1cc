package org.eaqlrc.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.eaqlrc.analysis.Analysis.Option.NO_SHORTCUTS;
import static org.eaqlrc.analysis.Analysis.Option.PROVE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.Analysis;
import org.eaqlrc.audit.Claim.Kind;
import org.eaqlrc.audit.internal.engine.Check;
import org.eaqlrc.audit.internal.engine.Check.Reading;
import org.eaqlrc.audit.internal.instances.AllCodes;
import org.eaqlrc.audit.internal.instances.BlockTuple;
import org.eaqlrc.audit.internal.instances.Blocks;
import org.eaqlrc.audit.internal.instances.Classical;
import org.eaqlrc.audit.internal.instances.Example;
import org.eaqlrc.audit.internal.instances.General;
import org.eaqlrc.audit.internal.instances.Instance;
import org.eaqlrc.audit.internal.instances.Instances;
import org.eaqlrc.audit.internal.instances.LongPair;
import org.eaqlrc.audit.internal.instances.MdsTriple;
import org.eaqlrc.audit.internal.instances.Pair;
import org.eaqlrc.audit.internal.instances.Qudit;
import org.eaqlrc.audit.internal.instances.RandomPairs;
import org.eaqlrc.audit.internal.instances.Sampled;
import org.eaqlrc.audit.internal.statements.Statements;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.family.MdsFamily;
import org.eaqlrc.search.Budget;
import org.eaqlrc.testing.KnownCodes;
import org.eaqlrc.testing.StabilizerCodes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The audit's own checks, one test for each statement. PIT runs these for every mutant, so the
 * instances are few, and are made afresh so that no fact is left over from unmutated code.
 */
@Tag("statement")
class StatementsTest {
  @Test
  @Tag("definition-1")
  void definition1() {
    confirm("Definition 1", pairs(), general());
  }

  @Test
  @Tag("definition-2")
  void definition2() {
    confirm("Definition 2", codes());
  }

  @Test
  @Tag("lemma-1")
  void lemma1() {
    confirm("Lemma 1", codes());
  }

  @Test
  @Tag("lemma-2")
  void lemma2() {
    confirm("Lemma 2", codes());
  }

  @Test
  @Tag("definition-3")
  void definition3() {
    confirm("Definition 3", pairs(), general());
  }

  @Test
  @Tag("lemma-3")
  void lemma3() {
    confirm("Lemma 3", pairs());
    // Kitaev's code has kappa = 2 and needs no pairs. At this length its witnesses are sparse.
    Analysis toric =
        Analysis.of(
            KnownCodes.toric(3, 16),
            Budget.unlimited(),
            Analysis.Option.SKIP_DISTANCE,
            Analysis.Option.SKIP_LOCALITY);
    assertThat(toric.parameters()).isEqualTo("[[512,2;0]]_3");
    assertThat(toric.isProved()).isTrue();
    assertThat(proved(KnownCodes.toric(3, 4)).parameters()).isEqualTo("[[32,2,4;0]]_3");
    // Golay's [24,12,8] code is its own dual.
    Matrix golay = KnownCodes.golay(2);
    assertThat(proved(EaCssCode.of(golay, golay)).parameters()).isEqualTo("[[24,0,8;0]]_2");
  }

  @Test
  @Tag("lemma-4")
  void lemma4() {
    confirm("Lemma 4", pairs());
  }

  @Test
  @Tag("remark-1")
  void remark1() {
    confirm("Remark 1", pairs());
  }

  @Test
  @Tag("definition-4")
  void definition4() {
    confirm("Definition 4", general());
  }

  @Test
  @Tag("lemma-5")
  void lemma5() {
    confirm("Lemma 5", general(), Stream.of(2, 3, 4, 9).map(q -> new Qudit(GaloisField.of(q))));
  }

  @Test
  @Tag("definition-5")
  void definition5() {
    confirm("Definition 5", general());
  }

  @Test
  @Tag("definition-6")
  void definition6() {
    confirm("Definition 6", sampled(), general());
  }

  @Test
  @Tag("theorem-1")
  void theorem1() {
    confirm("Theorem 1", general());
    // Every stabilizer of the five-qudit code acts on four qudits.
    Analysis five = Analysis.of(StabilizerCodes.fiveQudit(GaloisField.of(3)), oneThread(), PROVE);
    assertThat(five).hasToString("[[5,1,3;0]]_3, locality 3");
    assertThat(five.isProved()).isTrue();
  }

  @Test
  @Tag("theorem-2")
  void theorem2() {
    confirm("Theorem 2", pairs(), sampled());
  }

  @Test
  @Tag("corollary-1")
  void corollary1() {
    confirm("Corollary 1", codes());
  }

  @Test
  @Tag("theorem-3")
  void theorem3() {
    confirm("Theorem 3", pairs(), longPair());
  }

  @Test
  @Tag("remark-2")
  void remark2() {
    confirm("Remark 2", codes());
  }

  @Test
  @Tag("theorem-4")
  void theorem4() {
    confirm("Theorem 4", pairs(), longPair());
  }

  @Test
  @Tag("theorem-5")
  void theorem5() {
    confirm("Theorem 5", pairs());
  }

  @Test
  @Tag("remark-3")
  void remark3() {
    confirm("Remark 3", sampled());
  }

  @Test
  @Tag("lemma-6")
  void lemma6() {
    confirm("Lemma 6", Instances.intersections(GaloisField.of(4), 5).stream());
  }

  @Test
  @Tag("theorem-6")
  void theorem6() {
    List<Instance> triples = triples().toList();
    confirm("Theorem 6", triples.stream());
    confirm("Finding 2", triples.stream(), Instances.intersections(GaloisField.of(3), 4).stream());
    assertThat(proved(MdsFamily.construct(GaloisField.of(11), 11, 5, 2).code()))
        .hasToString("[[11,5,5;2]]_11, locality 7, optimal");
  }

  @Test
  @Tag("remark-4")
  void remark4() {
    confirm("Remark 4", Instances.triples(GaloisField.of(4), 4).stream());
  }

  @Test
  @Tag("example-1")
  void example1() {
    confirm("Example 1", Example.both().stream());
  }

  @Test
  @Tag("lemma-7")
  void lemma7() {
    confirm("Lemma 7", random(25, Blocks::random));
  }

  @Test
  @Tag("theorem-7")
  void theorem7() {
    confirm("Theorem 7", tuples());
  }

  @Test
  @Tag("example-2")
  void example2() {
    confirm("Example 2", Example.both().stream());
  }

  /** The analysis that searches find and core proves, with no help from a theorem. */
  private static Analysis proved(EaCssCode code) {
    Analysis analysis = Analysis.of(code, oneThread(), NO_SHORTCUTS, PROVE);
    assertThat(analysis.isProved()).isTrue();
    return analysis;
  }

  private static Budget oneThread() {
    return Budget.unlimited().withThreads(1);
  }

  @SafeVarargs
  private static void confirm(String statement, Stream<? extends Instance>... sources) {
    List<Instance> instances = new ArrayList<>();
    for (Stream<? extends Instance> source : sources) {
      source.forEach(instances::add);
    }
    List<Check<?>> checks =
        Statements.checks().stream()
            .filter(check -> check.claim().subject().equals(statement))
            .filter(check -> check.claim().kind() != Kind.MUTANT)
            .toList();
    assertThat(checks).isNotEmpty();
    checks.forEach(check -> confirm(check, instances));
  }

  private static void confirm(Check<?> check, List<Instance> instances) {
    Reading wanted = check.claim().kind() == Kind.ALWAYS ? Reading.MET : Reading.HIT;
    int count = 0;
    for (Instance instance : instances) {
      Reading reading = check.read(instance);
      if (reading == Reading.ERROR || (reading == Reading.HIT && wanted == Reading.MET)) {
        fail(check.claim().id() + " fails on " + check.specimenOf(instance));
      }
      count += reading == wanted ? 1 : 0;
    }
    assertThat(count).as("instances of " + check.claim().id()).isPositive();
  }

  private static <T> Stream<T> random(int count, Function<SplittableRandom, T> next) {
    SplittableRandom random = new SplittableRandom(6);
    return Stream.generate(() -> next.apply(random)).limit(count);
  }

  private static Stream<Classical> all(int q, int n) {
    return AllCodes.parityChecks(GaloisField.of(q), n).stream().map(Classical::new);
  }

  private static Stream<Classical> codes() {
    return Stream.concat(all(2, 3), all(3, 3));
  }

  /** All pairs of a few ternary codes of length 3, and an impure, an optimal and random pairs. */
  private static Stream<Pair> pairs() {
    GaloisField three = GaloisField.of(3);
    List<Classical> codes =
        Stream.of(
                new int[][] {{1, 1, 1}},
                new int[][] {{1, 1, 2}},
                new int[][] {{1, 1, 0}},
                new int[][] {{1, 2, 0}, {0, 1, 2}},
                new int[][] {{1, 1, 0}, {0, 0, 1}},
                new int[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}})
            .map(rows -> new Classical(Matrix.of(three, rows)))
            .toList();
    return Stream.of(
            codes.stream().flatMap(x -> codes.stream().map(z -> new Pair(x, z))),
            Stream.of(Instances.impureOptimal()),
            Example.both().stream().map(Example::pair),
            random(6, RandomPairs::next))
        .flatMap(some -> some);
  }

  private static Stream<Sampled> sampled() {
    return pairs().filter(pair -> pair.n <= 5).map(Sampled::new);
  }

  private static Stream<General> general() {
    return random(10, General::random);
  }

  private static Stream<LongPair> longPair() {
    return random(1, random -> RandomPairs.nextLong(random, 0));
  }

  /** Every triple over GF(2) and GF(3), the longest over GF(4), and a few with larger n - 2d. */
  private static Stream<Instance> triples() {
    GaloisField eight = GaloisField.of(8);
    return Stream.of(
            Instances.triples(GaloisField.of(2), 2).stream(),
            IntStream.rangeClosed(1, 5)
                .boxed()
                .flatMap(n -> Instances.triples(GaloisField.of(3), n).stream()),
            Instances.triples(GaloisField.of(4), 5).stream(),
            Instances.triples(GaloisField.of(5), 6).stream(),
            Stream.of(new MdsTriple(eight, 9, 5, 0), new MdsTriple(eight, 9, 4, 0)),
            Stream.of(new MdsTriple(eight, 9, 3, 0), new MdsTriple(eight, 6, 3, 0)))
        .flatMap(some -> some);
  }

  private static Stream<Instance> tuples() {
    GaloisField seventeen = GaloisField.of(17);
    return Stream.of(
            Instances.tuples(GaloisField.of(5), 3).stream(),
            Instances.tuples(GaloisField.of(7), 3).stream(),
            Instances.tuples(GaloisField.of(9), 3).stream(),
            Stream.of(new BlockTuple(GaloisField.of(13), 4, 5, 2, 1, 0)),
            Stream.of(new BlockTuple(GaloisField.of(13), 4, 5, 1, 2, 0)),
            IntStream.rangeClosed(1, 3).mapToObj(u -> new BlockTuple(seventeen, 5, 7, u, u, 0)))
        .flatMap(some -> some);
  }
}
