package rus.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An irrational number a + b√d, with rational a and b and an integer d that is not a square.
 *
 * <p>Square factors are taken out of d when they are cheap to find. No result depends on finding
 * them all: √d and √e lie in one field exactly when de is a square, and that is what is tested.
 */
public final class Quadratic implements Scalar {
  private static final long serialVersionUID = 1;

  private final Rational rationalPart;
  private final Rational surdPart;
  private final BigInteger radicand;

  private Quadratic(Rational rationalPart, Rational surdPart, BigInteger radicand) {
    this.rationalPart = rationalPart;
    this.surdPart = surdPart;
    this.radicand = radicand;
  }

  /** The number a + b√d, as a {@link Rational} when it is one. */
  public static Scalar of(Rational a, Rational b, BigInteger d) {
    if (b.isZero() || d.signum() == 0) {
      return a;
    }
    BigInteger root = Integers.rootOfSquareFactor(d.abs());
    BigInteger rest = d.divide(root.multiply(root));
    Rational weight = b.multiply(Rational.of(root));
    return rest.equals(BigInteger.ONE) ? a.add(weight) : new Quadratic(a, weight, rest);
  }

  @Override
  public Rational rationalPart() {
    return rationalPart;
  }

  /** The b of a + b√d; never zero. */
  public Rational surdPart() {
    return surdPart;
  }

  /** The d of a + b√d. */
  public BigInteger radicand() {
    return radicand;
  }

  /**
   * The b with {@code value} = a + b√d, for this number's d.
   *
   * @throws ArithmeticException if the value lies in another field
   */
  public Rational surdPartOf(Scalar value) {
    if (!(value instanceof Quadratic that)) {
      return Rational.ZERO;
    }
    if (radicand.equals(that.radicand)) {
      return that.surdPart;
    }
    requireSameField(that);
    BigInteger root = Integers.sqrt(radicand.multiply(that.radicand));
    return that.surdPart.multiply(Rational.of(root, radicand.abs()));
  }

  void requireSameField(Quadratic that) {
    if (!radicand.equals(that.radicand) && !Integers.isSquare(radicand.multiply(that.radicand))) {
      throw new ArithmeticException(
          "cannot mix sqrt("
              + radicand
              + ") and sqrt("
              + that.radicand
              + "): they lie in different quadratic fields");
    }
  }

  private Scalar with(Rational a, Rational b) {
    return b.isZero() ? a : new Quadratic(a, b, radicand);
  }

  @Override
  public Scalar add(Scalar other) {
    return with(rationalPart.add(other.rationalPart()), surdPart.add(surdPartOf(other)));
  }

  @Override
  public Scalar multiply(Scalar other) {
    if (other instanceof Rational factor) {
      return with(rationalPart.multiply(factor), surdPart.multiply(factor));
    }
    Rational a = other.rationalPart();
    Rational b = surdPartOf(other);
    return with(
        rationalPart.multiply(a).add(surdPart.multiply(b).multiply(Rational.of(radicand))),
        rationalPart.multiply(b).add(surdPart.multiply(a)));
  }

  @Override
  public Quadratic negate() {
    return new Quadratic(rationalPart.negate(), surdPart.negate(), radicand);
  }

  @Override
  public Scalar inverse() {
    return conjugate().multiply(norm().inverse());
  }

  @Override
  public Quadratic conjugate() {
    return new Quadratic(rationalPart, surdPart.negate(), radicand);
  }

  @Override
  public Rational norm() {
    return rationalPart.multiply(rationalPart).subtract(surdSquared());
  }

  private Rational surdSquared() {
    return surdPart.pow(2).multiply(Rational.of(radicand));
  }

  @Override
  public boolean isZero() {
    return false;
  }

  @Override
  public boolean isReal() {
    return radicand.signum() > 0;
  }

  private void requireReal() {
    if (!isReal()) {
      throw new ArithmeticException(this + " is not real, so it has no sign or order");
    }
  }

  @Override
  public int signum() {
    requireReal();
    int sign = surdPart.signum();
    return rationalPart.signum() == -sign && norm().signum() > 0 ? -sign : sign;
  }

  @Override
  public BigInteger floor() {
    requireReal();
    // With a = u/v, the floor of (u + vb√d)/v is that of (u + floor(vb√d))/v; vb√d is irrational.
    BigInteger v = rationalPart.denominator();
    BigInteger size = Integers.sqrt(surdSquared().multiply(Rational.of(v.multiply(v))).floor());
    BigInteger surd = surdPart.signum() > 0 ? size : size.add(BigInteger.ONE).negate();
    return Integers.floorDivide(rationalPart.numerator().add(surd), v);
  }

  @Override
  public double doubleValue() {
    requireReal();
    Rational square = surdSquared();
    int half = (square.numerator().bitLength() - square.denominator().bitLength()) / 2;
    // Only the result becomes a double, since a part or the norm may lie outside their range.
    Rational scale = Rational.of(2).pow(Long.SIZE - half);
    Rational size = Rational.of(Integers.sqrt(square.multiply(scale.pow(2)).floor())).divide(scale);
    Rational surd = surdPart.signum() > 0 ? size : size.negate();
    // Parts of opposite sign would cancel; the conjugate's do not.
    return rationalPart.signum() == -surdPart.signum()
        ? norm().divide(rationalPart.subtract(surd)).doubleValue()
        : rationalPart.add(surd).doubleValue();
  }

  @Override
  public int compareTo(Scalar other) {
    requireReal();
    return subtract(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quadratic that
        && rationalPart.equals(that.rationalPart)
        && surdPart.signum() == that.surdPart.signum()
        && surdSquared().equals(that.surdSquared());
  }

  @Override
  public int hashCode() {
    return 31 * rationalPart.hashCode() + surdPart.signum() * surdSquared().hashCode();
  }

  @Override
  public String toString() {
    Rational size = surdPart.abs();
    String surd = (size.equals(Rational.ONE) ? "" : size + "*") + "sqrt(" + radicand + ")";
    if (rationalPart.isZero()) {
      return surdPart.signum() < 0 ? "-" + surd : surd;
    }
    return rationalPart + (surdPart.signum() < 0 ? " - " : " + ") + surd;
  }
}
