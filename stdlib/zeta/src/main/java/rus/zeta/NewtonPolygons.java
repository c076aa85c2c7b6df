package rus.zeta;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rus.algebra.Integers;
import rus.algebra.Polynomial;
import rus.algebra.Primes;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.zeta.Polygon.Vertex;

/**
 * The p-adic sizes of the roots of a rational polynomial. Index i of a polygon stands for the i-th
 * coefficient from the top, and q is a power of the prime p.
 */
public final class NewtonPolygons {
  private static final Rational HALF = Rational.of(1, 2);

  private NewtonPolygons() {}

  /** The Newton polygon, for the valuation with v(q) = 1. */
  public static Polygon of(Polynomial polynomial, BigInteger q) {
    PrimePower field = PrimePower.of(q);
    if (polynomial.isZero()) {
      throw new ArithmeticException("the polynomial must not be zero");
    }
    List<Vertex> points = new ArrayList<>();
    for (int i = 0; i <= polynomial.degree(); i++) {
      Scalar coefficient = polynomial.coefficient(polynomial.degree() - i);
      if (!coefficient.isZero()) {
        points.add(
            new Vertex(i, Rational.of(valuation(coefficient, field.prime()), field.exponent())));
      }
    }
    return Polygon.lowerHull(points);
  }

  /** The valuations of the roots, with multiplicity and ascending, where v(q) = 1. */
  public static List<Rational> slopes(Polynomial polynomial, BigInteger q) {
    List<Vertex> vertices = of(polynomial, q).vertices();
    if (polynomial.coefficient(0).isZero()) {
      throw new ArithmeticException("0 is a root, and its slope is infinite");
    }
    List<Rational> slopes = new ArrayList<>();
    for (int side = 1; side < vertices.size(); side++) {
      Vertex start = vertices.get(side - 1);
      Vertex end = vertices.get(side);
      slopes.addAll(Collections.nCopies(end.index() - start.index(), start.slopeTo(end)));
    }
    return Collections.unmodifiableList(slopes);
  }

  /** The number of roots that are p-adic units. */
  public static int pRank(Polynomial polynomial, BigInteger q) {
    return Collections.frequency(slopes(polynomial, q), Rational.ZERO);
  }

  /** Whether half of the slopes are 0 and the other half are 1. */
  public static boolean isOrdinary(Polynomial polynomial, BigInteger q) {
    List<Rational> slopes = slopes(polynomial, q);
    return 2 * Collections.frequency(slopes, Rational.ZERO) == slopes.size()
        && 2 * Collections.frequency(slopes, Rational.ONE) == slopes.size();
  }

  /** Whether every slope is 1/2. */
  public static boolean isSupersingular(Polynomial polynomial, BigInteger q) {
    return Collections.frequency(slopes(polynomial, q), HALF) == polynomial.degree();
  }

  /** Whether v_p of each coefficient is at least the polygon's height, where that is defined. */
  public static boolean isAbove(Polynomial polynomial, BigInteger prime, Polygon polygon) {
    if (!Primes.isPrime(prime)) {
      throw new ArithmeticException("p must be prime, but is " + prime);
    }
    for (int i = 0; i <= polynomial.degree(); i++) {
      Scalar coefficient = polynomial.coefficient(polynomial.degree() - i);
      if (polygon.covers(i)
          && !coefficient.isZero()
          && BigInteger.valueOf(valuation(coefficient, prime)).compareTo(polygon.ceilingAt(i))
              < 0) {
        return false;
      }
    }
    return true;
  }

  /** v_p of a nonzero rational number. */
  static int valuation(Scalar value, BigInteger prime) {
    if (!(value instanceof Rational rational)) {
      throw new ArithmeticException("the coefficients must be rational, but one is " + value);
    }
    return Integers.valuation(rational.numerator(), prime)
        - Integers.valuation(rational.denominator(), prime);
  }
}
