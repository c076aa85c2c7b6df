package rus.interpreter.internal.eval;

import rus.interpreter.internal.value.Memory;

/**
 * Watches the heap during one evaluation. When it is all but full, Java collects again and again
 * for minutes before it gives up. A look allocates nothing, so it cannot itself run out of memory.
 */
final class HeapWatch {
  /** The time between two looks. */
  static final long MILLIS = 200;

  /** Garbage seldom outlasts this many looks, so a collection to make sure is seldom wasted. */
  private static final int LOOKS = 3;

  static final double EXHAUSTED = 0.8;

  /** An evaluation that starts in a full heap may be the one that frees it. */
  private boolean armed = Memory.share() < EXHAUSTED;

  private int highLooks;

  boolean seesExhaustion() {
    boolean high = Memory.share() > EXHAUSTED;
    armed |= !high;
    highLooks = armed && high ? highLooks + 1 : 0;
    if (highLooks < LOOKS) {
      return false;
    }
    highLooks = 0;
    System.gc();
    return Memory.share() > EXHAUSTED;
  }
}
