package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Factoring of polynomials into irreducible ones, over Q or a quadratic field.
 *
 * <p>Constant factors are left out. The factors come in order of degree, and then of their
 * coefficients from the top; numbers that are not real compare by real and then imaginary part.
 */
public final class Factoring {
  /** The limit on a squarefree part that the special methods leave over. */
  private static final int MAX_GENERAL_DEGREE = 2000;

  private static final int RESIDUE_TESTS = 8;

  private Factoring() {}

  /**
   * The factors over the field of the coefficients. Over Q they are primitive with a positive lead,
   * and over a quadratic field they are monic.
   */
  public static List<Factor> factor(Polynomial polynomial) {
    Quadratic field = SurdForm.fieldOf(polynomial);
    if (field != null) {
      return factor(polynomial, field);
    }
    if (polynomial.isZero()) {
      throw new ArithmeticException("0 has no factorization");
    }
    Polynomial rest = polynomial.primitivePart();
    List<Factor> factors = new ArrayList<>();
    int zeros = 0;
    while (rest.coefficient(zeros).isZero()) {
      zeros++;
    }
    if (zeros > 0) {
      factors.add(new Factor(Polynomial.X, zeros));
      rest = rest.reverse().reverse();
    }
    rest = Cyclotomic.divideOut(rest, factors);
    for (Factor part : Polynomials.squarefreeFactors(rest)) {
      for (Polynomial irreducible : factorSquarefree(part.polynomial())) {
        factors.add(new Factor(irreducible, part.multiplicity()));
      }
    }
    return sorted(factors);
  }

  /** The monic factors over the field that a number generates. */
  public static List<Factor> factor(Polynomial polynomial, Quadratic generator) {
    Quadratic own = SurdForm.fieldOf(polynomial);
    if (own != null) {
      own.requireSameField(generator);
    }
    Polynomial norm = own == null ? polynomial : polynomial.multiply(polynomial.conjugate());
    List<Factor> factors = new ArrayList<>();
    for (Factor rational : factor(norm)) {
      for (Polynomial irreducible : split(rational.polynomial(), polynomial, generator)) {
        int multiplicity =
            own == null ? rational.multiplicity() : multiplicity(polynomial, irreducible);
        if (multiplicity > 0) {
          factors.add(new Factor(irreducible, multiplicity));
        }
      }
    }
    return sorted(factors);
  }

  /** The same factors made monic, and put in order again. */
  public static List<Factor> monic(List<Factor> factors) {
    List<Factor> monic = new ArrayList<>();
    for (Factor factor : factors) {
      monic.add(new Factor(factor.polynomial().monic(), factor.multiplicity()));
    }
    return sorted(monic);
  }

  /** The factors of an irreducible divisor of the norm of a polynomial. */
  private static List<Polynomial> split(Polynomial divisor, Polynomial whole, Quadratic generator) {
    if (!whole.isRational()) {
      Polynomial common = Polynomials.gcd(divisor, whole);
      if (common.degree() < divisor.degree()) {
        return List.of(common);
      }
    }
    requireDegree(divisor, "a factor over Q");
    return QuadraticSplitting.factor(divisor, generator);
  }

  private static int multiplicity(Polynomial polynomial, Polynomial divisor) {
    int count = 0;
    Polynomial.Division division = polynomial.divideAndRemainder(divisor);
    for (; division.remainder().isZero(); count++) {
      division = division.quotient().divideAndRemainder(divisor);
    }
    return count;
  }

  /** Whether it is irreducible over the field of its coefficients; no constant is. */
  public static boolean isIrreducible(Polynomial polynomial) {
    return polynomial.degree() > 0
        && factor(polynomial).get(0).polynomial().degree() == polynomial.degree();
  }

  /** Halves the degree through the trace polynomial, where there is one. */
  private static List<Polynomial> factorSquarefree(Polynomial polynomial) {
    Rational q = polynomial.degree() > 2 ? squaredRadius(polynomial) : null;
    if (q == null) {
      return factorGeneral(polynomial);
    }
    Polynomial rest = Symmetry.withoutRealPoints(polynomial, q).primitivePart();
    if (!Symmetry.hasTracePolynomial(rest, q)) {
      return factorGeneral(polynomial);
    }
    List<Polynomial> factors = new ArrayList<>();
    if (rest.degree() < polynomial.degree()) {
      factors.addAll(factorGeneral(polynomial.quotient(rest)));
    }
    for (Polynomial trace : factorGeneral(Symmetry.tracePolynomial(rest, q).primitivePart())) {
      Polynomial factor = Symmetry.fromTracePolynomial(trace, q).primitivePart();
      factors.addAll(staysIrreducible(trace, factor, q) ? List.of(factor) : factorGeneral(factor));
    }
    return factors;
  }

  /**
   * A test that suffices. With β a root of the irreducible trace polynomial, the factor splits only
   * if β² − 4q is a square in Q(β). Its norm is then a square, and modulo a prime each factor of
   * the trace polynomial gives two.
   */
  private static boolean staysIrreducible(Polynomial trace, Polynomial factor, Rational q) {
    // The norm is a square times ±factor(√q) · factor(−√q) · q^deg(β).
    Polynomial rest =
        factor.remainder(Polynomial.of(List.of(q.negate(), Rational.ZERO, Rational.ONE)));
    Rational norm =
        rest.coefficient(0).pow(2).subtract(rest.coefficient(1).pow(2).multiply(q)).rationalPart();
    norm = trace.degree() % 2 == 0 ? norm : norm.multiply(q).negate();
    if (!Integers.isSquare(norm.numerator().multiply(norm.denominator()))) {
      return true;
    }
    long prime = 2;
    for (int tried = 0; tried < RESIDUE_TESTS; tried++) {
      ModularFactors factors = ModularFactors.after(prime, factor);
      prime = factors.field.prime;
      ModularFactors below = ModularFactors.after(prime - 1, trace);
      if (below.field.prime == prime && factors.count() < 2 * below.count()) {
        return true;
      }
    }
    return false;
  }

  /** The only q for which z → q/z might permute the roots, if it is rational. */
  private static @Nullable Rational squaredRadius(Polynomial polynomial) {
    int degree = polynomial.degree();
    Rational power = polynomial.coefficient(0).divide(polynomial.lead()).rationalPart().pow(2);
    Rational q =
        Rational.of(
            Integers.root(power.numerator(), degree), Integers.root(power.denominator(), degree));
    return q.pow(degree).equals(power) ? q : null;
  }

  private static List<Polynomial> factorGeneral(Polynomial polynomial) {
    if (polynomial.degree() == 1) {
      return List.of(polynomial);
    }
    if (polynomial.coefficient(0).isZero()) {
      List<Polynomial> factors = new ArrayList<>(factorGeneral(polynomial.quotient(Polynomial.X)));
      factors.add(Polynomial.X);
      return factors;
    }
    requireDegree(polynomial, "its part without cyclotomic factors");
    return polynomial.degree() == 2
        ? factorQuadratic(polynomial)
        : Recombination.factor(polynomial);
  }

  private static List<Polynomial> factorQuadratic(Polynomial polynomial) {
    BigInteger[] c = polynomial.integerCoefficients();
    BigInteger discriminant = c[1].pow(2).subtract(c[0].multiply(c[2]).shiftLeft(2));
    if (!Integers.isSquare(discriminant)) {
      return List.of(polynomial);
    }
    BigInteger root = Integers.sqrt(discriminant);
    return List.of(
        Polynomial.ofIntegers(c[1].add(root), c[2].shiftLeft(1)).primitivePart(),
        Polynomial.ofIntegers(c[1].subtract(root), c[2].shiftLeft(1)).primitivePart());
  }

  private static void requireDegree(Polynomial polynomial, String what) {
    if (polynomial.degree() > MAX_GENERAL_DEGREE) {
      throw new ArithmeticException(
          "too large to factor: "
              + what
              + " has degree "
              + polynomial.degree()
              + ", and the limit is "
              + MAX_GENERAL_DEGREE);
    }
  }

  private static List<Factor> sorted(List<Factor> factors) {
    factors.sort(Comparator.comparing(Factor::polynomial, Factoring::compare));
    return List.copyOf(factors);
  }

  private static int compare(Polynomial a, Polynomial b) {
    int order = Integer.compare(a.degree(), b.degree());
    for (int i = a.degree(); order == 0 && i >= 0; i--) {
      Scalar difference = a.coefficient(i).subtract(b.coefficient(i));
      if (difference instanceof Quadratic complex && !complex.isReal()) {
        Rational real = complex.rationalPart();
        difference = real.isZero() ? complex.surdPart() : real;
      }
      order = difference.signum();
    }
    return order;
  }
}
