package rus.interpreter.internal.value;

/**
 * Ends an evaluation for a reason that is not a fault of the script. It passes through unchanged.
 */
public abstract class Signal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected Signal(String reason) {
    super(reason, null, false, false);
  }
}
