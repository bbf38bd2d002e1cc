package org.eaqlrc.analysis.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.analysis.Certificate;
import org.eaqlrc.analysis.Quantity;
import org.eaqlrc.analysis.internal.claims.Claims;
import org.eaqlrc.analysis.internal.claims.Kind;
import org.eaqlrc.analysis.internal.claims.Statement;
import org.eaqlrc.analysis.internal.claims.Statement.Answer;
import org.eaqlrc.analysis.internal.claims.Statement.Conditions;
import org.eaqlrc.analysis.internal.claims.Statement.Count;
import org.eaqlrc.analysis.internal.claims.Statement.Helpers;
import org.eaqlrc.analysis.internal.claims.Statement.Sets;
import org.eaqlrc.analysis.internal.claims.Statement.Weight;
import org.eaqlrc.analysis.internal.claims.Witnesses.Recovery;
import org.eaqlrc.search.Range;

/** Reads the form of a certificate. Whether it is true is for core to say. */
public final class CertificateDecoder {
  /** The first version, of certificates and of shares, that has sparse matrices. */
  public static final int SPARSE_VERSION = 3;

  private static final Set<Quantity> SEARCHED =
      EnumSet.of(
          Quantity.D_X,
          Quantity.D_Z,
          Quantity.DELTA,
          Quantity.RECOVERY_SETS,
          Quantity.LOGICAL_WEIGHT_X,
          Quantity.LOGICAL_WEIGHT_Z,
          Quantity.GROUPS);

  private final Claims claims;
  private final WitnessDecoder decoder;
  private final Node witnesses;

  private CertificateDecoder(Claims claims, Node witnesses, boolean sparse) {
    this.claims = claims;
    this.decoder = new WitnessDecoder(claims, sparse);
    this.witnesses = witnesses.withKeys("ranks", "words", "recoveries", "reedSolomon");
  }

  /** The claims that a certificate makes. A witness that no claim holds is refused. */
  public static Claims decode(Node root) {
    if (!CertificateEncoder.FORMAT.equals(root.find("format").value())) {
      throw root.error("not a certificate; 'analyze --certificate FILE' writes one");
    }
    int version = root.get("version").integer();
    if (version < 1 || version > Certificate.VERSION) {
      throw root.get("version")
          .error("this release reads versions 1 to " + Certificate.VERSION + ", not " + version);
    }
    boolean sparse = version >= SPARSE_VERSION;
    Claims claims = code(root, sparse);
    List<String> keys = new ArrayList<>(claims.kind.matrices());
    keys.addAll(List.of("format", "version", "field", "claims", "upperBounds", "witnesses"));
    root.withKeys(keys);
    new CertificateDecoder(claims, root.get("witnesses"), sparse)
        .read(root.get("claims"), root.get("upperBounds"));
    if (version == 1 && !fitsVersion1(claims)) {
      throw root.get("version").error("the file holds more than version 1 has");
    }
    return claims;
  }

  private static boolean fitsVersion1(Claims claims) {
    return (claims.kind == Kind.CSS || claims.kind == Kind.GENERAL)
        && claims.all().stream()
            .allMatch(claim -> claim.quantity().compareTo(Quantity.THEOREM_5) <= 0)
        && claims.reedSolomon.values().stream().allMatch(grs -> grs.blocks() == 1);
  }

  /** The field and the matrices of a certificate or a share, with no claims. */
  public static Claims code(Node root, boolean sparse) {
    Kind kind =
        Stream.of(Kind.values())
            .filter(each -> root.has(each.matrices().get(0)))
            .findFirst()
            .orElse(Kind.CSS);
    GaloisField field = field(root.get("field"));
    List<Matrix> matrices =
        kind.matrices().stream()
            .map(name -> WitnessDecoder.matrix(root.get(name), field, sparse))
            .toList();
    try {
      return Claims.about(kind, matrices);
    } catch (IllegalArgumentException e) {
      throw root.get(kind.matrices().get(0)).error(String.valueOf(e.getMessage()));
    }
  }

  private static GaloisField field(Node node) {
    int q = node.withKeys("q", "modulus").get("q").integer();
    if (!GaloisField.isOrder(q)) {
      throw node.error("q must be a prime power up to " + GaloisField.MAX_ORDER + ", not " + q);
    }
    GaloisField field = GaloisField.of(q);
    if (!Arrays.equals(node.get("modulus").integers(), field.modulus())) {
      throw node.error("the modulus is not the Conway polynomial of " + field);
    }
    return field;
  }

  private void read(Node exact, Node bounds) {
    Set<Quantity> known = claims.kind.quantities();
    exact.withKeys(keys(known, quantity -> true));
    bounds.withKeys(keys(known, q -> SEARCHED.contains(q) && !exact.has(q.key())));
    witnesses.get("ranks").withKeys(claims.kind.ranks().values());
    boolean grouped = exact.has(Quantity.GROUPS.key()) || bounds.has(Quantity.GROUPS.key());
    for (Quantity quantity : known) {
      boolean always =
          List.of(Quantity.Q, Quantity.N, Quantity.KAPPA).contains(quantity)
              || claims.kind.ranks().containsKey(quantity)
              || (quantity == Quantity.ERASURES && grouped);
      if (always || exact.has(quantity.key())) {
        claims.put(quantity, statement(quantity, exact.get(quantity.key()), true));
      } else if (bounds.has(quantity.key())) {
        claims.put(quantity, statement(quantity, bounds.get(quantity.key()), false));
      }
    }
    witnesses.get("words").withKeys(keys(known, quantity -> claims.word(quantity).isPresent()));
    witnesses
        .get("recoveries")
        .items(claims.get(Quantity.RECOVERY_SETS).isPresent() ? claims.n() : 0);
    decoder.reedSolomon(witnesses.get("reedSolomon"));
  }

  private static List<String> keys(Set<Quantity> quantities, Predicate<Quantity> wanted) {
    return quantities.stream().filter(wanted).map(Quantity::key).toList();
  }

  private Statement statement(Quantity quantity, Node node, boolean exact) {
    Node words = witnesses.get("words");
    String key = quantity.key();
    if (node.isNull() && !exact) {
      throw node.error("an upper bound cannot be null");
    }
    return switch (quantity) {
      case D_X, D_Z, DELTA, LOGICAL_WEIGHT_X, LOGICAL_WEIGHT_Z ->
          node.isNull()
              ? Weight.NONE
              : new Weight(upTo(node.integer(), exact), decoder.lightWord(words.get(key)));
      case PURE, TRIVIAL, OPTIMAL ->
          new Answer(
              node.orNull(Node::bool),
              quantity == Quantity.PURE && !node.isNull() && words.has(key)
                  ? decoder.lightWord(words.get(key))
                  : null);
      case RECOVERY_SETS -> sets(node.items(), exact);
      case ERASURES -> Count.of(node.integer(1, claims.n()), null);
      case GROUPS -> new Sets(node.items().stream().map(set -> set(set, exact)).toList(), exact);
      case THEOREM_5 -> new Conditions(node.orNull(CertificateDecoder::conditions));
      default ->
          Count.of(node.orNull(Node::integer), decoder.rank(witnesses.get("ranks"), quantity));
    };
  }

  /** A lower bound cannot be checked, so the file has none. */
  private static Range upTo(int upper, boolean exact) {
    return new Range(exact ? upper : Integer.MIN_VALUE, upper);
  }

  private Sets sets(List<Node> sets, boolean exact) {
    List<Recovery> shown =
        witnesses.get("recoveries").items(claims.n()).stream().map(decoder::recovery).toList();
    List<Helpers> each = new ArrayList<>();
    for (Node set : sets) {
      Recovery witness = shown.get(each.size() % shown.size());
      Helpers read = set(set, exact);
      each.add(new Helpers(read.qudits(), read.size(), new Lazy<>(() -> witness)));
    }
    return new Sets(each, exact);
  }

  private static Helpers set(Node set, boolean exact) {
    List<Integer> qudits =
        set.orNull(node -> Arrays.stream(node.integers()).mapToObj(j -> j - 1).toList());
    return Helpers.group(qudits, qudits == null ? null : upTo(qudits.size(), exact));
  }

  private static List<Boolean> conditions(Node node) {
    node.withKeys(Conditions.NAMES);
    return Conditions.NAMES.stream().map(name -> node.get(name).bool()).toList();
  }
}
