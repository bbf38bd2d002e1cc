package org.eaqlrc.search.internal.cost;

/**
 * The constants of the cost estimates, in nanoseconds on one core. They choose among exact methods,
 * so a wrong one costs time and never changes a value.
 *
 * <p>{@code ci/bench costs} measures them again: for each group it runs work that the group
 * dominates, and prints the factor by which its constants should be multiplied. They also fix how
 * work is cut, so shares made before a change do not count with those made after it.
 */
public final class Nanos {
  /** A cost that stands for "never". Estimates stop growing here. */
  public static final double NEVER = 1e24;

  /** The memory past which a table has left the core's caches. */
  public static final double CORE_CACHE_BYTES = 1e6;

  // Elimination.
  public static final double ROW = 5; // one operation on a row, before its entries
  public static final double ROW_SYMBOL = 1.2; // one entry of it, past GF(2)
  public static final double ROW_BITS_IN_ONE = 400; // the bits of it that take 1 ns
  public static final double FORM = 300; // making a systematic form
  public static final double FORM_POSITION = 30; // ordering one position for it
  public static final double SETS = 5000; // starting on disjoint information sets
  public static final double SYMMETRY_POSITION = 20; // one position of a candidate symmetry

  // Colour refinement.
  public static final double COLOUR_EDGE = 10; // one edge in one round of colour refinement

  // Levels: their sums.
  public static final double PLAN = 100; // starting a sweep, or a level of single rows
  public static final double LEVEL = 500; // starting any other level
  public static final double WEIGH_ROW = 20; // ranking one row by its weight
  public static final double PACK_ENTRY = 3; // packing one entry for one pass
  public static final double SUM = 5; // forming one sum, before its longs
  public static final double SUM_LONG = 1.5; // one long of it
  public static final double PROBE = 4; // finding the bucket of a sum
  public static final double NEAR_MISS = 6; // reaching a table that has left the core's caches
  public static final double FAR_MISS = 20; // reaching one that has left the shared cache too
  public static final double BUILD_WORD = 100; // building a whole word, before its rows

  // Levels: their comparisons.
  public static final double COMPARE_BITS = 0.4; // one long of two binary sums
  public static final double COMPARE_LANES = 0.7; // one long of two other sums
  public static final double COMPARE_LOOP = 1.5; // the loop over several longs
  public static final double BUCKET_ENTRY = 0.4; // testing an entry of a bucket for overlap

  // Columns: column subsets and zero sets.
  public static final double COLUMNS = 200; // starting a walk
  public static final double COPY_ENTRY = 4; // copying one entry for it
  public static final double CLEAR_POINT = 0.125; // clearing the count of one projective point
  public static final double NODE = 25; // one node of its tree
  public static final double CHECKED_NODE = 40; // the same, where sparse checks prune
  public static final double COLUMN = 5; // reducing one column, before its entries
  public static final double COLUMN_ENTRY = 1.5; // one entry of it

  // Clusters.
  public static final double CLUSTERS = 500; // starting a walk
  public static final double CLUSTER_POSITION = 5; // setting up one position for it
  public static final int VISIT = 30; // one node, and 1 more for each edge that it reads
  public static final double SOLVE = 200; // solving for a word on a support, before its rows
  public static final double SAMPLE_ENTRY = 2; // reading one entry in search of sparse checks
  public static final double SAMPLE_DEPTH = 4000; // one depth of all the sampled paths

  // Lightest clusters.
  public static final int DESCENT = 200; // one node
  public static final int DESCENT_EDGE = 8; // one position of one of its open checks

  // Cycles.
  public static final double TREE_EDGE = 20; // one edge of a breadth-first tree
  public static final double CYCLE_EDGE = 50; // one edge of a cycle, and 1 more for each check

  // Pairs of dual words.
  public static final double LIST_WORD = 3000; // listing and pairing one word
  public static final double ROW_ENTRY = 10; // reading one entry of a form into a word
  public static final double PAIR_POSITION = 2000; // pairing the light rows through one position
  public static final double COMPLETE = 5000; // planning the search of a punctured code
  public static final double PLAN_COMPLETION = 200_000; // the same, with every method asked
  public static final double LOOKUP = 100; // one look-up in an index of supports
  public static final double LOOKUP_WORD = 0.2; // each word of that index
  public static final double SIEVE_ENTRY = 0.4; // reducing one column by one position of a word
  public static final double SIEVE_SUM = 3; // entering or looking up one sum of columns
  public static final double NEAR_PAIR = 0.6; // weighing one pair of words that differ little

  private Nanos() {}
}
