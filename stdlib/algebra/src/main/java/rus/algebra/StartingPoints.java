package rus.algebra;

import java.util.ArrayList;
import java.util.List;
import rus.algebra.internal.Interruption;

/** Guesses at the roots of a polynomial. Nothing is proved here; a bad guess only costs time. */
final class StartingPoints {
  private static final int MAX_SWEEPS = 100;

  /** Guess i is (re[i] + i·im[i]) · 2^exponents[i]. */
  private final double[] re;

  private final double[] im;
  private final int[] exponents;

  /** Guesses for a polynomial with these coefficients, of which the first and last are not zero. */
  StartingPoints(FixedComplex[] coefficients) {
    int degree = coefficients.length - 1;
    re = new double[degree];
    im = new double[degree];
    exponents = new int[degree];
    spreadOnCircles(coefficients);
    if ((long) degree * (exponents[degree - 1] - exponents[0] + 1) < 900) {
      improveInDoubles(coefficients, exponents[degree / 2]);
    }
  }

  /** The binary exponent of the smallest guess. */
  int leastExponent() {
    return exponents[0];
  }

  FixedComplex[] inFixedPoint(int bits) {
    FixedComplex[] points = new FixedComplex[re.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = FixedComplex.of(re[i], im[i], exponents[i] + bits);
    }
    return points;
  }

  /** Bini's choice: the upper hull of the sizes of the coefficients tells those of the roots. */
  private void spreadOnCircles(FixedComplex[] coefficients) {
    List<Integer> hull = new ArrayList<>();
    for (int i = 0; i < coefficients.length; i++) {
      if (!coefficients[i].equals(FixedComplex.ZERO)) {
        for (int last = hull.size() - 1; last > 0; last--) {
          if (fall(coefficients, hull.get(last - 1), hull.get(last))
              >= fall(coefficients, hull.get(last), i)) {
            hull.remove(last);
          } else {
            break;
          }
        }
        hull.add(i);
      }
    }
    for (int side = 1; side < hull.size(); side++) {
      int start = hull.get(side - 1);
      int end = hull.get(side);
      double logRadius = fall(coefficients, start, end);
      for (int i = start; i < end; i++) {
        exponents[i] = (int) Math.round(logRadius);
        double radius = 1.01 * Math.pow(2, logRadius - exponents[i]);
        double angle = 2 * Math.PI * (i - start) / (end - start) + 2.4 * side;
        re[i] = radius * Math.cos(angle);
        im[i] = radius * Math.sin(angle);
      }
    }
  }

  private static double fall(FixedComplex[] coefficients, int from, int to) {
    return (double) (coefficients[from].size() - coefficients[to].size()) / (to - from);
  }

  /** Aberth's iteration on the polynomial whose roots are these over 2^scale. */
  private void improveInDoubles(FixedComplex[] coefficients, int scale) {
    int degree = re.length;
    double[] aRe = new double[degree + 1];
    double[] aIm = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      int shift = coefficients[k].size() - 60;
      int exponent = shift + (k - degree) * scale - coefficients[degree].size();
      FixedComplex top = coefficients[k].shiftLeft(-shift);
      aRe[k] = Math.scalb(top.re().doubleValue(), exponent);
      aIm[k] = Math.scalb(top.im().doubleValue(), exponent);
    }
    for (int i = 0; i < degree; i++) {
      re[i] = Math.scalb(re[i], exponents[i] - scale);
      im[i] = Math.scalb(im[i], exponents[i] - scale);
    }
    boolean moving = true;
    for (int sweep = 0; moving && sweep < MAX_SWEEPS; sweep++) {
      moving = false;
      for (int i = 0; i < degree; i++) {
        Interruption.check();
        moving |= step(aRe, aIm, i);
      }
    }
    for (int i = 0; i < degree; i++) {
      re[i] = Math.scalb(re[i], scale - exponents[i]);
      im[i] = Math.scalb(im[i], scale - exponents[i]);
    }
  }

  /** Moves one guess, unless the value there is lost in rounding errors. */
  private boolean step(double[] aRe, double[] aIm, int i) {
    double x = re[i];
    double y = im[i];
    double radius = Math.sqrt(x * x + y * y);
    double valueRe = 0;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double noise = 0;
    for (int k = aRe.length - 1; k >= 0; k--) {
      double next = slopeRe * x - slopeIm * y + valueRe;
      slopeIm = slopeRe * y + slopeIm * x + valueIm;
      slopeRe = next;
      next = valueRe * x - valueIm * y + aRe[k];
      valueIm = valueRe * y + valueIm * x + aIm[k];
      valueRe = next;
      noise = noise * radius + Math.abs(aRe[k]) + Math.abs(aIm[k]);
    }
    double norm = valueRe * valueRe + valueIm * valueIm;
    if (Math.sqrt(norm) <= 0x1p-50 * noise) {
      return false;
    }
    double sumRe = (slopeRe * valueRe + slopeIm * valueIm) / norm;
    double sumIm = (slopeIm * valueRe - slopeRe * valueIm) / norm;
    for (int j = 0; j < re.length; j++) {
      if (j != i) {
        double distance = (x - re[j]) * (x - re[j]) + (y - im[j]) * (y - im[j]);
        sumRe -= (x - re[j]) / distance;
        sumIm += (y - im[j]) / distance;
      }
    }
    double size = sumRe * sumRe + sumIm * sumIm;
    if (!Double.isFinite(size + 1 / size)) {
      return false;
    }
    re[i] -= sumRe / size;
    im[i] += sumIm / size;
    return true;
  }
}
