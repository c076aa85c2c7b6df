package rus.interpreter.internal.eval;

import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.Signal;
import rus.interpreter.internal.value.Value;

/** The evaluation was cancelled, by Ctrl-C or from another thread. */
public final class Interrupted extends Signal {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Value partial;

  public Interrupted() {
    this(null);
  }

  /** With what an interrupted search had found. */
  public Interrupted(@Nullable Value partial) {
    super("interrupted");
    this.partial = partial;
  }

  public @Nullable Value partial() {
    return partial;
  }
}
