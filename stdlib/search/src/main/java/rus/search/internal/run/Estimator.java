package rus.search.internal.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import rus.search.Estimate;
import rus.search.Options;
import rus.search.internal.plan.Plan;
import rus.search.internal.plan.Span;

/**
 * Guesses the size of a tree by Knuth's random descents, made side by side: at each level a sample
 * of the nodes stands for all of them. A sampled node whose subtree is small is counted exactly.
 */
public final class Estimator {
  private static final long PATIENCE_NANOS = 400_000_000;
  private static final long DEADLINE_NANOS = 1_500_000_000;
  private static final int FIRST_SAMPLE = 4;
  private static final Budget ONE_NODE = new Budget(Long.MAX_VALUE, 1, Long.MAX_VALUE, 0);
  private static final Budget SMALL_SUBTREE = new Budget(1_000_000, 2000, Long.MAX_VALUE, 0);

  /** A piece that stands for {@code weight} like it. */
  private record Sample(Piece piece, double weight) {}

  private final Plan plan;
  private final Options options;
  private final Worker worker;
  private final Random random = new Random(0);
  private final long start = System.nanoTime();
  private double nodes;
  private double solutions;
  private double steps;
  private double timedSteps;
  private double timedNanos;
  private boolean sampled;

  public Estimator(Plan plan, Options options) {
    this.plan = plan;
    this.options = options;
    worker = new Worker(plan, Goal.MEASURE, Strategy.of(options), options.cancellation());
  }

  /** Repeats the descent with ever larger samples, and averages by their sizes. */
  public Estimate estimate() {
    double totalNodes = 0;
    double totalSolutions = 0;
    double totalSteps = 0;
    double total = 0;
    for (int size = FIRST_SAMPLE; ; size += size / 2) {
      boolean finished = descend(size, total > 0);
      if (finished) {
        double share = sampled ? size / (total + size) : 1;
        totalNodes += share * (nodes - totalNodes);
        totalSolutions += share * (solutions - totalSolutions);
        totalSteps += share * (steps - totalSteps);
        total += size;
      }
      if (!finished || !sampled || System.nanoTime() - start > 2 * PATIENCE_NANOS) {
        double seconds = timedSteps == 0 ? 0 : totalSteps * timedNanos / timedSteps / 1e9;
        return new Estimate(
            totalNodes,
            totalSolutions,
            seconds / Math.min(options.threads(), Runtime.getRuntime().availableProcessors()));
      }
    }
  }

  private boolean descend(int size, boolean mayGiveUp) {
    nodes = 0;
    solutions = 0;
    steps = 0;
    sampled = false;
    // Early timings are mostly of code that is not compiled yet.
    timedSteps /= 8;
    timedNanos /= 8;
    List<Sample> level = new ArrayList<>();
    for (int i = 0; i < plan.branches().size(); i++) {
      level.add(new Sample(Piece.whole(i, plan.branches().get(i), 0), 1));
    }
    while (!level.isEmpty()) {
      List<Sample> next = new ArrayList<>();
      for (Sample node : pick(level, size)) {
        if (options.cancellation().getAsBoolean()
            || (mayGiveUp && System.nanoTime() - start > DEADLINE_NANOS)) {
          return false;
        }
        visit(node, next);
      }
      level = next;
    }
    return true;
  }

  private void visit(Sample node, List<Sample> next) {
    long before = System.nanoTime();
    Outcome outcome = worker.run(node.piece(), SMALL_SUBTREE);
    timedNanos += (double) (System.nanoTime() - before);
    timedSteps += stepsOf(outcome, node.piece());
    if (!outcome.leftovers().isEmpty()) {
      outcome = worker.run(node.piece(), ONE_NODE);
    }
    outcome.throwFailure();
    nodes += node.weight() * outcome.tally().nodes().doubleValue();
    solutions += node.weight() * outcome.tally().solutions().doubleValue();
    steps += node.weight() * stepsOf(outcome, node.piece());
    for (Piece children : outcome.leftovers()) {
      next.add(new Sample(children, node.weight()));
    }
  }

  /** The nodes that took time: solutions that were counted as one range took none. */
  private double stepsOf(Outcome outcome, Piece piece) {
    boolean oneByOne =
        plan.branches().get(piece.branch()).tests(plan.branches().get(piece.branch()).lastLevel());
    Tally tally = outcome.tally();
    return Math.max(
        1, (oneByOne ? tally.nodes() : tally.nodes().subtract(tally.solutions())).doubleValue());
  }

  /**
   * All the children of the pieces if they are few, or else evenly spaced ones from a random start.
   */
  private List<Sample> pick(List<Sample> pieces, int size) {
    double mass = 0;
    double count = 0;
    for (Sample sample : pieces) {
      mass += sample.weight() * sample.piece().size().doubleValue();
      count += sample.piece().size().doubleValue();
    }
    List<Sample> picked = new ArrayList<>();
    sampled |= count > size;
    if (Double.isInfinite(mass)) {
      nodes = mass;
      solutions = mass;
      steps = mass;
      return picked;
    }
    double gap = mass / size;
    double offset = gap * random.nextDouble();
    for (Sample sample : pieces) {
      Piece piece = sample.piece();
      if (count <= size) {
        for (int i = 0; i < piece.size().intValue(); i++) {
          picked.add(new Sample(child(piece, BigInteger.valueOf(i)), sample.weight()));
        }
        continue;
      }
      double length = sample.weight() * piece.size().doubleValue();
      for (; offset < length; offset += gap) {
        BigInteger fraction = BigInteger.valueOf((long) Math.scalb(offset / length, 52));
        BigInteger position =
            piece
                .size()
                .multiply(fraction)
                .shiftRight(52)
                .min(piece.size().subtract(BigInteger.ONE));
        picked.add(new Sample(child(piece, position), gap));
      }
      offset -= length;
    }
    return picked;
  }

  private static Piece child(Piece piece, BigInteger position) {
    BigInteger index = piece.children().at(position.add(BigInteger.valueOf(piece.from())));
    return new Piece(piece.branch(), piece.prefix(), Span.of(index, index), 0, 1, 0);
  }
}
