package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import rus.algebra.internal.Interruption;

/** Exact counts of real roots, with multiplicity. */
public final class Sturm {
  private Sturm() {}

  /** The number of roots in the closed interval [low, high]; none if low is above high. */
  public static int countRoots(Polynomial polynomial, Scalar low, Scalar high) {
    for (Scalar end : List.of(low, high)) {
      if (!end.isReal()) {
        throw new ArithmeticException("the ends of an interval must be real, but one is " + end);
      }
    }
    // For low > high the difference of sign changes is never positive.
    return count(polynomial, p -> signBeside(p, low, -1), p -> signBeside(p, high, 1));
  }

  /** The number of real roots. */
  public static int countRealRoots(Polynomial polynomial) {
    return count(
        polynomial,
        p -> p.degree() % 2 == 0 ? p.lead().signum() : -p.lead().signum(),
        p -> p.lead().signum());
  }

  private static int count(
      Polynomial polynomial, ToIntFunction<Polynomial> below, ToIntFunction<Polynomial> above) {
    PowerSums.requireRoots(polynomial);
    Quadratic field = SurdForm.fieldOf(polynomial);
    Polynomial rest = polynomial;
    if (field != null && !field.isReal()) {
      SurdForm parts = SurdForm.of(polynomial, field);
      rest = Polynomials.gcd(parts.rational(), parts.surd());
    }
    // A chain counts distinct roots and ends in gcd(P, P′), which has each of them once less.
    int count = 0;
    while (rest.degree() > 0) {
      List<Polynomial> chain =
          rest.isRational()
              ? Subresultants.sturmChain(rest.primitivePart().integerCoefficients())
              : chainOverField(rest);
      int distinct = signChanges(chain, below) - signChanges(chain, above);
      if (distinct <= 0) {
        break;
      }
      count += distinct;
      rest = chain.get(chain.size() - 1);
    }
    return count;
  }

  private static List<Polynomial> chainOverField(Polynomial polynomial) {
    List<Polynomial> chain = new ArrayList<>(List.of(polynomial));
    for (Polynomial next = polynomial.derivative(); !next.isZero(); ) {
      Polynomial member = next.multiply(next.lead().abs().inverse());
      next = chain.get(chain.size() - 1).remainder(member).negate();
      chain.add(member);
    }
    return chain;
  }

  private static int signChanges(List<Polynomial> chain, ToIntFunction<Polynomial> signOf) {
    int changes = 0;
    int previous = 0;
    for (Polynomial member : chain) {
      Interruption.check();
      int sign = signOf.applyAsInt(member);
      changes += sign == -previous ? 1 : 0;
      previous = sign;
    }
    return changes;
  }

  /** The sign of a nonzero polynomial just to the left (−1) or right (1) of a point. */
  private static int signBeside(Polynomial polynomial, Scalar point, int side) {
    int flip = 1;
    for (Polynomial derivative = polynomial; ; derivative = derivative.derivative()) {
      int sign = signAt(derivative, point);
      if (sign != 0) {
        return flip * sign;
      }
      flip *= side;
    }
  }

  /** Evaluates the homogeneous form, so that an integral polynomial meets no fraction. */
  private static int signAt(Polynomial polynomial, Scalar point) {
    BigInteger common = point.rationalPart().denominator();
    if (point instanceof Quadratic irrational) {
      common = Integers.lcm(common, irrational.surdPart().denominator());
    }
    Rational denominator = Rational.of(common);
    if (denominator.equals(Rational.ONE)) {
      return polynomial.evaluate(point).signum();
    }
    Scalar numerator = point.multiply(denominator);
    Scalar value = Rational.ZERO;
    Rational weight = Rational.ONE;
    for (int i = polynomial.degree(); i >= 0; i--) {
      value = value.multiply(numerator).add(polynomial.coefficient(i).multiply(weight));
      weight = weight.multiply(denominator);
    }
    return value.signum();
  }
}
