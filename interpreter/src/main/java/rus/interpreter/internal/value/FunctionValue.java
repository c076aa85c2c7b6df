package rus.interpreter.internal.value;

/** A function, as far as printing needs to know it. */
public non-sealed interface FunctionValue extends Value {
  /** The name of a built-in or of a defined function, or the text of a lambda. */
  String show();

  @Override
  default String typeName() {
    return "function";
  }
}
