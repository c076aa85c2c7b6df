package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetryTest {
  private final Samples samples = new Samples(5);

  @Test
  void tracePolynomialSatisfiesItsDefinition() {
    for (int i = 0; i < 200; i++) {
      Polynomial trace = samples.polynomial(samples.below(12), 1 + samples.below(70));
      Rational q = samples.rational(6).abs().add(Rational.of(1, 3));
      Polynomial polynomial = Symmetry.fromTracePolynomial(trace, q);
      Rational z = Rational.of(5, 3);
      assertThat(polynomial.evaluate(z))
          .isEqualTo(z.pow(trace.degree()).multiply(trace.evaluate(z.add(q.divide(z)))));
      assertThat(Symmetry.tracePolynomial(polynomial, q)).isEqualTo(trace);
    }
  }

  @Test
  void countsTheWeilPolynomialsInABox() {
    // Over F_2 there are 35 quartics with sign 1, and x² − 2 times each of the 5 quadratics.
    int count = 0;
    for (int a = -6; a <= 6; a++) {
      for (int b = -12; b <= 12; b++) {
        count +=
            Symmetry.hasRootsOnCircle(Polynomial.of(4, 2L * a, b, a, 1), Rational.of(2)) ? 1 : 0;
        count +=
            Symmetry.hasRootsOnCircle(Polynomial.of(-4, -2L * a, b, a, 1), Rational.of(2)) ? 1 : 0;
      }
    }
    assertThat(count).isEqualTo(40);
  }

  @Test
  void theCircleTestIsExactAtTheEdge() {
    BigInteger q = BigInteger.ONE.shiftLeft(141);
    BigInteger edge = q.shiftLeft(2).sqrt();
    assertThat(
            Symmetry.hasRootsOnCircle(
                Polynomial.ofIntegers(q, edge, BigInteger.ONE), Rational.of(q)))
        .isTrue();
    assertThat(
            Symmetry.hasRootsOnCircle(
                Polynomial.ofIntegers(q, edge.add(BigInteger.ONE), BigInteger.ONE), Rational.of(q)))
        .isFalse();
  }

  @Test
  void isolationAgreesWithSturm() {
    int inside = 0;
    for (int i = 0; i < 400; i++) {
      Scalar end = Rational.of(i % 2 == 0 ? 8 : 9).sqrt();
      Polynomial polynomial =
          i % 5 == 0 ? Polynomial.of(i % 2 == 0 ? 8 : 9, 0, -1) : Polynomial.ONE;
      for (int k = samples.below(5); k >= 0; k--) {
        polynomial = polynomial.multiply(Samples.linear(samples.rational(2)));
      }
      // Nudges a double root into two real or two complex ones.
      polynomial = polynomial.add(Polynomial.constant(Rational.of(samples.below(3) - 1, 1L << 60)));
      boolean expected = Sturm.countRoots(polynomial, end.negate(), end) == polynomial.degree();
      assertThat(Symmetry.hasRootsWithinByIsolation(polynomial, end)).isEqualTo(expected);
      inside += expected ? 1 : 0;
    }
    assertThat(inside).isBetween(100, 350);
  }

  @Test
  void theCircleTestTakesAnyField() {
    Scalar two = Rational.of(2).sqrt();
    Rational three = Rational.of(3);
    assertThat(Symmetry.hasRootsOnCircle(Samples.linear(two), Rational.of(2))).isTrue();
    assertThat(
            Symmetry.hasRootsOnCircle(
                Polynomial.of(List.of(three, two.add(Rational.of(2)), Rational.ONE)), three))
        .isTrue();
    assertThat(
            Symmetry.hasRootsOnCircle(
                Polynomial.of(List.of(three, two.add(three), Rational.ONE)), three))
        .isFalse();
    Polynomial complex = Samples.linear(Rational.of(-2).sqrt().add(Rational.ONE));
    assertThat(Symmetry.hasRootsOnCircle(complex, three)).isTrue();
    assertThat(Symmetry.isSelfInversive(complex)).isFalse();
    assertThat(Symmetry.isSelfInversive(Samples.linear(Rational.of(-1).sqrt()))).isTrue();
  }

  @Test
  void volumeIsItsProductFormula() {
    for (int n = 0; n < 15; n++) {
      Rational product = Rational.ONE;
      for (int j = 1; j <= n; j++) {
        product =
            product
                .multiply(Rational.of(2, j))
                .multiply(Rational.of(2L * j, 2L * j - 1).pow(n + 1 - j));
      }
      assertThat(Symmetry.volume(n)).isEqualTo(product);
    }
  }

  @Test
  void cyclotomicPolynomialsMultiplyToABinomial() {
    for (int n : new int[] {1, 2, 64, 105, 360, 2310}) {
      Polynomial product =
          IntStream.rangeClosed(1, n)
              .filter(d -> n % d == 0)
              .mapToObj(Cyclotomic::polynomial)
              .reduce(Polynomial.ONE, Polynomial::multiply);
      assertThat(product).isEqualTo(Polynomial.X.pow(n).subtract(Polynomial.ONE));
    }
  }

  @Test
  void everyPlantedCyclotomicFactorIsFound() {
    for (int order = 1; order <= 240; order++) {
      Polynomial planted = Cyclotomic.polynomial(order).pow(order < 30 ? 2 : 1);
      Polynomial rest =
          samples.eisenstein(1 + samples.below(4), List.of(1, 21, 24, 58, 80).get(order % 5));
      if (planted.degree() <= 80) {
        assertThat(Cyclotomic.part(planted.multiply(rest))).isEqualTo(planted);
        assertThat(Cyclotomic.hasFactor(planted.multiply(rest))).isTrue();
        assertThat(Cyclotomic.hasFactor(rest)).isFalse();
      }
    }
  }

  @Test
  void aRootOfUnityModuloTheProbesPrimeIsNotEnough() {
    long prime = PrimeField.above(1 << 24).prime;
    assertThat(Cyclotomic.hasFactor(Polynomial.of(prime - 1, 1))).isFalse();
  }
}
