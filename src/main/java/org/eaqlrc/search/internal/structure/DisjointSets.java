package org.eaqlrc.search.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.words.Systematic;

/**
 * Information sets that overlap as little as can be found quickly. Each block belongs to at most
 * one set; a set's deficit is the number of its blocks that belong to another.
 */
public final class DisjointSets {
  private static final long MEMORY = 96L << 20;
  private static final int MOST_SETS = 512;

  public final List<Systematic> forms = new ArrayList<>();
  public final List<Integer> deficits = new ArrayList<>();

  private final int[] owners;

  public DisjointSets(Systematic code, Meter meter) {
    owners = new int[code.n];
    Arrays.fill(owners, -1);
    // A random order spreads each set over the blocks of a structured code.
    int[] shuffled = Counting.shuffled(code.n, 1);

    for (int set = 0; set < most(code); set++) {
      int[] taken = new int[code.n];
      for (int j = 0; j < taken.length; j++) {
        taken[j] = owners[shuffled[j]] < 0 ? 0 : 1;
      }
      Systematic form = code.preferring(Counting.at(shuffled, Counting.sortedBy(taken)), meter);
      int deficit = form.groups();
      for (int position : form.infoBlocks()) {
        if (owners[position] < 0) {
          owners[position] = set;
          deficit--;
        }
      }
      deficit -= deficit == 0 || code.width > 1 ? 0 : trade(form, set, meter);
      if (deficit == form.groups()) {
        return;
      }
      forms.add(form);
      deficits.add(deficit);
    }
  }

  /** The most sets that are made for this code. */
  public static int most(Systematic code) {
    long fitting = MEMORY / (code.dimension() * code.redundancy.rowBytes() + 8L * code.n);
    int useful = (code.place.length + code.dimension() - 1) / code.dimension();
    return (int) Math.max(1, Math.min(fitting, Math.min(useful, MOST_SETS)));
  }

  /** Takes positions from earlier sets that can use an unowned one instead, and counts them. */
  private int trade(Systematic form, int set, Meter meter) {
    int gained = 0;
    int[] unowned = unowned();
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

  private int[] unowned() {
    int[] positions = new int[owners.length];
    int count = 0;
    for (int j = 0; j < owners.length; j++) {
      if (owners[j] < 0) {
        positions[count++] = j;
      }
    }
    return Arrays.copyOf(positions, count);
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
