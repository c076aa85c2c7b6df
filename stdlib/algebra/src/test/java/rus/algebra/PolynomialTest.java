package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The paths on 64-bit coefficients, against big integers and against identities. */
class PolynomialTest {
  private final Samples samples = new Samples(2);

  private Polynomial nearTheEdge() {
    return samples.polynomial(
        samples.below(9), samples.below(2) == 0 ? 26 + samples.below(8) : 1 + samples.below(65));
  }

  @Test
  void highPowersAreRepeatedProducts() {
    for (int i = 0; i < 20; i++) {
      Polynomial base = samples.polynomial(samples.below(4), 1 + samples.below(6));
      Polynomial product = Polynomial.ONE;
      for (int exponent = 0; exponent < 50; exponent++) {
        assertThat(base.pow(exponent)).isEqualTo(product);
        product = product.multiply(base);
      }
    }
  }

  @Test
  void ringOperationsNeverOverflow() {
    for (int i = 0; i < 5000; i++) {
      Polynomial a = nearTheEdge();
      Polynomial b = nearTheEdge();
      BigInteger[] left = a.integerCoefficients();
      BigInteger[] right = b.integerCoefficients();
      assertThat(a.add(b)).isEqualTo(Polynomial.ofIntegers(BigCoefficients.add(left, right)));
      assertThat(a.subtract(b))
          .isEqualTo(Polynomial.ofIntegers(BigCoefficients.subtract(left, right)));
      assertThat(a.multiply(b))
          .isEqualTo(Polynomial.ofIntegers(BigCoefficients.multiply(left, right)));
      assertThat(a.derivative()).isEqualTo(Polynomial.ofIntegers(BigCoefficients.derivative(left)));
      assertThat(a.content().numerator())
          .isEqualTo(Arrays.stream(left).reduce(BigInteger.ZERO, BigInteger::gcd));
    }
  }

  @Test
  void evaluationNeverOverflows() {
    for (int i = 0; i < 5000; i++) {
      Polynomial polynomial = nearTheEdge();
      BigInteger point =
          samples.integer(samples.below(2) == 0 ? samples.below(6) : samples.below(64));
      BigInteger value = BigInteger.ZERO;
      for (int k = 0; k <= polynomial.degree(); k++) {
        value = value.add(polynomial.coefficient(k).floor().multiply(point.pow(k)));
      }
      assertThat(polynomial.evaluate(Rational.of(point))).isEqualTo(Rational.of(value));
    }
  }

  @Test
  void divisionRebuildsTheDividend() {
    for (int i = 0; i < 3000; i++) {
      int degree = 1 + samples.below(4);
      Polynomial divisor =
          samples
              .polynomial(degree - 1, 1 + samples.below(31))
              .add(Polynomial.monomial(Rational.of(List.of(1, 1, -1, 2).get(i % 4)), degree));
      Polynomial dividend = i % 3 == 0 ? nearTheEdge().multiply(divisor) : nearTheEdge();
      Polynomial.Division division = dividend.divideAndRemainder(divisor);
      assertThat(division.quotient().multiply(divisor).add(division.remainder()))
          .isEqualTo(dividend);
      assertThat(division.remainder().degree()).isLessThan(degree);
      boolean exact = division.remainder().isZero() && division.quotient().isIntegral();
      assertThat(Polynomials.exactQuotient(dividend, divisor))
          .isEqualTo(exact ? division.quotient() : null);
    }
  }

  @Test
  void compositionCommutesWithEvaluation() {
    for (int i = 0; i < 100; i++) {
      Polynomial outer = samples.overField(4, 3);
      Polynomial inner = samples.overField(2, 12);
      Scalar point = samples.quadratic(5, 3);
      assertThat(outer.compose(inner).evaluate(point))
          .isEqualTo(outer.evaluate(inner.evaluate(point)));
    }
  }

  @Test
  void printsInDescendingPowers() {
    Scalar root = Rational.of(2).sqrt();
    assertThat(
            Polynomial.of(
                List.of(
                    root.add(Rational.ONE),
                    root.negate(),
                    Rational.of(-1, 2),
                    root.subtract(Rational.ONE))))
        .hasToString("(-1 + sqrt(2))*x^3 - 1/2*x^2 - sqrt(2)*x + 1 + sqrt(2)");
    assertThat(Polynomial.of(Long.MIN_VALUE, -1)).hasToString("-x - 9223372036854775808");
  }
}
