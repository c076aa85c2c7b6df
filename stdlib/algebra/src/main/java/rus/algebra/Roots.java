package rus.algebra;

import static java.math.BigInteger.ONE;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rus.algebra.RootIsolation.Root;
import rus.algebra.internal.Interruption;

/**
 * The complex roots of a nonzero polynomial, and what follows from them, to a number of significant
 * digits. Every result is proved to be off by less than one unit in its last digit, and is zero
 * only if the true value is.
 */
public final class Roots {
  private static final int MAX_DIGITS = 200_000;
  private static final int MAX_DEGREE = 2000;
  private static final int MAX_TOTAL_BITS = 1 << 24;

  /** Results are rounded twice, first to this many more digits, so that exact ties are seen. */
  private static final int GUARD_DIGITS = 8;

  private Roots() {}

  /** The roots with multiplicity, in ascending order of real and then imaginary part. */
  public static List<BigComplex> roots(Polynomial polynomial, int digits) {
    List<BigComplex> roots = new ArrayList<>();
    for (Root root : isolate(polynomial, accuracy(digits))) {
      roots.add(
          BigComplex.valueOf(
              decimal(root.value().re(), root.bits(), digits),
              decimal(root.value().im(), root.bits(), digits)));
    }
    roots.sort(Comparator.<BigComplex, BigDecimal>comparing(z -> z.re).thenComparing(z -> z.im));
    return List.copyOf(roots);
  }

  /** The arguments of the roots, in radians in (−π, π], with multiplicity and ascending. */
  public static List<BigDecimal> angles(Polynomial polynomial, int digits) {
    PowerSums.requireRoots(polynomial);
    if (polynomial.coefficient(0).isZero()) {
      throw new ArithmeticException("0 is a root, and it has no angle");
    }
    int accuracy = accuracy(digits);
    List<BigDecimal> angles = new ArrayList<>();
    for (Root root : isolate(polynomial, accuracy)) {
      BigInteger re = root.value().re();
      BigInteger im = root.value().im();
      // The arctangent does not enlarge a relative error, but a small angle needs more places.
      int bits = accuracy + (im.signum() == 0 ? 0 : Math.max(0, re.bitLength() - im.bitLength()));
      BigInteger angle =
          re.signum() >= 0
              ? angle(re, im.abs(), bits)
              : angle(BigInteger.ZERO, ONE, bits + 1).subtract(angle(re.negate(), im.abs(), bits));
      angles.add(decimal(im.signum() < 0 ? angle.negate() : angle, bits, digits));
    }
    Collections.sort(angles);
    return List.copyOf(angles);
  }

  /**
   * The argument of a nonzero point in the first quadrant, in units of 2^−bits and within 2 of
   * them. Adding |z| to z halves the argument; after enough halvings the arctangent's series is
   * short.
   */
  private static BigInteger angle(BigInteger re, BigInteger im, int bits) {
    int halvings = (int) Math.sqrt(bits) / 3 + 2;
    // Each halving and each term errs by a few units, and there are fewer than 2^24 of them.
    int working = bits + halvings + 32;
    FixedComplex point = new FixedComplex(re, im);
    point = point.shiftLeft(working - point.size());
    for (int i = 0; i < halvings; i++) {
      point = new FixedComplex(point.re().add(Integers.sqrt(point.norm())), point.im());
    }
    BigInteger power = point.im().shiftLeft(working).divide(point.re());
    BigInteger square = power.pow(2).shiftRight(working);
    BigInteger sum = BigInteger.ZERO;
    for (long k = 1; power.signum() != 0; k += 2) {
      Interruption.check();
      sum = sum.add(power.divide(BigInteger.valueOf(k % 4 == 1 ? k : -k)));
      power = power.multiply(square).shiftRight(working);
    }
    return sum.shiftRight(working - halvings - bits);
  }

  /** The size of the lead times the sizes of the roots outside the unit circle. */
  public static BigDecimal mahlerMeasure(Polynomial polynomial, int digits) {
    int accuracy = accuracy(digits) + LongCoefficients.bits(polynomial.degree()) + 2;
    List<Root> roots = isolate(polynomial, accuracy);
    Scalar lead = polynomial.lead();
    Scalar leadSquared = lead.isReal() ? lead.pow(2) : lead.norm();
    int bits = accuracy + leadSquared.inverse().ceil().bitLength();
    BigInteger square = leadSquared.multiply(Rational.of(ONE.shiftLeft(bits))).floor();
    for (Root root : roots) {
      Interruption.check();
      BigInteger norm = root.value().norm();
      if (norm.bitLength() > 2 * root.bits()) {
        square = square.multiply(norm).shiftRight(2 * root.bits());
      }
    }
    return decimal(Integers.sqrt(square.shiftLeft(bits)), bits, digits);
  }

  /** The bits of relative accuracy that decide these digits and the guard digits. */
  private static int accuracy(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new ArithmeticException("digits must be in 1.." + MAX_DIGITS + ", but is " + digits);
    }
    return (digits + GUARD_DIGITS) * 10 / 3 + 8;
  }

  private static List<Root> isolate(Polynomial polynomial, int accuracy) {
    PowerSums.requireRoots(polynomial);
    if (polynomial.degree() > MAX_DEGREE) {
      throw new ArithmeticException(
          "the degree is "
              + polynomial.degree()
              + ", and the limit for numerical roots is "
              + MAX_DEGREE);
    }
    if ((long) polynomial.degree() * accuracy > MAX_TOTAL_BITS) {
      throw new ArithmeticException(
          "too many digits for this degree: the limit for their product is about 5 million");
    }
    Polynomial nonzero = polynomial.reverse().reverse();
    List<Root> roots =
        new ArrayList<>(
            Collections.nCopies(
                polynomial.degree() - nonzero.degree(), new Root(FixedComplex.ZERO, 0)));
    for (Factor part : Polynomials.squarefreeFactors(nonzero)) {
      for (Root root : RootIsolation.roots(part.polynomial(), accuracy)) {
        roots.addAll(Collections.nCopies(part.multiplicity(), root));
      }
    }
    return roots;
  }

  private static BigDecimal decimal(BigInteger units, int bits, int digits) {
    if (units.signum() == 0) {
      return BigDecimal.ZERO;
    }
    Interruption.check();
    // Truncate to a few more than the guard digits, of which the error touches only the last.
    int scale = digits + GUARD_DIGITS + 4 - (int) ((units.bitLength() - bits) * Math.log10(2));
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    BigInteger scaled = (scale >= 0 ? units.multiply(power) : units.divide(power)).shiftRight(bits);
    return new BigDecimal(scaled, scale)
        .round(new MathContext(digits + GUARD_DIGITS, RoundingMode.HALF_EVEN))
        .round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }
}
