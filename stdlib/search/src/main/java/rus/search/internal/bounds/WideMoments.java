package rus.search.internal.bounds;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import rus.algebra.Integers;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Region;
import rus.search.internal.plan.Span;
import rus.search.internal.plan.Tree;

/**
 * The moment bound of {@link Moments} in fixed point, with as many bits as the tree needs.
 * docs/soundness.md has the proof. Moments and predictors count in units of 2^−p, and their
 * products in units of 2^−2p. Sums of products are exact, and the moments come from exact power
 * sums.
 */
final class WideMoments {
  private final Tree tree;
  private final Path path;
  private final Meter meter;
  private final int n;
  private final int rootCount;
  private final int precision;
  // Entry k of each array belongs to the node that has chosen level k.
  private final long[] stamps;
  private final BigInteger[] coefficients;
  private final BigInteger[] weighted;
  private final BigInteger[] powerSums;
  private final BigInteger[] moments;
  private final BigInteger[][] predictors;
  private final BigInteger[] energies;
  private final BigInteger[] residuals;
  // What that node says about level k + 1: the power sum less its own term, and the moment's
  // centre.
  private final BigInteger[] rests;
  private final BigInteger[] centres;
  private final BigInteger[] leadPowers;
  private final BigInteger[] scales;
  private int scalesKnown;

  WideMoments(Tree tree, Path path, Meter meter) {
    this.tree = tree;
    this.path = path;
    this.meter = meter;
    n = tree.lastLevel();
    rootCount = tree.region() == Region.DISK ? n : 2 * n;
    long resolution = 0;
    for (int k = 1; k <= n; k++) {
      if (tree.step(k).signum() != 0) {
        long bits = tree.lead().bitLength() + (long) k * tree.q().bitLength() / 2;
        resolution = Math.max(resolution, bits - tree.step(k).bitLength());
      }
    }
    precision = Math.toIntExact(resolution + 8L * n + 64);
    int size = rootCount + 1;
    stamps = new long[size];
    coefficients = new BigInteger[size];
    weighted = new BigInteger[size];
    powerSums = new BigInteger[size];
    moments = new BigInteger[size];
    predictors = new BigInteger[size][];
    energies = new BigInteger[size];
    residuals = new BigInteger[size];
    rests = new BigInteger[size];
    centres = new BigInteger[size];
    leadPowers = new BigInteger[size];
    scales = new BigInteger[size];
    coefficients[0] = tree.lead();
    moments[0] = BigInteger.valueOf(rootCount).shiftLeft(precision);
    predictors[0] = new BigInteger[] {ONE.shiftLeft(precision)};
    energies[0] = moments[0].shiftLeft(precision);
    residuals[0] = ZERO;
    rests[0] = ZERO;
    centres[0] = ZERO;
  }

  /** The indices at a level that the moments allow. */
  Span bound(int level) {
    if (!follow(level - 1)) {
      return Span.EMPTY;
    }
    Span allowed = coefficientRange(level);
    return allowed.isEmpty()
        ? allowed
        : tree.indicesBetween(level, tree.base(level, path), allowed.first(), allowed.last());
  }

  /** Whether the moments also allow the lower half of the polynomial with this last index. */
  boolean allowsMirror(BigInteger index) {
    if (!follow(n - 1)) {
      return false;
    }
    BigInteger coefficient = tree.base(n, path).add(tree.step(n).multiply(index));
    for (int k = n; k < 2 * n; k++) {
      if (!absorb(
          k, k == n ? coefficient : coefficients[2 * n - k].multiply(tree.q().pow(k - n)))) {
        return false;
      }
    }
    return true;
  }

  /** Catches up with the path; false if the moments on it rule out every solution. */
  private boolean follow(int level) {
    for (int k = 1; k <= level; k++) {
      if (stamps[k] != path.stamp(k)) {
        if (!absorb(k, tree.coefficient(k, path))) {
          return false;
        }
        stamps[k] = path.stamp(k);
      }
    }
    return true;
  }

  /** The floor of 2^p·lead^k·q^(k/2), which turns the k-th moment into an integer power sum. */
  private BigInteger scale(int k) {
    for (; scalesKnown <= k; scalesKnown++) {
      leadPowers[scalesKnown] = tree.lead().pow(scalesKnown);
      BigInteger square = leadPowers[scalesKnown].pow(2).multiply(tree.q().pow(scalesKnown));
      scales[scalesKnown] = Integers.sqrt(square.shiftLeft(2 * precision));
    }
    return scales[k];
  }

  private boolean absorb(int k, BigInteger coefficient) {
    meter.check();
    BigInteger scale = scale(k);
    coefficients[k] = coefficient;
    weighted[k] = coefficient.multiply(leadPowers[k - 1]);
    powerSums[k] = rests[k - 1].subtract(weighted[k].multiply(BigInteger.valueOf(k)));
    moments[k] = powerSums[k].shiftLeft(2 * precision).divide(scale);
    BigInteger largest = moments[0].add(momentError());
    BigInteger energy = energies[k - 1];
    BigInteger miss = moments[k].shiftLeft(precision).subtract(centres[k - 1]);
    BigInteger furthest = reach(k).add(momentError().shiftLeft(precision));
    if (moments[k].abs().compareTo(largest) > 0 || miss.abs().compareTo(furthest) > 0) {
      return false;
    }
    BigInteger reflection = ZERO;
    if (energy.compareTo(residuals[k - 1]) > 0) {
      reflection =
          miss.max(energy.negate()).min(energy).shiftLeft(precision).divide(energy).negate();
    }
    BigInteger[] old = predictors[k - 1];
    BigInteger[] predictor = new BigInteger[k + 1];
    predictor[0] = old[0];
    BigInteger rest = ZERO;
    BigInteger centre = ZERO;
    for (int i = 1; i <= k; i++) {
      predictor[i] = times(reflection, old[k - i]).add(i < k ? old[i] : ZERO);
      rest = rest.subtract(weighted[i].multiply(powerSums[k + 1 - i]));
      centre = centre.subtract(predictor[i].multiply(moments[k + 1 - i]));
    }
    predictors[k] = predictor;
    rests[k] = rest;
    centres[k] = centre;
    energies[k] = energy.add(times(reflection, miss));
    // The old residual at most doubles; each of the k + 2 roundings is below one unit.
    BigInteger rounding = largest.multiply(BigInteger.valueOf(k + 2L));
    residuals[k] =
        residuals[k - 1].shiftLeft(1).add(miss.add(times(reflection, energy)).abs()).add(rounding);
    return true;
  }

  private BigInteger times(BigInteger fraction, BigInteger value) {
    return fraction.multiply(value).shiftRight(precision);
  }

  /** The computed t_k of the current path. */
  BigInteger moment(int k) {
    return moments[k];
  }

  /** One unit from the division, and one for each unit of the moment from the rounded scale. */
  BigInteger momentError() {
    return BigInteger.valueOf(rootCount + 2L);
  }

  /** How far the k-th moment may be from its centre. The predictor's entries sum to at most 2^k. */
  private BigInteger reach(int k) {
    BigInteger margin =
        residuals[k - 1].shiftLeft(k + 1).add(momentError().shiftLeft(precision + 2 * k + 1));
    return energies[k - 1].add(margin);
  }

  /** The coefficients that may follow level k − 1. */
  private Span coefficientRange(int k) {
    BigInteger reach = reach(k);
    BigInteger low = centres[k - 1].subtract(reach);
    BigInteger high = centres[k - 1].add(reach);
    // The scale is off by less than one unit, which moves each product by less than its other
    // factor.
    BigInteger leastSum =
        low.multiply(scale(k)).subtract(low.abs()).negate().shiftRight(3 * precision).negate();
    BigInteger mostSum = high.multiply(scale(k)).add(high.abs()).shiftRight(3 * precision);
    BigInteger rate = leadPowers[k - 1].multiply(BigInteger.valueOf(k));
    return Span.of(
        Integers.ceilDivide(rests[k - 1].subtract(mostSum), rate),
        Integers.floorDivide(rests[k - 1].subtract(leastSum), rate));
  }
}
