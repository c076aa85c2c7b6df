package rus.search;

import java.io.IOException;
import rus.algebra.Polynomial;

/**
 * A lasting store for solutions, such as a file, that can go back to an earlier state. With a
 * checkpoint, it gets each solution exactly once however often the process is killed.
 */
public interface Sink {
  /**
   * Called first. Goes back to the state that an earlier {@link #mark} described, or throws if that
   * is lost.
   *
   * @param count how many solutions the sink held then
   * @param mark empty when the search starts from the beginning
   */
  void resume(long count, byte[] mark) throws IOException;

  void accept(Polynomial solution) throws IOException;

  /** Hands what is buffered to the system, and describes the present state in a few bytes. */
  byte[] mark() throws IOException;

  /** Makes all up to the last mark outlast a power cut. Another thread calls this meanwhile. */
  void sync() throws IOException;
}
