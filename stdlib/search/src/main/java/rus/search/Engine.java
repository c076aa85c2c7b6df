package rus.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rus.algebra.Polynomial;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.PlanText;
import rus.search.internal.run.Estimator;
import rus.search.internal.run.Goal;
import rus.search.internal.run.Run;

/**
 * Runs searches. Each method throws an {@link IllegalArgumentException}, with a message fit for a
 * user, if the problem leaves infinitely many leading coefficients, and passes on whatever a filter
 * throws.
 */
public final class Engine {
  private Engine() {}

  /** Lists the solutions in ascending order of their coefficients, read from the top. */
  public static Result search(Problem problem, Options options) {
    return collect(problem, Goal.LIST, options);
  }

  /** Finds at most two solutions, trying the middle of each range first. */
  public static Result decide(Problem problem, Options options) {
    return collect(problem, Goal.DECIDE, options.withLimit(Math.min(2, options.limit())));
  }

  /** Counts the solutions without building them. Check {@link Result#complete}. */
  public static Result count(Problem problem, Options options) {
    try (Run run = new Run(Plan.of(problem), Goal.COUNT, options)) {
      run.countAll();
      return new Result(List.of(), run.tally(), run.ending(), run.seconds());
    }
  }

  /** Streams the solutions in the order of {@link #search}. */
  public static Solutions stream(Problem problem, Options options) {
    return new Solutions(new Run(Plan.of(problem), Goal.LIST, options));
  }

  /**
   * Guesses the size of the search in about a second. Limits on solutions and nodes are ignored.
   */
  public static Estimate estimate(Problem problem, Options options) {
    return new Estimator(Plan.of(problem), options).estimate();
  }

  public static Explanation explain(Problem problem) {
    return PlanText.describe(Plan.of(problem));
  }

  private static Result collect(Problem problem, Goal goal, Options options) {
    List<Polynomial> solutions = new ArrayList<>();
    long room = Runtime.getRuntime().maxMemory() / 2;
    try (Run run = new Run(Plan.of(problem), goal, options)) {
      for (Polynomial next = run.next(); next != null; next = run.next()) {
        solutions.add(next);
        room -= bytes(next);
        if (room < 0) {
          return new Result(solutions, run.tally(), Ending.MEMORY, run.seconds());
        }
      }
      if (goal == Goal.DECIDE) {
        Collections.sort(solutions);
      }
      return new Result(solutions, run.tally(), run.ending(), run.seconds());
    }
  }

  /** Roughly the heap that a solution takes, with its place in the list. */
  private static long bytes(Polynomial solution) {
    long terms = solution.degree() + 1L;
    if (solution.hasLongCoefficients()) {
      return 56 + 8 * terms;
    }
    long bytes = 56 + 128 * terms;
    for (int power = 0; power < terms; power++) {
      bytes += solution.coefficient(power).rationalPart().numerator().bitLength() / 8;
    }
    return bytes;
  }
}
