package rus.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rus.algebra.internal.Interruption;

/**
 * Certified roots of a squarefree polynomial that does not vanish at 0.
 *
 * <p>Aberth's iteration proposes n points. Within n·|P(z)/P′(z)| of any z there is a root, so if
 * these n discs are disjoint, each holds exactly one. Until they are, and are small enough, the
 * precision doubles.
 */
final class RootIsolation {
  private static final int NOISE_BITS = 8;

  /** A root in units of 2^−bits. A part is zero exactly if that of the true root is. */
  record Root(FixedComplex value, int bits) {}

  /** P(z) and P′(z), each within the error. */
  private record Evaluation(FixedComplex value, FixedComplex slope, BigInteger error) {}

  // The polynomial is realPart + i·imaginaryPart, both over Q or one real quadratic field.
  private final Polynomial realPart;
  private final Polynomial imaginaryPart;
  private final int degree;
  private final int accuracy;
  private final SplittableRandom random = new SplittableRandom(0);
  private int bits;
  private FixedComplex[] coefficients;
  private FixedComplex[] points;

  /** The roots, with a relative error below 2^−accuracy in the real and the imaginary part. */
  static List<Root> roots(Polynomial polynomial, int accuracy) {
    RootIsolation isolation = new RootIsolation(polynomial, accuracy);
    while (true) {
      isolation.iterate();
      List<Root> roots = isolation.certify();
      if (roots != null) {
        return roots;
      }
      isolation.doublePrecision();
    }
  }

  private RootIsolation(Polynomial polynomial, int accuracy) {
    Quadratic field = SurdForm.fieldOf(polynomial);
    if (field == null || field.isReal()) {
      realPart = polynomial;
      imaginaryPart = Polynomial.ZERO;
    } else {
      SurdForm parts = SurdForm.of(polynomial, field);
      realPart = parts.rational();
      imaginaryPart = parts.surd().multiply(Rational.of(field.radicand().negate()).sqrt());
    }
    this.degree = polynomial.degree();
    this.accuracy = accuracy;
    // Start low, at a precision that doubles to a little over what well-separated roots need.
    bits = accuracy + 64;
    while (bits > 256) {
      bits = (bits + 1) / 2;
    }
    coefficients = roundedCoefficients();
    while (Math.min(coefficients[0].size(), coefficients[degree].size()) < 64) {
      bits *= 2;
      coefficients = roundedCoefficients();
    }
    StartingPoints start = new StartingPoints(coefficients);
    if (start.leastExponent() < -16) {
      bits -= start.leastExponent();
      coefficients = roundedCoefficients();
    }
    points = start.inFixedPoint(bits);
  }

  private FixedComplex[] roundedCoefficients() {
    Rational unit = Rational.of(BigInteger.ONE.shiftLeft(bits));
    FixedComplex[] rounded = new FixedComplex[degree + 1];
    for (int i = 0; i <= degree; i++) {
      Interruption.check();
      rounded[i] =
          new FixedComplex(
              realPart.coefficient(i).multiply(unit).floor(),
              imaginaryPart.coefficient(i).multiply(unit).floor());
    }
    return rounded;
  }

  /** Noise in the last bits parts points that have met, or are stuck on a line of symmetry. */
  private void doublePrecision() {
    SizeLimits.requireNumberBits(2.0 * bits, "the precision that tells these roots apart");
    for (int i = 0; i < degree; i++) {
      FixedComplex noise = FixedComplex.of(random.nextDouble(), random.nextDouble(), bits);
      points[i] = points[i].shiftLeft(bits).add(noise);
    }
    bits *= 2;
    coefficients = roundedCoefficients();
  }

  /**
   * Horner's rule. Each step multiplies the error so far by |z| and adds under 3 units, from the
   * product and the coefficient; the slope also takes in the error of the value.
   */
  private Evaluation evaluate(FixedComplex point) {
    FixedComplex value = coefficients[degree];
    FixedComplex slope = FixedComplex.ZERO;
    // The radius is at most mantissa · 2^shift, and growth bounds its powers.
    BigInteger radius = point.absAbove().max(BigInteger.ONE.shiftLeft(bits));
    int shift = radius.getLowestSetBit();
    BigInteger mantissa = radius.shiftRight(shift);
    BigInteger growth = BigInteger.valueOf(3L * (degree + 1) * (degree + 2));
    for (int i = degree - 1; i >= 0; i--) {
      Interruption.check();
      slope = slope.multiply(point, bits).add(value);
      value = value.multiply(point, bits).add(coefficients[i]);
      growth = growth.multiply(mantissa).shiftLeft(shift - bits).add(BigInteger.ONE);
    }
    return new Evaluation(value, slope, growth);
  }

  /** Moves every point until this precision can tell no better one. */
  private void iterate() {
    boolean[] settled = new boolean[degree];
    int moving = degree;
    for (int sweep = 0; moving > 0 && sweep < bits + degree; sweep++) {
      for (int i = 0; i < degree; i++) {
        if (!settled[i] && !move(i)) {
          settled[i] = true;
          moving--;
        }
      }
    }
  }

  /** One step of Aberth's iteration; says whether another would help. */
  private boolean move(int index) {
    Evaluation at = evaluate(points[index]);
    if (at.value().size() <= at.error().bitLength() || at.slope().size() == 0) {
      return false;
    }
    FixedComplex newton = at.value().divide(at.slope(), bits);
    // The step is N/(1 − S), where S sums N/(z − other). Doubles suffice for S, which tends to 0.
    int newtonShift = newton.size() - 60;
    double x = newton.re().shiftRight(newtonShift).doubleValue();
    double y = newton.im().shiftRight(newtonShift).doubleValue();
    double sumRe = 0;
    double sumIm = 0;
    int nearest = points[index].size();
    for (int j = 0; j < degree; j++) {
      FixedComplex gap = points[index].subtract(points[j]);
      if (j != index) {
        nearest = Math.min(nearest, gap.size());
      }
      if (gap.size() > 0) {
        int shift = gap.size() - 60;
        double u = gap.re().shiftRight(shift).doubleValue();
        double v = gap.im().shiftRight(shift).doubleValue();
        double weight = Math.scalb(1 / (u * u + v * v), Math.min(newtonShift - shift, 400));
        sumRe += (x * u + y * v) * weight;
        sumIm += (y * u - x * v) * weight;
      }
    }
    double norm = (1 - sumRe) * (1 - sumRe) + sumIm * sumIm;
    FixedComplex factor =
        norm < 0.25 || norm > 4
            ? FixedComplex.of((1 - sumRe) / norm, sumIm / norm, bits)
            : FixedComplex.of((sumRe * (1 - sumRe) - sumIm * sumIm) / norm, sumIm / norm, bits)
                .add(FixedComplex.of(1, 0, bits));
    points[index] = points[index].subtract(newton.multiply(factor, bits));
    // What is left after a step is about its square over the distance to the nearest other root.
    return newton.size() > NOISE_BITS && 2 * newton.size() + NOISE_BITS > nearest;
  }

  /** The roots, or null if the points are not yet proved good enough. */
  private @Nullable List<Root> certify() {
    if (bits < accuracy) {
      return null;
    }
    BigInteger[] radii = new BigInteger[degree];
    for (int i = 0; i < degree; i++) {
      Evaluation at = evaluate(points[i]);
      BigInteger slope = at.slope().re().abs().max(at.slope().im().abs()).subtract(at.error());
      if (slope.signum() <= 0) {
        return null;
      }
      BigInteger value = at.value().absAbove().add(at.error());
      radii[i] =
          Integers.ceilDivide(value.multiply(BigInteger.valueOf(degree)).shiftLeft(bits), slope);
    }
    // Even discs of three times the radius must be disjoint. Then a disc that meets the real axis
    // has a mirror image that meets no other disc, so for real coefficients its root is real.
    for (int i = 0; i < degree; i++) {
      Interruption.check();
      for (int j = 0; j < i; j++) {
        if (points[i].subtract(points[j]).size() <= radii[i].add(radii[j]).bitLength() + 2) {
          return null;
        }
      }
    }
    List<Root> roots = new ArrayList<>();
    int real = 0;
    int imaginary = 0;
    for (int i = 0; i < degree; i++) {
      BigInteger re = certainPart(points[i].re(), radii[i]);
      BigInteger im = certainPart(points[i].im(), radii[i]);
      if (re == null || im == null || (re.signum() == 0 && im.signum() == 0)) {
        return null;
      }
      real += im.signum() == 0 ? 1 : 0;
      imaginary += re.signum() == 0 ? 1 : 0;
      roots.add(new Root(new FixedComplex(re, im), bits));
    }
    // A part that may be zero is zero if there are just that many roots on the axis.
    return (real == 0 || imaginaryPart.isZero() || real == countOnAxis(0))
            && (imaginary == 0 || imaginary == countOnAxis(1))
        ? roots
        : null;
  }

  /** Zero if the part may be zero, the part if it is accurate, and otherwise null. */
  private @Nullable BigInteger certainPart(BigInteger part, BigInteger radius) {
    if (part.abs().compareTo(radius) <= 0) {
      return BigInteger.ZERO;
    }
    return part.abs().compareTo(radius.shiftLeft(accuracy + 1)) > 0 ? part : null;
  }

  /** The number of real y for which i^turns · y is a root. */
  private int countOnAxis(int turns) {
    Scalar[] re = new Scalar[degree + 1];
    Scalar[] im = new Scalar[degree + 1];
    for (int k = 0; k <= degree; k++) {
      re[k] = realPart.coefficient(k);
      im[k] = imaginaryPart.coefficient(k);
      for (int turn = 0; turn < k * turns % 4; turn++) {
        Scalar turned = im[k].negate();
        im[k] = re[k];
        re[k] = turned;
      }
    }
    return Sturm.countRealRoots(
        Polynomials.gcd(Polynomial.of(Arrays.asList(re)), Polynomial.of(Arrays.asList(im))));
  }
}
