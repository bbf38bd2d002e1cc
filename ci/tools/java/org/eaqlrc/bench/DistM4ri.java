package org.eaqlrc.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.io.MatrixFormat;

/**
 * The exact method of dist-m4ri, connected clusters, at its best. It is told the distance, so it
 * has only to rule out the weights below, on both sides. It keeps no confinement profile, and the
 * time to start and read the files is taken off a run that ends within the cap.
 */
final class DistM4ri {
  private final String program;
  private final List<Path> files;
  private final int delta;

  private DistM4ri(EaCssCode code, int delta) throws IOException, InterruptedException, Missing {
    this.program =
        Run.find("DIST_M4RI", "dist_m4ri")
            .orElseThrow(() -> new Missing("dist_m4ri is not on PATH or in DIST_M4RI"));
    this.files =
        List.of(
            Run.write("peer_hx.mtx", code.hx(), MatrixFormat.MTX),
            Run.write("peer_hz.mtx", code.hz(), MatrixFormat.MTX));
    this.delta = delta;
  }

  /** Its processor time on one thread, to show that no logical operator is lighter than delta. */
  static PeerTime time(EaCssCode code, int delta, double cap)
      throws IOException, InterruptedException, Missing {
    DistM4ri peer = new DistM4ri(code, delta);
    double reading = peer.upTo(1, cap).seconds();
    PeerTime all = peer.upTo(Math.max(1, delta - 1), cap);
    return all.finished()
        ? new PeerTime(Math.max(0, all.seconds() - reading), true)
        : PeerTime.over(cap);
  }

  private PeerTime upTo(int last, double cap) throws IOException, InterruptedException {
    double seconds = 0;
    for (int side = 0; side < 2; side++) {
      Run.Capped run =
          Run.capped(
              cap - seconds,
              List.of(
                  program,
                  "debug=0",
                  "method=2",
                  "threads=1",
                  "smax=0",
                  "timeout=100000",
                  "wmax=" + last,
                  "finH=" + files.get(side),
                  "finG=" + files.get(1 - side)));
      if (!run.time().finished()) {
        return PeerTime.over(cap);
      }
      Benchmarks.require(
          last >= delta || run.lastLine().startsWith(last + 1 + " 0 "),
          "dist-m4ri says " + run.lastLine() + " below weight " + delta);
      seconds += run.time().seconds();
    }
    return new PeerTime(seconds, true);
  }
}
