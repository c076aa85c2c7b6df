package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolynomialsTest {
  private final Samples samples = new Samples(4);

  private static Polynomial euclid(Polynomial a, Polynomial b) {
    return b.isZero() ? a.monic() : euclid(b, a.remainder(b).monic());
  }

  @Test
  void modularGcdAgreesWithEuclid() {
    for (int i = 0; i < 300; i++) {
      long radicand = List.of(2, -3, 5, 20).get(i % 4);
      Polynomial common =
          i % 3 == 0
              ? samples.overField(samples.below(4), radicand)
              : samples.polynomial(samples.below(4), 1 + samples.below(90));
      Polynomial a = common.multiply(samples.polynomial(samples.below(5), 2));
      Polynomial b =
          common.multiply(samples.polynomial(samples.below(5), 2)).multiply(Rational.of(3, 7));
      assertThat(Polynomials.gcd(a, b)).isEqualTo(euclid(a, b));
      assertThat(Polynomials.isSquarefree(a)).isEqualTo(euclid(a, a.derivative()).degree() == 0);
    }
  }

  @Test
  void unluckyPrimesMisleadNothing() {
    long prime = PrimeField.LARGEST.prime;
    long both = prime * PrimeField.LARGEST.previous().prime;
    assertThat(Polynomials.gcd(Polynomial.of(1, 1), Polynomial.of(1 + both, 1)))
        .isEqualTo(Polynomial.ONE);
    assertThat(Polynomials.isSquarefree(Polynomial.of(0, prime, 1))).isTrue();
    assertThat(Polynomials.isSquarefree(Polynomial.of(1, prime).pow(2))).isFalse();
    assertThat(Polynomials.isSquarefree(Polynomial.of(1, 2 * prime, prime * prime))).isFalse();
    assertThat(Polynomials.isSquarefree(Polynomial.ZERO)).isFalse();
  }

  @Test
  void resultantIsAProductOverTheRoots() {
    for (int i = 0; i < 200; i++) {
      List<Scalar> roots =
          IntStream.range(0, samples.below(5))
              .mapToObj(k -> k == 3 ? samples.quadratic(3, 7) : samples.rational(3))
              .toList();
      Polynomial other = samples.polynomial(samples.below(6), 2);
      Scalar product =
          roots.stream()
              .map(other::evaluate)
              .reduce(Rational.of(-2).pow(other.degree()), Scalar::multiply);
      assertThat(Polynomials.resultant(Samples.withRoots(roots).multiply(Rational.of(-2)), other))
          .isEqualTo(product);
    }
  }

  @Test
  void subresultantsAgreeWithEuclidWhenDegreesDropByMoreThanOne() {
    for (int i = 0; i < 1000; i++) {
      Polynomial a = samples.polynomial(samples.below(9), 1);
      Polynomial b = samples.polynomial(samples.below(4), 1).compose(Polynomial.X.pow(1 + i % 3));
      assertThat(Polynomials.resultant(a, b)).isEqualTo(Polynomials.euclideanResultant(a, b));
    }
  }

  @Test
  void discriminantOfACubic() {
    // −4p³ − 27q², and scaling by c multiplies it by c⁴.
    assertThat(Polynomials.discriminant(Polynomial.of(10, -6, 0, 2)))
        .isEqualTo(Rational.of(16 * (108 - 675)));
  }

  @Test
  void powerSumsInLongsAgreeWithExactOnes() {
    for (int i = 0; i < 3000; i++) {
      Polynomial polynomial =
          samples.polynomial(samples.below(8), 1 + samples.below(i % 2 == 0 ? 5 : 63));
      int count = samples.below(i % 2 == 0 ? 30 : 5);
      assertThat(Polynomials.powerSums(polynomial, count))
          .isEqualTo(PowerSums.exactly(polynomial, count));
    }
  }

  @Test
  void powerSumsAreSumsOfPowers() {
    for (int i = 0; i < 100; i++) {
      List<Scalar> roots =
          IntStream.range(0, 1 + samples.below(4))
              .mapToObj(k -> samples.quadratic(2, -2))
              .filter(root -> !root.isZero())
              .toList();
      Polynomial polynomial = Samples.withRoots(roots).multiply(Rational.of(6));
      int power = i % 2 == 0 ? samples.below(9) - 4 : samples.below(160) - 80;
      List<Scalar> powers = roots.stream().map(root -> root.pow(power)).toList();
      assertThat(Polynomials.powerSum(polynomial, power))
          .isEqualTo(powers.stream().reduce(Rational.ZERO, Scalar::add));
      assertThat(Polynomials.powerRoots(polynomial, power)).isEqualTo(Samples.withRoots(powers));
      assertThat(Polynomials.fromPowerSums(Polynomials.powerSums(polynomial, roots.size())))
          .isEqualTo(polynomial.monic());
    }
  }

  @Test
  void chebyshevPolynomialsCompose() {
    assertThat(Polynomials.chebyshev(0)).isEqualTo(Polynomial.ONE);
    assertThat(Polynomials.chebyshev(2)).isEqualTo(Polynomial.of(-1, 0, 2));
    assertThat(Polynomials.chebyshev(7).compose(Polynomials.chebyshev(10)))
        .isEqualTo(Polynomials.chebyshev(70));
  }

  @Test
  void sturmCountsPlantedRootsAtAndBetweenTheEnds() {
    for (int i = 0; i < 600; i++) {
      List<Scalar> roots = new ArrayList<>();
      for (int k = samples.below(5); k >= 0; k--) {
        Scalar root = samples.quadratic(1, 2);
        roots.addAll(Collections.nCopies(1 + samples.below(2), root));
        if (i % 3 != 0) {
          roots.addAll(
              Collections.nCopies(
                  Collections.frequency(roots, root)
                      - Collections.frequency(roots, root.conjugate()),
                  root.conjugate()));
        }
      }
      Polynomial polynomial =
          Samples.withRoots(roots)
              .multiply(Polynomial.X.pow(2 * samples.below(4)).add(Polynomial.ONE))
              .multiply(Rational.of(i % 2 == 0 ? 3 : -3));
      Scalar low = samples.below(2) == 0 ? roots.get(0) : samples.quadratic(1, 2);
      Scalar high = samples.below(2) == 0 ? roots.get(roots.size() - 1) : samples.rational(2);
      long inside =
          roots.stream()
              .filter(root -> low.compareTo(root) <= 0 && root.compareTo(high) <= 0)
              .count();
      assertThat(Sturm.countRoots(polynomial, low, high)).isEqualTo(inside);
      assertThat(Sturm.countRealRoots(polynomial)).isEqualTo(roots.size());
    }
  }

  @Test
  void sturmKeepsItsSignsWhenDegreesDropByMoreThanOne() {
    Scalar irrational = Rational.of(2).sqrt();
    for (int i = 0; i < 500; i++) {
      Polynomial sparse =
          samples
              .polynomial(samples.below(3), 3)
              .add(Polynomial.monomial(Rational.of(i % 2 == 0 ? 2 : -3), 4 + samples.below(5)));
      // An irrational multiple takes the plain Euclidean chain.
      assertThat(Sturm.countRealRoots(sparse))
          .isEqualTo(Sturm.countRealRoots(sparse.multiply(irrational)));
    }
  }
}
