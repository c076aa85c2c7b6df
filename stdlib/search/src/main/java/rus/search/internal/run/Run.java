package rus.search.internal.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.search.Ending;
import rus.search.Options;
import rus.search.internal.plan.Branch;
import rus.search.internal.plan.Plan;

/**
 * A search in progress, for one thread to draw on. When solutions are listed, each sign of the
 * functional equation has its own lane, and the two are merged.
 */
public final class Run implements AutoCloseable {
  // After the last solution wanted, the run goes on briefly to see whether it was the last of all.
  private static final long LEAST_LOOKAHEAD = 100;
  private static final long MOST_LOOKAHEAD = 10_000;

  private final Goal goal;
  private final long limit;
  private final Dispatcher dispatcher;
  private final List<Feed> feeds = new ArrayList<>();
  private long delivered;
  private @Nullable Ending ending;

  public Run(Plan plan, Goal goal, Options options) {
    this.goal = goal;
    limit = options.limit();
    List<List<Piece>> lanes = new ArrayList<>();
    lanes.add(new ArrayList<>());
    List<Branch> branches = plan.branches();
    for (int i = 0; i < branches.size(); i++) {
      if (goal == Goal.LIST && i > 0 && branches.get(i).sign() != branches.get(i - 1).sign()) {
        lanes.add(new ArrayList<>());
      }
      lanes.get(lanes.size() - 1).add(Piece.whole(i, branches.get(i), 1.0 / branches.size()));
    }
    dispatcher = new Dispatcher(plan, goal, options, lanes);
    for (int lane = 0; lane < lanes.size(); lane++) {
      feeds.add(new Feed(plan, dispatcher, lane));
    }
  }

  /** The next solution; null once the run has ended. */
  public @Nullable Polynomial next() {
    if (ending == null && delivered == limit) {
      end(isExhausted() ? Ending.COMPLETE : Ending.LIMIT);
    }
    Feed feed = ending == null ? ready() : null;
    if (feed == null) {
      return null;
    }
    Polynomial next = feed.peek();
    feed.drop();
    delivered++;
    return next;
  }

  /** Runs to the end without building solutions. */
  public void countAll() {
    Feed feed = feeds.get(0);
    while (ending == null) {
      if (limit != Long.MAX_VALUE
          && dispatcher.tally().solutions().compareTo(BigInteger.valueOf(limit)) > 0) {
        end(Ending.LIMIT);
      } else if (feed.isDone()) {
        end(Ending.COMPLETE);
      } else {
        fill(feed);
      }
    }
  }

  /** The feed that has the next solution in hand; null if the run ends first. */
  private @Nullable Feed ready() {
    Feed only = feeds.get(0);
    while (ending == null) {
      Feed feed = feeds.size() == 1 ? only : behind();
      Polynomial next = feed.peek();
      if (next != null) {
        Feed other = feeds.get(feeds.size() - 1 - feeds.indexOf(feed));
        if (feeds.size() == 1 || other.liesAbove(next)) {
          return feed;
        }
        fill(other);
      } else if (feed.isDone()) {
        end(Ending.COMPLETE);
      } else {
        fill(feed);
      }
    }
    return null;
  }

  /** Of two feeds, the one that has got less far; it is done only if both are. */
  private Feed behind() {
    Polynomial first = feeds.get(0).reach();
    Polynomial second = feeds.get(1).reach();
    return feeds.get(second == null || (first != null && first.compareTo(second) <= 0) ? 0 : 1);
  }

  private void fill(Feed feed) {
    if (!feed.fill()) {
      end(dispatcher.stopped());
    }
  }

  /** Whether a short further walk shows that no solution is left. */
  private boolean isExhausted() {
    long nodes = dispatcher.tally().nodes().min(BigInteger.valueOf(MOST_LOOKAHEAD)).longValue();
    dispatcher.windDown(Math.max(LEAST_LOOKAHEAD, nodes));
    try {
      for (Feed feed : feeds) {
        while (!feed.isDone()) {
          if (feed.peek() != null || !feed.fill()) {
            return false;
          }
        }
      }
      return true;
    } catch (RuntimeException failurePastTheLimit) {
      return false;
    }
  }

  private void end(@Nullable Ending reason) {
    ending = reason == null ? Ending.CANCELLED : reason;
    dispatcher.close();
  }

  /** Why the run ended; one that has not counts as cancelled. */
  public Ending ending() {
    return ending == null ? Ending.CANCELLED : ending;
  }

  public Tally tally() {
    Tally tally = dispatcher.tally();
    return goal.builds()
        ? new Tally(BigInteger.valueOf(delivered), tally.nodes(), tally.leaves())
        : tally;
  }

  public double seconds() {
    return dispatcher.seconds();
  }

  @Override
  public void close() {
    end(ending);
  }
}
