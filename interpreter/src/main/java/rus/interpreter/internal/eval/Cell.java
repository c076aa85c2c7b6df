package rus.interpreter.internal.eval;

import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.Owner;
import rus.interpreter.internal.value.Value;

/** A variable that outlives a call: a global, or a local that a closure has captured. */
public final class Cell {
  final @Nullable Owner owner;
  @Nullable Value value;

  /** For a global that is unset, the built-in of the same name once it has been looked up. */
  @Nullable Value builtin;

  /** A variable that belongs to one line of evaluation. */
  public Cell(@Nullable Owner owner) {
    this.owner = owner;
  }

  /** A variable that no directive's block may change. */
  public Cell() {
    this(null);
  }

  /** The value, or null if the variable is unset and its name means a built-in or nothing. */
  public @Nullable Value get() {
    return value;
  }

  public boolean isChangeableBy(Owner actor) {
    return actor.mayChange(owner);
  }

  public void set(Value value) {
    this.value = value;
  }
}
