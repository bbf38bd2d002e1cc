package org.eaqlrc.analysis;

import static org.eaqlrc.analysis.Quantity.C;
import static org.eaqlrc.analysis.Quantity.DELTA;
import static org.eaqlrc.analysis.Quantity.D_X;
import static org.eaqlrc.analysis.Quantity.D_Z;
import static org.eaqlrc.analysis.Quantity.KAPPA;
import static org.eaqlrc.analysis.Quantity.K_X;
import static org.eaqlrc.analysis.Quantity.K_Z;
import static org.eaqlrc.analysis.Quantity.LOCALITY;
import static org.eaqlrc.analysis.Quantity.LOCALITY_BOUND;
import static org.eaqlrc.analysis.Quantity.N;
import static org.eaqlrc.analysis.Quantity.PURE;
import static org.eaqlrc.analysis.Quantity.Q;
import static org.eaqlrc.analysis.Quantity.RECOVERY_SETS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.jspecify.annotations.Nullable;

/** Reads the form of a certificate. Whether it is true is for {@link Verifier} to say. */
final class CertificateDecoder {
  private static final List<Quantity> GENERAL =
      List.of(Q, N, C, KAPPA, DELTA, PURE, RECOVERY_SETS, LOCALITY);
  private static final List<Quantity> SEARCHED = List.of(D_X, D_Z, DELTA, RECOVERY_SETS);
  private static final List<Quantity> PARAMETERS =
      List.of(Q, N, K_X, K_Z, C, KAPPA, LOCALITY_BOUND);

  private CertificateDecoder() {}

  static Certificate decode(Map<String, ?> json) {
    Node root = new Node("", json);
    if (!CertificateEncoder.FORMAT.equals(json.get("format"))) {
      throw root.error("not a certificate; 'analyze --certificate FILE' writes one");
    }
    int version = root.get("version").integer();
    if (version != Certificate.VERSION) {
      throw root.get("version")
          .error("this release reads version " + Certificate.VERSION + ", not " + version);
    }
    boolean css = !root.has(Witnesses.GENERATORS);
    List<String> names = css ? List.of(Witnesses.HX, Witnesses.HZ) : List.of(Witnesses.GENERATORS);
    List<String> keys = new ArrayList<>(names);
    keys.addAll(List.of("format", "version", "field", "claims", "upperBounds", "witnesses"));
    root.withKeys(keys);

    GaloisField field = field(root.get("field"));
    List<Matrix> matrices =
        names.stream().map(name -> WitnessDecoder.matrix(root.get(name), field)).toList();
    int columns = matrices.get(0).columns();
    if (columns == 0 || (css ? matrices.get(1).columns() != columns : columns % 2 != 0)) {
      throw root.get(names.get(0))
          .error(css ? "HX and HZ need one length n >= 1" : "generators need 2n >= 2 columns");
    }

    List<Quantity> known = css ? List.of(Quantity.values()) : GENERAL;
    Values claims = values(root.get("claims"), known);
    known.stream().filter(PARAMETERS::contains).forEach(key -> root.get("claims").get(key.key()));
    Node bounds = root.get("upperBounds");
    Values upperBounds =
        values(bounds, known.stream().filter(q -> SEARCHED.contains(q) && !claims.has(q)).toList());
    if (upperBounds.toMap().containsValue(null)) {
      throw bounds.error("an upper bound cannot be null");
    }
    Witnesses witnesses =
        new WitnessDecoder(matrices).decode(root.get("witnesses"), claims, upperBounds);
    return new Certificate(matrices, claims, upperBounds, witnesses);
  }

  static GaloisField field(Node node) {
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

  private static Values values(Node node, List<Quantity> allowed) {
    node.withKeys(allowed.stream().map(Quantity::key).toList());
    Values values = new Values();
    for (Quantity quantity : allowed) {
      if (node.has(quantity.key())) {
        values.put(quantity, value(quantity, node.get(quantity.key())));
      }
    }
    return values;
  }

  private static @Nullable Object value(Quantity quantity, Node node) {
    if (node.value() == null && quantity != RECOVERY_SETS) {
      return null;
    }
    return switch (quantity) {
      case PURE, TRIVIAL, OPTIMAL -> node.bool();
      case RECOVERY_SETS -> node.items().stream().map(CertificateDecoder::helpers).toList();
      case THEOREM_5 -> conditions(node.withKeys(Derivation.CONDITIONS));
      default -> node.integer();
    };
  }

  private static @Nullable List<Integer> helpers(Node node) {
    return node.value() == null ? null : Arrays.stream(node.integers()).boxed().toList();
  }

  private static Map<String, Boolean> conditions(Node node) {
    Map<String, Boolean> conditions = new LinkedHashMap<>();
    Derivation.CONDITIONS.forEach(name -> conditions.put(name, node.get(name).bool()));
    return Collections.unmodifiableMap(conditions);
  }
}
