package rus.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded random inputs, and families with known properties. */
final class Samples {
  private final Random random;

  Samples(long seed) {
    this.random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** At most 2^bits in size, and often right at that edge. */
  BigInteger integer(int bits) {
    BigInteger size =
        below(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(below(2)))
            : new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }

  Rational rational(int bits) {
    return Rational.of(integer(bits), integer(bits).abs().add(BigInteger.ONE));
  }

  Scalar quadratic(int bits, long radicand) {
    return Quadratic.of(rational(bits), rational(bits), BigInteger.valueOf(radicand));
  }

  /** An integer polynomial of exactly this degree. */
  Polynomial polynomial(int degree, int bits) {
    BigInteger[] coefficients = new BigInteger[degree + 1];
    Arrays.setAll(coefficients, i -> integer(bits));
    coefficients[degree] =
        coefficients[degree].signum() == 0 ? BigInteger.ONE : coefficients[degree];
    return Polynomial.ofIntegers(coefficients);
  }

  Polynomial overField(int degree, long radicand) {
    return polynomial(degree, 3).add(polynomial(degree, 2).multiply(Rational.of(radicand).sqrt()));
  }

  /** Monic, and irreducible by Eisenstein's criterion at 2. */
  Polynomial eisenstein(int degree, int bits) {
    Polynomial middle =
        degree == 1 ? Polynomial.ZERO : polynomial(degree - 2, bits).multiply(Polynomial.of(0, 2));
    return Polynomial.X.pow(degree)
        .add(middle)
        .add(Polynomial.ofIntegers(integer(bits).shiftLeft(2).add(BigInteger.TWO)));
  }

  static Polynomial linear(Scalar root) {
    return Polynomial.X.subtract(Polynomial.constant(root));
  }

  static Polynomial withRoots(List<? extends Scalar> roots) {
    return roots.stream().map(Samples::linear).reduce(Polynomial.ONE, Polynomial::multiply);
  }

  /** The minimal polynomial of the sum of the square roots of distinct primes. */
  static Polynomial swinnertonDyer(int... primes) {
    Polynomial result = Polynomial.X;
    for (int prime : primes) {
      Polynomial shifted = result.compose(linear(Rational.of(prime).sqrt()));
      result = shifted.multiply(shifted.conjugate());
    }
    return result;
  }
}
