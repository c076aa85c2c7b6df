package rus.search.internal.run;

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
  private @Nullable Outcome current;
  private List<Polynomial> solutions = List.of();
  private int position;
  // The top coefficients of the first node of the piece that was last asked about.
  private @Nullable Piece floorOf;
  private Polynomial floor = Polynomial.ZERO;

  Feed(Plan plan, Dispatcher dispatcher, int lane) {
    this.plan = plan;
    this.dispatcher = dispatcher;
    this.lane = lane;
  }

  /** The next solution, if it has been found. */
  @Nullable Polynomial peek() {
    return position < solutions.size() ? solutions.get(position) : null;
  }

  void drop() {
    position++;
  }

  /**
   * Whether nothing is left. A filter's failure is thrown once the solutions before it are gone.
   */
  boolean isDone() {
    if (position < solutions.size()) {
      return false;
    }
    if (current != null) {
      current.throwFailure();
    }
    return dispatcher.upcoming(lane) == null;
  }

  /** Gets the next outcome, when {@link #peek} has nothing; false if the run has stopped. */
  boolean fill() {
    current = dispatcher.next(lane);
    solutions = current == null ? List.of() : current.solutions();
    position = 0;
    return current != null;
  }

  /**
   * Whether every solution that is still to come in this ascending lane lies above a polynomial.
   */
  boolean liesAbove(Polynomial other) {
    Polynomial next = peek();
    if (next != null) {
      return next.compareTo(other) > 0;
    }
    Piece piece = isDone() ? null : dispatcher.upcoming(lane);
    if (piece == null) {
      return true;
    }
    Polynomial least = floor(piece);
    int order = 0;
    for (int k = 0; order == 0 && k <= piece.prefix().size(); k++) {
      order =
          least.coefficient(least.degree() - k).compareTo(other.coefficient(least.degree() - k));
    }
    return order > 0;
  }

  /** The next solution, or else a polynomial that begins like the next node; null when done. */
  @Nullable Polynomial reach() {
    Piece piece = peek() != null || isDone() ? null : dispatcher.upcoming(lane);
    return piece == null ? peek() : floor(piece);
  }

  private Polynomial floor(Piece piece) {
    if (!piece.equals(floorOf)) {
      Branch branch = plan.branches().get(piece.branch());
      Path path = new Path(branch.lastLevel());
      int level = piece.prefix().size();
      for (int k = 0; k < level; k++) {
        path.set(k, piece.prefix().get(k));
      }
      path.set(level, Order.of(Goal.LIST, branch).child(piece.from(), piece.children()));
      floor = new Sieve(branch, path).polynomial(level);
      floorOf = piece;
    }
    return floor;
  }
}
