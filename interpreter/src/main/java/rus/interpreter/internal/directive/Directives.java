package rus.interpreter.internal.directive;

import java.util.Map;
import rus.grammar.internal.Expr;
import rus.interpreter.internal.eval.Closure;
import rus.interpreter.internal.eval.Context;
import rus.interpreter.internal.value.Printer;
import rus.interpreter.internal.value.RusError;
import rus.interpreter.internal.value.Value;

/** Runs directives. */
public final class Directives {
  private Directives() {}

  /**
   * The value of a directive whose family and options have been evaluated.
   *
   * @param block the conditions, as a function of the directive's variable
   * @param options by name, in the order written
   */
  public static Value run(
      Context context,
      Expr.Directive syntax,
      Value family,
      Closure block,
      Map<String, Value> options) {
    throw new RusError(
        syntax.verb().word()
            + " needs a family, such as weil(4, 2), but got "
            + Printer.describe(family));
  }
}
