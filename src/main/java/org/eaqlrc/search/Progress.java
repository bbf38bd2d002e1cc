package org.eaqlrc.search;

import java.time.Duration;
import java.util.Optional;

/**
 * What a running search knows so far.
 *
 * @param quantity what is sought, such as "dX", "delta" or "locality"
 * @param lower the value is at least this
 * @param upper the value is at most this
 * @param fraction the share of the current step that is done, from 0 to 1
 * @param timeToClose an estimate of the time until all ranges of this search close, whatever the
 *     budget, if no upper bound falls. Searches for distances and recovery sets give one once they
 *     have measured their speed for half a second. It stops growing at some centuries.
 */
public record Progress(
    String quantity, int lower, int upper, double fraction, Optional<Duration> timeToClose) {
  /** Progress with no estimate. */
  public Progress(String quantity, int lower, int upper, double fraction) {
    this(quantity, lower, upper, fraction, Optional.empty());
  }
}
