package rus.interpreter.internal.directive.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Operator;
import rus.grammar.internal.Stmt;

/** Lists what a piece of a program mentions and assigns, in the functions inside it too. */
final class Syntax {
  /** Every name that occurs. */
  final Set<String> mentioned = new LinkedHashSet<>();

  /** The names that occur other than as the target of =, for or variable. */
  final Set<String> read = new HashSet<>();

  /** Those of them that functions inside it read. */
  final Set<String> readInFunctions = new HashSet<>();

  /** The names that its own statements bind with =, for or variable. */
  final Set<String> bound = new LinkedHashSet<>();

  /** The names that its own statements change with += and its kin. */
  final Set<String> updated = new HashSet<>();

  /** The names that functions inside it change with += and its kin. */
  final Set<String> updatedInFunctions = new HashSet<>();

  /** Its own expression statements, which in a block are the conditions. */
  final List<Expr> conditions = new ArrayList<>();

  /** Whether one of its own statements is a return. */
  boolean returns;

  private int functions;

  private Syntax() {}

  static Syntax of(List<Stmt> statements) {
    Syntax syntax = new Syntax();
    syntax.statements(statements);
    return syntax;
  }

  static Syntax of(Expr expression) {
    return of(List.of(new Stmt.Evaluate(expression)));
  }

  private void statements(List<Stmt> statements) {
    for (Stmt statement : statements) {
      statement(statement);
    }
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      if (functions == 0) {
        conditions.add(evaluate.expression());
      }
      visit(evaluate.expression());
    } else if (statement instanceof Stmt.Assign assign) {
      bind(assign.target());
      visit(assign.value());
    } else if (statement instanceof Stmt.Update update) {
      if (update.target() instanceof Expr.Name name) {
        (functions == 0 ? updated : updatedInFunctions).add(name.name());
      }
      visit(update.target(), update.change().operand());
    } else if (statement instanceof Stmt.If choice) {
      visit(choice.test());
      statements(choice.yes());
      statements(choice.no());
    } else if (statement instanceof Stmt.For loop) {
      bind(loop.target());
      visit(loop.source());
      statements(loop.body());
    } else if (statement instanceof Stmt.While loop) {
      visit(loop.test());
      statements(loop.body());
    } else if (statement instanceof Stmt.Return exit) {
      returns |= functions == 0;
      visit(exit.value());
    } else if (statement instanceof Stmt.Assert check) {
      visit(check.test(), check.reason());
    } else if (statement instanceof Stmt.Import load) {
      visit(load.path());
    } else if (statement instanceof Stmt.Variable variable) {
      bind(variable.name());
    }
  }

  private void bind(Expr target) {
    if (target instanceof Expr.ListOf list) {
      list.items().forEach(this::bind);
      return;
    }
    if (target instanceof Expr.Name name) {
      mentioned.add(name.name());
      if (functions == 0) {
        bound.add(name.name());
      }
    } else {
      visit(target);
    }
  }

  private void visit(@Nullable Expr... expressions) {
    for (Expr expression : expressions) {
      if (expression != null) {
        expression(expression);
      }
    }
  }

  private void expression(Expr expression) {
    if (expression instanceof Expr.Name name) {
      mentioned.add(name.name());
      read.add(name.name());
      if (functions > 0) {
        readInFunctions.add(name.name());
      }
    } else if (expression instanceof Expr.Arithmetic chain) {
      visit(chain.first());
      for (Expr.Link<Operator> link : chain.links()) {
        visit(link.operand());
      }
    } else if (expression instanceof Expr.Comparison chain) {
      visit(chain.first(), chain.modulus());
      for (Expr.Link<rus.grammar.internal.Relation> link : chain.links()) {
        visit(link.operand());
      }
    } else if (expression instanceof Expr.Call call) {
      visit(call.callee());
      for (Expr.Argument argument : call.arguments()) {
        visit(argument.value());
      }
    } else if (expression instanceof Expr.Index index) {
      visit(index.target(), index.index());
    } else if (expression instanceof Expr.Template template) {
      template.parts().forEach(this::expression);
    } else if (expression instanceof Expr.Group group) {
      visit(group.inner());
    } else if (expression instanceof Expr.ListOf list) {
      list.items().forEach(this::expression);
    } else if (expression instanceof Expr.MapOf map) {
      map.entries().forEach(entry -> visit(entry.key(), entry.value()));
    } else if (expression instanceof Expr.Comprehension comprehension) {
      visit(comprehension.element());
      comprehension.clauses().forEach(clause -> visit(clause.target(), clause.expression()));
    } else if (expression instanceof Expr.Negate negate) {
      visit(negate.operand());
    } else if (expression instanceof Expr.Root root) {
      visit(root.operand());
    } else if (expression instanceof Expr.Not not) {
      visit(not.operand());
    } else if (expression instanceof Expr.Logical chain) {
      chain.operands().forEach(this::expression);
    } else if (expression instanceof Expr.Range range) {
      visit(range.first(), range.last());
    } else if (expression instanceof Expr.Conditional choice) {
      visit(choice.test(), choice.yes(), choice.no());
    } else if (expression instanceof Expr.Field field) {
      visit(field.target());
    } else if (expression instanceof Expr.Function function) {
      functions++;
      function.parameters().forEach(parameter -> visit(parameter.fallback()));
      statements(function.body());
      functions--;
    } else if (expression instanceof Expr.Directive directive) {
      visit(directive.family(), directive.block());
      directive.options().forEach(option -> visit(option.value()));
    } else if (!(expression instanceof Expr.Numeral
        || expression instanceof Expr.Text
        || expression instanceof Expr.Truth
        || expression instanceof Expr.None)) {
      throw new IllegalStateException("unknown syntax: " + expression.getClass().getSimpleName());
    }
  }
}
