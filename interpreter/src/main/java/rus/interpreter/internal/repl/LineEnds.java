package rus.interpreter.internal.repl;

import java.io.IOException;
import java.io.Writer;

/** A writer that knows whether its last line has been ended. */
final class LineEnds extends Writer {
  private final Writer out;
  private volatile boolean midLine;

  LineEnds(Writer out) {
    this.out = out;
  }

  boolean isMidLine() {
    return midLine;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.write(text, offset, length);
    if (length > 0) {
      midLine = text[offset + length - 1] != '\n';
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
