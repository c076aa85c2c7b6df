package rus.search.internal.paper;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rus.search.internal.bounds.Derivatives;
import rus.search.internal.bounds.Meter;
import rus.search.internal.plan.Path;

/**
 * Approximate roots of the derivatives along a path, for Algorithm 4.2 to check. Nothing here needs
 * to be right for a search to be right.
 *
 * <p>The roots at each level are found by Newton's method between those of the level before, which
 * are kept for as long as the path stands. The polynomial given to a method must be a positive
 * multiple of the path's derivative at the level equal to its degree.
 */
final class RootProposals {
  /** Doubles are tried when the roots, in units of the grid, have at most this many bits. */
  private static final int DOUBLE_BITS = 50;

  private static final int DOUBLE_STEPS = 64;

  private record Fixed(long stamp, int bits, List<BigInteger> roots) {}

  private final Path path;
  private final Meter meter;
  private final BigInteger end;
  private final double[][] floating;
  private final long[] floatingStamps;
  private final @Nullable Fixed[] fixed;

  /** All roots must lie in [−end, end]. */
  RootProposals(int lastLevel, BigInteger end, Path path, Meter meter) {
    this.path = path;
    this.meter = meter;
    this.end = end.add(ONE);
    floating = new double[lastLevel + 1][0];
    floatingStamps = new long[lastLevel + 1];
    fixed = new Fixed[lastLevel + 1];
  }

  /** The ascending roots in units of 2^−bits, from doubles; null if those are too short. */
  BigInteger @Nullable [] inDoubles(BigInteger[] polynomial, int bits) {
    if (bits + end.bitLength() > DOUBLE_BITS) {
      return null;
    }
    double[] rounded = new double[polynomial.length];
    Arrays.setAll(rounded, i -> polynomial[i].doubleValue());
    double[] roots = floatingRoots(rounded, bits);
    BigInteger[] scaled = new BigInteger[roots.length];
    Arrays.setAll(scaled, i -> BigInteger.valueOf((long) Math.floor(Math.scalb(roots[i], bits))));
    return scaled;
  }

  private double[] floatingRoots(double[] polynomial, int bits) {
    int level = polynomial.length - 1;
    if (level > 0 && floatingStamps[level] != path.stamp(level)) {
      double[] slope = new double[level];
      Arrays.setAll(slope, i -> polynomial[i] * (level - i));
      double[] turns = floatingRoots(slope, bits);
      double edge = end.doubleValue();
      double[] roots = new double[level];
      for (int i = 0; i < level; i++) {
        double low = i == 0 ? -edge : turns[i - 1];
        double high = i == level - 1 ? edge : turns[i];
        roots[i] = solve(polynomial, low, high, (level - i) % 2 == 1, Math.scalb(1.0, -bits - 2));
      }
      floating[level] = roots;
      floatingStamps[level] = path.stamp(level);
    }
    return floating[level];
  }

  private static double solve(
      double[] polynomial, double low, double high, boolean rising, double tolerance) {
    double point = (low + high) / 2;
    for (int step = 0; step < DOUBLE_STEPS; step++) {
      double value = 0;
      double slope = 0;
      for (double coefficient : polynomial) {
        slope = slope * point + value;
        value = value * point + coefficient;
      }
      double next = point - value / slope;
      if (Math.abs(next - point) <= tolerance) {
        return next;
      }
      if ((value > 0) == rising) {
        high = point;
      } else {
        low = point;
      }
      point = low < next && next < high ? next : (low + high) / 2;
    }
    return point;
  }

  /**
   * The ascending roots in units of 2^−bits, from integers. If the roots are real and simple, then
   * for all large enough precisions these are their floors.
   */
  BigInteger[] inIntegers(BigInteger[] polynomial, int bits) {
    int level = polynomial.length - 1;
    BigInteger[] roots = new BigInteger[level];
    Fixed known = fixed[level];
    if (known != null && known.stamp() == path.stamp(level) && known.bits() >= bits) {
      Arrays.setAll(roots, i -> known.roots().get(i).shiftRight(known.bits() - bits));
    } else if (level > 0) {
      BigInteger[] turns = inIntegers(Derivatives.of(polynomial), bits);
      BigInteger[] scaled = Coefficients.scaleRoots(polynomial, bits);
      BigInteger edge = end.shiftLeft(bits);
      for (int i = 0; i < level; i++) {
        BigInteger low = i == 0 ? edge.negate() : turns[i - 1];
        BigInteger high = i == level - 1 ? edge : turns[i];
        roots[i] = solve(scaled, low, high, (level - i) % 2 == 1 ? 1 : -1);
      }
      fixed[level] = new Fixed(path.stamp(level), bits, List.of(roots));
    }
    return roots;
  }

  /** Narrows the bracket to one unit, and bisects when Newton's steps leave it or shrink slowly. */
  private BigInteger solve(BigInteger[] polynomial, BigInteger low, BigInteger high, int rise) {
    BigInteger[] derivative = Derivatives.of(polynomial);
    BigInteger point = low.add(high).shiftRight(1);
    BigInteger lastStep = high.subtract(low);
    while (high.subtract(low).compareTo(ONE) > 0) {
      meter.check();
      BigInteger value = Coefficients.evaluate(polynomial, point);
      boolean above = value.signum() == rise;
      if (above) {
        high = point;
      } else {
        low = point;
      }
      BigInteger slope = Coefficients.evaluate(derivative, point);
      BigInteger step = slope.signum() == rise ? value.divide(slope).abs().max(ONE) : lastStep;
      BigInteger width = high.subtract(low);
      if (step.compareTo(width) >= 0 || step.shiftLeft(1).compareTo(lastStep.add(ONE)) > 0) {
        step = width.shiftRight(1);
      }
      point = above ? point.subtract(step) : point.add(step);
      lastStep = step;
    }
    return low;
  }
}
