package rus.interpreter.internal.directive;

import java.util.ArrayList;
import java.util.List;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Session;

/**
 * Puts the sides of each {@code and} in a block on lines of their own. The meaning is the same, but
 * one side can then prune, and not be evaluated again, although the other has to filter.
 */
final class Conjunctions {
  private Conjunctions() {}

  static Closure split(Session session, Closure block) {
    Expr.Function syntax = block.syntax();
    Expr.Function split =
        new Expr.Function(
            syntax.span(), syntax.name(), syntax.parameters(), split(syntax.body()), true);
    return Closure.link(session, split, block.freeVariables());
  }

  private static List<Stmt> split(List<Stmt> statements) {
    List<Stmt> result = new ArrayList<>();
    for (Stmt statement : statements) {
      if (statement instanceof Stmt.Evaluate condition) {
        addSides(condition.expression(), result);
      } else if (statement instanceof Stmt.If choice) {
        result.add(
            new Stmt.If(choice.span(), choice.test(), split(choice.yes()), split(choice.no())));
      } else if (statement instanceof Stmt.For loop) {
        result.add(new Stmt.For(loop.span(), loop.target(), loop.source(), split(loop.body())));
      } else if (statement instanceof Stmt.While loop) {
        result.add(new Stmt.While(loop.span(), loop.test(), split(loop.body())));
      } else {
        result.add(statement);
      }
    }
    return result;
  }

  private static void addSides(Expr condition, List<Stmt> result) {
    if (condition instanceof Expr.Group group) {
      addSides(group.inner(), result);
    } else if (condition instanceof Expr.Logical chain && chain.conjunction()) {
      for (Expr side : chain.operands()) {
        addSides(side, result);
      }
    } else {
      result.add(new Stmt.Evaluate(condition));
    }
  }
}
