package rus.interpreter.internal.value;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Notices a heap that is filling up, well before the collector would give up on it. */
public final class Memory {
  private Memory() {}

  /** Whether the values that are still in use leave too little room to go on storing more. */
  public static boolean isNearlyFull() {
    if (!isHalfFull() || share(oldPool(), MemoryPoolMXBean::getUsage) < 0.9) {
      return false;
    }
    System.gc();
    return share(oldPool(), MemoryPoolMXBean::getUsage) > 0.8;
  }

  /**
   * Whether the last full collection left no room for long-lived objects. The collector then runs
   * again and again for minutes before it gives up.
   */
  public static boolean isExhausted() {
    return isHalfFull() && share(oldPool(), MemoryPoolMXBean::getCollectionUsage) > 0.97;
  }

  private static boolean isHalfFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() >= runtime.maxMemory() / 2;
  }

  private static double share(
      Optional<MemoryPoolMXBean> pool, Function<MemoryPoolMXBean, @Nullable MemoryUsage> measure) {
    return pool.map(measure).map(usage -> (double) usage.getUsed() / usage.getMax()).orElse(0.0);
  }

  /** The part of the heap where long-lived objects end up: it alone supports a threshold. */
  private static Optional<MemoryPoolMXBean> oldPool() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .findFirst();
  }

  /** What to tell a user who has run out of memory. */
  public static String advice() {
    return "the memory limit is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; keep fewer values (count, into and for loops store none), or raise it with RUS_JAVA_OPTS=-Xmx8g";
  }
}
