package rus.interpreter.internal.directive.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Session;

/**
 * Puts the sides of each {@code and} in a block on lines of their own. The meaning is the same, but
 * one side can then prune, and not be evaluated again, although the other has to filter.
 */
public final class Conjunctions {
  private Conjunctions() {}

  public static Closure split(Session session, Closure block) {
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
        result.addAll(sides(condition.expression()));
      } else {
        result.add(withBodies(statement, Conjunctions::split));
      }
    }
    return result;
  }

  /** A statement with its branches or its body, if it has any, rewritten. */
  static Stmt withBodies(Stmt statement, UnaryOperator<List<Stmt>> rewrite) {
    if (statement instanceof Stmt.If choice) {
      return new Stmt.If(
          choice.span(), choice.test(), rewrite.apply(choice.yes()), rewrite.apply(choice.no()));
    } else if (statement instanceof Stmt.For loop) {
      return new Stmt.For(loop.span(), loop.target(), loop.source(), rewrite.apply(loop.body()));
    } else if (statement instanceof Stmt.While loop) {
      return new Stmt.While(loop.span(), loop.test(), rewrite.apply(loop.body()));
    }
    return statement;
  }

  /** A condition as one statement for each of the things that it requires. */
  static List<Stmt> sides(Expr condition) {
    if (condition instanceof Expr.Group group) {
      return sides(group.inner());
    }
    return condition instanceof Expr.Logical chain && chain.conjunction()
        ? chain.operands().stream().flatMap(side -> sides(side).stream()).toList()
        : List.of(new Stmt.Evaluate(condition));
  }
}
