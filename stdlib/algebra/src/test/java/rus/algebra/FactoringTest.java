package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactoringTest {
  private final Samples samples = new Samples(6);

  private static void assertRecovers(List<Polynomial> irreducibles) {
    Map<Polynomial, Integer> planted = new TreeMap<>();
    irreducibles.forEach(factor -> planted.merge(factor.primitivePart(), 1, Integer::sum));
    Polynomial product = irreducibles.stream().reduce(Polynomial.of(-6), Polynomial::multiply);
    assertThat(Factoring.factor(product))
        .isEqualTo(
            planted.entrySet().stream()
                .map(entry -> new Factor(entry.getKey(), entry.getValue()))
                .toList());
  }

  @Test
  void recoversPlantedFactors() {
    for (int i = 0; i < 200; i++) {
      List<Polynomial> factors = new ArrayList<>();
      for (int k = samples.below(6); k >= 0; k--) {
        Polynomial factor =
            switch (samples.below(6)) {
              case 0 -> Cyclotomic.polynomial(1 + samples.below(30));
              case 1 -> samples.eisenstein(1 + samples.below(7), 1 + samples.below(40)).reverse();
              case 2 -> Samples.swinnertonDyer(2, 3, 5).compose(samples.polynomial(1, 2));
              case 3 -> samples.polynomial(1, 2);
              default -> samples.eisenstein(1 + samples.below(9), 1 + samples.below(8));
            };
        factors.addAll(Collections.nCopies(1 + samples.below(5) / 3, factor));
      }
      assertRecovers(factors);
    }
  }

  @Test
  void manyModularFactorsDoNotBlowUp() {
    assertRecovers(List.of(Samples.swinnertonDyer(2, 3, 5, 7, 11, 13)));
    assertRecovers(
        List.of(
            Samples.swinnertonDyer(2, 3, 5, 7, 11),
            Samples.swinnertonDyer(2, 3, 5, 7, 13),
            Samples.swinnertonDyer(2, 3, 5, 17).reverse()));
    assertRecovers(
        IntStream.of(120, 168, 60, 84)
            .mapToObj(n -> Cyclotomic.polynomial(n).compose(Polynomial.of(0, 7)))
            .toList());
  }

  @Test
  void theTracePolynomialLosesNoFactor() {
    Rational q = Rational.of(BigInteger.ONE.shiftLeft(70));
    List<Polynomial> factors =
        new ArrayList<>(
            List.of(
                Samples.linear(q.sqrt()),
                Symmetry.fromTracePolynomial(Samples.swinnertonDyer(2, 3, 5, 7), q)));
    for (int k = 0; k < 20; k++) {
      factors.add(Symmetry.fromTracePolynomial(Polynomial.of((long) k * k * k, 1), q));
    }
    assertRecovers(factors);
    assertRecovers(List.of(Polynomial.of(-3, 0, 1), Polynomial.of(3, 1, 1)));
    // Here one irreducible factor of the trace polynomial gives two factors.
    for (int i = 0; i < 50; i++) {
      Polynomial factor = samples.eisenstein(1 + samples.below(5), 3);
      assertRecovers(List.of(factor, factor.compose(Polynomial.of(0, 1 + i % 3)).reverse()));
    }
  }

  @Test
  void splitsNormsOverTheirField() {
    for (int i = 0; i < 60; i++) {
      long radicand = List.of(2, 5, -1, -3, 1_000_003).get(i % 5);
      Quadratic root = (Quadratic) Rational.of(radicand).sqrt();
      Polynomial half = samples.overField(1 + samples.below(5), radicand).monic();
      Polynomial norm = half.multiply(half.conjugate());
      if (Factoring.isIrreducible(norm)) {
        assertThat(Factoring.factor(norm, root))
            .containsExactlyInAnyOrder(new Factor(half, 1), new Factor(half.conjugate(), 1));
        assertThat(Factoring.factor(norm.multiply(half)))
            .containsExactlyInAnyOrder(new Factor(half, 2), new Factor(half.conjugate(), 1));
        assertThat(Factoring.isIrreducible(half)).isTrue();
      }
    }
  }

  @Test
  void aCyclotomicPolynomialSplitsWhenTheDiscriminantDividesItsOrder() {
    Map.of(2, 8, 5, 5, -1, 4, -3, 3, 3, 12, -7, 7)
        .forEach(
            (radicand, discriminant) -> {
              for (int order = 1; order <= 60; order++) {
                assertThat(
                        Factoring.factor(
                            Cyclotomic.polynomial(order), (Quadratic) Rational.of(radicand).sqrt()))
                    .hasSize(order % discriminant == 0 ? 2 : 1);
              }
            });
  }

  @Test
  void theLatticeDecidesWhenNoSmallPrimeDoes() {
    // Modulo every odd prime below 100, this radicand is congruent to 2.
    BigInteger radicand =
        Primes.between(BigInteger.TWO, BigInteger.valueOf(100)).stream()
            .reduce(BigInteger.ONE, BigInteger::multiply)
            .add(BigInteger.TWO);
    assertThat(
            Factoring.factor(Cyclotomic.polynomial(24), (Quadratic) Rational.of(radicand).sqrt()))
        .hasSize(1);
  }

  @Test
  void longComputationsNoticeAnInterrupt() {
    Polynomial hard = Samples.swinnertonDyer(2, 3, 5, 7);
    List<Runnable> tasks =
        List.of(
            () -> Factoring.factor(hard),
            () -> Roots.roots(hard, 1000),
            () -> Polynomials.discriminant(hard),
            () -> Sturm.countRealRoots(hard),
            () -> Primes.factor(BigInteger.TEN.pow(100).add(BigInteger.ONE)));
    for (Runnable task : tasks) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(task::run).isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
