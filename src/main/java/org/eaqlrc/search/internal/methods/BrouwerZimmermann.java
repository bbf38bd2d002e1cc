package org.eaqlrc.search.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.levels.Lanes;
import org.eaqlrc.search.internal.levels.Level;
import org.eaqlrc.search.internal.levels.LevelShape;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.DisjointSets;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.Systematic;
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
  private final Map<Symmetry, Systematic> balancedForms = new HashMap<>();

  BrouwerZimmermann(Systematic code, Tuning tuning, Meter meter) {
    this.code = code;
    this.tuning = tuning;
    this.meter = meter;
    sets = new DisjointSets(code, meter);
    density = sets.forms.get(0).density();
  }

  /** It alone can always run within its memory. */
  static @Nullable Sweep plan(Request request) {
    Systematic code = request.code();
    if (!Lanes.fit(code) || !request.repays(preparationCost(code))) {
      return null;
    }
    return request
        .planner()
        .prepared(
            BrouwerZimmermann.class,
            code,
            () -> new BrouwerZimmermann(code, request.tuning(), request.meter()))
        .plan(request.limit(), request.symmetry());
  }

  /** The estimated time to find the information sets. */
  static double preparationCost(Systematic code) {
    return Nanos.SETS + DisjointSets.most(code) * code.eliminationCost();
  }

  /** The cheapest sweep. */
  Sweep plan(int limit, Symmetry symmetry) {
    Costs costs = new Costs(limit);
    int[] best = {Math.min(limit, sets.forms.get(0).groups())};
    for (int count = 2; count <= sets.forms.size(); count++) {
      int[] levels = levels(count, limit);
      best = costs.of(sets.forms, levels) < costs.of(sets.forms, best) ? levels : best;
    }
    if (!symmetry.generators.isEmpty()) {
      Systematic balanced =
          balancedForms.computeIfAbsent(
              symmetry, group -> code.preferring(group.balancedOrder(), meter));
      int[] levels = {symmetry.leastMeeting(balanced.infoBlocks(), limit)};
      if (costs.of(List.of(balanced), levels) < costs.of(sets.forms, best)) {
        return sweep(List.of(balanced), levels, costs, symmetry);
      }
    }
    return sweep(sets.forms, best, costs, Symmetry.none(code.n));
  }

  /** Levels for the first so many sets, after which any word that was missed is past the limit. */
  private int[] levels(int count, int limit) {
    int[] levels = new int[count];
    int bound = 0;
    for (int level = 0; level < sets.forms.get(0).groups(); level++) {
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
    return new int[] {sets.forms.get(0).groups()};
  }

  /** No set has a higher level than the first, which has no deficit. */
  private Sweep sweep(List<Systematic> forms, int[] levels, Costs costs, Symmetry symmetry) {
    return new Sweep(
        "brouwer-zimmermann" + Arrays.hashCode(levels),
        costs.limit,
        Nanos.PLAN + costs.of(forms, levels),
        symmetry,
        () -> {
          List<Job> jobs = new ArrayList<>();
          for (int rows = 1; rows <= levels[0]; rows++) {
            for (int set = 0; set < levels.length; set++) {
              if (rows <= levels[set]) {
                jobs.add(
                    new Level(
                        forms.get(set), costs.shape(forms.get(set), rows), tuning.unitCost()));
              }
            }
          }
          return jobs;
        });
  }

  /** The shapes of the levels for one limit. Forms with as many groups share them. */
  private final class Costs {
    private final int limit;
    private final Map<Integer, List<LevelShape>> byGroups = new HashMap<>();

    Costs(int limit) {
      this.limit = limit;
    }

    LevelShape shape(Systematic form, int rows) {
      List<LevelShape> shapes = byGroups.get(form.groups());
      if (shapes == null) {
        shapes = new ArrayList<>();
        byGroups.put(form.groups(), shapes);
      }
      while (shapes.size() < rows) {
        shapes.add(LevelShape.best(form, density, shapes.size() + 1, limit));
      }
      return shapes.get(rows - 1);
    }

    double of(List<Systematic> forms, int[] levels) {
      double cost = 0;
      for (int set = 0; set < levels.length; set++) {
        for (int rows = 1; rows <= levels[set] && cost < Nanos.NEVER; rows++) {
          cost += shape(forms.get(set), rows).cost();
        }
      }
      return Math.min(cost, Nanos.NEVER);
    }
  }
}
