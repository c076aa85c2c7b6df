package rus.interpreter.internal.value;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Elementary functions of any number, to given digits, with the principal branch. */
public final class Elementary {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal LARGEST_EXPONENT =
      BigDecimal.valueOf(2L * Limits.MAX_DECIMAL_EXPONENT);

  private Elementary() {}

  public static RealValue pi(int digits) {
    return RealValue.of(BigDecimalMath.pi(InexactValue.working(digits)), digits);
  }

  public static InexactValue exp(Value number, int digits) {
    BigComplex z = argument(number, digits);
    return kind(Inexact.isComplex(number), exp(z, InexactValue.working(digits)), digits);
  }

  private static BigComplex exp(BigComplex z, MathContext precision) {
    BigDecimal size = exp(z.re, precision);
    return z.im.signum() == 0
        ? BigComplex.valueOf(size)
        : BigComplex.valueOf(cos(z.im, precision), sin(z.im, precision)).multiply(size, precision);
  }

  private static BigDecimal exp(BigDecimal x, MathContext precision) {
    if (x.abs().compareTo(LARGEST_EXPONENT) > 0) {
      throw Limits.exponentTooLarge();
    }
    return isTiny(x, precision) ? BigDecimal.ONE : BigDecimalMath.exp(x, precision);
  }

  public static InexactValue log(Value number, int digits) {
    // The logarithm of 1 + e is near e, so an exact operand needs as many more digits as e has
    // zeros.
    int zeros = 0;
    if (number instanceof ExactValue) {
      Value offset = Arithmetic.subtract(number, Value.of(1));
      zeros = Math.max(0, -magnitude(Inexact.approximate(offset, 1).complex()));
      Limits.checkDigits(zeros + 1L);
    }
    BigComplex z = Inexact.approximate(number, digits + zeros).complex();
    boolean complex = Inexact.isComplex(number) || z.re.signum() < 0;
    return kind(complex, log(z, InexactValue.working(digits + zeros)), digits);
  }

  private static BigComplex log(BigComplex z, MathContext precision) {
    if (z.re.signum() == 0 && z.im.signum() == 0) {
      throw new RusError("0 has no logarithm");
    }
    return BigComplex.valueOf(BigDecimalMath.log(abs(z, precision), precision), arg(z, precision));
  }

  public static InexactValue sin(Value number, int digits) {
    BigComplex z = argument(number, digits);
    MathContext precision = InexactValue.working(digits);
    return kind(
        Inexact.isComplex(number),
        BigComplex.valueOf(
            sin(z.re, precision).multiply(cosh(z.im, precision)),
            z.im.signum() == 0 ? z.im : cos(z.re, precision).multiply(sinh(z.im, precision))),
        digits);
  }

  public static InexactValue cos(Value number, int digits) {
    BigComplex z = argument(number, digits);
    MathContext precision = InexactValue.working(digits);
    return kind(
        Inexact.isComplex(number),
        BigComplex.valueOf(
            cos(z.re, precision).multiply(cosh(z.im, precision)),
            z.im.signum() == 0
                ? z.im
                : sin(z.re, precision).multiply(sinh(z.im, precision)).negate()),
        digits);
  }

  private static BigDecimal sin(BigDecimal x, MathContext precision) {
    return isTiny(x, precision) ? x : BigDecimalMath.sin(reduce(x, precision), precision);
  }

  private static BigDecimal cos(BigDecimal x, MathContext precision) {
    return isTiny(x, precision)
        ? BigDecimal.ONE
        : BigDecimalMath.cos(reduce(x, precision), precision);
  }

  private static BigDecimal sinh(BigDecimal x, MathContext precision) {
    if (x.abs().compareTo(BigDecimal.ONE) < 0) {
      return isTiny(x, precision) ? x : BigDecimalMath.sinh(x, precision);
    }
    return exp(x, precision).subtract(exp(x.negate(), precision), precision).multiply(HALF);
  }

  private static BigDecimal cosh(BigDecimal x, MathContext precision) {
    return exp(x, precision).add(exp(x.negate(), precision), precision).multiply(HALF);
  }

  /** An angle less its whole turns. */
  private static BigDecimal reduce(BigDecimal angle, MathContext precision) {
    MathContext wide =
        new MathContext(precision.getPrecision() + Math.max(0, magnitude(angle)) + 2);
    BigDecimal turn = BigDecimalMath.pi(wide).multiply(BigDecimal.valueOf(2));
    return angle.subtract(angle.divide(turn, 0, RoundingMode.HALF_EVEN).multiply(turn), precision);
  }

  public static InexactValue sqrt(Value number, int digits) {
    MathContext precision = InexactValue.working(digits);
    BigComplex z = Inexact.approximate(number, digits).complex();
    if (z.im.signum() == 0) {
      BigDecimal root = sqrt(z.re.abs(), precision);
      return z.re.signum() < 0
          ? ComplexValue.of(BigComplex.valueOf(BigDecimal.ZERO, root), digits)
          : kind(Inexact.isComplex(number), BigComplex.valueOf(root), digits);
    }
    BigDecimal larger =
        sqrt(abs(z, precision).add(z.re.abs(), precision).multiply(HALF), precision);
    BigDecimal smaller = z.im.abs().multiply(HALF).divide(larger, precision);
    BigComplex root =
        z.re.signum() < 0
            ? BigComplex.valueOf(smaller, larger)
            : BigComplex.valueOf(larger, smaller);
    return ComplexValue.of(z.im.signum() < 0 ? root.conjugate() : root, digits);
  }

  /** Takes out an even power of ten first, since BigMath starts from a double. */
  private static BigDecimal sqrt(BigDecimal x, MathContext precision) {
    int half = magnitude(x) / 2;
    return BigDecimalMath.sqrt(x.scaleByPowerOfTen(-2 * half), precision).scaleByPowerOfTen(half);
  }

  public static RealValue abs(Value number, int digits) {
    BigComplex z = Inexact.approximate(number, digits).complex();
    return RealValue.of(abs(z, InexactValue.working(digits)), digits);
  }

  private static BigDecimal abs(BigComplex z, MathContext precision) {
    return z.im.signum() == 0 ? z.re.abs() : sqrt(z.absSquare(precision), precision);
  }

  public static RealValue arg(Value number, int digits) {
    BigComplex z = Inexact.approximate(number, digits).complex();
    if (z.re.signum() == 0 && z.im.signum() == 0) {
      throw new RusError("0 has no argument");
    }
    return RealValue.of(arg(z, InexactValue.working(digits)), digits);
  }

  private static BigDecimal arg(BigComplex z, MathContext precision) {
    if (z.im.signum() == 0) {
      return z.re.signum() < 0 ? BigDecimalMath.pi(precision) : BigDecimal.ZERO;
    }
    return BigDecimalMath.atan2(z.im, z.re, precision);
  }

  static InexactValue power(Value base, Value exponent, int digits) {
    MathContext precision = InexactValue.working(digits + 10);
    BigComplex z = Inexact.approximate(base, digits + 10).complex();
    BigComplex w = Inexact.approximate(exponent, digits + 10).complex();
    boolean complex = Inexact.isComplex(base) || Inexact.isComplex(exponent);
    if (z.re.signum() == 0 && z.im.signum() == 0) {
      if (w.re.signum() < 0) {
        throw new RusError("division by zero");
      }
      return kind(complex, w.re.signum() == 0 ? BigComplex.ONE : BigComplex.ZERO, digits);
    }
    if (exponent instanceof IntValue whole && whole.value() == (int) whole.value()) {
      BigComplex result = BigComplex.ONE;
      long count = Math.abs(whole.value());
      for (long bit = Long.highestOneBit(count); bit > 0; bit >>= 1) {
        result = result.multiply(result, precision);
        result = (count & bit) != 0 ? result.multiply(z, precision) : result;
        Limits.checkExponent(result.re);
        Limits.checkExponent(result.im);
      }
      return kind(complex, whole.value() < 0 ? result.reciprocal(precision) : result, digits);
    }
    BigComplex logarithm = log(z, precision).multiply(w, precision);
    Limits.checkDigits(Math.max(1, magnitude(logarithm.im)));
    boolean integral = exponent instanceof ExactValue exact && exact.scalar().isInteger();
    return kind(complex || (z.re.signum() < 0 && !integral), exp(logarithm, precision), digits);
  }

  /** A number with enough digits after its point: exp, sin and cos depend on those. */
  private static BigComplex argument(Value number, int digits) {
    int before = Math.max(0, magnitude(Inexact.approximate(number, 1).complex()));
    Limits.checkDigits(before + 1L);
    return Inexact.approximate(number, digits + before).complex();
  }

  private static boolean isTiny(BigDecimal x, MathContext precision) {
    return x.signum() == 0 || magnitude(x) < -precision.getPrecision();
  }

  private static int magnitude(BigComplex z) {
    return magnitude(z.re.abs().max(z.im.abs()));
  }

  /** The number of digits before the point, which is negative for a small number. */
  private static int magnitude(BigDecimal x) {
    return x.signum() == 0 ? 0 : x.precision() - x.scale();
  }

  private static InexactValue kind(boolean complex, BigComplex value, int digits) {
    return complex ? ComplexValue.of(value, digits) : RealValue.of(value.re, digits);
  }
}
