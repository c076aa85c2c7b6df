package rus.algebra;

import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
public final class Rational implements Scalar {
  private static final long serialVersionUID = 1;

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator == 1) {
      return of(numerator);
    }
    if (denominator == 0 || numerator == Long.MIN_VALUE || denominator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long common = Integers.gcd(numerator, denominator) * Long.signum(denominator);
    return new Rational(
        BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    if (numerator.bitLength() < 63 && denominator.bitLength() < 63) {
      return of(numerator.longValue(), denominator.longValue());
    }
    BigInteger common = Integers.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Rational(numerator.divide(common), denominator.divide(common));
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  @Override
  public Scalar add(Scalar other) {
    return other instanceof Rational rational ? add(rational) : other.add(this);
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  @Override
  public Scalar multiply(Scalar other) {
    return other instanceof Rational rational ? multiply(rational) : other.multiply(this);
  }

  public Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  @Override
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  @Override
  public Rational inverse() {
    return of(denominator, numerator);
  }

  @Override
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  @Override
  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? inverse() : this;
    int size = Math.absExact(exponent);
    return new Rational(base.numerator.pow(size), base.denominator.pow(size));
  }

  /** The square root with positive real or imaginary part. */
  public Scalar sqrt() {
    return Quadratic.of(ZERO, of(BigInteger.ONE, denominator), numerator.multiply(denominator));
  }

  @Override
  public Rational conjugate() {
    return this;
  }

  @Override
  public Rational norm() {
    return this;
  }

  @Override
  public Rational rationalPart() {
    return this;
  }

  @Override
  public boolean isZero() {
    return numerator.signum() == 0;
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  @Override
  public int signum() {
    return numerator.signum();
  }

  @Override
  public BigInteger floor() {
    return isInteger() ? numerator : Integers.floorDivide(numerator, denominator);
  }

  /** The nearest integer; a half goes away from zero. */
  public BigInteger round() {
    BigInteger size = numerator.abs().shiftLeft(1).add(denominator).divide(denominator).divide(TWO);
    return signum() < 0 ? size.negate() : size;
  }

  @Override
  public double doubleValue() {
    int shift = 64 - numerator.bitLength() + denominator.bitLength();
    BigInteger scaled =
        shift >= 0
            ? numerator.shiftLeft(shift).divide(denominator)
            : numerator.divide(denominator.shiftLeft(-shift));
    return Math.scalb(scaled.doubleValue(), -shift);
  }

  @Override
  public int compareTo(Scalar other) {
    if (other instanceof Rational that) {
      return numerator.multiply(that.denominator).compareTo(that.numerator.multiply(denominator));
    }
    return subtract(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
