package rus.interpreter.internal.eval;

import java.util.List;
import rus.grammar.internal.Expr;
import rus.grammar.internal.Operator;
import rus.grammar.internal.Stmt;
import rus.interpreter.internal.value.Access;
import rus.interpreter.internal.value.Limits;
import rus.interpreter.internal.value.ListValue;
import rus.interpreter.internal.value.Owner;
import rus.interpreter.internal.value.Printer;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Sequence;
import rus.interpreter.internal.value.Value;

/** Compiles what stands to the left of {@code =} and {@code +=}, or after {@code for}. */
final class Targets {
  /** Somewhere to put a value. */
  interface Target {
    void assign(Frame frame, Value value);
  }

  private final Scope scope;
  private final Expressions expressions;

  Targets(Scope scope, Expressions expressions) {
    this.scope = scope;
    this.expressions = expressions;
  }

  Target compile(Expr target) {
    if (target instanceof Expr.Name name) {
      return variable(name);
    }
    if (target instanceof Expr.ListOf list) {
      return unpacking(list);
    }
    Node container = container(target);
    Node key = key(target);
    return (frame, value) -> {
      try {
        frame.context.noteChange();
        Access.store(frame.context.owner(), container.evaluate(frame), key.evaluate(frame), value);
      } catch (RuntimeException e) {
        throw RusError.at(e, target.span());
      }
    };
  }

  private Node container(Expr target) {
    return expressions.compile(
        target instanceof Expr.Index index ? index.target() : ((Expr.Field) target).target());
  }

  private Node key(Expr target) {
    return target instanceof Expr.Field field
        ? Expressions.constant(Value.of(field.field().name()))
        : expressions.compile(((Expr.Index) target).index());
  }

  private Target variable(Expr.Name name) {
    Scope.Place place = scope.resolve(name.name());
    if (place instanceof Scope.Local local) {
      return local::set;
    }
    if (place instanceof Scope.Global global) {
      Cell cell = global.cell();
      return (frame, value) -> store(frame, cell, name, value);
    }
    int index = ((Scope.Outer) place).index();
    return (frame, value) -> store(frame, frame.outer[index], name, value);
  }

  private static void store(Frame frame, Cell cell, Expr.Name name, Value value) {
    if (!frame.context.owner().mayChange(cell.owner)) {
      throw refusal(name);
    }
    frame.context.noteChange();
    cell.value = value;
  }

  private static RuntimeException refusal(Expr.Name name) {
    return RusError.at(Owner.refusal("the variable " + name.name()), name.span());
  }

  private Target unpacking(Expr.ListOf list) {
    Target[] parts = list.items().stream().map(this::compile).toArray(Target[]::new);
    return (frame, value) -> {
      if (!(value instanceof Sequence sequence) || sequence.size() != parts.length) {
        String length = value instanceof Sequence given ? ", of length " + given.size() : "";
        throw new RusError(
            list.span(),
            "expected a list of "
                + parts.length
                + " values to unpack, but got "
                + Printer.describe(value)
                + length);
      }
      Value[] members = new Value[parts.length];
      for (int i = 0; i < parts.length; i++) {
        members[i] = sequence.get(i);
      }
      for (int i = 0; i < parts.length; i++) {
        parts[i].assign(frame, members[i]);
      }
    };
  }

  /** The step for {@code target += value} and its kin, which evaluates the target's parts once. */
  Step update(Stmt.Update update, boolean inConditions) {
    Expr.Link<Operator> change = update.change();
    Node operand = expressions.compile(change.operand());
    if (update.target() instanceof Expr.Name name) {
      if (inConditions && !(scope.resolve(name.name()) instanceof Scope.Local)) {
        throw refusal(name);
      }
      Node old = expressions.variables().readForUpdate(name);
      Target target = variable(name);
      return frame -> {
        target.assign(
            frame, combine(frame, change, old.evaluate(frame), Node.value(operand, frame)));
        return Step.Status.NEXT;
      };
    }
    Node container = container(update.target());
    Node key = key(update.target());
    return frame -> {
      try {
        Value whole = container.evaluate(frame);
        Value index = key.evaluate(frame);
        Value value =
            combine(frame, change, Access.index(whole, index), Node.value(operand, frame));
        frame.context.noteChange();
        Access.store(frame.context.owner(), whole, index, value);
        return Step.Status.NEXT;
      } catch (RuntimeException e) {
        throw RusError.at(e, update.target().span());
      }
    };
  }

  /** {@code xs += ys} extends the list itself, so that building one this way takes linear time. */
  private static Value combine(Frame frame, Expr.Link<Operator> change, Value old, Value operand) {
    Owner owner = frame.context.owner();
    if (old instanceof ListValue list
        && change.operator() == Operator.ADD
        && operand instanceof Sequence more
        && !list.isFrozen()) {
      try {
        if (!list.isChangeableBy(owner)) {
          throw Owner.refusal("a list made outside it (xs = xs + ys makes a new one)");
        }
        frame.context.noteChange();
        List<Value> added = Access.members(more);
        int count = added.size();
        Limits.checkNewList(list.size() + count);
        for (int i = 0; i < count; i++) {
          list.append(owner, added.get(i));
        }
        return list;
      } catch (RuntimeException e) {
        throw RusError.at(e, change.span());
      }
    }
    return Operations.apply(frame, change, old, operand);
  }
}
