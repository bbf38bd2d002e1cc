package org.eaqlrc.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.settings.DefaultSMTSettings;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.smt.SMTRuleApp;
import de.uka.ilkd.key.smt.solvertypes.SolverTypes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes first-order goals with z3, through KeY's own translation. z3 is limited by its resource
 * count and not by the clock, so that a busy machine gives the same verdict.
 */
final class Z3 {
  /** Only a z3 that has stopped counting its resources runs this long. */
  private static final int KILL_SECONDS = 120;

  private static final List<String> LINEAR =
      List.of("smt.mbqi=false", "smt.arith.solver=2", "smt.arith.nl=false");
  private static final List<List<String>> PORTFOLIO =
      List.of(
          LINEAR,
          List.of("smt.mbqi=false", "smt.arith.solver=2"),
          List.of("smt.mbqi=false", "smt.arith.solver=6", "smt.arith.nl.nra=false"));

  private static final Map<String, Boolean> ANSWERS = new HashMap<>();

  private Z3() {}

  /** Closes the goal if z3 can without multiplying unknowns. */
  static boolean closeLinear(Goal goal, int rlimit) {
    return close(goal, List.of(LINEAR), rlimit);
  }

  static boolean close(Goal goal, int rlimit) {
    return close(goal, PORTFOLIO, rlimit);
  }

  private static boolean close(Goal goal, List<List<String>> portfolio, int rlimit) {
    String problem = translate(goal);
    String digest = Sources.sha256(problem.getBytes(UTF_8));
    for (List<String> options : portfolio) {
      if (ANSWERS.computeIfAbsent(
          digest + options + rlimit, key -> isUnsat(problem, options, rlimit))) {
        goal.apply(SMTRuleApp.RULE.createApp("Z3").tryToInstantiate(goal));
        return true;
      }
    }
    return false;
  }

  /** The negation of the goal in SMT-LIB. */
  static String translate(Goal goal) {
    Proof proof = goal.proof();
    var settings =
        new DefaultSMTSettings(
            proof.getSettings().getSMTSettings(),
            ProofIndependentSettings.DEFAULT_INSTANCE.getSMTSettings(),
            proof.getSettings().getNewSMTSettings(),
            proof);
    var solver =
        SolverTypes.getSolverTypes().stream()
            .filter(type -> type.getName().equals("Z3"))
            .findFirst()
            .orElseThrow();
    try {
      return canonical(
          solver
              .createTranslator()
              .translateProblem(goal.sequent(), proof.getServices(), settings)
              .toString());
    } catch (Exception e) {
      throw new IllegalStateException("KeY cannot translate a goal for z3", e);
    }
  }

  /** KeY lists its sorts in hash order, which would change z3's resource count between runs. */
  static String canonical(String problem) {
    List<String> sorts = new ArrayList<>();
    List<String> hierarchy = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (String line : problem.lines().toList()) {
      if (line.matches("\\(declare-const \\|?sort_\\S+ T\\)")) {
        sorts.add(line);
      } else if (line.matches("\\(assert (\\(not )?\\(subtype [^()]*\\)+")) {
        hierarchy.add(line);
      } else if (line.matches("\\(assert \\(distinct( \\|?sort_[^() ]+)+\\)\\)")) {
        String[] names = line.substring("(assert (distinct ".length()).replace(")", "").split(" ");
        Arrays.sort(names);
        hierarchy.add("(assert (distinct " + String.join(" ", names) + "))");
      } else if (!line.startsWith("(set-option") && !line.startsWith(";")) {
        rest.append(line).append('\n');
      }
    }
    sorts.sort(null);
    hierarchy.sort(null);
    String anchor = "(declare-fun typeof (U) T)\n";
    return rest.toString()
        .replace(anchor, anchor + String.join("\n", sorts) + "\n" + String.join("\n", hierarchy));
  }

  private static boolean isUnsat(String problem, List<String> options, int rlimit) {
    List<String> command = new ArrayList<>(List.of("z3", "-in", "-smt2", "-memory:4096"));
    command.addAll(List.of("-T:" + KILL_SECONDS, "rlimit=" + rlimit, "auto_config=false"));
    command.addAll(options);
    try {
      Process z3 = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (OutputStream in = z3.getOutputStream()) {
        in.write(problem.getBytes(UTF_8));
      }
      String answer = new String(z3.getInputStream().readAllBytes(), UTF_8).strip();
      if (!answer.matches("(?s)unsat|sat|unknown|timeout|.*(resource limit|canceled|memory).*")) {
        throw new IllegalStateException("z3 answered: " + answer);
      }
      return answer.equals("unsat");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run z3; is it on the PATH?", e);
    }
  }
}
