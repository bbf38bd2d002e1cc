package org.eaqlrc.analysis;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.internal.Grace;
import org.eaqlrc.analysis.internal.Labelling;
import org.eaqlrc.analysis.internal.check.Premises;
import org.eaqlrc.analysis.internal.check.Verifier;
import org.eaqlrc.analysis.internal.claims.Claim;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Conditions;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.find.Analyzer;
import org.eaqlrc.analysis.internal.find.CssAnalyzer;
import org.eaqlrc.analysis.internal.find.GroupFinder;
import org.eaqlrc.analysis.internal.find.StabilizerAnalyzer;
import org.eaqlrc.analysis.internal.find.SubsystemAnalyzer;
import org.eaqlrc.analysis.internal.json.ReportEncoder;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.HermitianCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.code.SubsystemCode;
import org.eaqlrc.family.Construction;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/**
 * A code's parameters [[n,kappa,delta;c]], its least locality, and how it stands against the
 * paper's bounds. Core has judged every value, as far as its {@link #evidence} says.
 *
 * <p>An accessor is empty where the value does not exist, was not sought, or was not reached in
 * time. It is never a guess: {@link #range} gives what an unfinished search knows.
 */
public final class Analysis {
  static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** What to leave out of an analysis, or add to it. */
  public enum Option {
    /** Search for no distance. */
    SKIP_DISTANCE,
    /** Search for no recovery set. */
    SKIP_LOCALITY,
    /** Let no theorem stand in for a search, as when the theorems themselves are under test. */
    NO_SHORTCUTS,
    /** Go on proving until the budget ends. Without it, only the cheaper proofs are tried. */
    PROVE,
    /** Run none of core's searches, so that most lower bounds stay {@link Evidence#SEARCHED}. */
    NO_PROVE,
    /**
     * Search for both logical weights of a CSS code until the budget ends, and keep their ranges.
     */
    LOGICAL_WEIGHTS
  }

  private final Claims claims;
  private final Premises premises;
  private final Set<Option> options;

  /** The claims, or else those of the parameters alone, if time ran out before they were known. */
  private final Lazy<Claims> parameters;

  Analysis(Analyzer analyzer, Budget budget) {
    this(analyzer, budget, Labelling.entries(budget, analyzer.options()));
  }

  Analysis(Analyzer analyzer, Budget budget, double entries) {
    options = analyzer.options();
    claims = Grace.after(budget, () -> analyse(analyzer, budget, entries));
    premises = analyzer.premises();
    Claims known = claims;
    parameters = new Lazy<>(known.isFinished(Quantity.KAPPA) ? () -> known : analyzer::begin);
  }

  /** The other claims keep their labels, so core is asked about the groups alone. */
  private Analysis(Analysis base, int erasures, Budget budget) {
    premises = base.premises;
    options = base.options;
    parameters = base.parameters;
    claims =
        base.claims.with(
            Grace.after(budget, () -> groups(base.claims, erasures, budget)),
            Quantity.ERASURES,
            Quantity.GROUPS,
            Quantity.GROUP_LOCALITY);
  }

  private Claims analyse(Analyzer analyzer, Budget budget, double entries) {
    long start = System.nanoTime();
    Claims found = analyzer.begin();
    Verifier verifier = new Verifier(found, analyzer.premises(), entries);
    verifier.checkRanks();
    analyzer.search(budget);
    return label(verifier, budget, start);
  }

  private Claims groups(Claims about, int erasures, Budget budget) {
    long start = System.nanoTime();
    Claims groups = about.only(Set.of());
    GroupFinder.find(groups, erasures, budget);
    return label(new Verifier(groups, Premises.NONE, 0), budget, start);
  }

  private Claims label(Verifier verifier, Budget budget, long start) {
    Claims labelled =
        Labelling.ofAnalysis(
            verifier, options, budget, Duration.ofNanos(System.nanoTime() - start));
    for (Claim claim : labelled.all()) {
      if (claim.label().failed()) {
        throw new IllegalStateException(
            "core does not accept " + claim.key() + ": " + claim.label().reason());
      }
    }
    return labelled;
  }

  /** The lower end of a range is from a search. */
  private static Evidence evidence(Claim claim) {
    Verdict.Status status = claim.label().status();
    if (status == Verdict.Status.UNWITNESSED) {
      return Evidence.COMPUTED;
    }
    return claim.statement().isFinished() ? Evidence.valueOf(status.name()) : Evidence.SEARCHED;
  }

  /** Analyses the code for up to 60 seconds, on every core. */
  public static Analysis of(EaCssCode code) {
    return of(code, Budget.of(DEFAULT_TIME_LIMIT));
  }

  /** Analyses the code within the budget. */
  public static Analysis of(EaCssCode code, Budget budget, Option... options) {
    return new Analysis(new CssAnalyzer(code, null, null, setOf(options)), budget);
  }

  /** Analyses a constructed code, with the lower bounds that its theorem gives. */
  public static Analysis of(Construction construction, Budget budget, Option... options) {
    return new Analysis(
        new CssAnalyzer(construction.code(), construction, null, setOf(options)), budget);
  }

  /** Analyses a code with general generators for up to 60 seconds, on every core. */
  public static Analysis of(StabilizerCode code) {
    return of(code, Budget.of(DEFAULT_TIME_LIMIT));
  }

  /** Analyses a code with general generators. It has no CX or CZ, and neither bound. */
  public static Analysis of(StabilizerCode code, Budget budget, Option... options) {
    Claims none = Claims.about(Kind.GENERAL, code.generators(), code);
    return new Analysis(new StabilizerAnalyzer(none, null, setOf(options)), budget);
  }

  /** Analyses a code of the Hermitian construction, as one with general generators over GF(q). */
  public static Analysis of(HermitianCode code, Budget budget, Option... options) {
    Claims none = Claims.about(Kind.HERMITIAN, code.parityCheck(), code.stabilizerCode());
    return new Analysis(new StabilizerAnalyzer(none, null, setOf(options)), budget);
  }

  /** Analyses a subsystem code: its gauge qudits and its dressed distance. It has no locality. */
  public static Analysis of(SubsystemCode code, Budget budget, Option... options) {
    return new Analysis(new SubsystemAnalyzer(code, setOf(options)), budget);
  }

  /**
   * This analysis, with each qudit's least group for so many erasures: a set that holds it, and
   * within which any so many qudits are recovered from the rest and Bob's register.
   *
   * @throws IllegalArgumentException for a subsystem code, or unless erasures is from 1 to n
   */
  public Analysis withGroups(int erasures, Budget budget) {
    return new Analysis(this, erasures, budget);
  }

  static Set<Option> setOf(Option... options) {
    Set<Option> set = EnumSet.noneOf(Option.class);
    set.addAll(List.of(options));
    Require.that(
        !set.containsAll(Set.of(Option.PROVE, Option.NO_PROVE)),
        "PROVE and NO_PROVE exclude each other");
    return set;
  }

  /** The order of the field. */
  public int q() {
    return claims.field().order();
  }

  /** The number of transmitted qudits. */
  public int n() {
    return claims.n();
  }

  /**
   * The number of logical qudits. If the budget ended the elimination, as {@link #isUnfinished}
   * tells, then this runs it again with no limit. So do {@link #c} and {@link #certificate}.
   */
  public int kappa() {
    return parameters.get().number(Quantity.KAPPA).orElseThrow();
  }

  /** The number of shared pairs. A subsystem code has none. */
  public int c() {
    return parameters.get().number(Quantity.C).orElse(0);
  }

  /** The distance of Lemma 3, or the dressed distance of a subsystem code. */
  public OptionalInt delta() {
    return number(Quantity.DELTA);
  }

  /** The least locality. */
  public OptionalInt locality() {
    return number(Quantity.LOCALITY);
  }

  /** Whether no stabilizer is lighter than delta. */
  public Optional<Boolean> isPure() {
    return flag(Quantity.PURE);
  }

  /** Whether the locality equals the bound of Theorem 3. */
  public Optional<Boolean> isTrivial() {
    return flag(Quantity.TRIVIAL);
  }

  /** Whether the code meets the bound of Theorem 4 at its least locality. */
  public Optional<Boolean> isOptimal() {
    return flag(Quantity.OPTIMAL);
  }

  /** Whether each of the three conditions of Theorem 5 holds, in the paper's order. */
  public Optional<List<Boolean>> theorem5Conditions() {
    return claims.get(Quantity.THEOREM_5, Conditions.class).map(Conditions::hold);
  }

  /** The exact value of a quantity that is a number. */
  public OptionalInt number(Quantity quantity) {
    return claims.number(quantity).map(OptionalInt::of).orElseGet(OptionalInt::empty);
  }

  private Optional<Boolean> flag(Quantity quantity) {
    return claims.get(quantity, Answer.class).map(Answer::json);
  }

  /** What is known of a quantity that is a number, be it exact or not. */
  public Optional<Range> range(Quantity quantity) {
    return claims.range(quantity);
  }

  /** The smallest recovery set that was found for a qudit. Qudits count from 0. */
  public Optional<List<Integer>> recoverySet(int qudit) {
    return set(Quantity.RECOVERY_SETS, qudit).map(Helpers::qudits);
  }

  /** The range of the size of that qudit's least recovery set. */
  public Optional<Range> recoverySize(int qudit) {
    return set(Quantity.RECOVERY_SETS, qudit).map(Helpers::size);
  }

  /** The smallest group that {@link #withGroups} found for a qudit. Qudits count from 0. */
  public Optional<List<Integer>> group(int qudit) {
    return set(Quantity.GROUPS, qudit).map(Helpers::qudits);
  }

  /** The range of the size of that qudit's least group. */
  public Optional<Range> groupSize(int qudit) {
    return set(Quantity.GROUPS, qudit).map(Helpers::size);
  }

  private Optional<Helpers> set(Quantity quantity, int qudit) {
    Require.index(qudit, n(), "qudit");
    return claims.get(quantity, Sets.class).map(sets -> sets.each().get(qudit));
  }

  /** How the value, its absence or its range is known. Empty if the quantity was not sought. */
  public Optional<Evidence> evidence(Quantity quantity) {
    return claims.get(quantity).map(Analysis::evidence);
  }

  /** The theorems that stood in for a search, a sentence for each. */
  public List<String> theorems() {
    return premises.reasons();
  }

  /** Whether the quantity was sought, and the budget ran out first. */
  public boolean isUnfinished(Quantity quantity) {
    return claims.get(quantity).isPresent() && !claims.isFinished(quantity);
  }

  /** Whether every search finished. */
  public boolean isComplete() {
    return claims.all().stream().allMatch(claim -> claim.statement().isFinished());
  }

  /** Whether every value is {@link Evidence#PROVED} or rests on a {@link Evidence#THEOREM}. */
  public boolean isProved() {
    return claims.all().stream()
        .map(Analysis::evidence)
        .allMatch(label -> label == Evidence.PROVED || label == Evidence.THEOREM);
  }

  /** The certificate. It has every witness, also those that took too long to check here. */
  public Certificate certificate() {
    return new Certificate(claims.isFinished(Quantity.KAPPA) ? claims : parameters.get());
  }

  /** The result in the shape of {@code analyze --json}, where qudits count from 1. */
  public Map<String, @Nullable Object> toMap() {
    return ReportEncoder.encode(claims, Analysis::evidence);
  }

  /**
   * The parameters as the paper writes them, with a range for an unfinished delta. Those of a
   * subsystem code are [[n,kappa,gauge qudits,delta]].
   */
  public String parameters() {
    String delta = range(Quantity.DELTA).map(range -> "," + range).orElse("");
    String rest =
        range(Quantity.GAUGE_QUDITS)
            .map(g -> "," + g + delta)
            .orElseGet(() -> delta + ";" + range(Quantity.C).orElseThrow());
    return "[[" + n() + "," + range(Quantity.KAPPA).orElseThrow() + rest + "]]_" + q();
  }

  /** One line, such as {@code [[5,2,3;1]]_5, locality 3, optimal}. */
  @Override
  public String toString() {
    String locality = range(Quantity.LOCALITY).map(r -> ", locality " + r).orElse(", no locality");
    return parameters()
        + (claims.get(Quantity.LOCALITY).isPresent() ? locality : "")
        + isOptimal().map(optimal -> optimal ? ", optimal" : ", not optimal").orElse("");
  }
}
