package rus.grammar.internal;

/** Text that is not a rus program. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Span span;
  private final boolean incomplete;

  SyntaxError(Span span, String message) {
    this(span, message, false);
  }

  SyntaxError(Span span, String message, boolean incomplete) {
    super(message, null, false, false);
    this.span = span;
    this.incomplete = incomplete;
  }

  public Span span() {
    return span;
  }

  /** Whether the text only ended too soon, so that more lines could mend it. */
  public boolean isIncomplete() {
    return incomplete;
  }
}
