package rus.search.internal.paper;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Polynomials;
import rus.algebra.Rational;
import rus.algebra.Sturm;
import rus.search.internal.bounds.Derivatives;
import rus.search.internal.bounds.Meter;
import rus.search.internal.plan.Span;

/**
 * Problem 4.1, for the paper's R = polynomial/step: find the integers c for which R + c has all its
 * roots in the interval, given that R′ has.
 *
 * <p>They are those with R + c ≥ 0 at each local maximum and R + c ≤ 0 at each local minimum, where
 * the two ends count as turning points too.
 */
final class ConstantTerms {
  /** The paper's s_i − r_i, in units of 2^(1−p). */
  private static final BigInteger BRACKET_WIDTH = BigInteger.valueOf(4);

  /** A local maximum x of sign·R in [start, start + width], with low ≤ ⌊sign·R(x)⌋ ≤ high. */
  private record Peak(int sign, BigInteger start, BigInteger low, BigInteger high) {}

  private final BigInteger[] polynomial;
  private final BigInteger step;
  private final Interval interval;
  private final Meter meter;
  private final int degree;

  // The paper's l and u. Each narrowing is sound by itself, so they outlast an aborted attempt.
  private BigInteger lower;
  private BigInteger upper;

  ConstantTerms(BigInteger[] polynomial, BigInteger step, Interval interval, Meter meter) {
    this.polynomial = polynomial;
    this.step = step;
    this.interval = interval;
    this.meter = meter;
    degree = polynomial.length - 1;
    Interval.EndValues ends = interval.endValues(polynomial);
    if (degree % 2 == 0) {
      lower = inSteps(ends.right().min(ends.left())).negate();
      // In place of +∞: the product of the roots is at most e^d.
      upper =
          inSteps(
              polynomial[0].multiply(interval.ceiling().pow(degree)).subtract(polynomial[degree]));
    } else {
      lower = inSteps(ends.right()).negate();
      upper = inSteps(ends.left());
    }
  }

  private BigInteger inSteps(BigInteger value) {
    return Integers.floorDivide(value, step);
  }

  /** The answer, starting from the rounding precision p and doubling it after each abort. */
  Span solve(RootProposals proposals, int precision) {
    if (degree == 1 || lower.compareTo(upper) > 0) {
      return Span.of(lower, upper);
    }
    BigInteger[] derivative = Derivatives.of(polynomial);
    BigInteger[] guesses = proposals.inDoubles(derivative, precision - 1);
    Span answer = guesses == null ? null : fromCriticalPoints(guesses, precision - 1);
    if (answer == null) {
      answer = fromCommonRoots();
    }
    // R′ now has simple roots strictly inside, so a fine enough grid separates them.
    for (int p = precision; answer == null; p *= 2) {
      answer = fromCriticalPoints(proposals.inIntegers(derivative, p - 1), p - 1);
    }
    return answer;
  }

  /** Algorithm 4.2, given guesses at the roots of R′ in units of 2^−bits; null if it aborts. */
  @Nullable Span fromCriticalPoints(BigInteger[] guesses, int bits) {
    BigInteger[] scaled = Coefficients.scaleRoots(polynomial, bits);
    BigInteger[] slope = Derivatives.of(scaled);
    BigInteger[] bend = Derivatives.of(slope);
    List<Peak> peaks = new ArrayList<>();
    for (int i = degree - 1; i > 0; i--) {
      meter.check();
      int sign = (degree - i) % 2 == 0 ? 1 : -1;
      BigInteger start = guesses[i - 1].subtract(ONE);
      BigInteger stop = start.add(BRACKET_WIDTH);
      boolean overlaps =
          peaks.isEmpty()
              ? interval.reachesEnd(stop, bits)
              : stop.compareTo(peaks.get(peaks.size() - 1).start()) >= 0;
      BigInteger rise = Coefficients.evaluate(slope, start);
      if (overlaps
          || rise.signum() != sign
          || Coefficients.evaluate(slope, stop).signum() != -sign
          || Coefficients.evaluate(bend, start).signum() == sign) {
        return null;
      }
      // R′ is real-rooted, so R″/R′ falls from r to the next root x of R′. So sign·R is concave on
      // [r, x] and stays under its tangent at r, whether or not the other brackets prove good.
      BigInteger value = Coefficients.evaluate(scaled, start);
      value = sign > 0 ? value : value.negate();
      BigInteger tangent = value.add(rise.abs().multiply(BRACKET_WIDTH));
      int places = degree * bits;
      Peak peak =
          new Peak(
              sign, start, inSteps(value.shiftRight(places)), inSteps(tangent.shiftRight(places)));
      if (!narrow(sign, peak.high())) {
        return Span.EMPTY;
      }
      peaks.add(peak);
    }
    // There are d − 1 disjoint brackets with a root of R′ in each, so each has just one.
    for (Peak peak : peaks) {
      if (!narrow(peak.sign(), height(peak, bits))) {
        return Span.EMPTY;
      }
    }
    return Span.of(lower, upper);
  }

  /** Imposes height + sign·c ≥ 0; false if no c is left. */
  private boolean narrow(int sign, BigInteger height) {
    if (sign > 0) {
      lower = lower.max(height.negate());
    } else {
      upper = upper.min(height);
    }
    return lower.compareTo(upper) <= 0;
  }

  /** Algorithm 4.3: the lesser of ⌊sign·R(x)⌋ and t_0, the height from which it narrows nothing. */
  private BigInteger height(Peak peak, int bits) {
    BigInteger high = peak.high().min(peak.sign() > 0 ? lower.negate() : upper);
    BigInteger low = peak.low().min(high);
    while (!low.equals(high)) {
      meter.check();
      // The middle is above the value at r, so the peak reaches it only by a root in the bracket.
      BigInteger middle = low.add(high).add(ONE).shiftRight(1);
      BigInteger[] lowered =
          Derivatives.withIndex(polynomial, step, peak.sign() > 0 ? middle.negate() : middle);
      BigInteger unit = ONE.shiftLeft(bits);
      Rational start = Rational.of(peak.start(), unit);
      Rational stop = Rational.of(peak.start().add(BRACKET_WIDTH), unit);
      if (Sturm.countRoots(Derivatives.asPolynomial(lowered), start, stop) > 0) {
        low = middle;
      } else {
        high = middle.subtract(ONE);
      }
    }
    return low;
  }

  /**
   * Algorithm 4.4; null if it aborts. By Rolle's theorem, a root of R′ that is repeated or at an
   * end must be a root of R + c, which leaves at most one c.
   */
  @Nullable Span fromCommonRoots() {
    meter.check();
    Polynomial whole = Derivatives.asPolynomial(polynomial);
    Polynomial slope = whole.derivative();
    Polynomial ends = Polynomial.X.pow(2).subtract(Polynomial.constant(interval.endSquared()));
    Polynomial common = Polynomials.gcd(slope, ends.multiply(slope.derivative()));
    if (common.degree() == 0) {
      return null;
    }
    // One remainder, by the product of the distinct irreducible factors, stands for all of theirs.
    Polynomial distinct = common.quotient(Polynomials.gcd(common, common.derivative()));
    Polynomial remainder = whole.remainder(distinct);
    Rational c = remainder.coefficient(0).rationalPart().divide(Rational.of(step)).negate();
    boolean fits =
        remainder.degree() <= 0
            && c.isInteger()
            && interval.holdsRoots(Derivatives.withIndex(polynomial, step, c.floor()), meter);
    return fits ? Span.of(c.floor(), c.floor()) : Span.EMPTY;
  }
}
