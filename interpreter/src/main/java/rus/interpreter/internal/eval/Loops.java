package rus.interpreter.internal.eval;

import java.util.function.Predicate;
import rus.grammar.internal.Expr;
import rus.interpreter.internal.value.Access;
import rus.interpreter.internal.value.Cursor;
import rus.interpreter.internal.value.MapValue;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** The steps of {@code for} and {@code while}; a comprehension's clauses are loops too. */
final class Loops {
  private Loops() {}

  static Step forEach(Expr pattern, Expr written, Node source, Targets.Target target, Step body) {
    boolean wantsPairs = pattern instanceof Expr.ListOf list && list.items().size() == 2;
    return frame -> {
      Value members = source.evaluate(frame);
      if (wantsPairs && members instanceof MapValue map) {
        members = frame.context.owner().adopt(map.pairs());
      }
      try (Cursor cursor = Access.iterate(members)) {
        for (Value member = cursor.next(); member != null; member = cursor.next()) {
          frame.context.poll();
          target.assign(frame, member);
          Step.Status status = body.run(frame);
          if (status == Step.Status.BREAK) {
            break;
          }
          if (status == Step.Status.RETURN) {
            return status;
          }
        }
        return Step.Status.NEXT;
      } catch (RuntimeException e) {
        throw RusError.at(e, written.span());
      }
    };
  }

  static Step repeat(Predicate<Frame> test, Step body) {
    return frame -> {
      while (test.test(frame)) {
        frame.context.poll();
        Step.Status status = body.run(frame);
        if (status == Step.Status.BREAK) {
          break;
        }
        if (status == Step.Status.RETURN) {
          return status;
        }
      }
      return Step.Status.NEXT;
    };
  }
}
