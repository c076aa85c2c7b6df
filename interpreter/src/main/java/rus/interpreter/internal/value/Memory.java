package rus.interpreter.internal.value;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Notices a heap that is filling up, well before the collector would give up on it. */
public final class Memory {
  private Memory() {}

  /** Whether the values that are still in use leave too little room to go on storing more. */
  public static boolean isNearlyFull() {
    if (share() < 0.5 || oldShare() < 0.9) {
      return false;
    }
    System.gc();
    return oldShare() > 0.8;
  }

  /** The share of the whole heap that is in use, garbage included. This allocates nothing. */
  public static double share() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  /** The share in use of the part of the heap where long-lived objects end up. */
  private static double oldShare() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Of the heap's pools, only the old one supports a threshold.
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        MemoryUsage usage = pool.getUsage();
        return (double) usage.getUsed() / usage.getMax();
      }
    }
    return 0;
  }

  /** What to tell a user who has run out of memory. */
  public static String advice() {
    return "the memory limit is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; keep fewer values (count, into and for loops store none), or raise it with RUS_JAVA_OPTS=-Xmx8g";
  }
}
