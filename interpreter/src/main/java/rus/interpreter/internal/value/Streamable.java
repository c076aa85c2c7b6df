package rus.interpreter.internal.value;

import rus.algebra.internal.Interruption;

/** A value that {@code for} can run over, perhaps making its members only as they are needed. */
public non-sealed interface Streamable extends Value {
  Cursor iterate();

  /** The meaning of {@code value in this}. */
  default boolean contains(Value value) {
    try (Cursor cursor = iterate()) {
      for (Value member = cursor.next(); member != null; member = cursor.next()) {
        Interruption.check();
        if (Comparisons.equal(member, value)) {
          return true;
        }
      }
      return false;
    }
  }
}
