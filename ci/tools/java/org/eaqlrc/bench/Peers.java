package org.eaqlrc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.testing.Input;

/** The times of other tools, without their start-up. A bare number is in milliseconds. */
final class Peers {
  private static final double PYTHON_START_SECONDS = 2;

  private Peers() {}

  /** GUAVA's MinimumDistance or MinimumWeight, from a generator matrix that is ready. */
  static double guava(String function, Input input)
      throws IOException, InterruptedException, Missing {
    Matrix generator = input.hx().kernel();
    GaloisField field = generator.field();
    String rows =
        Arrays.stream(generator.toArray())
            .map(row -> Arrays.stream(row).mapToObj(a -> element(field, a)).toList().toString())
            .collect(Collectors.joining(",\n"));
    String[] answer =
        gap(
            "if LoadPackage(\"guava\") = fail then Print(\"missing\\n\"); QuitGap(0); fi;\n"
                + "G := ["
                + rows
                + "];;\n",
            "GeneratorMatCode(G, GF(" + field.order() + "))",
            function,
            2);
    Benchmarks.require(Integer.parseInt(answer[0]) == input.distance(), "GUAVA on " + input.name());
    return Long.parseLong(answer[1]) / 1e6;
  }

  private static String element(GaloisField field, int a) {
    return a == 0 ? "0*Z(" + field.order() + ")" : "Z(" + field.order() + ")^" + field.log(a);
  }

  /** GAP's RankMat, on its packed form of a random matrix. */
  static double gapRank(int q) throws IOException, InterruptedException, Missing {
    int n = WarmBenchmark.SIZE;
    String[] answer =
        gap(
            "M := RandomMat(%d, %d, GF(%d));;\n".formatted(n, n, q)
                + "Packed := function() local A; A := List(M, ShallowCopy); ConvertToMatrixRep(A, "
                + q
                + "); return A; end;;\n",
            "Packed()",
            "RankMat",
            5);
    Benchmarks.require(Integer.parseInt(answer[0]) > n - 10, "GAP's rank");
    return Long.parseLong(answer[1]) / 1e6;
  }

  /** The value and the least time in nanoseconds. The argument is made anew, since GAP caches. */
  private static String[] gap(String setup, String argument, String function, int runs)
      throws IOException, InterruptedException, Missing {
    String gap =
        Run.find("GAP", "gap").orElseThrow(() -> new Missing("GAP is not on PATH or in GAP"));
    Path script = Run.WORK.resolve("peer.g");
    Files.writeString(
        script,
        setup
            + """
            times := [];;
            for run in [1 .. %d] do
              argument := %s;
              start := NanosecondsSinceEpoch();
              value := %s(argument);
              Add(times, NanosecondsSinceEpoch() - start);
            od;
            Print("\\n", value, " ", Minimum(times), "\\n");
            QuitGap(0);
            """
                .formatted(runs, argument, function));
    String last =
        Run.best(1, List.of(gap, "-q", "-b", "--quitonbreak", script.toString())).lastLine();
    if (last.equals("missing")) {
      throw new Missing("GAP has no GUAVA");
    }
    return last.split(" ");
  }

  /** Qubitserf's default method on one thread, in processor time. */
  static PeerTime qubitserf(Matrix generators, int delta, double cap)
      throws IOException, InterruptedException, Missing {
    String python =
        Run.find("PYTHON", "python3")
            .orElseThrow(() -> new Missing("python3 is not on PATH or in PYTHON"));
    if (Run.of(List.of(python, "-c", "import qubitserf.distfind")).status() != 0) {
      throw new Missing("Python cannot import qubitserf");
    }
    String script =
        """
    import numpy, time
    from qubitserf import distfind
    rows = numpy.array(%s, dtype=numpy.uint8)
    start = time.process_time()
    delta = distfind.stabilizer_distance(rows, backend="cpu", threads=1)
    print(delta, time.process_time() - start)
    """
            .formatted(Arrays.deepToString(generators.toArray()));
    Run.Capped run = Run.capped(cap + PYTHON_START_SECONDS, List.of(python, "-c", script));
    if (!run.time().finished()) {
      return PeerTime.over(cap);
    }
    String[] answer = run.lastLine().split(" ");
    Benchmarks.require(Integer.parseInt(answer[0]) == delta, "Qubitserf");
    return new PeerTime(Double.parseDouble(answer[1]), true);
  }

  /** FLINT's nmod_mat_rank. */
  static double flintRank(int p) throws IOException, InterruptedException, Missing {
    String compiler =
        Run.find("CC", "cc").orElseThrow(() -> new Missing("there is no C compiler for FLINT"));
    String program = Run.WORK.resolve("flint_rank").toString();
    if (Run.of(List.of(compiler, "-O2", "-o", program, "ci/peers/flint_rank.c", "-lflint", "-lgmp"))
            .status()
        != 0) {
      throw new Missing("FLINT cannot be linked");
    }
    String[] answer =
        Run.best(1, List.of(program, "" + p, "" + WarmBenchmark.SIZE)).lastLine().split(" ");
    Benchmarks.require(Integer.parseInt(answer[0]) > WarmBenchmark.SIZE - 10, "FLINT's rank");
    return Double.parseDouble(answer[1]);
  }
}
