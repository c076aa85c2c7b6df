package rus.search.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The threads that work on a frontier beside the caller's own. */
final class Crew {
  /** Filters run on these threads, and a script's recursion needs room. It is only reserved. */
  private static final long STACK_BYTES = 256L << 20;

  private final List<Thread> threads = new ArrayList<>();

  Crew(int size, Frontier frontier, Supplier<Worker> workers, Supplier<Budget> budgets) {
    for (int i = 0; i < size; i++) {
      Worker worker = workers.get();
      Thread thread =
          new Thread(null, () -> work(frontier, worker, budgets), "rus-search-" + i, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  private static void work(Frontier frontier, Worker worker, Supplier<Budget> budgets) {
    try {
      for (Frontier.Slot slot = frontier.awaitWork(); slot != null; slot = frontier.awaitWork()) {
        try {
          frontier.finish(slot, worker.run(slot.piece, budgets.get()));
        } catch (RuntimeException | Error failure) {
          frontier.finish(slot, new Outcome(List.of(), Tally.EMPTY, List.of(), failure));
        }
      }
    } catch (InterruptedException dismissed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Interrupts the threads, for the sake of a filter that is deep in a long computation. */
  void dismiss() {
    threads.forEach(Thread::interrupt);
  }
}
