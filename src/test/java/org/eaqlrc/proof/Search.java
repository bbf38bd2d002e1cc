package org.eaqlrc.proof;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.prover.impl.ApplyStrategy;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.key_project.util.collection.ImmutableList;

/**
 * The search for one proof. KeY executes the method symbolically; each first-order goal that
 * remains goes to z3, whole and then conjunct by conjunct, and last to KeY's full strategy.
 */
final class Search {
  private static final int EXECUTION_STEPS = 20_000;

  private final Proof proof;
  private final Settings settings;
  private final Definitions definitions;
  private final Strategy light;
  private final Strategy full;
  private String stuck = "";

  Search(Proof proof, Settings settings) {
    this.proof = proof;
    this.settings = settings;
    StrategyProperties options = new StrategyProperties();
    options.setProperty(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    options.setProperty(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    options.setProperty(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF);
    options.setProperty(StrategyProperties.OSS_OPTIONS_KEY, StrategyProperties.OSS_ON);
    options.setProperty(StrategyProperties.MPS_OPTIONS_KEY, StrategyProperties.MPS_NONE);
    options.setProperty(
        StrategyProperties.SPLITTING_OPTIONS_KEY, StrategyProperties.SPLITTING_NORMAL);
    options.setProperty(
        StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_DEF_OPS);
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(options);
    Strategy key =
        proof.getServices().getProfile().getDefaultStrategyFactory().create(proof, options);
    proof.setActiveStrategy(key);
    OneStepSimplifier.refreshOSS(proof);
    definitions = new Definitions(settings.opaque());
    light = new RuleFilter(key, definitions, true);
    full = new RuleFilter(key, definitions, false);
  }

  /** Whether the proof closes. It stops at the first goal that stays open. */
  boolean prove() {
    return simplify(proof.openGoals().head()).stream().allMatch(goal -> close(goal, Set.of()))
        && proof.closed();
  }

  /** Closes the goals that a saved proof leaves to z3. */
  boolean finishReplay() {
    return proof.openGoals().stream()
            .allMatch(goal -> isFirstOrder(goal) && Z3.close(goal, settings.rlimit()))
        && proof.closed();
  }

  /** Whether z3 refutes the precondition of a proof that has not begun. */
  boolean refutesPrecondition() {
    Goal goal = proof.openGoals().head();
    goal = Rules.apply(goal, "impRight", Rules.formulas(goal, false, any -> true).get(0)).get(0);
    return simplify(hidePrograms(goal)).stream()
        .allMatch(rest -> Z3.closeLinear(rest, settings.rlimit() / 10));
  }

  /** The branch and the sequent at which the search stopped. */
  String stuck() {
    return stuck;
  }

  private boolean close(Goal start, Set<Term> unfolded) {
    Goal goal = RuleFilter.isOverflowCheck(start) ? hidePrograms(start) : start;
    if (!isFirstOrder(goal)) {
      stuck = describe(goal);
      return false;
    }
    goal = hideStrings(goal);
    List<Term> receivers = definitions.receiversToSplit(goal);
    if (!receivers.isEmpty()) {
      return closeAll(Rules.cut(goal, receivers.get(0)), unfolded);
    }
    if (Z3.closeLinear(goal, settings.rlimit() / 10)) {
      return true;
    }
    List<PosInOccurrence> conjunctions =
        Rules.formulas(goal, false, formula -> formula.op() == Junctor.AND);
    if (!conjunctions.isEmpty()) {
      return closeAll(Rules.apply(goal, "andRight", conjunctions.get(0)), unfolded);
    }
    return unfoldAndClose(goal, new HashSet<>(unfolded), settings.depth());
  }

  private boolean closeAll(List<Goal> goals, Set<Term> unfolded) {
    return goals.stream()
        .sorted(Comparator.comparingInt(goal -> goal.node().siblingNr()))
        .toList()
        .stream()
        .allMatch(goal -> simplify(goal).stream().allMatch(rest -> close(rest, unfolded)));
  }

  private boolean unfoldAndClose(Goal goal, Set<Term> unfolded, int depth) {
    Node before = goal.node();
    Goal after = depth == 0 ? goal : definitions.unfoldOnce(goal, unfolded);
    if (after.node() != before) {
      return simplify(after).stream()
          .allMatch(rest -> unfoldAndClose(rest, new HashSet<>(unfolded), depth - 1));
    }
    if (settings.keyFirst()
        ? Z3.closeLinear(goal, settings.rlimit())
        : Z3.close(goal, settings.rlimit())) {
      return true;
    }
    String description = describe(goal);
    if (run(full, goal, settings.steps()).stream()
        .allMatch(rest -> Z3.close(rest, settings.rlimit()))) {
      return true;
    }
    stuck = description;
    return false;
  }

  private List<Goal> simplify(Goal goal) {
    return run(light, goal, EXECUTION_STEPS);
  }

  private List<Goal> run(Strategy strategy, Goal goal, int steps) {
    Node root = goal.node();
    if (root.isClosed()) {
      return List.of();
    }
    if (proof.getActiveStrategy() != strategy) {
      proof.setActiveStrategy(strategy);
    }
    var chooser = proof.getInitConfig().getProfile().getSelectedGoalChooserBuilder().create();
    var outcome = new ApplyStrategy(chooser).start(proof, ImmutableList.of(goal), steps, -1, false);
    if (outcome.isError()) {
      throw new IllegalStateException("KeY failed", outcome.getException());
    }
    return proof.getSubtreeGoals(root).stream()
        .sorted(Comparator.comparingInt(open -> open.node().serialNr()))
        .toList();
  }

  private static boolean isFirstOrder(Goal goal) {
    return Rules.formulas(goal, false, Term::containsJavaBlockRecursive).isEmpty();
  }

  private static Goal hidePrograms(Goal start) {
    Goal goal = start;
    for (var program : Rules.formulas(start, false, Term::containsJavaBlockRecursive)) {
      goal = Rules.apply(goal, "hide_right", program).get(0);
    }
    return goal;
  }

  /** KeY's translation garbles characters, and no proof needs the text of a message. */
  private static Goal hideStrings(Goal start) {
    Goal goal = start;
    for (boolean assumed : new boolean[] {true, false}) {
      for (var formula : Rules.formulas(start, assumed, Search::hasCharacter)) {
        goal = Rules.apply(goal, assumed ? "hide_left" : "hide_right", formula).get(0);
      }
    }
    return goal;
  }

  private static boolean hasCharacter(Term term) {
    return term.op().name().toString().equals("C")
        || term.subs().stream().anyMatch(Search::hasCharacter);
  }

  private String describe(Goal goal) {
    Deque<String> path = new ArrayDeque<>();
    for (Node node = goal.node(); node != null; node = node.parent()) {
      String label = node.getNodeInfo().getBranchLabel();
      if (label != null && !label.matches("\\d+ rules?")) {
        path.push(label.substring(0, Math.min(50, label.length())));
      }
    }
    return String.join(" > ", path)
        + "\n\n"
        + LogicPrinter.quickPrintSequent(goal.sequent(), proof.getServices());
  }
}
