package org.eaqlrc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.io.MatrixFormat;

/**
 * One finished process.
 *
 * @param status its exit status
 * @param output its standard output
 * @param errors its standard error
 * @param seconds the time from its launch to its exit
 * @param megabytes its peak resident memory, or 0 where the system does not tell
 */
record Run(int status, String output, String errors, double seconds, long megabytes) {
  static final Path WORK = Path.of("target", "bench");

  private static final int LIMIT_SECONDS = 900;

  /** The status of a process that the system ended at its limit of processor time. */
  private static final int KILLED = 128 + 9;

  /** The last line that a process printed, and its processor time. */
  record Capped(String lastLine, PeerTime time) {}

  /** Runs the command, with a heap of 512 MB if it is the launcher. */
  static Run of(List<String> command) throws IOException, InterruptedException {
    return of(command, "-Xmx512m");
  }

  static Run of(List<String> command, String heap) throws IOException, InterruptedException {
    Path output = Files.createTempFile(WORK, "stdout", "");
    Path errors = Files.createTempFile(WORK, "stderr", "");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().put("JAVA_OPTS", heap);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(LIMIT_SECONDS)) {
        process.destroyForcibly();
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Run(process.exitValue(), consume(output), consume(errors), seconds, peak >> 10);
  }

  private static String consume(Path file) throws IOException {
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  /**
   * Runs a peer until it ends or has had so much processor time. Other load cannot cut it short.
   */
  static Capped capped(double cap, List<String> peer) throws IOException, InterruptedException {
    long limit = (long) Math.ceil(Math.max(1, cap));
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "ulimit -t $0; LC_ALL=C TIMEFORMAT='%3U %3S'; time \"$@\"",
                "" + limit));
    command.addAll(peer);
    Run run = of(command);
    if (run.status != 0 && run.status != KILLED) {
      throw new IOException(peer.get(0) + " exited " + run.status + ": " + run.errors);
    }
    double seconds =
        Stream.of(lastLine(run.errors).split(" ")).mapToDouble(Double::parseDouble).sum();
    boolean finished = run.status == 0 && seconds <= cap;
    return new Capped(run.lastLine(), finished ? new PeerTime(seconds, true) : PeerTime.over(cap));
  }

  String lastLine() {
    return lastLine(output);
  }

  private static String lastLine(String lines) {
    String text = lines.strip();
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(output);
  }

  String memory() {
    return megabytes == 0 ? "unknown" : megabytes + " MB";
  }

  /** How many values of its report rest on no proof. */
  String unproved() throws IOException {
    long open =
        json()
            .get("evidence")
            .valueStream()
            .filter(each -> !each.asText().matches("proved|theorem"))
            .count();
    return open == 0 ? "none" : open + (open == 1 ? " value" : " values");
  }

  /** A command line, which the caller may add to. */
  static List<String> analyze(List<Path> files, String... options) {
    List<String> command = new ArrayList<>(List.of("./eaqlrc", "analyze", "--json"));
    command.addAll(List.of(options));
    files.forEach(file -> command.add(file.toString()));
    return command;
  }

  /** Writes an input for a command. */
  static Path write(String name, Matrix matrix, MatrixFormat format) throws IOException {
    Path file = WORK.resolve(name);
    try (Writer out = Files.newBufferedWriter(file)) {
      format.write(matrix, out);
    }
    return file;
  }

  /** The fastest of so many runs, each of which must succeed. */
  static Run best(int runs, List<String> command) throws IOException, InterruptedException {
    Run best = null;
    for (int k = 0; k < runs; k++) {
      Run run = of(command);
      if (run.status != 0) {
        throw new IOException(command + " exited " + run.status + ": " + run.errors);
      }
      best = best == null || run.seconds < best.seconds ? run : best;
    }
    return best;
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  /** The program that this variable names, or else the one of this name on PATH. */
  static Optional<String> find(String variable, String name) {
    String wanted = System.getenv().getOrDefault(variable, name);
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> wanted.contains("/") ? Path.of(wanted) : Path.of(folder, wanted))
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .map(Path::toString)
        .findFirst();
  }
}
