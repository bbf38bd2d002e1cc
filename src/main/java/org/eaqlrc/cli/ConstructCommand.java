package org.eaqlrc.cli;

import picocli.CommandLine.Command;

/** The three ways to construct a code. */
@Command(
    name = "construct",
    description = "Build the matrices of an optimal code, and report on it as analyze does.",
    subcommands = {ConstructMds.class, ConstructBlock.class, ConstructTwist.class},
    footer = {
      "",
      "Example:",
      "  eaqlrc construct mds --field 5 --n 5 --d 3 --c 1 --out code",
      "",
      "'eaqlrc table' lists the parameters that mds and block take."
    })
final class ConstructCommand {}
