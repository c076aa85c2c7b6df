package rus.interpreter.internal.directive.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.eval.Cell;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Session;
import rus.interpreter.internal.value.Printer;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** Looks in a block for what would quietly ask another question than the one meant. */
public final class Slips {
  private Slips() {}

  /** Warns of what is only likely to be a slip, and throws for what must be one. */
  public static void report(Session session, Closure block) {
    String variable = session.printer().variable();
    Value displaced = session.displacedIndeterminate();
    Cell cell = block.freeVariables().get(variable);
    if (displaced != null && cell != null && cell.get() == displaced) {
      session.warn(
          block.syntax().span(),
          "%s is %s here, and not the indeterminate; `variable %s` brings that back"
              .formatted(variable, Printer.describe(displaced), variable));
    }
    List<Stmt> body = block.syntax().body();
    Syntax syntax = Syntax.of(body);
    syntax.conditions.forEach(Slips::refuseArithmetic);
    reportUnread(session, body, syntax.readInFunctions);
  }

  /**
   * The second line of a polynomial is a condition of its own. If no member equals the first line,
   * none would reach it and fail there.
   */
  private static void refuseArithmetic(Expr condition) {
    if (condition.isArithmetic()
        || (condition instanceof Expr.Group && condition.span().text().startsWith("+"))) {
      throw new RusError(
          condition.span(),
          "a condition must be a boolean, true or false, but this is arithmetic; compare it, as in v != 0, or if it goes on from the line before, end that line with the operator");
    }
  }

  /** An assignment that nothing reads is most often a condition with one = too few. */
  private static void reportUnread(Session session, List<Stmt> statements, Set<String> readAfter) {
    Set<String> later = new HashSet<>(readAfter);
    for (int i = statements.size() - 1; i >= 0; i--) {
      Stmt statement = statements.get(i);
      // A block can call a function for its effect only by assigning the result.
      if (statement instanceof Stmt.Assign assign
          && assign.target() instanceof Expr.Name name
          && !later.contains(name.name())
          && !(assign.value() instanceof Expr.Call || assign.value() instanceof Expr.Function)) {
        session.warn(
            assign.span(),
            "this assigns to "
                + name.name()
                + ", and nothing reads it; to state a condition, write ==");
        later.add(name.name());
      } else if (statement instanceof Stmt.If choice) {
        reportUnread(session, choice.yes(), later);
        reportUnread(session, choice.no(), later);
      }
      later.addAll(Syntax.of(List.of(statement)).read);
      if (statement instanceof Stmt.For loop) {
        reportUnread(session, loop.body(), later);
      } else if (statement instanceof Stmt.While loop) {
        reportUnread(session, loop.body(), later);
      }
    }
  }
}
