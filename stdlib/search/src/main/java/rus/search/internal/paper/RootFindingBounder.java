package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import rus.search.SquareRootTreatment;
import rus.search.internal.bounds.Bounder;
import rus.search.internal.bounds.Derivatives;
import rus.search.internal.bounds.Meter;
import rus.search.internal.bounds.Range;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/**
 * Section 4 of K. S. Kedlaya, <i>Search techniques for root-unitary polynomials</i>: the maximal
 * tree, in which the children of a node are all those whose derivative has its roots in the
 * interval.
 */
public final class RootFindingBounder implements Bounder {
  private final Tree tree;
  private final Meter meter;
  private final int precision;
  private final Treatment treatment;
  private final Derivatives derivatives;
  private final RootProposals proposals;

  public RootFindingBounder(
      Tree tree, Path path, Meter meter, SquareRootTreatment squareRoot, int precision) {
    this.tree = tree;
    this.meter = meter;
    this.precision = precision;
    treatment = new Treatment(squareRoot, tree, meter);
    derivatives = new Derivatives(tree, path);
    proposals = new RootProposals(tree.lastLevel(), treatment.interval().ceiling(), path, meter);
  }

  @Override
  public void bound(int level, Range range) {
    meter.check();
    BigInteger[] derivative = derivatives.atIndexZero(level);
    BigInteger step = tree.step(level);
    Interval interval = treatment.interval();
    Span children;
    if (step.signum() == 0) {
      children = interval.holdsRoots(derivative, meter) ? Span.of(ZERO, ZERO) : Span.EMPTY;
    } else {
      children = new ConstantTerms(derivative, step, interval, meter).solve(proposals, precision);
    }
    boolean strict = level == tree.lastLevel() && tree.strictness().any() && !screens(level);
    range.set(strict ? withoutBorderline(children, derivative, step) : children);
  }

  /** A root is repeated or at an end only where R + c is 0 at a turning point: for an extreme c. */
  private Span withoutBorderline(Span children, BigInteger[] trace, BigInteger step) {
    Span kept = children;
    if (!kept.isEmpty() && !treatment.solves(Derivatives.withIndex(trace, step, kept.first()))) {
      kept = kept.atLeast(kept.first().add(ONE));
    }
    if (!kept.isEmpty() && !treatment.solves(Derivatives.withIndex(trace, step, kept.last()))) {
      kept = kept.atMost(kept.last().subtract(ONE));
    }
    return kept;
  }

  @Override
  public void revisit(int level, Range scratch) {}

  @Override
  public boolean screens(int level) {
    return switch (treatment.kind()) {
      case FIELD -> false;
      case APPROXIMATE -> level == tree.lastLevel();
      case SQUARE -> true;
    };
  }

  @Override
  public boolean accepts(int level) {
    BigInteger[] derivative = derivatives.at(level);
    return level == tree.lastLevel() ? treatment.solves(derivative) : treatment.admits(derivative);
  }
}
