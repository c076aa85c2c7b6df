package rus.interpreter.internal.value;

/** {@code none}. */
public enum NoneValue implements Value {
  NONE;

  @Override
  public String typeName() {
    return "none";
  }
}
