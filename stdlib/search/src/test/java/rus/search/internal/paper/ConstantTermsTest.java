package rus.search.internal.paper;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.algebra.Sturm;
import rus.search.internal.bounds.Derivatives;
import rus.search.internal.bounds.Meter;
import rus.search.internal.plan.Span;

/** Algorithms 4.2 to 4.4 abort or are right, whatever floating point proposes. */
class ConstantTermsTest {
  private static final Meter METER = new Meter(() -> false);

  @Test
  void wrongGuessesNeverGiveAWrongAnswer() {
    Random random = new Random(42);
    int answers = 0;
    int aborts = 0;
    for (int trial = 0; trial < 600; trial++) {
      int degree = 2 + random.nextInt(4);
      BigInteger q = BigInteger.valueOf(400 + random.nextInt(3));
      int[] turns = random.ints(degree - 1, -40, 41).sorted().toArray();
      BigInteger[] polynomial = withTurningPoints(turns, random.nextInt(2001) - 1000);
      BigInteger step = ONE.shiftLeft(random.nextInt(6 * degree));
      int bits = random.nextInt(3);
      BigInteger[] guesses = new BigInteger[degree - 1];
      Arrays.setAll(
          guesses,
          i ->
              BigInteger.valueOf(
                  random.nextInt(12) == 0
                      ? random.nextInt(81 << bits) - (40 << bits)
                      : (turns[i] << bits) + random.nextInt(4) - 2));

      Span answer =
          new ConstantTerms(polynomial, step, Interval.exact(q), METER)
              .fromCriticalPoints(guesses, bits);

      if (answer == null) {
        aborts++;
      } else {
        answers += answer.isEmpty() ? 0 : 1;
        assertThat(answer).isEqualTo(fromExactValues(polynomial, step, turns, q));
      }
    }
    assertThat(answers).isGreaterThan(100);
    assertThat(aborts).isGreaterThan(100);
  }

  @Test
  void aRepeatedTurningPointLeavesOneConstantAtMost() {
    // z³ + 6: only z³ itself is real-rooted.
    assertThat(commonRoots(1, 2, 1, 0, 0, 6)).isEqualTo(only(-3));
    assertThat(commonRoots(1, 4, 1, 0, 0, 6)).isEqualTo(Span.EMPTY);
    // The derivative of 3z⁵ − 10z³ + 15z is 15(z² − 1)², and the values at ±1 differ.
    assertThat(commonRoots(1, 1, 3, 0, -10, 0, 15, 0)).isEqualTo(Span.EMPTY);
    // The derivative of 3z⁴ − 4z³ + c is 12z²(z − 1), and for c = 0 the root 4/3 is inside.
    assertThat(commonRoots(1, 1, 3, -4, 0, 0, 5)).isEqualTo(only(-5));
    // For z⁴ − 2z³ it is at the end, and for 3z⁴ − 8z³ beyond.
    assertThat(commonRoots(1, 1, 1, -2, 0, 0, 0)).isEqualTo(only(0));
    assertThat(commonRoots(1, 1, 3, -8, 0, 0, 0)).isEqualTo(Span.EMPTY);
  }

  @Test
  void aTurningPointAtAnIrrationalEndLeavesOneConstant() {
    // (z² − 8)² has its double roots at ±2√2.
    assertThat(commonRoots(2, 1, 1, 0, -16, 0, 0)).isEqualTo(only(64));
    assertThat(commonRoots(3, 1, 1, 0, -16, 0, 0)).isNull();
  }

  private static Span only(long value) {
    return Span.of(BigInteger.valueOf(value), BigInteger.valueOf(value));
  }

  private static Span commonRoots(long q, long step, long... descending) {
    BigInteger[] polynomial =
        Arrays.stream(descending).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    Interval interval = Interval.exact(BigInteger.valueOf(q));
    return new ConstantTerms(polynomial, BigInteger.valueOf(step), interval, METER)
        .fromCommonRoots();
  }

  /** An integer polynomial whose derivative has these roots, at most four. */
  private static BigInteger[] withTurningPoints(int[] turns, int constant) {
    Polynomial slope = Polynomial.of(60);
    for (int turn : turns) {
      slope = slope.multiply(Polynomial.of(-turn, 1));
    }
    int degree = turns.length + 1;
    BigInteger[] descending = new BigInteger[degree + 1];
    descending[degree] = BigInteger.valueOf(constant);
    for (int power = 1; power <= degree; power++) {
      descending[degree - power] =
          slope.coefficient(power - 1).floor().divide(BigInteger.valueOf(power));
    }
    return descending;
  }

  /** The paper's inequalities on the y_i, with a Sturm count at each extreme as a check. */
  private static Span fromExactValues(
      BigInteger[] polynomial, BigInteger step, int[] turns, BigInteger q) {
    Polynomial r = Derivatives.asPolynomial(polynomial).multiply(Rational.of(ONE, step));
    Scalar end = Rational.of(q.shiftLeft(2)).sqrt();
    int degree = r.degree();
    Span allowed = Span.of(ONE.shiftLeft(99).negate(), ONE.shiftLeft(99));
    for (int i = 0; i <= degree; i++) {
      Scalar y = r.evaluate(i == 0 ? end.negate() : i == degree ? end : Rational.of(turns[i - 1]));
      allowed =
          (degree - i) % 2 == 0
              ? allowed.atLeast(y.negate().ceil())
              : allowed.atMost(y.negate().floor());
    }
    if (!allowed.isEmpty()) {
      for (BigInteger c : new BigInteger[] {allowed.first(), allowed.last()}) {
        Polynomial moved = r.add(Polynomial.constant(Rational.of(c)));
        assertThat(Sturm.countRoots(moved, end.negate(), end)).isEqualTo(degree);
      }
    }
    return allowed;
  }
}
