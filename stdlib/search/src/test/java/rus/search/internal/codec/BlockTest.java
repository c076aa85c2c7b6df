package rus.search.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rus.algebra.Polynomial;
import rus.algebra.Rational;

class BlockTest {
  @Test
  void anyCoefficientsComeBack() {
    Random random = new Random(1);
    List<Rational> awkward =
        List.of(
            Rational.ZERO,
            Rational.of(-1),
            Rational.of(Long.MIN_VALUE),
            Rational.of(Long.MAX_VALUE),
            Rational.of(BigInteger.ONE.shiftLeft(63)),
            Rational.of(-7, 3));
    List<Polynomial> solutions = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      Rational constant = awkward.get(random.nextInt(awkward.size()));
      Rational middle = Rational.of(random.nextLong() >> random.nextInt(64));
      solutions.add(Polynomial.of(List.of(constant, middle, Rational.ONE)));
    }
    assertThat(Block.unpack(Block.pack(solutions, 2), 2)).isEqualTo(solutions);
  }
}
