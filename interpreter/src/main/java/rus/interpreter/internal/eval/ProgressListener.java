package rus.interpreter.internal.eval;

import rus.search.Progress;

/**
 * Hears how searches are getting on, on the thread that asked for them. A search may start inside a
 * loop over another one.
 */
public interface ProgressListener {
  /** Called about five times a second while a search runs. */
  void update(Progress progress);

  /** Called when a search ends for any reason, before its value or its warning appears. */
  default void end() {}
}
