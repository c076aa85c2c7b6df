package rus.search.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Keeps a cluster busy with the frontier's pieces. Most pieces are far too small for a task of
 * their own and a few far too large, so a task is a row of them with a budget of time. What it
 * leaves over goes back to the frontier, and is split among later tasks.
 */
final class ClusterCrew implements Crew {
  private static final int MOST_PIECES = 64;
  private static final long LEAST_NANOS = 100_000_000;

  /** The longest task on a small cluster; it bounds the work that a lost machine takes with it. */
  private static final long LONGEST_NANOS = 2_000_000_000L;

  /** On a large cluster, tasks grow by this much for each core, to spare the driver. */
  private static final long NANOS_PER_CORE = 20_000_000;

  /** While cores stand idle, tasks are kept short so that their pieces are split sooner. */
  private static final long SPLITTING_NANOS = 250_000_000;

  private static final long SOLUTIONS_IN_FLIGHT = 1 << 19;
  private static final long LEAST_SOLUTIONS = 1 << 8;
  private static final long MOST_SOLUTIONS = 1 << 15;
  private static final int FAN_OUT = 8;
  private static final long WAIT_MILLIS = 200;

  private final Cluster cluster;
  private final Frontier frontier;
  private final Pace pace;
  private final int degree;
  private final AtomicInteger running = new AtomicInteger();
  private boolean started;

  ClusterCrew(Cluster cluster, Frontier frontier, Pace pace, int degree) {
    this.cluster = cluster;
    this.frontier = frontier;
    this.pace = pace;
    this.degree = degree;
  }

  @Override
  public void start() {
    if (!started) {
      started = true;
      Thread thread = new Thread(this::direct, "rus-cluster");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void direct() {
    try {
      while (!frontier.isClosed()) {
        int cores = Math.max(1, cluster.cores());
        // A few tasks wait in the cluster's queue, so that no core waits for the driver.
        int places = cores + 1 + cores / 16;
        List<List<Slot>> rows = awaitRows(places);
        if (!rows.isEmpty()) {
          submit(rows, cores);
        }
      }
    } catch (InterruptedException | RuntimeException | Error failure) {
      frontier.abandon(failure instanceof InterruptedException ? new Error(failure) : failure);
    }
  }

  /** Takes a row of pieces for each free place, or waits a little if there is none. */
  private List<List<Slot>> awaitRows(int places) throws InterruptedException {
    List<List<Slot>> rows = new ArrayList<>();
    synchronized (frontier) {
      int free = places - running.get();
      if (free > 0 && !pace.limitsNodes()) {
        frontier.compact();
      }
      List<Slot> slots = free > 0 ? frontier.take(free * MOST_PIECES) : List.of();
      if (slots.isEmpty()) {
        frontier.pause(WAIT_MILLIS);
        return rows;
      }
      // When pieces are scarce, as many stay behind for the next core that comes free.
      int count = Math.min(free, slots.size());
      int shares = slots.size() < free * MOST_PIECES && slots.size() > count ? count + 1 : count;
      for (int row = 0; row < count; row++) {
        rows.add(slots.subList(row * slots.size() / shares, (row + 1) * slots.size() / shares));
      }
      frontier.release(slots.subList(count * slots.size() / shares, slots.size()));
    }
    return rows;
  }

  private void submit(List<List<Slot>> rows, int cores) {
    boolean idle = running.addAndGet(rows.size()) < cores;
    long longest = idle ? SPLITTING_NANOS : Math.max(LONGEST_NANOS, cores * NANOS_PER_CORE);
    Budget budget =
        pace.within(
            Math.max(LEAST_NANOS, Math.min(longest, pace.elapsedNanos() / 4)),
            Math.max(LEAST_SOLUTIONS, Math.min(MOST_SOLUTIONS, SOLUTIONS_IN_FLIGHT / cores)),
            FAN_OUT);
    List<Task> tasks = new ArrayList<>();
    for (List<Slot> row : rows) {
      tasks.add(new Task(row.stream().map(Slot::piece).toList(), budget));
    }
    cluster.submit(tasks, (place, report) -> file(rows.get(place), report), frontier::abandon);
  }

  private void file(List<Slot> row, Report report) {
    try {
      for (int i = 0; i < report.parts().size(); i++) {
        frontier.finish(row.get(i), report.parts().get(i).unpack(degree));
      }
      running.decrementAndGet();
      frontier.release(row);
    } catch (RuntimeException | Error failure) {
      frontier.abandon(failure);
    }
  }

  @Override
  public void dismiss() {
    cluster.close();
  }
}
