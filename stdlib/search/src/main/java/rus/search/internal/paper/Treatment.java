package rus.search.internal.paper;

import java.math.BigInteger;
import rus.algebra.Integers;
import rus.search.SquareRootTreatment;
import rus.search.internal.bounds.Meter;
import rus.search.internal.bounds.SturmHabicht;
import rus.search.internal.plan.Strictness;
import rus.search.internal.plan.Tree;

/**
 * Section 8: the interval that gives the bounds, and the exact tests that go with it.
 *
 * <p>Condition (c), of Proposition 3.2, is that the derivative at a node has all its roots in the
 * interval. The three treatments coincide when q is a square.
 */
final class Treatment {
  /** {@link SquareRootTreatment#APPROXIMATE} rounds 2√q up to this many binary places. */
  private static final int APPROXIMATION_BITS = 10;

  private final Tree tree;
  private final Meter meter;
  private final SquareRootTreatment kind;
  private final Interval interval;

  Treatment(SquareRootTreatment wanted, Tree tree, Meter meter) {
    this.tree = tree;
    this.meter = meter;
    kind = Integers.isSquare(tree.q()) ? SquareRootTreatment.FIELD : wanted;
    interval =
        switch (kind) {
          case FIELD -> Interval.exact(tree.q());
          case APPROXIMATE -> Interval.rational(tree.q(), APPROXIMATION_BITS);
          case SQUARE -> Interval.rational(tree.q(), 0);
        };
  }

  SquareRootTreatment kind() {
    return kind;
  }

  /** An interval that contains [−2√q, 2√q]. */
  Interval interval() {
    return interval;
  }

  /** Condition (c), for a node whose parent meets it. */
  boolean admits(BigInteger[] derivative) {
    if (kind != SquareRootTreatment.SQUARE) {
      return interval.holdsRoots(derivative, meter);
    }
    // A root is real and in [−2√q, 2√q] exactly when its square, less 2q, is real and in [−2q, 2q].
    BigInteger centre = tree.q().shiftLeft(1);
    BigInteger[] squares = Coefficients.lowerRoots(Coefficients.squareRoots(derivative), centre);
    return SturmHabicht.accepts(squares, centre.pow(2), Strictness.NONE, meter);
  }

  /** Whether a whole trace polynomial, at the last level, is a solution. */
  boolean solves(BigInteger[] trace) {
    if (kind == SquareRootTreatment.SQUARE && !tree.strictness().any()) {
      return admits(trace);
    }
    return SturmHabicht.accepts(trace, tree.q().shiftLeft(2), tree.strictness(), meter);
  }
}
