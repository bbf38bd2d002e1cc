package org.eaqlrc.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eaqlrc.algebra.internal.Halt;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.algebra.internal.Sparsity;
import org.eaqlrc.analysis.internal.Grace;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.find.CssAnalyzer;
import org.eaqlrc.analysis.internal.find.StabilizerAnalyzer;
import org.eaqlrc.analysis.internal.json.CertificateDecoder;
import org.eaqlrc.analysis.internal.json.CertificateEncoder;
import org.eaqlrc.analysis.internal.json.Node;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.code.StabilizerCode;
import org.eaqlrc.search.Budget;
import org.eaqlrc.search.DistanceShare;
import org.eaqlrc.search.StabilizerDistance;

/**
 * One of several independent jobs that together find a code's distances. It holds the code and no
 * distance, so that it cannot pass for an answer: only {@link #join} gives one.
 */
public final class AnalysisShare {
  /** The value of the key "format" in a share's JSON. */
  public static final String FORMAT = "eaqlrc-distance-share";

  /**
   * Version 2 adds general generators, and 3 sparse matrices. A share is written as the least
   * version that holds it.
   */
  private static final int VERSION = 3;

  private final Claims code;
  private final DistanceShare share;
  private final boolean complete;

  private AnalysisShare(Claims code, DistanceShare share, boolean complete) {
    this.code = code;
    this.share = share;
    this.complete = complete;
  }

  /** Runs share number index, from 1, of so many. */
  public static AnalysisShare of(EaCssCode code, int index, int count, Budget budget) {
    DistanceShare share =
        within(budget, () -> DistanceShare.of(code, index, count, budget))
            .orElseGet(() -> empty(DistanceShare.fingerprintOf(code), index, count));
    return new AnalysisShare(Claims.about(code), share, !budget.isExhausted());
  }

  /** Runs share number index, from 1, of so many, for a code with general generators. */
  public static AnalysisShare of(StabilizerCode code, int index, int count, Budget budget) {
    // A share is joined from its generators alone, so it must be searched from them alone.
    Claims plain = Claims.about(Kind.GENERAL, List.of(code.generators()));
    DistanceShare share =
        within(budget, () -> DistanceShare.of(plain.stabilizerCode(), index, count, budget))
            .orElseGet(
                () -> empty(DistanceShare.fingerprintOf(plain.stabilizerCode()), index, count));
    return new AnalysisShare(plain, share, !budget.isExhausted());
  }

  private static Optional<DistanceShare> within(Budget budget, Supplier<DistanceShare> search) {
    return Grace.after(budget, () -> Halt.attempt(search));
  }

  /** The share of a job whose time ended in the eliminations. */
  private static DistanceShare empty(String fingerprint, int index, int count) {
    return new DistanceShare(fingerprint, index, count, List.of(), List.of(), List.of());
  }

  /**
   * The analysis, without locality, that all the shares give. It has ranges where a share ran out
   * of time.
   *
   * @throws IllegalArgumentException if a share is missing, repeated or foreign
   */
  public static Analysis join(List<AnalysisShare> shares, Budget budget) {
    return join(shares, budget, new Analysis.Option[0]);
  }

  /** That analysis, with these options for its proofs. */
  public static Analysis join(
      List<AnalysisShare> shares, Budget budget, Analysis.Option... options) {
    Require.that(!shares.isEmpty(), "there are no shares to join");
    Claims code = shares.get(0).code;
    List<DistanceShare> parts = shares.stream().map(s -> s.share).toList();
    Set<Analysis.Option> all = Analysis.setOf(options);
    all.add(Analysis.Option.SKIP_LOCALITY);
    if (code.kind == Kind.CSS) {
      EaCssCode css = code.cssCode();
      return new Analysis(new CssAnalyzer(css, null, DistanceShare.join(css, parts), all), budget);
    }
    Optional<StabilizerDistance> joined = DistanceShare.join(code.stabilizerCode(), parts);
    return new Analysis(new StabilizerAnalyzer(code.only(Set.of()), () -> joined, all), budget);
  }

  /** Whether the share finished its part within its budget. */
  public boolean isComplete() {
    return complete;
  }

  /** This share in the shape of its JSON. */
  public Map<String, Object> toMap() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    boolean sparse = code.given.stream().anyMatch(Sparsity::isSparse);
    json.put("version", sparse ? VERSION : code.kind == Kind.CSS ? 1 : 2);
    json.put("share", share.index());
    json.put("of", share.count());
    json.put("shareComplete", complete);
    json.put("fingerprint", share.fingerprint());
    json.put("sweeps", share.sweeps());
    json.put("wordsX", share.wordsX());
    json.put("wordsZ", share.wordsZ());
    json.putAll(CertificateEncoder.code(code));
    return json;
  }

  /**
   * The share that parsed JSON stands for.
   *
   * @throws IllegalArgumentException if it is not a share, or a damaged one
   */
  public static AnalysisShare fromMap(Map<String, ?> json) {
    Node root = new Node("", json);
    if (!FORMAT.equals(json.get("format"))) {
      throw root.error("not a share of 'analyze --only distance'");
    }
    int version = root.get("version").integer(1, VERSION);
    Claims code = CertificateDecoder.code(root, version >= CertificateDecoder.SPARSE_VERSION);
    if (code.kind != Kind.CSS && code.kind != Kind.GENERAL) {
      throw root.error("a share holds HX and HZ, or general generators");
    }
    String fingerprint =
        code.kind == Kind.CSS
            ? DistanceShare.fingerprintOf(code.cssCode())
            : DistanceShare.fingerprintOf(code.stabilizerCode());
    if (!fingerprint.equals(json.get("fingerprint"))) {
      throw root.error("the matrices are not those that this share searched");
    }
    DistanceShare share =
        new DistanceShare(
            fingerprint,
            root.get("share").integer(),
            root.get("of").integer(),
            root.get("sweeps").items().stream().map(node -> String.valueOf(node.value())).toList(),
            words(root.get("wordsX"), code),
            words(root.get("wordsZ"), code));
    return new AnalysisShare(code, share, root.get("shareComplete").bool());
  }

  private static List<List<Integer>> words(Node node, Claims code) {
    return node.items().stream()
        .map(
            word ->
                word.integers(
                    code.kind == Kind.CSS ? code.n() : word.integers().length,
                    0,
                    code.field().order() - 1))
        .map(word -> Arrays.stream(word).boxed().toList())
        .toList();
  }
}
