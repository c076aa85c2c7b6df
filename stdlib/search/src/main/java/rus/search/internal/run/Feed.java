package rus.search.internal.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.search.internal.plan.Branch;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.Sieve;

/** The solutions of one lane, in order. */
final class Feed {
  private final Plan plan;
  private final Dispatcher dispatcher;
  private final int lane;
  private List<Polynomial> solutions = List.of();
  private int position;
  private @Nullable Slot upcoming;
  // A polynomial that begins like the first node of the upcoming slot, once it has been asked for.
  private @Nullable Polynomial floor;

  Feed(Plan plan, Dispatcher dispatcher, int lane) {
    this.plan = plan;
    this.dispatcher = dispatcher;
    this.lane = lane;
    upcoming = dispatcher.upcoming(lane);
  }

  /** The next solution, if it has been found. */
  @Nullable Polynomial peek() {
    return position < solutions.size() ? solutions.get(position) : null;
  }

  void drop() {
    position++;
  }

  boolean isDone() {
    return upcoming == null && position == solutions.size();
  }

  /** Gets the next outcome, when {@link #peek} has nothing; false if the run has stopped. */
  boolean fill() {
    Outcome outcome = upcoming == null ? null : dispatcher.next(upcoming);
    if (outcome == null) {
      return false;
    }
    solutions = outcome.solutions();
    position = 0;
    upcoming = dispatcher.upcoming(lane);
    floor = null;
    return true;
  }

  /** What the lane has yet to deliver. */
  List<Entry> describe() {
    List<Entry> entries = new ArrayList<>();
    List<Polynomial> waiting = solutions.subList(position, solutions.size());
    if (!waiting.isEmpty()) {
      BigInteger count = BigInteger.valueOf(waiting.size());
      entries.add(new Entry.Done(waiting, new Tally(count, BigInteger.ZERO, BigInteger.ZERO)));
    }
    entries.addAll(dispatcher.describe(lane));
    return entries;
  }

  /**
   * Whether every solution that is still to come in this ascending lane lies above a polynomial.
   */
  boolean liesAbove(Polynomial other) {
    Polynomial next = peek();
    if (next != null) {
      return next.compareTo(other) > 0;
    }
    Slot slot = upcoming;
    if (slot == null || slot.isInherited()) {
      return slot == null;
    }
    Polynomial least = floor(slot);
    boolean small = least.hasLongCoefficients() && other.hasLongCoefficients();
    int lowest = least.degree() - slot.piece().prefix().size();
    int order = 0;
    for (int power = least.degree(); order == 0 && power >= lowest; power--) {
      order =
          small
              ? Long.compare(least.longCoefficient(power), other.longCoefficient(power))
              : least.coefficient(power).compareTo(other.coefficient(power));
    }
    return order > 0;
  }

  /** The next solution, or else a polynomial that begins like the next node; null when done. */
  @Nullable Polynomial reach() {
    Polynomial next = peek();
    return next != null || upcoming == null ? next : floor(upcoming);
  }

  private Polynomial floor(Slot slot) {
    if (floor == null) {
      // Zero comes before every solution, so work of an earlier run is taken in at once.
      floor = slot.isInherited() ? Polynomial.ZERO : firstNode(slot.piece());
    }
    return floor;
  }

  private Polynomial firstNode(Piece piece) {
    Branch branch = plan.branches().get(piece.branch());
    Path path = new Path(branch.lastLevel());
    int level = piece.prefix().size();
    for (int k = 0; k < level; k++) {
      path.set(k, piece.prefix().get(k));
    }
    path.set(level, Order.of(Goal.LIST, branch).child(piece.from(), piece.children()));
    return new Sieve(branch, path).polynomial(level);
  }
}
