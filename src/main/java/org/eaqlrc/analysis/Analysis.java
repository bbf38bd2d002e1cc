package org.eaqlrc.analysis;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.analysis.Findings.Helpers;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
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
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** What to leave out of an analysis. */
  public enum Option {
    /** Search for no distance. */
    SKIP_DISTANCE,
    /** Search for no recovery set. */
    SKIP_LOCALITY,
    /** Let no theorem stand in for a search, as when the theorems themselves are under test. */
    NO_SHORTCUTS
  }

  private final Findings findings;
  private final List<String> theorems;
  private final Map<Quantity, Evidence> evidence = new EnumMap<>(Quantity.class);
  private final Lazy<Certificate> certificate;

  Analysis(Analyzer analyzer, Budget budget, double allowance) {
    analyzer.run(budget);
    findings = analyzer.findings;
    theorems = analyzer.premises().reasons();
    certificate = new Lazy<>(() -> analyzer.certificate(Double.POSITIVE_INFINITY));
    Map<String, Evidence> labels = new HashMap<>();
    for (Verdict verdict : analyzer.certificate(allowance).check(analyzer.premises())) {
      labels.put(verdict.claim(), label(verdict));
    }
    for (Quantity quantity : findings.claims.quantities()) {
      evidence.put(quantity, labels.getOrDefault(quantity.key(), Evidence.COMPUTED));
    }
    for (Quantity quantity : findings.unfinished.keySet()) {
      evidence.put(quantity, unfinishedLabel(quantity, labels));
    }
  }

  private static Evidence label(Verdict verdict) {
    return switch (verdict.status()) {
      case PROVED -> Evidence.PROVED;
      case THEOREM -> Evidence.THEOREM;
      case SEARCHED -> Evidence.SEARCHED;
      case UNWITNESSED -> Evidence.COMPUTED;
      case UNSUPPORTED, REJECTED ->
          throw new IllegalStateException("core does not accept this result: " + verdict);
    };
  }

  /** A range's lower end is from a search. Its upper end is checked, unless something is not. */
  private static Evidence unfinishedLabel(Quantity quantity, Map<String, Evidence> labels) {
    Evidence own = labels.get("upperBounds." + quantity.key());
    boolean checked =
        own == null ? !labels.containsValue(Evidence.COMPUTED) : own != Evidence.COMPUTED;
    return checked ? Evidence.SEARCHED : Evidence.COMPUTED;
  }

  /** Analyses the code for up to 60 seconds, on every core. */
  public static Analysis of(EaCssCode code) {
    return of(code, Budget.of(DEFAULT_TIME_LIMIT));
  }

  /** Analyses the code within the budget. */
  public static Analysis of(EaCssCode code, Budget budget, Option... options) {
    return ofCss(code, null, budget, setOf(options));
  }

  /** Analyses a constructed code, with the lower bounds that its theorem gives. */
  public static Analysis of(Construction construction, Budget budget, Option... options) {
    return ofCss(construction.code(), construction, budget, setOf(options));
  }

  /** Analyses a code with general generators for up to 60 seconds, on every core. */
  public static Analysis of(StabilizerCode code) {
    return of(code, Budget.of(DEFAULT_TIME_LIMIT));
  }

  /** Analyses a code with general generators. It has no CX or CZ, and neither bound. */
  public static Analysis of(StabilizerCode code, Budget budget, Option... options) {
    Analyzer analyzer = new StabilizerAnalyzer(code, setOf(options));
    return new Analysis(analyzer, budget, Allowance.entriesFor(budget));
  }

  private static Analysis ofCss(
      EaCssCode code, @Nullable Construction construction, Budget budget, Set<Option> options) {
    double allowance = Allowance.entriesFor(budget);
    boolean searches = !options.containsAll(Set.of(Option.SKIP_DISTANCE, Option.SKIP_LOCALITY));
    Shortcuts shortcuts = new Shortcuts(code, searches && !options.contains(Option.NO_SHORTCUTS));
    if (construction != null) {
      shortcuts.add(construction);
    }
    return new Analysis(new CssAnalyzer(code, shortcuts, options), budget, allowance);
  }

  private static Set<Option> setOf(Option... options) {
    return options.length == 0 ? Set.of() : EnumSet.copyOf(List.of(options));
  }

  /** The order of the field. */
  public int q() {
    return findings.claims.required(Quantity.Q);
  }

  /** The number of transmitted qudits. */
  public int n() {
    return findings.claims.required(Quantity.N);
  }

  /** The number of logical qudits. */
  public int kappa() {
    return findings.claims.required(Quantity.KAPPA);
  }

  /** The number of shared pairs. */
  public int c() {
    return findings.claims.required(Quantity.C);
  }

  /** The distance of Lemma 3. */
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
    return findings.claims.get(Quantity.THEOREM_5) instanceof Map<?, ?> conditions
        ? Optional.of(conditions.values().stream().map(Boolean.class::cast).toList())
        : Optional.empty();
  }

  /** The exact value of a quantity that is a number. */
  public OptionalInt number(Quantity quantity) {
    return findings.claims.get(quantity) instanceof Integer value
        ? OptionalInt.of(value)
        : OptionalInt.empty();
  }

  private Optional<Boolean> flag(Quantity quantity) {
    return Optional.ofNullable((Boolean) findings.claims.get(quantity));
  }

  /** What is known of a quantity that is a number, be it exact or not. */
  public Optional<Range> range(Quantity quantity) {
    return Optional.ofNullable(quantity.isNumber() ? findings.range(quantity) : null);
  }

  /** The smallest recovery set that was found for a qudit. Qudits count from 0. */
  public Optional<List<Integer>> recoverySet(int qudit) {
    return helpers(qudit).map(Helpers::qudits);
  }

  /** The range of the size of that qudit's least recovery set. */
  public Optional<Range> recoverySize(int qudit) {
    return helpers(qudit).map(Helpers::size);
  }

  private Optional<Helpers> helpers(int qudit) {
    Require.index(qudit, n(), "qudit");
    return Optional.ofNullable(findings.helpers.isEmpty() ? null : findings.helpers.get(qudit));
  }

  /** How the value, its absence or its range is known. Empty if the quantity was not sought. */
  public Optional<Evidence> evidence(Quantity quantity) {
    return Optional.ofNullable(evidence.get(quantity));
  }

  /** The theorems that stood in for a search, a sentence for each. */
  public List<String> theorems() {
    return theorems;
  }

  /** Whether the quantity was sought, and the budget ran out first. */
  public boolean isUnfinished(Quantity quantity) {
    return findings.unfinished.containsKey(quantity);
  }

  /** Whether every search finished. */
  public boolean isComplete() {
    return findings.unfinished.isEmpty();
  }

  /** The certificate. It has every witness, also those that took too long to check here. */
  public Certificate certificate() {
    return certificate.get();
  }

  /** The result in the shape of {@code analyze --json}, where qudits count from 1. */
  public Map<String, @Nullable Object> toMap() {
    return findings.toMap(evidence);
  }

  /** The parameters as the paper writes them, with a range for an unfinished delta. */
  public String parameters() {
    String delta = range(Quantity.DELTA).map(range -> "," + range).orElse("");
    return "[[" + n() + "," + kappa() + delta + ";" + c() + "]]_" + q();
  }

  /** One line, such as {@code [[5,2,3;1]]_5, locality 3, optimal}. */
  @Override
  public String toString() {
    String locality = range(Quantity.LOCALITY).map(r -> ", locality " + r).orElse(", no locality");
    return parameters()
        + (findings.has(Quantity.LOCALITY) ? locality : "")
        + isOptimal().map(optimal -> optimal ? ", optimal" : ", not optimal").orElse("");
  }
}
