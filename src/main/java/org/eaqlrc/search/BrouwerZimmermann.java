package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Brouwer-Zimmermann method. A word that has more than w entries on an information set has at
 * least w + 1 - deficit on the positions that the set owns. So a light word is light on one of
 * several disjoint sets, where a {@link Level} meets it. Under a symmetry, one set stands for all
 * its images.
 */
final class BrouwerZimmermann {
  private final Systematic code;
  private final Tuning tuning;
  private final Meter meter;
  private final DisjointSets sets;
  private final double density;
  private @Nullable Systematic balanced;

  BrouwerZimmermann(Systematic code, Tuning tuning, Meter meter) {
    this.code = code;
    this.tuning = tuning;
    this.meter = meter;
    sets = new DisjointSets(code, meter);
    density = sets.forms.get(0).density();
  }

  /** The estimated time to find the information sets. */
  static double preparationCost(Systematic code) {
    return 5000 + DisjointSets.most(code) * code.eliminationCost();
  }

  /** The cheapest sweep. All calls that have a symmetry must have the same one. */
  Sweep plan(int limit, Symmetry symmetry) {
    Costs costs = new Costs(limit);
    int[] best = {Math.min(limit, code.dimension())};
    for (int count = 2; count <= sets.forms.size(); count++) {
      int[] levels = levels(count, limit);
      best = costs.of(levels) < costs.of(best) ? levels : best;
    }
    if (!symmetry.generators.isEmpty()) {
      balanced = balanced == null ? code.preferring(symmetry.balancedOrder(), meter) : balanced;
      int[] levels = {symmetry.leastMeeting(balanced.info, limit)};
      if (costs.of(levels) < costs.of(best)) {
        return sweep(List.of(balanced), levels, costs, symmetry);
      }
    }
    return sweep(sets.forms, best, costs, Symmetry.none(code.n));
  }

  /** Levels for the first so many sets, after which any word that was missed is past the limit. */
  private int[] levels(int count, int limit) {
    int[] levels = new int[count];
    int bound = 0;
    for (int level = 0; level < code.dimension(); level++) {
      for (int set = 0; set < count; set++) {
        if (level >= sets.deficits.get(set)) {
          levels[set] = level;
          if (++bound > limit) {
            return levels;
          }
        }
      }
      meter.spend(count);
    }
    return new int[] {code.dimension()};
  }

  private Sweep sweep(List<Systematic> forms, int[] levels, Costs costs, Symmetry symmetry) {
    return new Sweep(
        "brouwer-zimmermann" + Arrays.hashCode(levels),
        costs.limit,
        100 + costs.of(levels),
        symmetry,
        () -> {
          List<Job> jobs = new ArrayList<>();
          int highest = Arrays.stream(levels).max().orElseThrow();
          for (int rows = 1; rows <= highest; rows++) {
            for (int set = 0; set < levels.length; set++) {
              if (rows <= levels[set]) {
                jobs.add(new Level(forms.get(set), costs.shape(rows), tuning.unitCost()));
              }
            }
          }
          return jobs;
        });
  }

  /** The shapes of the levels for one limit. */
  private final class Costs {
    private final int limit;
    private final List<LevelShape> shapes = new ArrayList<>();

    Costs(int limit) {
      this.limit = limit;
    }

    LevelShape shape(int rows) {
      while (shapes.size() < rows) {
        shapes.add(LevelShape.best(code, density, shapes.size() + 1, limit));
      }
      return shapes.get(rows - 1);
    }

    double of(int[] levels) {
      double cost = 0;
      for (int level : levels) {
        for (int rows = 1; rows <= level && cost < Sweep.NEVER; rows++) {
          cost += shape(rows).cost();
        }
      }
      return Math.min(cost, Sweep.NEVER);
    }
  }
}
