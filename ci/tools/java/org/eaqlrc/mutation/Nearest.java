package org.eaqlrc.mutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/**
 * Gives a mutant only the nearest and quickest of the tests that reach it, as many as fit a time.
 * Nearly every test of {@code search} runs its engine, so a survivor would otherwise meet them all.
 * Leaving a test out can only lower a score.
 */
public final class Nearest implements TestPrioritiserFactory {
  private static final String PROPERTY = "eaqlrc.mutation.millis";

  /** What it takes JUnit to find and start one test. */
  private static final int START_MILLIS = 5;

  /** A test one step further from the class has to be this much quicker to go first. */
  private static final int STEP = 4;

  /** The option of PIT's JVM that sets the time; 0 leaves every test in. */
  static String option(double seconds) {
    return "-D" + PROPERTY + "=" + Math.round(1000 * seconds);
  }

  @Override
  public String description() {
    return "The nearest tests that fit a time";
  }

  @Override
  public TestPrioritiser makeTestPrioritiser(
      Properties properties, CodeSource code, CoverageDatabase coverage) {
    TestPrioritiser all = new DefaultTestPrioritiser(coverage);
    long millis = Long.getLong(PROPERTY, 0);
    return millis == 0
        ? all
        : mutant -> within(millis, mutant.getClassName(), all.assignTests(mutant));
  }

  /** Those that fit, nearest first. The first is taken however long it is. */
  static List<TestInfo> within(long millis, ClassName mutated, List<TestInfo> tests) {
    List<TestInfo> ordered = new ArrayList<>(tests);
    ordered.sort(Comparator.comparingLong(test -> time(test) * farness(test, mutated)));
    List<TestInfo> taken = new ArrayList<>();
    long left = millis;
    for (TestInfo test : ordered) {
      if (taken.isEmpty() || time(test) <= left) {
        taken.add(test);
        left -= time(test);
      }
    }
    return taken;
  }

  private static long time(TestInfo test) {
    return test.getTime() + START_MILLIS;
  }

  private static int farness(TestInfo test, ClassName mutated) {
    ClassName type = TestInfo.toDefiningClassName().apply(test);
    if (type.asJavaName().startsWith(mutated.asJavaName().replaceAll("\\$.*", ""))) {
      return 1;
    }
    return type.getPackage().equals(mutated.getPackage()) ? STEP : STEP * STEP;
  }
}
