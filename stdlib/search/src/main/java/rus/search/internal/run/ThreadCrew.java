package rus.search.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Threads of this process. */
final class ThreadCrew implements Crew {
  /** Filters run on these threads, and a script's recursion needs room. It is only reserved. */
  static final long STACK_BYTES = 256L << 20;

  private final int size;
  private final Frontier frontier;
  private final Supplier<Worker> workers;
  private final Supplier<Budget> budgets;
  private final List<Thread> threads = new ArrayList<>();

  ThreadCrew(int size, Frontier frontier, Supplier<Worker> workers, Supplier<Budget> budgets) {
    this.size = size;
    this.frontier = frontier;
    this.workers = workers;
    this.budgets = budgets;
  }

  @Override
  public void start() {
    while (threads.size() < size) {
      Thread thread = new Thread(null, this::work, "rus-search-" + threads.size(), STACK_BYTES);
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  private void work() {
    try {
      Worker worker = workers.get();
      for (Slot slot = frontier.awaitWork(); slot != null; slot = frontier.awaitWork()) {
        frontier.finish(slot, worker.run(slot.piece(), budgets.get()));
      }
    } catch (InterruptedException dismissed) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      frontier.abandon(failure);
    }
  }

  /** Interrupts the threads, for the sake of a filter that is deep in a long computation. */
  @Override
  public void dismiss() {
    threads.forEach(Thread::interrupt);
  }
}
