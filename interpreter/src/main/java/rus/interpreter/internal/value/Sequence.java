package rus.interpreter.internal.value;

import org.jspecify.annotations.Nullable;

/** A value that reads like a list: it can be indexed, sliced, measured, joined and compared. */
public interface Sequence extends Streamable {
  long size();

  /** The member at an index from 0 to {@code size() - 1}. */
  Value get(long index);

  @Override
  default Cursor iterate() {
    return new Cursor() {
      private long index;

      @Override
      public @Nullable Value next() {
        return index < size() ? get(index++) : null;
      }
    };
  }
}
