package rus.interpreter.internal.eval;

/** A statement ready to run. */
interface Step {
  /** How a statement ended. */
  enum Status {
    NEXT,
    BREAK,
    CONTINUE,
    /** A {@code return}, or a condition of a directive's block that failed. */
    RETURN
  }

  Status run(Frame frame);
}
