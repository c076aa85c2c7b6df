package rus.search.internal.checkpoint;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds up the end of the process, on Ctrl-C or SIGTERM, until a checkpoint has been closed. */
final class ShutdownWatch implements AutoCloseable {
  /** A search that is stuck in a filter must not keep the process alive. */
  private static final long PATIENCE_SECONDS = 10;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdUp, "rus-checkpoint-shutdown");
  private volatile boolean begun;

  ShutdownWatch() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      begun = true;
    }
  }

  private void holdUp() {
    begun = true;
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  boolean hasBegun() {
    return begun;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The hook has started, and now returns.
    }
  }
}
