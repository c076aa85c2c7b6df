package rus.interpreter.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value defined outside this package. It may also be a {@link Sequence} or {@link
 * Streamable}. Unless it is a sequence, it compares and hashes by {@code equals}.
 */
public non-sealed interface HostValue extends Value {
  /** The text that {@code print} and {@code str} give. */
  String show(Printer printer);

  /** The text that the REPL and {@code -e} give. */
  default String display(Printer printer) {
    return show(printer);
  }

  /** The names that may follow a dot. */
  default List<String> fieldNames() {
    return List.of();
  }

  /** The value of a field, or null if there is no such field. */
  default @Nullable Value field(String name) {
    return null;
  }
}
