package rus.interpreter.internal.value;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs a long computation that never looks for an interrupt, such as one inside BigMath or
 * BigInteger, on a thread of its own. Ctrl-C then ends the wait, and the thread's result is
 * dropped.
 */
final class Detached {
  private Detached() {}

  /** The computation must change nothing. */
  static <T> T compute(Supplier<T> computation) {
    FutureTask<T> future = new FutureTask<>(computation::get);
    Thread thread = new Thread(future, "rus-arithmetic");
    thread.setDaemon(true);
    thread.start();
    try {
      return future.get();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      Throwable failure = Objects.requireNonNull(e.getCause());
      throw failure instanceof RuntimeException unchecked ? unchecked : RusError.from(failure);
    }
  }
}
