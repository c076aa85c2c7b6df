package rus.search.internal.bounds;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Scalar;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/**
 * The exact range of indices for which the derivative at a level has all its roots in the interval.
 *
 * <p>As in {@link FloatRolle}, Laguerre's inequality bounds the range from outside and alternating
 * signs from inside, here from exact values at dyadic points. The points are refined until at most
 * two indices lie in between, and those get the exact test.
 */
final class WideRolle {
  private static final int HINT_BITS = 50;
  private static final int PASSES = 8;

  private final Tree tree;
  private final Derivatives derivatives;
  private final ExactTest test;
  private final Meter meter;
  private final BigInteger endSquared;
  // The floor of 2^endBits·√D.
  private BigInteger end;
  private int endBits = 2 * HINT_BITS;

  /** The constants from low to high; a missing end is infinite. */
  private static final class Interval {
    @Nullable BigInteger low;
    @Nullable BigInteger high;

    void limit(boolean fromBelow, BigInteger bound) {
      if (fromBelow) {
        low = low == null ? bound : low.max(bound);
      } else {
        high = high == null ? bound : high.min(bound);
      }
    }

    Interval copy() {
      Interval copy = new Interval();
      copy.low = low;
      copy.high = high;
      return copy;
    }
  }

  WideRolle(Tree tree, Derivatives derivatives, ExactTest test, Meter meter) {
    this.tree = tree;
    this.derivatives = derivatives;
    this.test = test;
    this.meter = meter;
    endSquared = tree.q().shiftLeft(2);
    end = Integers.sqrt(endSquared.shiftLeft(2 * endBits));
  }

  /**
   * The indices that pass {@link ExactTest}.
   *
   * @param hints if given, entries 0 to level guess at the ends and the critical points, over √q
   */
  Span bound(int level, double @Nullable [] hints) {
    BigInteger[] polynomial = derivatives.atIndexZero(level);
    Interval outer = new Interval();
    Interval inner = new Interval();
    boundAtEnds(polynomial, outer, inner);
    if (hints != null || level == 1) {
      List<CriticalPoint> points = hints == null ? List.of() : fromHints(polynomial, hints);
      Span found = converge(level, points, outer, inner);
      if (found != null) {
        return found;
      }
    }
    BigInteger[] slope = Derivatives.of(polynomial);
    if (!SturmHabicht.hasNoRootBeyondEnds(slope, endSquared, false)) {
      return Span.EMPTY;
    }
    Polynomial repeated = RootSeparation.repeatedPart(slope);
    if (repeated.degree() > 0) {
      return forced(level, polynomial, repeated);
    }
    List<RootSeparation.Bracket> brackets =
        RootSeparation.isolate(slope, end.shiftRight(endBits).add(ONE), meter);
    if (brackets == null) {
      return Span.EMPTY;
    }
    List<CriticalPoint> points = new ArrayList<>();
    for (RootSeparation.Bracket bracket : brackets) {
      boolean maximum = (level - points.size() - 1) % 2 == 0;
      BigInteger middle = bracket.low().add(bracket.high());
      points.add(
          new CriticalPoint(
              polynomial,
              maximum,
              bracket.bits() + 1,
              bracket.low().shiftLeft(1),
              middle,
              bracket.high().shiftLeft(1)));
    }
    // The critical points are simple and each has its bracket, so the two bounds must meet.
    Span found = null;
    while (found == null) {
      found = converge(level, points, outer, inner);
    }
    return found;
  }

  /** By Rolle's theorem a repeated critical point of a real-rooted polynomial is a root of it. */
  private Span forced(int level, BigInteger[] polynomial, Polynomial repeated) {
    Polynomial rest = Derivatives.asPolynomial(polynomial).remainder(repeated);
    Scalar constant = rest.coefficient(0).negate();
    return rest.degree() > 0
        ? Span.EMPTY
        : test.trim(
            level, tree.indicesBetween(level, ZERO, constant.ceil(), constant.floor()), Span.EMPTY);
  }

  /** The value must be ≥ 0 at √D, and have the sign of (−1)^degree at −√D. */
  private void boundAtEnds(BigInteger[] polynomial, Interval outer, Interval inner) {
    BigInteger rational = ZERO;
    BigInteger surd = ZERO;
    for (BigInteger coefficient : polynomial) {
      BigInteger next = surd.multiply(endSquared).add(coefficient);
      surd = rational;
      rational = next;
    }
    int bits = surd.bitLength() + 16;
    if (bits > endBits) {
      endBits = 2 * bits;
      end = Integers.sqrt(endSquared.shiftLeft(2 * endBits));
    }
    // The surd part times √D is within 2^−16 of product/2^bits.
    BigInteger product = surd.multiply(end.shiftRight(endBits - bits));
    BigInteger error = ONE.shiftLeft(bits - 16);
    boolean even = polynomial.length % 2 == 1;
    limitAtEnd(true, rational, product, error, bits, outer, inner);
    limitAtEnd(even, rational, product.negate(), error, bits, outer, inner);
  }

  private static void limitAtEnd(
      boolean positive,
      BigInteger rational,
      BigInteger product,
      BigInteger error,
      int bits,
      Interval outer,
      Interval inner) {
    // The value lies strictly between least and most + 1.
    BigInteger most = rational.add(product.add(error).shiftRight(bits));
    BigInteger least = rational.add(product.subtract(error).subtract(ONE).shiftRight(bits));
    if (positive) {
      outer.limit(true, most.negate());
      inner.limit(true, least.negate());
    } else {
      outer.limit(false, least.not());
      inner.limit(false, most.not());
    }
  }

  private List<CriticalPoint> fromHints(BigInteger[] polynomial, double[] hints) {
    int degree = polynomial.length - 1;
    int bits = Math.max(1, HINT_BITS - (end.bitLength() - endBits));
    List<CriticalPoint> points = new ArrayList<>();
    BigInteger[] positions = new BigInteger[degree + 1];
    for (int j = 0; j <= degree; j++) {
      BigInteger hint = BigInteger.valueOf((long) Math.scalb(hints[j], HINT_BITS));
      positions[j] = hint.multiply(end).shiftRight(endBits + HINT_BITS + 1 - bits);
    }
    for (int j = 1; j < degree; j++) {
      boolean maximum = (degree - j) % 2 == 0;
      points.add(
          new CriticalPoint(
              polynomial, maximum, bits, positions[j - 1], positions[j], positions[j + 1]));
    }
    return points;
  }

  /** The exact range, or null if a few passes leave too many indices in doubt. */
  private @Nullable Span converge(
      int level, List<CriticalPoint> points, Interval outer, Interval atEnds) {
    for (int pass = 0; pass < PASSES; pass++) {
      meter.check();
      Interval inner = atEnds.copy();
      boolean ordered = true;
      for (int j = 0; j < points.size(); j++) {
        CriticalPoint point = points.get(j);
        BigInteger limit = point.limit();
        if (limit != null) {
          outer.limit(point.isMaximum(), limit);
        }
        inner.limit(point.isMaximum(), point.certain());
        ordered &= (j == 0 || points.get(j - 1).isBefore(point)) && point.isInside(endSquared);
      }
      Span candidates = indices(level, outer);
      Span certain = indices(level, inner);
      if (candidates != null && certain != null) {
        certain = ordered ? certain : Span.EMPTY;
        if (candidates.count().subtract(certain.count()).compareTo(TWO) <= 0) {
          return test.trim(level, candidates, certain);
        }
      }
      for (CriticalPoint point : points) {
        BigInteger edge = point.isMaximum() ? outer.low : outer.high;
        if (!ordered
            || edge == null
            || point.certain().compareTo(edge) * (point.isMaximum() ? 1 : -1) > 0) {
          meter.check();
          point.refine(tree.step(level));
        }
      }
    }
    return null;
  }

  private @Nullable Span indices(int level, Interval constants) {
    BigInteger low = constants.low;
    BigInteger high = constants.high;
    return low == null || high == null ? null : tree.indicesBetween(level, ZERO, low, high);
  }
}
