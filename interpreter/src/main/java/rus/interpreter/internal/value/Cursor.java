package rus.interpreter.internal.value;

import org.jspecify.annotations.Nullable;

/** One pass over some values. Whoever opens it closes it, however the pass ends. */
public interface Cursor extends AutoCloseable {
  /** The next value, or null at the end. */
  @Nullable Value next();

  @Override
  default void close() {}
}
