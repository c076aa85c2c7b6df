package rus.search.internal.run;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.search.Ending;
import rus.search.Options;
import rus.search.Progress;
import rus.search.internal.plan.Plan;

/**
 * Gets the pieces of a run done and hands over their outcomes in order, within the limits on nodes
 * and time. The caller's thread works too, and others start only if the run turns out to be long.
 */
final class Dispatcher {
  private static final long FIRST_SLICE_NANOS = 2_000_000;
  private static final long SLICE_NANOS = 20_000_000;
  private static final long SLICE_SOLUTIONS = 4096;
  private static final long REPORT_NANOS = 200_000_000;
  private static final long WAIT_MILLIS = 50;

  private final Plan plan;
  private final Goal goal;
  private final Options options;
  private final Frontier frontier;
  private final Worker worker;
  private final long start = System.nanoTime();
  private final double timeLimitNanos;
  private long lastReport = start;
  private @Nullable Crew crew;
  private Tally tally = Tally.EMPTY;
  private volatile long nodesLeft;
  private volatile long solutionsWanted;
  private volatile @Nullable Ending stopped;

  Dispatcher(Plan plan, Goal goal, Options options, List<List<Piece>> lanes) {
    this.plan = plan;
    this.goal = goal;
    this.options = options;
    frontier = new Frontier(lanes);
    worker = newWorker();
    timeLimitNanos = options.timeLimit() * 1e9;
    nodesLeft = options.nodeLimit();
    solutionsWanted = options.limit();
  }

  private Worker newWorker() {
    return new Worker(plan, goal, Strategy.of(options), this::mustStop);
  }

  private boolean mustStop() {
    if (stopped == null && options.cancellation().getAsBoolean()) {
      stop(Ending.CANCELLED);
    }
    if (stopped == null
        && timeLimitNanos < Double.POSITIVE_INFINITY
        && (double) (System.nanoTime() - start) >= timeLimitNanos) {
      stop(Ending.TIME_LIMIT);
    }
    return stopped != null;
  }

  /** Ends the work. The first reason given is the one that counts. */
  synchronized void stop(Ending reason) {
    if (stopped == null) {
      stopped = reason;
      frontier.close();
    }
  }

  void close() {
    stop(Ending.CANCELLED);
    if (crew != null) {
      crew.dismiss();
    }
  }

  @Nullable Ending stopped() {
    return stopped;
  }

  /** The sum over the outcomes that were handed over. */
  Tally tally() {
    return tally;
  }

  double seconds() {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** Allows at most this many further nodes, and builds solutions one at a time. */
  void windDown(long nodes) {
    nodesLeft = Math.min(nodesLeft, nodes);
    solutionsWanted = 1;
  }

  /** The piece that the lane's next outcome comes from; null if the lane is done. */
  @Nullable Piece upcoming(int lane) {
    Frontier.Slot slot = frontier.front(lane);
    return slot == null ? null : slot.piece;
  }

  /** The next outcome of a lane; null if the lane is done or the run has {@link #stopped}. */
  @Nullable Outcome next(int lane) {
    Frontier.Slot slot = frontier.front(lane);
    if (slot != null && nodesLeft <= 0) {
      stop(Ending.NODE_LIMIT);
    }
    Outcome outcome = slot == null ? null : await(slot);
    if (slot == null || outcome == null) {
      return null;
    }
    if (nodesLeft != Long.MAX_VALUE) {
      if (outcome.tally().nodes().compareTo(BigInteger.valueOf(nodesLeft)) > 0) {
        // Another thread ran past the limit. Stopping at it keeps the result the same as ever.
        outcome = worker.run(slot.piece, new Budget(Long.MAX_VALUE, nodesLeft, Long.MAX_VALUE, 0));
        frontier.redo(slot, outcome);
      }
      nodesLeft -= outcome.tally().nodes().min(BigInteger.valueOf(nodesLeft)).longValue();
    }
    if (outcome.failure() != null && options.cancellation().getAsBoolean()) {
      stop(Ending.CANCELLED);
      return null;
    }
    frontier.remove(slot, outcome);
    tally = tally.add(outcome.tally());
    return outcome;
  }

  private @Nullable Outcome await(Frontier.Slot awaited) {
    try {
      while (!mustStop()) {
        attend();
        Outcome outcome = frontier.outcome(awaited);
        if (outcome != null) {
          return outcome;
        }
        Frontier.Slot slot = frontier.takeUnlessDone(awaited, WAIT_MILLIS);
        if (slot != null) {
          frontier.finish(slot, worker.run(slot.piece, budget()));
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      stop(Ending.CANCELLED);
    }
    return null;
  }

  /** Starts the other threads, and reports progress, when it is time to. */
  private void attend() {
    long now = System.nanoTime();
    if (crew == null
        && options.threads() > 1
        && now - start >= FIRST_SLICE_NANOS
        && tally.nodes().signum() > 0) {
      crew = new Crew(options.threads() - 1, frontier, this::newWorker, this::budget);
    }
    if (now - lastReport >= REPORT_NANOS) {
      lastReport = now;
      double share = Math.max(0, 1 - frontier.shareLeft());
      options.progress().accept(new Progress(share, tally.solutions(), tally.nodes(), seconds()));
    }
  }

  /** Slices grow with the run, so that other threads soon find work in a short one. */
  private Budget budget() {
    long nanos =
        Math.max(FIRST_SLICE_NANOS, Math.min(SLICE_NANOS, (System.nanoTime() - start) / 16));
    long solutions = Math.max(1, Math.min(SLICE_SOLUTIONS, solutionsWanted));
    return new Budget(nanos, Math.max(1, nodesLeft), solutions, 2 * (options.threads() - 1));
  }
}
