package org.eaqlrc.analysis.internal.find;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.analysis.internal.check.Premises;
import org.eaqlrc.analysis.internal.claims.Witnesses.Grs;
import org.eaqlrc.analysis.internal.claims.Witnesses.Side;
import org.eaqlrc.analysis.internal.claims.Word;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.family.BlockParameters;
import org.eaqlrc.family.Construction;
import org.eaqlrc.family.GrsCode;
import org.eaqlrc.search.Hints;
import org.eaqlrc.search.Theorem3Witness;
import org.eaqlrc.search.Theorem4Witness;

/** What theorems tell the searches about one code. When switched off, it tells them nothing. */
final class Shortcuts {
  private final EaCssCode code;
  private final boolean on;
  private final Map<Side, Grs> reedSolomon;
  private Premises premises = Premises.NONE;
  private Hints words = Hints.none();

  /** The Reed-Solomon codes that it recognises go into the map. */
  Shortcuts(EaCssCode code, boolean on, Map<Side, Grs> reedSolomon) {
    this.reedSolomon = reedSolomon;
    this.code = code;
    this.on = on;
  }

  /** Takes in the bounds of those classical codes that are Reed-Solomon codes. */
  void recognise() {
    if (on) {
      recognise(Side.CX, code.codeX());
      recognise(Side.CZ, code.codeZ());
    }
  }

  Premises premises() {
    return premises;
  }

  Hints hints() {
    return words
        .withDistanceXAtLeast(premises.distanceX())
        .withDistanceZAtLeast(premises.distanceZ())
        .withRecoverySizeAtLeast(premises.recoverySize());
  }

  /** A code with one check needs no theorem, and its points could be any. */
  private void recognise(Side side, LinearCode classical) {
    if (classical.length() - classical.dimension() < 2) {
      return;
    }
    Optional<GrsCode> found = GrsCode.recognise(classical);
    if (found.isPresent()) {
      int d = found.get().distance();
      GrsCode dual = found.get().dual();
      reedSolomon.put(
          side, new Grs(Analyzer.list(dual.points()), Analyzer.list(dual.multipliers()), 1));
      premises =
          premises.and(
              side == Side.CX ? d : 1,
              side == Side.CZ ? d : 1,
              classical.dimension(),
              side + " is a generalized Reed-Solomon code, so it and its dual are MDS");
    }
  }

  /** Adds the bounds that a construction's theorem gives, and the words that attain them. */
  void add(Construction construction) {

    if (construction.parameters() instanceof BlockParameters block) {
      reedSolomon.putIfAbsent(Side.CX, blocks(code.hx(), block.u()));
      reedSolomon.putIfAbsent(Side.CZ, blocks(code.hz(), block.u()));
    }
    int d = construction.distanceAtLeast();
    int r = construction.recoveryAtLeast();
    if (d > Math.min(premises.distanceX(), premises.distanceZ())) {
      premises = premises.and(d, d, 0, "dX, dZ >= " + d + ": " + construction.distanceTheorem());
    }
    if (r > premises.recoverySize()) {
      String reason = "no recovery set is below " + r + ": " + construction.recoveryTheorem();
      premises = premises.and(1, 1, r, reason);
    }
    words = words.withWordX(construction.lightestWordX()).withWordZ(construction.lightestWordZ());
    boolean[] served = new boolean[code.n()];
    for (int i = 0; i < served.length; i++) {
      if (!served[i]) {
        int[] check = construction.localCheckX(i);
        words = words.withDualWords(check, construction.localCheckZ(i));
        for (int j : Word.of(check).positions()) {
          served[j] = true;
        }
      }
    }
  }

  /** A block matrix has its multipliers in the first u rows, and times the points in the next. */
  private Grs blocks(Matrix h, int u) {
    int width = code.n() / u;
    int[] multipliers = IntStream.range(0, code.n()).map(j -> h.get(j / width, j)).toArray();
    int[] points =
        IntStream.range(0, code.n())
            .map(j -> code.field().divide(h.get(u, j), multipliers[j]))
            .toArray();
    return new Grs(Analyzer.list(points), Analyzer.list(multipliers), u);
  }

  /** Adds the recovery sets that the proof of Theorem 3 builds, and says whether it did. */
  boolean addTheorem3() {
    if (on) {
      Theorem3Witness witness = Theorem3Witness.of(code);
      for (int i = 0; i < code.n(); i++) {
        witness.pair(i).ifPresent(pair -> words = words.withDualWords(pair.wordX(), pair.wordZ()));
      }
    }
    return on;
  }

  /**
   * Adds the word that the proof of Theorem 4 builds from these recovery sets. A search then stops
   * as soon as its lower bound reaches half the theorem's bound.
   */
  void addTheorem4(List<List<Integer>> sets) {
    boolean distancesAreKnown = premises.distanceX() > 1 && premises.distanceZ() > 1;
    if (on && !distancesAreKnown) {
      int[][] recoverySets =
          sets.stream().map(set -> set.stream().mapToInt(j -> j).toArray()).toArray(int[][]::new);
      Theorem4Witness.of(code, recoverySets)
          .ifPresent(
              w -> words = w.isInCodeX() ? words.withWordX(w.word()) : words.withWordZ(w.word()));
    }
  }
}
