package rus.interpreter.internal.value;

/** {@code true} or {@code false}. */
public enum BoolValue implements Value {
  FALSE,
  TRUE;

  @Override
  public String typeName() {
    return "boolean";
  }
}
