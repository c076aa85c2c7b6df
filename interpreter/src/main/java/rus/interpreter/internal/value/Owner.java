package rus.interpreter.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * Marks the lists, maps and variables made by one line of evaluation. A pure one, which runs a
 * directive's block, may change only what it made.
 */
public final class Owner {
  private final boolean pure;

  public Owner(boolean pure) {
    this.pure = pure;
  }

  public boolean isPure() {
    return pure;
  }

  public boolean mayChange(@Nullable Owner maker) {
    return !pure || maker == this;
  }

  /** The error for changing something that {@link #mayChange} rules out. */
  public static RusError refusal(String what) {
    return new RusError(
        "a directive's block cannot change outer state, and this changes "
            + what
            + "; loop over the result of the search instead");
  }

  /** Marks the lists and maps in a value that have no owner yet, which is to say the new ones. */
  public Value adopt(Value value) {
    if (value instanceof ListValue list) {
      list.adoptBy(this);
    } else if (value instanceof MapValue map) {
      map.adoptBy(this);
    }
    return value;
  }
}
