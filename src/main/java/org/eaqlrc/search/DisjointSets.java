package org.eaqlrc.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Information sets that overlap as little as can be found quickly. Each position belongs to at most
 * one set; a set's deficit is the number of its positions that belong to another.
 */
final class DisjointSets {
  private static final long MEMORY = 96L << 20;
  private static final int MOST_SETS = 512;

  final List<Systematic> forms = new ArrayList<>();
  final List<Integer> deficits = new ArrayList<>();

  private final int[] owners;

  DisjointSets(Systematic code, Meter meter) {
    owners = new int[code.n];
    Arrays.fill(owners, -1);
    // A random order spreads each set over the blocks of a structured code.
    int[] shuffled = Counting.shuffled(code.n, 1);
    int k = code.dimension();
    for (int set = 0; set < most(code); set++) {
      int[] taken = new int[code.n];
      Arrays.setAll(taken, j -> owners[shuffled[j]] < 0 ? 0 : 1);
      int[] order = Counting.sortedBy(taken);
      Arrays.setAll(order, j -> shuffled[order[j]]);
      Systematic form = code.preferring(order, meter);
      int deficit = k;
      for (int position : form.info) {
        if (owners[position] < 0) {
          owners[position] = set;
          deficit--;
        }
      }
      deficit -= deficit == 0 ? 0 : trade(form, set, meter);
      if (deficit == k) {
        return;
      }
      forms.add(form);
      deficits.add(deficit);
    }
  }

  /** The most sets that are made for this code. */
  static int most(Systematic code) {
    long fitting = MEMORY / (code.dimension() * code.redundancy.rowBytes() + 8L * code.n);
    int useful = (code.n + code.dimension() - 1) / code.dimension();
    return (int) Math.max(1, Math.min(fitting, Math.min(useful, MOST_SETS)));
  }

  /** Takes positions from earlier sets that can use an unowned one instead, and counts them. */
  private int trade(Systematic form, int set, Meter meter) {
    int gained = 0;
    int[] unowned = Arrays.stream(Counting.range(form.n)).filter(j -> owners[j] < 0).toArray();
    for (int position = 0; position < form.n && gained < unowned.length; position++) {
      int owner = owners[position];
      int row = owner < 0 || owner == set ? -1 : rowFor(form, set, position);
      meter.spend(form.dimension() + (long) unowned.length);
      for (int k = 0; k < unowned.length && row >= 0; k++) {
        Systematic other = forms.get(owner);
        int spare = unowned[k];
        if (owners[spare] < 0
            && other.redundancy.get(other.place[position], ~other.place[spare]) != 0) {
          other.exchange(other.place[position], ~other.place[spare], meter);
          owners[spare] = owner;
          if (form.place[position] < 0) {
            form.exchange(row, ~form.place[position], meter);
          }
          owners[position] = set;
          gained++;
          break;
        }
      }
    }
    return gained;
  }

  /** A row of a borrowed position whose place this position could take, or -1. */
  private int rowFor(Systematic form, int set, int position) {
    int at = form.place[position];
    for (int row = 0; row < form.dimension() && at < 0; row++) {
      if (owners[form.info[row]] != set && form.redundancy.get(row, ~at) != 0) {
        return row;
      }
    }
    return Math.max(at, -1);
  }
}
