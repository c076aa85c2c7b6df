package rus.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalarTest {
  private final Samples samples = new Samples(1);

  @Test
  void fractionsAreReducedOnBothSidesOfSixtyFourBits() {
    for (int i = 0; i < 5000; i++) {
      BigInteger common = samples.integer(1 + samples.below(8)).abs().add(BigInteger.ONE);
      BigInteger top = samples.integer(50 + samples.below(15)).multiply(common);
      BigInteger bottom = samples.integer(50 + samples.below(15)).multiply(common);
      Rational value = Rational.of(top, bottom);
      assertThat(value.numerator().multiply(bottom)).isEqualTo(top.multiply(value.denominator()));
      assertThat(value.numerator().gcd(value.denominator())).isOne();
      assertThat(value.denominator()).isPositive();
    }
    assertThat(Rational.of(Long.MIN_VALUE, -2)).isEqualTo(Rational.of(1L << 62));
    assertThat(Rational.of(0, -5)).isEqualTo(Rational.ZERO);
  }

  @Test
  void quadraticNumbersFormAField() {
    for (int i = 0; i < 500; i++) {
      long radicand = List.of(2, 12, -1, -27, 5).get(i % 5);
      Scalar a = samples.quadratic(40, radicand);
      Scalar b = samples.quadratic(40, 4 * radicand);
      Scalar c = samples.quadratic(40, radicand);
      assertThat(a.add(b).multiply(c)).isEqualTo(a.multiply(c).add(b.multiply(c)));
      assertThat(a.multiply(b).divide(b)).isEqualTo(a).hasSameHashCodeAs(a);
      assertThat(a.pow(-3).multiply(a.pow(3))).isEqualTo(Rational.ONE);
    }
  }

  @Test
  void floorAndSignAgreeWithDecimals() {
    MathContext context = new MathContext(80);
    for (int i = 0; i < 500; i++) {
      long radicand = 2L + samples.below(50);
      BigInteger surd = samples.integer(40);
      BigDecimal exact = BigDecimal.valueOf(radicand).sqrt(context).multiply(new BigDecimal(surd));
      // Cancel all but the last digits.
      BigInteger near = exact.toBigInteger().negate().add(samples.integer(1));
      exact = exact.add(new BigDecimal(near)).divide(BigDecimal.valueOf(3), context);
      Scalar value =
          Quadratic.of(Rational.of(near), Rational.of(surd), BigInteger.valueOf(radicand))
              .divide(Rational.of(3));
      assertThat(value.signum()).isEqualTo(exact.signum());
      assertThat(value.floor()).isEqualTo(exact.setScale(0, RoundingMode.FLOOR).toBigInteger());
      assertThat(Math.abs(value.doubleValue() - exact.doubleValue()))
          .isLessThanOrEqualTo(1e-14 * Math.abs(exact.doubleValue()));
    }
  }

  @Test
  void aDoubleIsRightWhenThePartsOrTheNormAreOutOfRange() {
    Scalar small = Rational.of(2).sqrt().subtract(Rational.ONE);
    for (int power : new int[] {-600, 600}) {
      assertThat(small.multiply(Rational.of(2).pow(power)).doubleValue())
          .isCloseTo(Math.scalb(Math.sqrt(2) - 1, power), withinPercentage(1e-12));
    }
    assertThat(small.pow(800).multiply(Rational.of(2).pow(1000)).doubleValue())
        .isCloseTo(Math.scalb(Math.pow(Math.sqrt(2) - 1, 800), 1000), withinPercentage(1e-9));
  }

  @Test
  void aLargeSquareFactorDoesNotMakeAnotherField() {
    Scalar hidden = Rational.of(3 * 1_000_003L * 1_000_003L * 1_000_033L).sqrt();
    assertThat(hidden.divide(Rational.of(3 * 1_000_033L).sqrt())).isEqualTo(Rational.of(1_000_003));
    assertThatThrownBy(() -> Rational.of(2).sqrt().add(Rational.of(3).sqrt()))
        .hasMessageContaining("different quadratic fields");
  }
}
