package rus.search.internal.paper;

import java.math.BigInteger;
import java.util.Arrays;

/** Integer polynomials as arrays of descending coefficients, which no method changes. */
final class Coefficients {
  private Coefficients() {}

  static BigInteger evaluate(BigInteger[] polynomial, BigInteger point) {
    BigInteger value = polynomial[0];
    for (int i = 1; i < polynomial.length; i++) {
      value = value.multiply(point).add(polynomial[i]);
    }
    return value;
  }

  /** The polynomial with the same lead whose roots are 2^bits times as large. */
  static BigInteger[] scaleRoots(BigInteger[] polynomial, int bits) {
    BigInteger[] scaled = new BigInteger[polynomial.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = polynomial[i].shiftLeft(i * bits);
    }
    return scaled;
  }

  /** The polynomial with the same lead whose roots are less by the amount. */
  static BigInteger[] lowerRoots(BigInteger[] polynomial, BigInteger amount) {
    BigInteger[] shifted = polynomial.clone();
    for (int last = shifted.length - 1; last > 0; last--) {
      for (int i = 1; i <= last; i++) {
        shifted[i] = shifted[i].add(shifted[i - 1].multiply(amount));
      }
    }
    return shifted;
  }

  /** The S with a positive lead and S(z²) = ±R(z)·R(−z), whose roots are the squares of R's. */
  static BigInteger[] squareRoots(BigInteger[] polynomial) {
    BigInteger[] squares = new BigInteger[polynomial.length];
    Arrays.fill(squares, BigInteger.ZERO);
    for (int i = 0; i < polynomial.length; i++) {
      for (int j = i; j < polynomial.length; j += 2) {
        BigInteger term = polynomial[i].multiply(polynomial[j]).shiftLeft(i == j ? 0 : 1);
        squares[(i + j) / 2] = squares[(i + j) / 2].add(i % 2 == 0 ? term : term.negate());
      }
    }
    return squares;
  }
}
