package rus.interpreter;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** An evaluation was stopped by {@link Interpreter#cancel} or by interrupting its caller. */
public final class CancelledException extends CancellationException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable RusValue partial;

  CancelledException(@Nullable RusValue partial) {
    super("interrupted");
    this.partial = partial;
  }

  /** The incomplete result of the {@code search} or {@code decide} that was running, if any was. */
  public Optional<RusValue> partial() {
    return Optional.ofNullable(partial);
  }
}
