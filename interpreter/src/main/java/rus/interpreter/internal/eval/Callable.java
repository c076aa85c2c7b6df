package rus.interpreter.internal.eval;

import java.util.List;
import rus.interpreter.internal.value.FunctionValue;
import rus.interpreter.internal.value.Value;

/** A function that can be called. */
public sealed interface Callable extends FunctionValue permits Builtin, Closure {
  Signature signature();

  /**
   * Calls the function, which may keep and change the array.
   *
   * @param names the names of the last arguments
   */
  Value call(Context context, Value[] arguments, List<String> names);
}
