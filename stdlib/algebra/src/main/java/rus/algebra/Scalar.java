package rus.algebra;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * An exact number: a rational, or an element of one quadratic field. Values are immutable.
 *
 * <p>Dividing by zero, mixing two quadratic fields and ordering a number that is not real throw an
 * {@link ArithmeticException} whose message is fit to show to a user.
 */
public sealed interface Scalar extends Comparable<Scalar>, Serializable
    permits Rational, Quadratic {

  Scalar add(Scalar other);

  Scalar multiply(Scalar other);

  Scalar negate();

  Scalar inverse();

  /** The image under √d → −√d. */
  Scalar conjugate();

  /** The norm from the smallest field that holds this number; a rational is its own norm. */
  Rational norm();

  /** The a of a + b√d. */
  Rational rationalPart();

  boolean isZero();

  boolean isReal();

  int signum();

  BigInteger floor();

  /** An approximation of a real number, good to a few units in the last place. */
  double doubleValue();

  default Scalar subtract(Scalar other) {
    return add(other.negate());
  }

  default Scalar divide(Scalar other) {
    return multiply(other.inverse());
  }

  default Scalar abs() {
    return signum() < 0 ? negate() : this;
  }

  default BigInteger ceil() {
    return negate().floor().negate();
  }

  default boolean isInteger() {
    return false;
  }

  default Scalar pow(int exponent) {
    Scalar base = exponent < 0 ? inverse() : this;
    Scalar result = Rational.ONE;
    for (long rest = Math.abs((long) exponent); rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = result.multiply(base);
      }
      if (rest > 1) {
        base = base.multiply(base);
      }
    }
    return result;
  }
}
