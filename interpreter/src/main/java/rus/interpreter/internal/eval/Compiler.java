package rus.interpreter.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import rus.algebra.Polynomial;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Span;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.value.Logic;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.StringValue;
import rus.interpreter.internal.value.Value;

/** Turns the statements of one function, block or script into steps that can run. */
final class Compiler {
  private enum Kind {
    SCRIPT,
    FUNCTION,
    CONDITIONS
  }

  private final Session session;
  private final Scope scope;
  private final Kind kind;
  private final Expressions expressions;
  private final Targets targets;
  private int loops;

  /** For a script that runs in the session's globals. */
  Compiler(Session session) {
    this(session, new Scope(session::global));
  }

  Compiler(Session session, Scope scope) {
    this(session, scope, Kind.SCRIPT);
  }

  private Compiler(Session session, Scope scope, Kind kind) {
    this.session = session;
    this.scope = scope;
    this.kind = kind;
    this.expressions = new Expressions(session, scope, this::template);
    this.targets = expressions.targets();
  }

  /**
   * A script, whose result, if it is wanted, is the value of a last statement that is an
   * expression.
   */
  Code program(List<Stmt> statements, boolean wantsResult) {
    List<Step> steps = new ArrayList<>();
    for (Stmt statement : statements) {
      boolean last = steps.size() == statements.size() - 1;
      Step step =
          wantsResult && last && statement instanceof Stmt.Evaluate value
              ? returning(value.expression())
              : statement(statement);
      steps.add(guarded(step, statement.span()));
    }
    return new Code(scope, sequence(steps));
  }

  /** Gives a place to running out of memory or stack, which the inner steps let pass. */
  private static Step guarded(Step step, Span span) {
    return frame -> {
      try {
        return step.run(frame);
      } catch (RuntimeException | VirtualMachineError e) {
        throw RusError.at(e, span);
      }
    };
  }

  Closure.Template template(Expr.Function function) {
    Scope inner = new Scope(scope, function);
    Compiler compiler =
        new Compiler(session, inner, function.conditions() ? Kind.CONDITIONS : Kind.FUNCTION);
    List<Signature.Parameter> parameters = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (Expr.Parameter parameter : function.parameters()) {
      Expr fallback = parameter.fallback();
      if (fallback != null) {
        steps.add(
            compiler.fallback(inner.locals().get(parameters.size()), parameter.name(), fallback));
      }
      parameters.add(
          new Signature.Parameter(
              parameter.name().name(), fallback == null ? null : fallback.span().excerpt()));
    }
    steps.add(compiler.block(function.body()));
    Signature signature =
        new Signature(Objects.requireNonNullElse(function.name(), "fn"), parameters, false);
    return new Closure.Template(
        function, signature, new Code(inner, sequence(steps)), inner.free(), inner.captures());
  }

  /** A default is evaluated at each call that needs it, and sees the parameters before it. */
  private Step fallback(Scope.Local parameter, Expr.Name name, Expr fallback) {
    scope.hide(name.name());
    Node value = expressions.compile(fallback);
    scope.reveal(name.name(), parameter);
    return frame -> {
      if (parameter.get(frame) == null) {
        parameter.set(frame, value.evaluate(frame));
      }
      return Step.Status.NEXT;
    };
  }

  private Step block(List<Stmt> statements) {
    List<Step> steps = new ArrayList<>();
    for (Stmt statement : statements) {
      steps.add(statement(statement));
    }
    return sequence(steps);
  }

  private static Step sequence(List<Step> list) {
    if (list.size() == 1) {
      return list.get(0);
    }
    Step[] steps = list.toArray(new Step[0]);
    return frame -> {
      for (Step step : steps) {
        Step.Status status = step.run(frame);
        if (status != Step.Status.NEXT) {
          return status;
        }
      }
      return Step.Status.NEXT;
    };
  }

  private Step statement(Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      return kind == Kind.CONDITIONS
          ? condition(evaluate.expression())
          : effect(evaluate.expression());
    } else if (statement instanceof Stmt.Assign assign) {
      return assignment(assign);
    } else if (statement instanceof Stmt.Update update) {
      return targets.update(update, kind == Kind.CONDITIONS);
    } else if (statement instanceof Stmt.If choice) {
      Predicate<Frame> test = expressions.test(choice.test());
      Step yes = block(choice.yes());
      Step no = block(choice.no());
      return frame -> test.test(frame) ? yes.run(frame) : no.run(frame);
    } else if (statement instanceof Stmt.For loop) {
      return Loops.forEach(
          loop.target(),
          loop.source(),
          expressions.compile(loop.source()),
          targets.compile(loop.target()),
          loopBody(loop.body()));
    } else if (statement instanceof Stmt.While loop) {
      return Loops.repeat(expressions.test(loop.test()), loopBody(loop.body()));
    } else if (statement instanceof Stmt.Break || statement instanceof Stmt.Continue) {
      return jump(statement);
    } else if (statement instanceof Stmt.Return exit) {
      return exit(exit);
    } else if (statement instanceof Stmt.Assert check) {
      return assertion(check);
    } else if (statement instanceof Stmt.Import load) {
      return importing(load);
    }
    return variable((Stmt.Variable) statement);
  }

  /** Whether an expression can be there only for its value. */
  private boolean isIdle(Expr expression) {
    if (expression instanceof Expr.Directive directive) {
      return kind == Kind.SCRIPT
          && directive.options().stream()
              .map(option -> Objects.requireNonNull(option.name()).name())
              .noneMatch(name -> name.equals("into") || name.equals("checkpoint"));
    }
    return expression instanceof Expr.Group group
        ? isIdle(group.inner())
        : expression.isArithmetic() || expression instanceof Expr.Comparison;
  }

  private Step effect(Expr expression) {
    if (isIdle(expression)) {
      session.warn(expression.span(), "this value is not used; print it, assign it or return it");
    }
    Node node = expressions.compile(expression);
    return frame -> {
      node.evaluate(frame);
      return Step.Status.NEXT;
    };
  }

  private Step condition(Expr expression) {
    Node node = expressions.compile(expression);
    return frame -> {
      try {
        Closure.Judge judge = frame.judge;
        boolean holds =
            judge == null
                ? Logic.truth(node.evaluate(frame))
                : judge.accept(expression, () -> node.evaluate(frame));
        return holds ? Step.Status.NEXT : Step.Status.RETURN;
      } catch (RuntimeException e) {
        throw RusError.at(e, expression.span());
      }
    };
  }

  private Step assignment(Stmt.Assign assign) {
    if (kind == Kind.CONDITIONS) {
      refuseEquation(assign);
    }
    Node value = expressions.compile(assign.value());
    Targets.Target target = targets.compile(assign.target());
    return frame -> {
      target.assign(frame, value.evaluate(frame));
      return Step.Status.NEXT;
    };
  }

  /** In a block, {@code P[3] = 0} or {@code P = P0} is a condition with one = too few. */
  private void refuseEquation(Stmt.Assign assign) {
    Expr changed = assign.target() instanceof Expr.Index index ? index.target() : assign.target();
    if (changed instanceof Expr.Name name && scope.resolve(name.name()) == scope.locals().get(0)) {
      throw new RusError(
          assign.span(),
          "= assigns, and a block cannot change "
              + name.name()
              + "; to state a condition, write ==");
    }
  }

  private Step loopBody(List<Stmt> statements) {
    loops++;
    Step body = block(statements);
    loops--;
    return body;
  }

  private Step jump(Stmt statement) {
    if (loops == 0) {
      throw new RusError(statement.span(), statement.span().text() + " is outside any loop");
    }
    Step.Status status = statement instanceof Stmt.Break ? Step.Status.BREAK : Step.Status.CONTINUE;
    return frame -> status;
  }

  private Step exit(Stmt.Return exit) {
    if (kind != Kind.FUNCTION) {
      throw new RusError(
          exit.span(),
          kind == Kind.SCRIPT
              ? "return is outside any function"
              : "a directive's block has no return; write the condition on a line of its own");
    }
    Expr value = exit.value();
    return value == null ? frame -> Step.Status.RETURN : returning(value);
  }

  private Step returning(Expr expression) {
    Node value = expressions.compile(expression);
    return frame -> {
      frame.result = Node.value(value, frame);
      return Step.Status.RETURN;
    };
  }

  private Step assertion(Stmt.Assert check) {
    Predicate<Frame> test = expressions.test(check.test());
    Expr given = check.reason();
    Node reason =
        given == null
            ? frame -> Value.of(check.test().span().excerpt())
            : expressions.compile(given);
    return frame -> {
      if (!test.test(frame)) {
        throw new RusError(
            check.test().span(),
            "assertion failed: " + session.printer().plain(reason.evaluate(frame)));
      }
      return Step.Status.NEXT;
    };
  }

  private Step importing(Stmt.Import load) {
    Node path = expressions.compile(load.path());
    String advice = "import needs a file name in quotes, as in import \"lib.rus\"";
    if (load.path() instanceof Expr.Name || load.path() instanceof Expr.Field) {
      throw new RusError(load.span(), advice + "; the built-in functions need no import");
    }
    return frame -> {
      try {
        if (!(path.evaluate(frame) instanceof StringValue file)) {
          throw new RusError(advice);
        }
        session.imports().importFile(frame.context, load.span().source(), file.text());
        return Step.Status.NEXT;
      } catch (RuntimeException e) {
        throw RusError.at(e, load.span());
      }
    };
  }

  private Step variable(Stmt.Variable declaration) {
    Targets.Target target = targets.compile(declaration.name());
    return frame -> {
      // In a block the name is only a local: how polynomials print is outer state.
      if (!frame.context.isPure()) {
        session.declareVariable(declaration.name().name());
      }
      target.assign(frame, Value.of(Polynomial.X));
      return Step.Status.NEXT;
    };
  }
}
