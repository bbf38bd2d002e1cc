package org.eaqlrc.bench;

/**
 * The time of a process that is stopped at a cap.
 *
 * @param seconds its time, or the cap if it did not finish
 * @param finished whether it finished within the cap
 */
record PeerTime(double seconds, boolean finished) {
  static PeerTime over(double cap) {
    return new PeerTime(cap, false);
  }

  boolean isWithin(double limit) {
    return finished && seconds <= limit;
  }

  /** How many times ours it is. */
  String ratio(double ours) {
    return (finished ? "" : "over ") + Benchmarks.figure(seconds / ours);
  }

  @Override
  public String toString() {
    return (finished ? "" : "over ") + Benchmarks.seconds(seconds);
  }
}
