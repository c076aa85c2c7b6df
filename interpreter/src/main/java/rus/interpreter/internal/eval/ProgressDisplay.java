package rus.interpreter.internal.eval;

import rus.search.Progress;

/** Where a running search says how far it has come. Any thread may call it. */
public interface ProgressDisplay {
  /** Shows nothing. */
  ProgressDisplay NONE =
      new ProgressDisplay() {
        @Override
        public void report(Progress progress) {}

        @Override
        public void clear() {}
      };

  void report(Progress progress);

  /** The search has ended, in whatever way. */
  void clear();
}
