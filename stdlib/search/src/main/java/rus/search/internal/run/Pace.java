package rus.search.internal.run;

import java.math.BigInteger;
import rus.search.Options;

/** What is left of a run's limits on nodes and solutions, and the budgets that follow from it. */
final class Pace {
  static final long FIRST_SLICE_NANOS = 2_000_000;
  private static final long SLICE_NANOS = 20_000_000;
  private static final long SLICE_SOLUTIONS = 4096;
  private static final int MOST_FAN_OUT = 256;

  // Where two lanes share a limit on nodes, slices must not depend on the clock or the threads, or
  // the lanes' parts of the limit would.
  private static final long METERED_NODES = 4096;
  private static final int METERED_FAN_OUT = 4;

  private final Goal goal;
  private final int threads;
  private final boolean oneLane;
  private final boolean metered;
  private volatile long start = System.nanoTime();
  private volatile long nodesLeft;
  private volatile long solutionsWanted;

  Pace(Goal goal, Options options, Snapshot from) {
    this.goal = goal;
    threads = options.threads();
    oneLane = from.lanes().size() == 1;
    nodesLeft = options.nodeLimit();
    metered = !oneLane && limitsNodes();
    solutionsWanted = less(options.limit(), from.tally().solutions());
  }

  private static long less(long allowance, BigInteger used) {
    return allowance == Long.MAX_VALUE
        ? allowance
        : allowance - used.min(BigInteger.valueOf(allowance)).longValue();
  }

  void restartClock() {
    start = System.nanoTime();
  }

  long elapsedNanos() {
    return System.nanoTime() - start;
  }

  boolean limitsNodes() {
    return nodesLeft != Long.MAX_VALUE;
  }

  long nodesLeft() {
    return nodesLeft;
  }

  boolean allows(Tally tally) {
    return !limitsNodes() || tally.nodes().compareTo(BigInteger.valueOf(nodesLeft)) <= 0;
  }

  /** Whether the work for an outcome may have gone on past the last solution that is wanted. */
  boolean overshoots(Outcome outcome) {
    return goal == Goal.LIST
        && oneLane
        && solutionsWanted > 0
        && outcome.solutions().size() >= solutionsWanted;
  }

  void spendNodes(Tally tally) {
    nodesLeft = less(nodesLeft, tally.nodes());
  }

  void spendSolutions(Tally tally) {
    if (oneLane) {
      solutionsWanted = less(solutionsWanted, tally.solutions());
    }
  }

  /** The budget that stops a piece exactly at the limits, or after so many nodes. */
  Budget exactly(long nodes) {
    long solutions = oneLane && goal == Goal.LIST ? Math.max(1, solutionsWanted) : Long.MAX_VALUE;
    return new Budget(Long.MAX_VALUE, Math.min(nodes, nodesLeft), solutions, 0);
  }

  /** Slices grow with the run, so that other threads soon find work in a short one. */
  Budget slice() {
    long nanos = Math.max(FIRST_SLICE_NANOS, Math.min(SLICE_NANOS, elapsedNanos() / 16));
    return within(nanos, SLICE_SOLUTIONS, 2 * (threads - 1));
  }

  /** A budget of about this much that respects the limits. */
  Budget within(long nanos, long mostSolutions, int fanOut) {
    long nodes = Math.max(1, nodesLeft);
    long wanted = goal == Goal.DECIDE ? 1 : Math.max(1, solutionsWanted);
    if (metered) {
      return new Budget(Long.MAX_VALUE, Math.min(nodes, METERED_NODES), wanted, METERED_FAN_OUT);
    }
    return new Budget(
        nanos, nodes, Math.min(mostSolutions, wanted), Math.min(MOST_FAN_OUT, fanOut));
  }
}
