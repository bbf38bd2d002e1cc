package org.eaqlrc.search.internal.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.search.internal.cost.Counting;
import org.eaqlrc.search.internal.cost.Meter;
import org.eaqlrc.search.internal.cost.Nanos;
import org.eaqlrc.search.internal.scheduler.Job;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.eaqlrc.search.internal.words.Systematic;
import org.jspecify.annotations.Nullable;

/**
 * Distances in polynomial time where the checks are the vertices of a graph and the positions its
 * edges, as in surface codes. Circuits are then cycles. A cycle through a vertex is a sum of cycles
 * that close the breadth-first tree there with one edge, none longer than itself. So those hold a
 * lightest word outside any given subcode, though not every light circuit.
 */
final class ShortestCycles {
  static final String NAME = "shortest-cycles";

  private final Systematic code;

  /** The edges at each vertex. The last vertex is the boundary, where the loose ends meet. */
  private final int[][] edges;

  /** The XOR of the two ends of each edge. */
  private final int[] ends;

  /** One end of each edge, and the entry of a word that carries one unit away from that end. */
  private final int[] tails;

  private final int[] flows;

  private ShortestCycles(Systematic code, int[][] edges, int[] ends) {
    this.code = code;
    this.edges = edges;
    this.ends = ends;
    tails = new int[code.n];
    flows = new int[code.n];
    Arrays.fill(flows, 1);
  }

  /** The graph of these checks of the code, if some scaling of the rows is an incidence matrix. */
  static Optional<ShortestCycles> of(Systematic code, Matrix checks, Meter meter) {
    int boundary = checks.rows();
    int[][] edges = new int[boundary + 1][];
    int[] ends = new int[code.n];
    int[] degrees = new int[code.n];
    for (int row = 0; row < boundary; row++) {
      edges[row] = checks.support(row);
      meter.spend(code.n);
      for (int edge : edges[row]) {
        ends[edge] ^= row;
        if (++degrees[edge] > 2) {
          return Optional.empty();
        }
      }
    }
    edges[boundary] = Arrays.stream(Counting.range(code.n)).filter(j -> degrees[j] < 2).toArray();
    for (int edge : edges[boundary]) {
      ends[edge] ^= degrees[edge] == 1 ? boundary : 0;
    }
    ShortestCycles graph = new ShortestCycles(code, edges, ends);
    return graph.balances(checks) ? Optional.of(graph) : Optional.empty();
  }

  /** Scales the rows so that the two entries of each column cancel, and says whether it could. */
  private boolean balances(Matrix checks) {
    int[] scales = new int[checks.rows()];
    int[] queue = new int[scales.length];
    for (int root = 0, next = 0, size = 0; root < scales.length; root++) {
      if (scales[root] == 0) {
        scales[root] = 1;
        queue[size++] = root;
      }
      for (; next < size; next++) {
        int row = queue[next];
        for (int edge : edges[row]) {
          int other = ends[edge] ^ row;
          int entry = code.tables.multiply(scales[row], checks.get(row, edge));
          tails[edge] = row;
          flows[edge] = code.tables.inverse(entry);
          if (other < scales.length) {
            int scale = code.tables.divide(code.tables.negate(entry), checks.get(other, edge));
            if (scales[other] == 0) {
              scales[other] = scale;
              queue[size++] = other;
            } else if (scales[other] != scale) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /** The graph of a code, once it has been looked for. */
  private record Graph(Optional<ShortestCycles> found) {}

  /** The graph of the planner's code, if it has one and this method may be used. */
  static Optional<ShortestCycles> in(Planner planner) {
    Matrix checks = planner.defining;
    if (checks == null
        || planner.code.width > 1
        || !planner.tuning.methods().contains(Method.SHORTEST_CYCLES)) {
      return Optional.empty();
    }
    return planner
        .prepared(
            Graph.class, planner.code, () -> new Graph(of(planner.code, checks, planner.meter)))
        .found();
  }

  static @Nullable Sweep plan(Request request) {
    Planner planner = request.planner();
    ShortestCycles graph =
        request.repays(planner.samplingCost(request.limit())) ? in(planner).orElse(null) : null;
    return graph == null ? null : graph.upTo(request.limit());
  }

  /** A sweep that serves distances alone. */
  Sweep upTo(int limit) {
    double reached = Math.min(code.n, 2.0 * limit * limit);
    double closing = Math.min(reached, limit) * (Nanos.CYCLE_EDGE + code.rest.length) * limit;
    Job job =
        new Job() {
          @Override
          public long units() {
            return edges.length;
          }

          @Override
          public LongConsumer worker(Meter meter, Consumer<SparseWord> sink) {
            return new Tree(limit, meter, sink);
          }
        };
    return new Sweep(
        NAME,
        limit,
        edges.length * (Nanos.TREE_EDGE * reached + closing / 4),
        Symmetry.none(code.n),
        () -> List.of(job));
  }

  /** The entry that carries one unit along the edge, from this end. */
  private int flow(int edge, int from) {
    return from == tails[edge] ? flows[edge] : code.tables.negate(flows[edge]);
  }

  /** The tree at one vertex. It leaves out the earlier ones, whose cycles have had their turn. */
  private final class Tree implements LongConsumer {
    private final int limit;
    private final Meter meter;
    private final Consumer<SparseWord> sink;
    private final int[] queue = new int[edges.length];
    private final int[] depths = new int[edges.length];
    private final int[] arrivals = new int[edges.length];

    /** The first vertex after the root on the way to each vertex. */
    private final int[] branches = new int[edges.length];

    Tree(int limit, Meter meter, Consumer<SparseWord> sink) {
      this.limit = limit;
      this.meter = meter;
      this.sink = sink;
    }

    @Override
    public void accept(long unit) {
      int root = (int) unit;
      Arrays.fill(depths, -1);
      queue[0] = root;
      depths[root] = 0;
      arrivals[root] = -1;
      branches[root] = root;
      for (int next = 0, size = 1; next < size && 2 * depths[queue[next]] < limit; next++) {
        int vertex = queue[next];
        meter.spend(10L * edges[vertex].length);
        for (int edge : edges[vertex]) {
          int other = ends[edge] ^ vertex;
          if (other >= root && depths[other] < 0) {
            depths[other] = depths[vertex] + 1;
            arrivals[other] = edge;
            branches[other] = vertex == root ? other : branches[vertex];
            queue[size++] = other;
          } else if (other >= root
              && edge != arrivals[vertex]
              && (vertex == root || branches[other] != branches[vertex])) {
            close(edge, vertex, other);
          }
        }
      }
    }

    private void close(int edge, int vertex, int other) {
      int[] cycle = new int[depths[vertex] + depths[other] + 1];
      if (cycle.length > limit) {
        return;
      }
      int[] values = new int[cycle.length];
      int size = 0;
      cycle[size] = edge;
      values[size++] = flow(edge, vertex);
      // The flow goes on from the other end up to the root, and from there down to the vertex.
      for (int end : new int[] {other, vertex}) {
        for (int at = end; depths[at] > 0; at ^= ends[arrivals[at]]) {
          cycle[size] = arrivals[at];
          values[size++] = flow(arrivals[at], end == other ? at : at ^ ends[arrivals[at]]);
        }
      }
      meter.spend((long) size * code.rest.length);
      sink.accept(SparseWord.scattered(code.n, cycle, values));
    }
  }
}
