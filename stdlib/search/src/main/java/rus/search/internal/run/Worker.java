package rus.search.internal.run;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rus.search.internal.bounds.Meter;
import rus.search.internal.plan.Plan;

/** Runs pieces of one plan, on one thread at a time. */
public final class Worker {
  private final Plan plan;
  private final Goal goal;
  private final Strategy strategy;
  private final Meter meter;
  private final @Nullable Walker[] walkers;

  /** A worker that hands back its piece soon after {@code stop} says true. */
  public Worker(Plan plan, Goal goal, Strategy strategy, BooleanSupplier stop) {
    strategy.requireSuits(plan.problem().family());
    this.plan = plan;
    this.goal = goal;
    this.strategy = strategy;
    meter = new Meter(stop);
    walkers = new Walker[plan.branches().size()];
  }

  public Outcome run(Piece piece, Budget budget) {
    Walker walker = walkers[piece.branch()];
    if (walker == null) {
      walker = new Walker(plan.branches().get(piece.branch()), goal, strategy, meter);
      walkers[piece.branch()] = walker;
    }
    return walker.run(piece, budget);
  }
}
