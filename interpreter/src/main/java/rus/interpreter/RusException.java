package rus.interpreter;

import org.jspecify.annotations.Nullable;
import rus.grammar.internal.Span;
import rus.interpreter.internal.value.RusError;

/** A script failed. The message is the cause alone; {@link #report} has the place as well. */
public final class RusException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Span span;
  private final String report;

  RusException(RusError error) {
    super(error.getMessage(), error.getCause());
    this.span = error.span();
    this.report = error.render();
  }

  /**
   * The path of the script at fault, {@code <input>} for evaluated text, or "" if there is none.
   */
  public String source() {
    return span == null ? "" : span.source().name();
  }

  /** The line of the fault, from 1, or −1 if it has no place. */
  public int line() {
    return span == null ? -1 : span.line();
  }

  /** The column of the fault, from 1, or −1 if it has no place. */
  public int column() {
    return span == null ? -1 : span.column();
  }

  /** What the command line would show: the place, the cause, the source line and the calls. */
  public String report() {
    return report;
  }
}
