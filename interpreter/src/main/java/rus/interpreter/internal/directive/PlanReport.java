package rus.interpreter.internal.directive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rus.interpreter.internal.directive.trace.Trace;
import rus.interpreter.internal.value.Printer;
import rus.search.Constraint;
import rus.search.Engine;
import rus.search.Explanation;
import rus.search.Problem;

/** The text of {@code explain}: the tree, and then what becomes of each condition as written. */
final class PlanReport {
  private static final String AT_COEFFICIENT = "prunes at the coefficient of ";

  private final Problem problem;
  private final Explanation explanation;

  private PlanReport(Problem problem) {
    this.problem = problem;
    explanation = Engine.explain(problem);
  }

  static String describe(FamilyValue family, CompiledBlock compiled) {
    PlanReport report = new PlanReport(compiled.problem());
    List<String> lines = new ArrayList<>();
    lines.add(compiled.variable() + " in " + family.show(new Printer("x")));
    lines.addAll(report.explanation.tree());
    List<Trace.Fate> fates = compiled.trace().fates();
    if (!fates.isEmpty()) {
      lines.add("conditions:");
    }
    for (Trace.Fate fate : fates) {
      lines.add("  " + fate.source().span().excerpt());
      report.roles(fate).forEach(role -> lines.add("      " + role));
    }
    if (compiled.trace().needsBlock() && fates.stream().noneMatch(Trace.Fate::filters)) {
      lines.add("the block also runs on each solution, as one of its statements might fail");
    }
    return String.join("\n", lines);
  }

  private List<String> roles(Trace.Fate fate) {
    Set<String> roles = new LinkedHashSet<>();
    for (int i = 0; i < problem.constraints().size(); i++) {
      Constraint constraint = problem.constraints().get(i);
      if (constraint instanceof Constraint.Filter filter
          ? fate.depths().contains(filter.topCoefficients())
          : fate.constraints().contains(constraint)) {
        roles.add(
            constraint.equals(Trace.CONTRADICTION) ? "never holds" : explanation.roles().get(i));
      }
    }
    if (fate.filters()) {
      roles.add("filters");
    }
    if (roles.isEmpty()) {
      return List.of("always holds");
    }
    List<String> lines = new ArrayList<>();
    List<String> powers = new ArrayList<>();
    for (String role : roles) {
      if (role.startsWith(AT_COEFFICIENT)) {
        powers.add(role.substring(AT_COEFFICIENT.length()));
      } else {
        lines.add(role.equals("filters") && roles.size() > 1 ? "filters the rest" : role);
      }
    }
    if (!powers.isEmpty()) {
      lines.add(
          0,
          powers.size() == 1
              ? AT_COEFFICIENT + powers.get(0)
              : "prunes at the coefficients of " + String.join(", ", powers));
    }
    return lines;
  }
}
