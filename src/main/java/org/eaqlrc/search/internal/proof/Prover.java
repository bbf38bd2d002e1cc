package org.eaqlrc.search.internal.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Halt;

/**
 * The entry to core's proved searches. A yes is core's own answer to one of its top contracts; a no
 * only says that nothing was shown. It remembers its answers, and is for one thread to ask.
 */
public final class Prover {
  private final Map<Words, DistanceProof> distances = new HashMap<>();
  private final Map<List<Matrix>, LocalityProof> localities = new HashMap<>();

  /** Whether it is proved that each of these words acts on more than w qudits. */
  public boolean exceeds(Words words, int w, Effort effort) {
    return Halt.attempt(
            () -> distances.computeIfAbsent(words, DistanceProof::new).exceeds(w, effort))
        .orElse(false);
  }

  /** Whether an attempt at that proof met a word. This is tested, and not proved. */
  public boolean isRefuted(Words words, int w) {
    return distances.computeIfAbsent(words, DistanceProof::new).isRefuted(w);
  }

  /**
   * Whether it is proved that each qudit needs at least so many helpers, unless it is frozen.
   *
   * @param matrices HX and HZ, or the one matrix of general generators
   */
  public boolean needs(List<Matrix> matrices, int[] sizes, Effort effort) {
    return Halt.attempt(
            () -> localities.computeIfAbsent(matrices, LocalityProof::new).needs(sizes, effort))
        .orElse(false);
  }
}
