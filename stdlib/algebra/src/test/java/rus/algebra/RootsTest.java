package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RootsTest {
  private final Samples samples = new Samples(7);

  private static BigDecimal decimal(Rational value, int digits) {
    return new BigDecimal(value.numerator())
        .divide(
            new BigDecimal(value.denominator()), new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  @Test
  void plantedRootsComeOutCorrectlyRounded() {
    Quadratic unit = (Quadratic) Rational.of(-1).sqrt();
    for (int i = 0; i < 120; i++) {
      List<Scalar> planted = new ArrayList<>();
      for (int k = samples.below(3); k >= 0; k--) {
        Scalar root =
            samples
                .quadratic(2, -1)
                .multiply(Rational.of(10).pow(i % 4 == 0 ? samples.below(120) - 60 : 0));
        Scalar neighbour =
            root.add(samples.quadratic(1, -1).multiply(Rational.of(10).pow(-samples.below(70))));
        planted.addAll(List.of(root, root, neighbour));
        if (i % 2 == 0) {
          planted.addAll(List.of(root.conjugate(), root.conjugate(), neighbour.conjugate()));
        }
      }
      int digits = 1 + samples.below(80);
      List<BigComplex> expected =
          planted.stream()
              .map(
                  root ->
                      BigComplex.valueOf(
                          decimal(root.rationalPart(), digits + 8)
                              .round(new MathContext(digits, RoundingMode.HALF_EVEN)),
                          decimal(unit.surdPartOf(root), digits + 8)
                              .round(new MathContext(digits, RoundingMode.HALF_EVEN))))
              .toList();
      assertThat(Roots.roots(Samples.withRoots(planted), digits))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void wilkinsonsRootsAreIntegers() {
    List<Rational> planted = IntStream.rangeClosed(1, 40).mapToObj(Rational::of).toList();
    assertThat(Roots.roots(Samples.withRoots(planted), 20))
        .isEqualTo(
            IntStream.rangeClosed(1, 40)
                .mapToObj(k -> BigComplex.valueOf(BigDecimal.valueOf(k)))
                .toList());
  }

  @Test
  void aRootToThousandsOfDigits() {
    BigDecimal root = Roots.roots(Polynomial.of(-2, 0, 1), 3000).get(1).re;
    assertThat(root).isEqualByComparingTo(BigDecimal.valueOf(2).sqrt(new MathContext(3000)));
  }

  @Test
  void anglesOfRootsOfUnity() {
    MathContext context = new MathContext(60, RoundingMode.HALF_EVEN);
    BigDecimal pi = BigDecimalMath.pi(new MathContext(80));
    List<BigDecimal> expected =
        IntStream.rangeClosed(-11, 12)
            .mapToObj(
                k -> pi.multiply(BigDecimal.valueOf(k)).divide(BigDecimal.valueOf(12), context))
            .toList();
    assertThat(Roots.angles(Polynomial.X.pow(24).subtract(Polynomial.ONE), 60))
        .usingElementComparator(BigDecimal::compareTo)
        .isEqualTo(expected);
  }

  @Test
  void aTinyAngleKeepsItsDigits() {
    Scalar root = Rational.of(-1).sqrt().add(Rational.of(3).multiply(Rational.of(10).pow(50)));
    assertThat(Roots.angles(Samples.linear(root), 10).get(0))
        .isEqualByComparingTo("3.333333333e-51");
  }

  @Test
  void mahlerMeasures() {
    Polynomial lehmer = Polynomial.of(1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1);
    assertThat(Roots.mahlerMeasure(lehmer, 30))
        .isEqualByComparingTo("1.17628081825991750654407033847");
    assertThat(
            Roots.mahlerMeasure(
                Polynomial.of(0, 4, 1, 2)
                    .pow(3)
                    .multiply(Cyclotomic.polynomial(7))
                    .multiply(Rational.of(-1, 1000)),
                40))
        .isEqualByComparingTo("0.064");
  }
}
