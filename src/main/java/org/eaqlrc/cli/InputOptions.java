package org.eaqlrc.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;
import org.eaqlrc.io.InputException;
import org.eaqlrc.io.MatrixFile;
import org.eaqlrc.io.MatrixFiles;
import org.eaqlrc.io.MatrixSource;
import org.eaqlrc.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The matrix files of a command, the options for reading them, and how they were read. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "HX",
      description =
          "The parity checks of CX, in any format of docs/formats.md; - for standard input.")
  private String hx = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "HZ",
      description = "Those of CZ. Default: HX.")
  private @Nullable String hz;

  @Mixin private ReadingOptions reading;

  private List<MatrixFile> files = List.of();

  /** The CSS code of the one or two files. */
  EaCssCode readCode() throws IOException {
    ReadOptions options = reading.forCss();
    MatrixSource first = ReadingOptions.source(hx);
    if (hz == null) {
      remember(List.of(MatrixFiles.read(first, options)));
      return EaCssCode.of(reading.code(files.get(0)));
    }
    Require.that(!(hx.equals("-") && hz.equals("-")), "only one file can be standard input");
    remember(MatrixFiles.readPair(first, ReadingOptions.source(hz), options));
    return EaCssCode.of(reading.code(files.get(0)), reading.code(files.get(1)));
  }

  /** The stabilizer generators (A|B) of the one file. */
  Matrix readGenerators() throws IOException {
    Require.that(hz == null, "--stabilizer takes one file");
    remember(
        List.of(MatrixFiles.readGenerators(ReadingOptions.source(hx), reading.forStabilizer())));
    return files.get(0).matrix();
  }

  private void remember(List<MatrixFile> read) throws InputException {
    files = read;
    if (read.get(0).matrix().columns() == 0) {
      throw new InputException(read.get(0).source(), 0, "a code needs at least one column");
    }
  }

  /** A line for each file that was read. */
  List<String> describe() {
    return files.stream()
        .map(file -> file + (reading.generator() ? "; a generator matrix" : ""))
        .toList();
  }

  /** The name of each file that was read. */
  List<String> sources() {
    return files.stream().map(MatrixFile::source).toList();
  }

  /** A JSON object for each file that was read. */
  List<Map<String, Object>> describeAsJson() {
    return files.stream().map(this::json).toList();
  }

  private Map<String, Object> json(MatrixFile file) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", file.source());
    json.put(
        "holds",
        file.stabilizer() ? "stabilizer" : reading.generator() ? "generator" : "parity checks");
    json.put("rows", file.matrix().rows());
    json.put("columns", file.matrix().columns());
    json.put("format", file.format());
    json.put("field", file.matrix().field().toString());
    json.put("fieldSource", file.fieldSource());
    json.put("encoding", file.encoding());
    json.put("layout", file.layout());
    json.put("notes", file.notes());
    return json;
  }
}
