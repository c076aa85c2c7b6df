package rus.algebra;

import java.math.BigInteger;
import java.util.List;
import rus.algebra.internal.Interruption;

/** Functional equations, trace polynomials, and exact tests for roots on a circle. */
public final class Symmetry {
  private static final int MAX_VOLUME_DIMENSION = 500;

  /** Past this degree times coefficient bits, a Sturm chain is slower than isolating the roots. */
  private static final int STURM_SIZE = 30_000;

  private Symmetry() {}

  /** Whether the coefficients read the same from both ends. */
  public static boolean isReciprocal(Polynomial polynomial) {
    return polynomial.equals(polynomial.reverse());
  }

  /** Whether reversing the coefficients negates them. */
  public static boolean isAntireciprocal(Polynomial polynomial) {
    return polynomial.equals(polynomial.reverse().negate());
  }

  /** Whether inversion in the unit circle permutes the roots. */
  public static boolean isSelfInversive(Polynomial polynomial) {
    return polynomial.monic().equals(complexConjugate(polynomial).reverse().monic());
  }

  private static Polynomial complexConjugate(Polynomial polynomial) {
    Quadratic field = SurdForm.fieldOf(polynomial);
    return field == null || field.isReal() ? polynomial : polynomial.conjugate();
  }

  /** Whether the polynomial is x^n Q(x + q/x) for some Q of degree n. */
  public static boolean hasTracePolynomial(Polynomial polynomial, Rational q) {
    if (polynomial.degree() % 2 != 0) {
      return false;
    }
    int half = polynomial.degree() / 2;
    Rational power = Rational.ONE;
    for (int k = 1; k <= half; k++) {
      Interruption.check();
      power = power.multiply(q);
      Scalar mirrored = polynomial.coefficient(half + k).multiply(power);
      if (!polynomial.coefficient(half - k).equals(mirrored)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The Q with P = x^n Q(x + q/x).
   *
   * @throws ArithmeticException if there is none
   */
  public static Polynomial tracePolynomial(Polynomial polynomial, Rational q) {
    if (polynomial.isZero()) {
      return polynomial;
    }
    if (!hasTracePolynomial(polynomial, q)) {
      throw new ArithmeticException(
          polynomial.degree() % 2 != 0
              ? "a polynomial of odd degree has no trace polynomial; divide out its real root first"
              : "there is no trace polynomial, as P[n - k] = q^k P[n + k] fails for n = "
                  + polynomial.degree() / 2
                  + " and q = "
                  + q);
    }
    // x^k + (q/x)^k is the Dickson polynomial D_k at x + q/x, with D_(k+1) = y D_k − q D_(k−1).
    int half = polynomial.degree() / 2;
    requireRoom(half, q);
    Polynomial trace = Polynomial.constant(polynomial.coefficient(half));
    Polynomial previous = Polynomial.of(2);
    Polynomial dickson = Polynomial.X;
    for (int k = 1; k <= half; k++) {
      Interruption.check();
      trace = trace.add(dickson.multiply(polynomial.coefficient(half + k)));
      Polynomial next = Polynomial.X.multiply(dickson).subtract(previous.multiply(q));
      previous = dickson;
      dickson = next;
    }
    return trace;
  }

  /** x^n Q(x + q/x), where n is the degree of Q. */
  public static Polynomial fromTracePolynomial(Polynomial trace, Rational q) {
    requireRoom(trace.degree(), q);
    Polynomial step = Polynomial.of(List.of(q, Rational.ZERO, Rational.ONE));
    Polynomial result = Polynomial.ZERO;
    for (int i = trace.degree(); i >= 0; i--) {
      Interruption.check();
      result =
          step.multiply(result).add(Polynomial.monomial(trace.coefficient(i), trace.degree() - i));
    }
    return result;
  }

  private static void requireRoom(int traceDegree, Rational q) {
    int bits = q.numerator().bitLength() + q.denominator().bitLength();
    SizeLimits.requireBits((double) traceDegree * traceDegree * bits, "the polynomial");
  }

  /** Whether every root lies on |z| = √q. True for a nonzero constant, and false for zero. */
  public static boolean hasRootsOnCircle(Polynomial polynomial, Rational q) {
    if (q.signum() <= 0) {
      throw new ArithmeticException("q must be positive, but is " + q);
    }
    if (polynomial.isZero()) {
      return false;
    }
    Polynomial conjugate = complexConjugate(polynomial);
    Polynomial real = conjugate.equals(polynomial) ? polynomial : polynomial.multiply(conjugate);
    if (!hasTracePolynomial(real, q)) {
      real = withoutRealPoints(real, q);
      if (!hasTracePolynomial(real, q)) {
        return false;
      }
    }
    Polynomial trace = tracePolynomial(real, q);
    if (trace.isRational()) {
      Scalar end = q.sqrt().multiply(Rational.of(2));
      long size =
          (long) trace.degree() * BigCoefficients.bits(trace.primitivePart().integerCoefficients());
      return size > STURM_SIZE
          ? hasRootsWithinByIsolation(trace, end)
          : Sturm.countRoots(trace, end.negate(), end) == trace.degree();
    }
    // √q may lie in another field than the coefficients, so compare the squares of the roots.
    Polynomial squares = Polynomials.powerRoots(trace, 2);
    return Sturm.countRoots(squares, Rational.ZERO, q.multiply(Rational.of(4))) == trace.degree();
  }

  /** Whether all the roots of a rational polynomial are real and in [−end, end]. */
  static boolean hasRootsWithinByIsolation(Polynomial polynomial, Scalar end) {
    // With real roots, none is beyond an end just if the Taylor coefficients there do not vary in
    // sign (Descartes).
    for (Scalar side : List.of(end, end.negate())) {
      Polynomial shifted = polynomial.compose(Polynomial.of(List.of(side, side)));
      int sign = shifted.lead().signum();
      if (shifted.coefficients().stream().anyMatch(coefficient -> coefficient.signum() == -sign)) {
        return false;
      }
    }
    return Polynomials.squarefreeFactors(polynomial.reverse().reverse()).stream()
        .flatMap(part -> RootIsolation.roots(part.polynomial(), 1).stream())
        .allMatch(root -> root.value().im().signum() == 0);
  }

  /** Divides out the roots ±√q, as far as the field of the coefficients allows. */
  static Polynomial withoutRealPoints(Polynomial polynomial, Rational q) {
    Polynomial points = Polynomial.of(List.of(q.negate(), Rational.ZERO, Rational.ONE));
    Polynomial rest = polynomial;
    while (true) {
      Polynomial.Division division = rest.divideAndRemainder(points);
      Polynomial remainder = division.remainder();
      if (remainder.isZero()) {
        rest = division.quotient();
      } else if (remainder.degree() == 1 && points.remainder(remainder).isZero()) {
        rest = rest.quotient(remainder.monic());
      } else {
        return rest;
      }
    }
  }

  /**
   * The volume of the monic reciprocal root-unitary real polynomials of degree 2n, in their n free
   * coefficients: 2^n/n! times the product over j = 1..n of (2j/(2j − 1))^(n + 1 − j).
   */
  public static Rational volume(int n) {
    if (n < 0 || n > MAX_VOLUME_DIMENSION) {
      throw new ArithmeticException("n must be in 0.." + MAX_VOLUME_DIMENSION + ", but is " + n);
    }
    // Collecting the exponent of each prime spares a gcd of two very large numbers.
    int[] exponents = new int[2 * n + 3];
    for (int j = 1; j <= n; j++) {
      exponents[2]++;
      exponents[j]--;
      exponents[2 * j] += n + 1 - j;
      exponents[2 * j - 1] -= n + 1 - j;
    }
    BigInteger numerator = BigInteger.ONE;
    BigInteger denominator = BigInteger.ONE;
    for (int base = 2 * n; base >= 2; base--) {
      int divisor = 2;
      while (base % divisor != 0) {
        divisor++;
      }
      BigInteger big = BigInteger.valueOf(base);
      if (divisor < base) {
        exponents[divisor] += exponents[base];
        exponents[base / divisor] += exponents[base];
      } else if (exponents[base] > 0) {
        numerator = numerator.multiply(big.pow(exponents[base]));
      } else {
        denominator = denominator.multiply(big.pow(-exponents[base]));
      }
    }
    return Rational.of(numerator, denominator);
  }
}
