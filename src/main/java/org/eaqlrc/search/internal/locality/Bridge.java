package org.eaqlrc.search.internal.locality;

import org.eaqlrc.algebra.LinearCode;
import org.eaqlrc.algebra.internal.Lazy;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.methods.Tuning;
import org.eaqlrc.search.internal.scheduler.Forecast;
import org.eaqlrc.search.internal.scheduler.Runner;

/**
 * Finds all unions of two binary codes up to a size that is past both lists. The weights of x, z
 * and x + z add up to twice the union. So either one word is listed, and its completion finds the
 * other, or x + z is light, and they are {@link NearPairs}. Each weight that the lists are spared
 * halves their sweeps.
 */
final class Bridge {
  /** A union short of the target only raises a bound, and may cost this share of a sweep. */
  private static final double ON_THE_WAY = 0.25;

  private final DualSide x;
  private final DualSide z;
  private final Pairing pairing;
  private final Lazy<NearPairs> near;
  private final BestPairs best;
  private final Tuning tuning;
  private final Meter meter;

  Bridge(
      DualSide x,
      DualSide z,
      Pairing pairing,
      Lazy<NearPairs> near,
      BestPairs best,
      Tuning tuning,
      Meter meter) {
    this.x = x;
    this.z = z;
    this.pairing = pairing;
    this.near = near;
    this.best = best;
    this.tuning = tuning;
    this.meter = meter;
  }

  static boolean fits(LinearCode code, int width) {
    return code.field().order() == 2 && width == 1 && code.length() <= NearPairs.MOST_POSITIONS;
  }

  /** The greatest union for which {@link #exhaust} should run now, or else the paired one. */
  int reach(int paired, int target) {
    int listed = Math.max(x.seen, z.seen);
    if (listed >= target || !x.lists(1) || !z.lists(1)) {
      return paired;
    }
    double sweep = Math.min(x.listingCost(x.seen + 1), z.listingCost(z.seen + 1));
    if (sweep < tuning.parallelCost() / 4) {
      return paired;
    }
    double now = cost(target, x.seen, z.seen);
    if (now < Forecast.HORIZON
        && now <= costTo(target)
        && now < x.costTo(target, true) + z.costTo(target, true)) {
      return target;
    }
    int union = Math.max(paired, listed);
    while (union < target && cost(union + 1, x.seen, z.seen) < ON_THE_WAY * sweep) {
      union++;
    }
    return union > listed ? union : paired;
  }

  /**
   * The estimated time of the sweeps that are best for this union, and then of {@link #exhaust}.
   */
  double costTo(int union) {
    double least = Nanos.NEVER;
    for (int weightX = x.seen, weightZ = z.seen; Math.max(weightX, weightZ) < union; ) {
      double sweeps = x.costTo(weightX, true) + z.costTo(weightZ, true);
      if (sweeps >= Math.min(least, Forecast.HORIZON)) {
        break;
      }
      least = Math.min(least, sweeps + costWithLists(union, weightX, weightZ));
      if (weightX <= weightZ) {
        weightX++;
      } else {
        weightZ++;
      }
    }
    return least;
  }

  private double costWithLists(int union, int weightX, int weightZ) {
    return x.couldList(weightX) && z.couldList(weightZ)
        ? cost(union, weightX, weightZ)
        : Nanos.NEVER;
  }

  /** The estimated time of {@link #exhaust}, with lists up to these weights. */
  private double cost(int union, int weightX, int weightZ) {
    double cost = near.get().cost(apart(union, weightX, weightZ), union);
    return cost >= Nanos.NEVER
        ? cost
        : cost + completing(x, z, weightX, union) + completing(z, x, weightZ, union);
  }

  private double completing(DualSide side, DualSide other, int listed, int union) {
    double cost = 0;
    for (int weight = 1; weight <= listed; weight++) {
      // A weight that a random code all but surely lacks is not worth a plan.
      if (side.words(weight) > 0.1) {
        cost += side.words(weight) * other.completer().cost(weight, union - weight, meter);
      }
    }
    return cost;
  }

  /** The greatest weight of x + z where both words are past the lists. */
  private static int apart(int union, int weightX, int weightZ) {
    return 2 * union - (weightX + 1) - (weightZ + 1);
  }

  /**
   * Offers every pair up to this union that improves on the bound of one of its positions. Both
   * lists must be whole.
   */
  void exhaust(int union, int[] bounds, Runner runner) {
    pairing.pairList(true, false, union, bounds, runner);
    pairing.pairList(false, false, union, bounds, runner);
    int apart = apart(union, x.seen, z.seen);
    double cost = near.get().cost(apart, union);
    runner.all(near.get().within(apart, union, cost / tuning.unitCost(), best::offer), cost);
  }
}
