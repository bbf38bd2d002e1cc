package org.eaqlrc.bench;

/**
 * A row of the table of targets.
 *
 * @param work what is measured
 * @param peer what it is measured against
 * @param goal what is asked of it
 */
record Target(String work, String peer, String goal) {
  static void header() {
    Benchmarks.header("Work", "Peer", "Target", "Its figure", "Ours", "Ratio", "Result");
  }

  void print(String theirs, String ours, String ratio, boolean met) {
    Benchmarks.row(work, peer, goal, theirs, ours, ratio, met ? "met" : "**MISSED**");
  }

  /** For a figure that is asked for, with no bar to reach. */
  void report(String theirs, String ours, String ratio) {
    Benchmarks.row(work, peer, goal, theirs, ours, ratio, "no bar");
  }

  void lackPeer(Missing missing, String ours) {
    Benchmarks.skipped(missing.getMessage());
    Benchmarks.row(work, peer, goal, "**NOT INSTALLED**", ours, "", "**UNKNOWN**");
  }

  void lackInput(Missing missing) {
    Benchmarks.skipped(missing.getMessage());
    Benchmarks.row(work, peer, goal, "", "**NO INPUT**", "", "**UNKNOWN**");
  }
}
