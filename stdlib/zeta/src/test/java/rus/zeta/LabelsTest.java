package rus.zeta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Symmetry;

class LabelsTest {
  @ParameterizedTest
  @CsvSource({"0, a", "1, b", "-1, ab", "25, z", "26, ba", "-26, aba", "676, baa", "-703, abbb"})
  void coefficientsAreInBaseTwentySix(long coefficient, String code) {
    Polynomial polynomial = Polynomial.of(1_000_003, coefficient, 1);
    assertThat(Labels.of(polynomial, BigInteger.valueOf(1_000_003))).isEqualTo("1.1000003." + code);
    assertThat(Labels.parse("1.1000003." + code)).isEqualTo(polynomial);
  }

  @Test
  void labelsReadBack() {
    Random random = new Random(9);
    BigInteger q = BigInteger.ONE.shiftLeft(70);
    for (int g = 1; g < 12; g++) {
      Polynomial trace = Polynomial.of(random.longs(g).toArray()).add(Polynomial.X.pow(g));
      Polynomial polynomial = Symmetry.fromTracePolynomial(trace, Rational.of(q));
      assertThat(Labels.parse(Labels.of(polynomial, q))).isEqualTo(polynomial);
    }
  }

  @Test
  void malformedLabelsAreRefused() {
    for (String text :
        List.of(
            "",
            "2.9",
            "2.9.ab",
            "1.9.ab_d",
            "2.9.ab_",
            "1.2.aa",
            "1.2.aab",
            "1.0.a",
            "0.2.a",
            "1.2.B",
            "999999999.2.a")) {
      assertThatThrownBy(() -> Labels.parse(text)).as(text).hasMessageContaining("is not a label");
    }
  }
}
