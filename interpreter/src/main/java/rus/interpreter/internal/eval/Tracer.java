package rus.interpreter.internal.eval;

import rus.interpreter.internal.value.Value;

/**
 * Stands in for every call of a built-in while a directive's block runs on a symbolic polynomial.
 */
public interface Tracer {
  /**
   * The value of a call whose arguments are bound; {@link Call#proceed} runs the built-in itself.
   */
  Value invoke(Call call);

  /** Called at each call of a function and each turn of a loop. */
  void step();

  /** Called when a statement changes a list, a map or a variable of an enclosing function. */
  void change();
}
