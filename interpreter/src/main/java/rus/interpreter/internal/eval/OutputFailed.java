package rus.interpreter.internal.eval;

import java.io.IOException;
import rus.interpreter.internal.text.TextFiles;
import rus.interpreter.internal.value.Signal;

/** The session's output cannot be written: its reader has gone, or its disk is full. */
public final class OutputFailed extends Signal {
  private static final long serialVersionUID = 1L;

  OutputFailed(IOException cause) {
    super(TextFiles.reason(cause));
  }
}
