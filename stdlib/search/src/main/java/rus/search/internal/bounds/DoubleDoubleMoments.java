package rus.search.internal.bounds;

import java.math.BigInteger;
import rus.search.internal.plan.Path;
import rus.search.internal.plan.Tree;

/**
 * The moment bound with Newton's identities in pairs of doubles, for the paths on which they lose
 * too many digits in one: a high degree with unevenly spread roots gives huge coefficients and
 * small moments. It costs a few times as much, and follows the path only when asked to.
 */
final class DoubleDoubleMoments extends Moments {
  /** A list of numbers high + low, each with |low| ≤ 2^−53·|high|. */
  private static final class Pairs {
    final double[] high;
    final double[] low;

    Pairs(int size) {
      high = new double[size];
      low = new double[size];
    }
  }

  private final Tree tree;
  private final Path path;
  private final FloatCoefficients coefficients;
  private final double epsilon;
  private final double paired;
  private final double sumRounding;
  private final long[] stamps;
  private final Pairs offsets;
  private final Pairs steps;
  private final Pairs u;
  private final Pairs moments;
  private final Pairs series;
  // Entry k: the parts of moment k + 1 and of that term of the series that u_0..u_k determine.
  private final Pairs newtons;
  private final Pairs convolutions;
  // Entry k: the sum of the sizes of u_0..u_k.
  private final double[] norms;

  DoubleDoubleMoments(Tree tree, Path path, FloatCoefficients coefficients, Margins margins) {
    super(2 * tree.lastLevel(), margins);
    this.tree = tree;
    this.path = path;
    this.coefficients = coefficients;
    epsilon = margins.predictor();
    paired = margins.pairs();
    sumRounding = margins.index();
    int n = tree.lastLevel();
    stamps = new long[n + 1];
    offsets = new Pairs(n + 1);
    steps = new Pairs(n + 1);
    u = new Pairs(2 * n + 1);
    moments = new Pairs(2 * n + 1);
    series = new Pairs(2 * n + 1);
    newtons = new Pairs(2 * n + 1);
    convolutions = new Pairs(2 * n + 1);
    norms = new double[2 * n + 1];
    norms[0] = 1;
    for (int k = 1; k <= n; k++) {
      split(k, tree.offset(k), offsets);
      split(k, tree.step(k), steps);
    }
  }

  private void split(int k, BigInteger coefficient, Pairs target) {
    coefficients.scales.split(k, coefficient, target.high, target.low);
  }

  /** Absorbs the levels of the path up to this one that have changed; false if one is ruled out. */
  boolean follow(int level) {
    for (int k = 1; k <= level; k++) {
      if (stamps[k] != path.stamp(k)) {
        if (!absorb(k)) {
          return false;
        }
        stamps[k] = path.stamp(k);
      }
    }
    return true;
  }

  @Override
  boolean absorb(int k) {
    int n = tree.lastLevel();
    if (k > n) {
      u.high[k] = u.high[2 * n - k];
      u.low[k] = u.low[2 * n - k];
    } else if (coefficients.isPlain(k)) {
      multiplyAdd(coefficients.index(k), steps, k, 1, offsets, k, u);
    } else {
      BigInteger index = k == n ? BigInteger.valueOf((long) coefficients.index(k)) : path.index(k);
      split(k, tree.base(k, path).add(tree.step(k).multiply(index)), u);
    }
    multiplyAdd(-k, u, k, -1, newtons, k - 1, moments);
    multiplyAdd(-1, u, k, -1, convolutions, k - 1, series);
    convolve(moments, k, newtons);
    convolve(series, k, convolutions);
    // The early terms of the series meet the late coefficients, and the late ones the early.
    norms[k] = norms[k - 1] + coefficients.sizes[k];
    double amplification = norms[k];
    for (int j = 1; j <= k; j++) {
      amplification = Math.fma(Math.abs(series.high[j]), norms[k + 1 - j], amplification);
    }
    double drift = paired * (k + 8) * (k + 8) * amplification;
    return conclude(
        k,
        moments.high[k],
        newtons.high[k],
        drift,
        2 * epsilon,
        sumRounding * Math.abs(newtons.high[k]));
  }

  /** Sets entry k of the target to factor·x_k + sign·y_j. */
  private static void multiplyAdd(
      double factor, Pairs x, int k, double sign, Pairs y, int j, Pairs target) {
    double product = factor * x.high[k];
    double rest = Math.fma(factor, x.low[k], Math.fma(factor, x.high[k], -product));
    double sum = product + sign * y.high[j];
    store(sum, sumError(product, sign * y.high[j], sum) + (rest + sign * y.low[j]), target, k);
  }

  /** Sets entry k of the target to Σ u_(k+1−i)·x_i over i from 1 to k. */
  private void convolve(Pairs x, int k, Pairs target) {
    double sum = 0;
    double rest = 0;
    for (int i = 1; i <= k; i++) {
      double left = u.high[k + 1 - i];
      double right = x.high[i];
      double product = left * right;
      double small =
          Math.fma(
              left, x.low[i], Math.fma(u.low[k + 1 - i], right, Math.fma(left, right, -product)));
      double next = sum + product;
      rest += sumError(sum, product, next) + small;
      sum = next;
    }
    store(sum, rest, target, k);
  }

  private static void store(double sum, double rest, Pairs target, int k) {
    target.high[k] = sum + rest;
    target.low[k] = sumError(sum, rest, target.high[k]);
  }

  /** Knuth's exact a + b − sum, where the sum is a + b rounded. */
  private static double sumError(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }
}
