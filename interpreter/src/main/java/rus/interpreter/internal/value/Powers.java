package rus.interpreter.internal.value;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.Polynomial;
import rus.algebra.Rational;
import rus.algebra.Scalar;
import rus.grammar.internal.Operator;

/** The operators {@code ^} and {@code √}. Exact operands give an exact result or an error. */
public final class Powers {
  private Powers() {}

  static Value power(Value base, Value exponent) {
    if (base instanceof IntValue a
        && exponent instanceof IntValue b
        && b.value() >= 0
        && b.value() < Long.SIZE) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(a.value()));
      if (bits * b.value() < Long.SIZE) {
        long result = 1;
        for (long i = 0; i < b.value(); i++) {
          result *= a.value();
        }
        return new IntValue(result);
      }
    }
    Scalar power = Values.scalar(exponent);
    if (power != null && base instanceof ExactValue exact) {
      return Value.of(ofScalar(exact.scalar(), power));
    }
    if (power != null && base instanceof PolynomialValue given) {
      Polynomial polynomial = given.polynomial();
      if (polynomial.degree() <= 0) {
        return Value.of(Polynomial.constant(ofScalar(polynomial.lead(), power)));
      }
      if (!power.isInteger() || power.signum() < 0) {
        throw new RusError(
            "a polynomial can be raised only to a whole power of 0 or more, not to "
                + Printer.brief(exponent));
      }
      Limits.checkPower(polynomial, power.floor().doubleValue());
      return Value.of(polynomial.pow(power.floor().intValueExact()));
    }
    return Arithmetic.general(Operator.POWER, base, exponent);
  }

  private static Scalar ofScalar(Scalar base, Scalar exponent) {
    if (exponent instanceof Rational fraction) {
      Scalar root = fraction.isInteger() ? base : root(base, fraction.denominator());
      if (root != null) {
        return toInteger(root, fraction.numerator());
      }
    }
    String text = Printer.brief(Value.of(base));
    throw new RusError(
        "this power is neither rational nor quadratic; for a decimal value, write real("
            + text
            + ")^("
            + Printer.brief(Value.of(exponent))
            + ")");
  }

  private static Scalar toInteger(Scalar base, BigInteger exponent) {
    if (base.isZero()) {
      return base.pow(exponent.signum());
    }
    // Only roots of unity have huge powers of small size, and those in these fields have order
    // dividing 12.
    if (exponent.bitLength() > 16
        && base.norm().abs().equals(Rational.ONE)
        && base.pow(12).equals(Rational.ONE)) {
      return base.pow(exponent.mod(BigInteger.valueOf(12)).intValue());
    }
    Limits.checkPower(base, exponent.abs().doubleValue());
    return base.pow(exponent.intValueExact());
  }

  private static @Nullable Scalar root(Scalar value, BigInteger index) {
    if (!index.testBit(0)) {
      Scalar rest = root(value, index.shiftRight(1));
      return rest == null ? null : squareRoot(rest);
    }
    if (index.equals(BigInteger.ONE)) {
      return value;
    }
    if (!(value instanceof Rational rational) || index.bitLength() >= Integer.SIZE) {
      return null;
    }
    BigInteger top = oddRoot(rational.numerator(), index.intValue());
    BigInteger bottom = oddRoot(rational.denominator(), index.intValue());
    return top == null || bottom == null ? null : Rational.of(top, bottom);
  }

  private static @Nullable BigInteger oddRoot(BigInteger value, int index) {
    BigInteger size = value.abs();
    if (size.bitLength() <= index) {
      return size.bitLength() <= 1 ? value : null;
    }
    // Newton's method descends to the floor of the root from any start above it.
    BigInteger root = BigInteger.ONE.shiftLeft(size.bitLength() / index + 1);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(index - 1L))
              .add(size.divide(root.pow(index - 1)))
              .divide(BigInteger.valueOf(index));
      if (next.compareTo(root) >= 0) {
        return root.pow(index).equals(size)
            ? root.multiply(BigInteger.valueOf(value.signum()))
            : null;
      }
      root = next;
    }
  }

  /** The square root of a number, exact if the number is. */
  public static Value sqrt(Value given) {
    Value value = Values.collapse(given);
    if (value instanceof InexactValue inexact) {
      return Inexact.compute(
          inexact.digits(), (operands, digits) -> Elementary.sqrt(operands[0], digits), value);
    }
    if (!(value instanceof ExactValue exact)) {
      throw new RusError("cannot take the square root of " + Printer.describe(value));
    }
    Scalar root = squareRoot(exact.scalar());
    if (root == null) {
      String text = Printer.brief(value);
      throw new RusError(
          "the square root of "
              + text
              + " is not quadratic; for a decimal value, write sqrt(real("
              + text
              + "))");
    }
    return Value.of(root);
  }

  /** The principal square root, if it is rational or quadratic. */
  public static @Nullable Scalar squareRoot(Scalar value) {
    if (value instanceof Rational rational) {
      return rational.sqrt();
    }
    // If s^2 = v, then s has norm n = ±√N(v) and trace t with t^2 = Tr(v) + 2n, and s = (v + n)/t.
    if (!(value.norm().sqrt() instanceof Rational size)) {
      return null;
    }
    for (Rational norm : List.of(size, size.negate())) {
      Rational square = value.rationalPart().add(norm).multiply(Rational.of(2));
      if (square.signum() > 0 && square.sqrt() instanceof Rational trace) {
        Scalar root = value.add(norm).divide(trace);
        return root.isReal() ? root.abs() : root;
      }
    }
    return null;
  }
}
