package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial over Q(√d) written as rational + √d · surd, with both parts over Q. */
record SurdForm(Polynomial rational, Polynomial surd) {

  /** An irrational coefficient of the polynomial, or null if it has none. */
  static @Nullable Quadratic fieldOf(Polynomial polynomial) {
    for (int i = 0; !polynomial.hasLongCoefficients() && i <= polynomial.degree(); i++) {
      if (polynomial.coefficient(i) instanceof Quadratic irrational) {
        return irrational;
      }
    }
    return null;
  }

  /** Splits a polynomial; d is the radicand of {@code field}. */
  static SurdForm of(Polynomial polynomial, Quadratic field) {
    List<Rational> rational = new ArrayList<>();
    List<Rational> surd = new ArrayList<>();
    for (Scalar coefficient : polynomial.coefficients()) {
      rational.add(coefficient.rationalPart());
      surd.add(field.surdPartOf(coefficient));
    }
    return new SurdForm(Polynomial.of(rational), Polynomial.of(surd));
  }

  /** The multiple with both parts integral, by the least positive integer that does it. */
  SurdForm integral() {
    BigInteger common =
        Integers.lcm(rational.content().denominator(), surd.content().denominator());
    return new SurdForm(rational.multiply(Rational.of(common)), surd.multiply(Rational.of(common)));
  }

  Polynomial toPolynomial(Quadratic field) {
    Scalar root = field.subtract(field.rationalPart()).divide(field.surdPart());
    return rational.add(surd.multiply(root));
  }
}
