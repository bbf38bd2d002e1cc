package org.eaqlrc.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.RankCertificate;
import org.eaqlrc.analysis.Analysis.Option;
import org.eaqlrc.analysis.Witnesses.Check;
import org.eaqlrc.analysis.Witnesses.Grs;
import org.eaqlrc.analysis.Witnesses.Rank;
import org.eaqlrc.analysis.Witnesses.Recovery;
import org.eaqlrc.analysis.Witnesses.Side;
import org.eaqlrc.search.Budget;

/** Runs the searches for one kind of code within one budget, and gathers their witnesses. */
abstract class Analyzer {
  /** Most localities are found in a quarter of this time, and they then bound the distance. */
  private static final Duration FIRST_TRY = Duration.ofSeconds(12);

  final Findings findings = new Findings();
  final Set<Option> options;

  Analyzer(Set<Option> options) {
    this.options = options;
  }

  /** The matrices that define the code. */
  abstract List<Matrix> matrices();

  /** Records what needs no search. */
  abstract void findParameters();

  /** Searches, or searches again, and says whether every set is now least. */
  abstract boolean searchLocality(Budget budget);

  /** Searches, or searches again, and says whether every distance is now exact. */
  abstract boolean searchDistance(Budget budget);

  /** Records what the searches found. */
  abstract void conclude();

  /** The rank witnesses, or none if checking them would cost more than the allowance. */
  abstract Map<String, Rank> ranks(Allowance allowance);

  /** The witness of one qudit. What checking it will cost is taken from the allowance. */
  abstract Recovery recovery(int qudit, Allowance allowance);

  Map<Side, Grs> reedSolomon() {
    return Map.of();
  }

  Premises premises() {
    return Premises.NONE;
  }

  /** Neither search may starve the other, and time that one leaves goes to the other. */
  final void run(Budget budget) {
    findParameters();
    Budget firstTry =
        options.contains(Option.SKIP_DISTANCE) ? budget : budget.atMost(FIRST_TRY).share(0.25);
    boolean localityDone = options.contains(Option.SKIP_LOCALITY) || searchLocality(firstTry);
    if (!options.contains(Option.SKIP_DISTANCE)) {
      boolean distanceDone = searchDistance(localityDone ? budget : budget.share(0.5));
      if (!localityDone && !budget.isExhausted()) {
        searchLocality(budget);
      }
      if (!distanceDone && !budget.isExhausted()) {
        searchDistance(budget);
      }
    }
    conclude();
  }

  /** The certificate, with as many witnesses as core can check in so many entries. */
  final Certificate certificate(double entries) {
    Map<String, Rank> ranks = ranks(new Allowance(entries));
    return new Certificate(
        matrices(),
        findings.claims,
        findings.upperBounds,
        new Witnesses(
            ranks,
            findings.words,
            recoveries(new Allowance(entries)),
            ranks.isEmpty() ? Map.of() : reedSolomon()));
  }

  private List<Recovery> recoveries(Allowance allowance) {
    List<Recovery> recoveries = new ArrayList<>();
    for (int i = 0; i < findings.helpers.size(); i++) {
      recoveries.add(recovery(i, allowance));
      if (!allowance.spend(0)) {
        return List.of();
      }
    }
    return recoveries;
  }

  static Rank rank(RankCertificate certificate, boolean isProduct) {
    return new Rank(
        isProduct ? certificate.matrix() : null,
        certificate.leftFactor(),
        certificate.echelonForm().matrix(),
        Arrays.stream(certificate.echelonForm().pivots()).boxed().toList(),
        certificate.transform());
  }

  /** A word of the row space, with the coefficients that show it. */
  static Check check(RankCertificate rows, int[] word, Allowance allowance) {
    Word coefficients = Word.of(rows.coefficientsOf(word).orElseThrow());
    allowance.spend(3.0 * coefficients.values().length * word.length);
    return new Check(Word.of(word), coefficients);
  }
}
