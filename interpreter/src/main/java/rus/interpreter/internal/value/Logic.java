package rus.interpreter.internal.value;

import java.util.function.Supplier;

/** Truth and the logical operators. Only booleans are true or false. */
public final class Logic {
  /** What to tell someone who gives a list as a condition. */
  public static final String LIST_ADVICE =
      "join conditions with and, not with commas; all(list) says that every member is true";

  private Logic() {}

  /** Decides a condition. */
  public static boolean truth(Value value) {
    if (value instanceof BoolValue) {
      return value == BoolValue.TRUE;
    }
    if (value instanceof Symbolic symbolic) {
      return symbolic.truth();
    }
    String hint = "";
    if (value instanceof ExactValue || value instanceof PolynomialValue) {
      hint = "; compare it, as in v != 0";
    } else if (value instanceof ListValue) {
      hint = "; " + LIST_ADVICE;
    } else if (value instanceof HostValue host && host.fieldNames().contains("verdict")) {
      hint = "; compare its .verdict, as in r.verdict == \"none\"";
    } else if (value instanceof NoneValue) {
      hint = "; a function in braces gives none unless it reaches a return";
    }
    throw new RusError(
        "a condition must be a boolean, true or false, but this is "
            + Printer.describe(value)
            + hint);
  }

  /** A value that must be a boolean, or stand for one. */
  public static Value checked(Value value) {
    return value instanceof BoolValue || value instanceof Symbolic ? value : Value.of(truth(value));
  }

  public static Value not(Value value) {
    return !(value instanceof BoolValue) && value instanceof Symbolic symbolic
        ? symbolic.not()
        : Value.of(!truth(value));
  }

  /** {@code left and right}, or {@code left or right}; asks for the right only if it matters. */
  public static Value combine(boolean conjunction, Value left, Supplier<Value> right) {
    if (left instanceof Symbolic symbolic) {
      return symbolic.logical(conjunction, right);
    }
    return truth(left) == conjunction ? checked(right.get()) : left;
  }
}
