package rus.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.algebra.internal.Interruption;

/** Newton's identities, between the coefficients and the power sums of the roots. */
final class PowerSums {
  private static final int MAX_COUNT = 1_000_000;

  /** Up to this power, all the sums together cost less than powering modulo the polynomial. */
  private static final int RECURRENCE_LIMIT = 64;

  private PowerSums() {}

  static List<Scalar> first(Polynomial polynomial, int count) {
    requireRoots(polynomial);
    if (count < 0 || count > MAX_COUNT) {
      throw new ArithmeticException(
          "the number of power sums must be in 0.." + MAX_COUNT + ", but is " + count);
    }
    List<Scalar> sums =
        polynomial.hasLongCoefficients() ? inLongs(polynomial.longs(), count) : null;
    return Collections.unmodifiableList(sums != null ? sums : exactly(polynomial, count));
  }

  /** The recurrence on the integers lead^k s_k; null if they might outgrow 64 bits. */
  private static @Nullable List<Scalar> inLongs(long[] coefficients, int count) {
    int degree = coefficients.length - 1;
    long lead = coefficients[degree];
    long[] weights = new long[Math.min(degree, count) + 1];
    long[] scaled = new long[count + 1];
    List<Scalar> sums = new ArrayList<>(count);
    // Each of at most 2^termBits terms stays below 2^(62 − termBits).
    int room = 62 - LongCoefficients.bits(weights.length);
    long leadPower = 1;
    for (int k = 1; k <= count; k++) {
      Interruption.check();
      if (k <= degree) {
        if (LongCoefficients.bits(leadPower) + LongCoefficients.bits(coefficients[degree - k])
            > room) {
          return null;
        }
        weights[k] = coefficients[degree - k] * leadPower;
      }
      for (int i = 1; i <= Math.min(k, degree); i++) {
        long factor = i == k ? k : scaled[k - i];
        if (LongCoefficients.bits(factor) + LongCoefficients.bits(weights[i]) > room) {
          return null;
        }
        scaled[k] -= weights[i] * factor;
      }
      if (LongCoefficients.bits(leadPower) + LongCoefficients.bits(lead) > 62) {
        return null;
      }
      leadPower *= lead;
      sums.add(Rational.of(scaled[k], leadPower));
    }
    return sums;
  }

  static List<Scalar> exactly(Polynomial polynomial, int count) {
    Scalar lead = polynomial.isIntegral() ? polynomial.lead() : Rational.ONE;
    List<Scalar> weights = new ArrayList<>();
    Scalar scale = lead.divide(polynomial.lead());
    for (int i = 1; i <= Math.min(count, polynomial.degree()); i++) {
      weights.add(polynomial.coefficient(polynomial.degree() - i).multiply(scale));
      scale = scale.multiply(lead);
    }
    List<Scalar> scaled = new ArrayList<>();
    List<Scalar> sums = new ArrayList<>();
    Scalar leadPower = Rational.ONE;
    for (int k = 1; k <= count; k++) {
      Interruption.check();
      Scalar sum = Rational.ZERO;
      for (int i = 1; i <= Math.min(k, weights.size()); i++) {
        sum = sum.add(weights.get(i - 1).multiply(i == k ? Rational.of(k) : scaled.get(k - i - 1)));
      }
      scaled.add(sum.negate());
      leadPower = leadPower.multiply(lead);
      sums.add(sum.negate().divide(leadPower));
      SizeLimits.requireBits(
          (growth(sum) + growth(leadPower)) * count / k * count / 2, "the power sums");
    }
    return sums;
  }

  /** The bits of a number past a generous allowance, which grow in proportion to the power. */
  private static double growth(Scalar value) {
    Rational rational = value.rationalPart();
    double own = rational.numerator().bitLength() + rational.denominator().bitLength();
    double surd = value instanceof Quadratic irrational ? growth(irrational.surdPart()) : 0;
    return Math.max(surd, own - 1024);
  }

  static Scalar single(Polynomial polynomial, int power) {
    requireRoots(polynomial);
    if (power < 0) {
      return single(inverseRoots(polynomial), Math.negateExact(power));
    }
    int degree = polynomial.degree();
    if (power == 0 || degree == 0) {
      return Rational.of(degree);
    }
    if (power <= Math.max(RECURRENCE_LIMIT, 4 * degree)) {
      return first(polynomial, power).get(power - 1);
    }
    return trace(powerOfX(polynomial, power, 1), degree, first(polynomial, degree - 1));
  }

  /** x^power modulo a polynomial, if there is room to raise that to the power {@code reuses}. */
  private static Polynomial powerOfX(Polynomial modulus, int power, int reuses) {
    Polynomial result = Polynomial.ONE;
    for (int bit = Integer.highestOneBit(power); bit > 0; bit >>= 1) {
      result = result.multiply(result);
      result = ((power & bit) != 0 ? result.multiply(Polynomial.X) : result).remainder(modulus);
      for (Scalar coefficient : result.coefficients()) {
        SizeLimits.requireNumberBits(growth(coefficient) * bit * reuses, "the result");
      }
    }
    return result;
  }

  /** The sum of a reduced polynomial over the roots that have these power sums. */
  private static Scalar trace(Polynomial element, int degree, List<Scalar> sums) {
    Scalar trace = element.coefficient(0).multiply(Rational.of(degree));
    for (int i = 1; i <= element.degree(); i++) {
      trace = trace.add(element.coefficient(i).multiply(sums.get(i - 1)));
    }
    return trace;
  }

  static Polynomial polynomial(List<? extends Scalar> sums) {
    List<Scalar> descending = new ArrayList<>(List.of(Rational.ONE));
    for (int k = 1; k <= sums.size(); k++) {
      Scalar sum = Rational.ZERO;
      for (int i = 0; i < k; i++) {
        Interruption.check();
        sum = sum.add(descending.get(i).multiply(sums.get(k - i - 1)));
      }
      descending.add(sum.divide(Rational.of(-k)));
    }
    Collections.reverse(descending);
    return Polynomial.of(descending);
  }

  static Polynomial powerRoots(Polynomial polynomial, int power) {
    requireRoots(polynomial);
    if (power < 0) {
      return powerRoots(inverseRoots(polynomial), Math.negateExact(power));
    }
    int degree = polynomial.degree();
    if (power == 1 || degree == 0) {
      return polynomial.monic();
    }
    List<Scalar> sums = new ArrayList<>();
    if (power > 0 && power <= Math.min(degree, RECURRENCE_LIMIT)) {
      List<Scalar> all = first(polynomial, degree * power);
      for (int i = 1; i <= degree; i++) {
        sums.add(all.get(i * power - 1));
      }
      return polynomial(sums);
    }
    List<Scalar> low = first(polynomial, degree - 1);
    Polynomial step = powerOfX(polynomial, power, degree);
    Polynomial element = Polynomial.ONE;
    for (int i = 1; i <= degree; i++) {
      element = element.multiply(step).remainder(polynomial);
      sums.add(trace(element, degree, low));
    }
    return polynomial(sums);
  }

  private static Polynomial inverseRoots(Polynomial polynomial) {
    if (polynomial.coefficient(0).isZero()) {
      throw new ArithmeticException("0 is a root, and it has no negative powers");
    }
    return polynomial.reverse();
  }

  static void requireRoots(Polynomial polynomial) {
    if (polynomial.isZero()) {
      throw new ArithmeticException("the polynomial must not be zero");
    }
  }
}
