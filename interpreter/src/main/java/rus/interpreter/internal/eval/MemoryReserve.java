package rus.interpreter.internal.eval;

import org.jspecify.annotations.Nullable;
import rus.interpreter.internal.value.Memory;

/**
 * Memory that is kept from scripts. When their variables fill the heap, giving it back leaves room
 * to report the error and to read the input that frees them.
 */
final class MemoryReserve {
  private static final int BYTES = 4 << 20;

  private byte @Nullable [] held;

  /** Takes what can be spared, if the reserve is not whole. */
  synchronized void fill() {
    if (held == null || held.length < BYTES) {
      held = null;
      if (Memory.share() > HeapWatch.EXHAUSTED) {
        // What filled the heap may have been freed since, and must not keep the reserve small.
        System.gc();
      }
      Runtime runtime = Runtime.getRuntime();
      long room = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
      try {
        held = new byte[(int) Math.max(0, Math.min(BYTES, room / 8))];
      } catch (OutOfMemoryError e) {
        // This evaluation goes without; it may be the one that frees the memory.
      }
    }
  }

  synchronized void release() {
    held = null;
  }
}
